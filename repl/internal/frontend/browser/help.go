package browser

import (
	"slices"
	"strings"

	"github.com/wae/wae/repl/internal/teaching/help"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

// glossary returns the topics of :help, but for that on the terminal's keys.
func glossary(width int) text {
	const widest = 80
	var lines []trace.Line
	for _, topic := range help.Topics() {
		if !slices.Contains(topic.Names, "keys") {
			lines = slices.Concat(lines, topic.Lines(trace.Printer{Width: min(width, widest)}), []trace.Line{nil})
		}
	}
	return textOf(lines)
}

// aside answers a move such as ":help capture", to which verdicts send a student. For any other it returns nil.
func (m move) aside(p trace.Printer, standard string) []trace.Line {
	word, asksHelp := strings.CutPrefix(strings.ToLower(strings.TrimSpace(string(m))), ":help")
	if !asksHelp {
		return nil
	} else if word == "" {
		word = standard
	}
	if topic, ok := help.Find(strings.Join(strings.Fields(word), "-")); ok {
		return topic.Lines(p)
	}
	return p.Wrap(nil, "There is no help on that. The topics are under More.", styled.Grey)
}

// is reports whether a move is the word, with or without a colon.
func (m move) is(word string) bool {
	return strings.EqualFold(strings.TrimPrefix(strings.TrimSpace(string(m)), ":"), word)
}
