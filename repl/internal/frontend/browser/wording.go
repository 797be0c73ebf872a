package browser

import (
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

// reworded returns an error whose hint speaks of the page in place of a terminal's commands and flags.
// The compact page has no controls, so there the commands go in the text.
func reworded(err *lang.Error, compact bool) *lang.Error {
	if err == nil {
		return nil
	}
	const fixed = "the page cannot raise this limit, but wae in a terminal can"
	var pairs []string
	say := func(terminal, whole, inCompact string) {
		if compact {
			whole = inCompact
		}
		pairs = append(pairs, terminal, whole)
	}
	for _, level := range lang.Levels() {
		say("type :lang "+level.String(), "set Level to "+level.String(), "put :lang "+level.String()+" before the program")
	}
	say("under :lazy and :need", "with Mode set to lazy or by need", "under :lazy and :need")
	say(":need shares that work", "the Mode by need shares that work", ":need shares that work")
	say("give wae check the flag --model env, or put :model env (or :model dynamic) before the program",
		"set Model to environments (or dynamic scope)", "put :model env (or :model dynamic) before the program")
	pairs = append(pairs,
		"; or raise --max-steps (0 for no limit)", "",
		"raise --max-steps (0 for no limit)", fixed,
		"raise the limit with --max-steps N (0 for none)", fixed)
	changed := *err
	changed.Message, changed.Hint = strings.TrimSuffix(err.Message, " (--max-steps)"), strings.NewReplacer(pairs...).Replace(err.Hint)
	return &changed
}

// withoutCommands rewrites the closing notes of a view that send the reader to a terminal's commands and flags.
func withoutCommands(p trace.Printer, lines []trace.Line) []trace.Line {
	for i, line := range slices.Backward(lines) {
		switch text := line.String(); {
		case strings.HasPrefix(text, "Only safe is"):
			return append(lines[:i], p.Wrap(nil, "Only safe is right on every program.", styled.Grey)...)
		case strings.HasPrefix(text, "They all agree"):
			return append(lines[:i], p.Wrap(nil, "They all agree here, but only safe is right on every program.", styled.Grey)...)
		case strings.HasSuffix(text, showAll):
			lines[i] = styled.Text(strings.TrimSuffix(text, showAll), styled.Grey)
		}
	}
	return lines
}

const showAll = " (--show 0 shows all)"
