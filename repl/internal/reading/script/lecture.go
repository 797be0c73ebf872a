package script

import (
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/lines"
	"github.com/wae/wae/repl/internal/reading/notation"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/text/lazy"
)

// Steps are the next lines of a reduction, each a sign and a term.
type Steps struct{ Text lang.Span }

func readSteps(text lang.Span) (Item, lang.Span, error) {
	steps, rest, unfinished := worksheet.CutAnswer(text)
	if unfinished {
		if fault := worksheet.Unfinished(steps); fault != nil {
			return nil, text, fault
		}
	}
	if end, found := nextProgram(steps.Text()); found {
		steps, rest = text.Slice(0, end), text.From(end)
	}
	return Steps{steps}, rest, nil
}

// nextProgram finds a form that directly follows a term, as in notes that have lost their line ends.
func nextProgram(steps string) (offset int, found bool) {
	depth, afterTerm := 0, false
	for token := range lang.Tokens(steps) {
		if steps[token.Start] == '{' && depth == 0 && afterTerm && worksheet.HasSteps(lang.NewSource("", steps[token.Start:])) {
			return token.Start, true
		}
		depth += lines.Nesting(token)
		afterTerm = steps[token.Start] == '}' || token.Kind == lang.TokenNumber
	}
	return 0, false
}

var promptText = lazy.Regexp(`^(?:(?:eager|lazy|need)(?: [\w-]+){0,6}|step \d+)?>(?:[ \t]+|$)`)

// cutPrompts drops the prompts that were copied with an entry. A line that is only a prompt goes too.
func cutPrompts(text lang.Span) (rest lang.Span, found bool) {
	const longest = 100
	for rest = text; rest.Text() != "" && strings.IndexByte(">elns", rest.Text()[0]) >= 0; {
		line, _, _ := strings.Cut(rest.Text()[:min(len(rest.Text()), longest)], "\n")
		if !strings.Contains(line, ">") {
			break
		}
		prompt := promptText().FindString(line)
		if prompt == "" || isComparison(line) || !startsEntry(rest) {
			break
		}
		for found = true; prompt != ""; prompt = promptText().FindString(line) {
			rest, line = rest.From(len(prompt)), line[len(prompt):]
		}
		rest, _ = lang.SkipSpace(rest)
	}
	return rest, found
}

// startsEntry reports whether text starts a line, or follows an entry that had a prompt.
func startsEntry(text lang.Span) bool {
	before := text.Source.Text()[:text.Start]
	before = strings.TrimSpace(before[strings.LastIndexByte(before, '\n')+1:])
	return before == "" || strings.HasPrefix(before, "> (") && strings.HasSuffix(before, ")")
}

// isComparison reports whether a line is {> 2 1} or {= x 1} without its brackets.
func isComparison(line string) bool {
	words := strings.Fields(line)
	return len(words) == 3 && len(words[0]) == 1 && !strings.ContainsAny(line, ":;{([?!@,") && !strings.EqualFold(words[1], "error")
}

// readLectured reads an expression in the notation of the lecture. It is not found if it is a plain one.
func readLectured(text lang.Span, prompted bool) (e Expression, rest lang.Span, found bool, err error) {
	expr, rest, err := notation.ReadOperand(text, prompted)
	if err == nil && strings.HasPrefix(text.Text(), "eval(") && !prompted {
		expr, rest, err = notation.Read(text) // It may go on: eval(E1) + eval(E2).
	}
	switch {
	case err == nil:
		return Expression{Datum: expr.Datum}, rest, expr.Translated || prompted, nil
	case IsUnfinished(err):
		return e, text, true, err
	}
	// Inside brackets that pair up, a fault costs only this expression. Any other is told by the plain reader.
	fault, _ := err.(*lang.Error)
	if whole := expr.Written.Text(); whole == "" || fault == nil || fault.Kind == lang.ErrRead && !strings.Contains(whole, `"`) {
		return e, text, prompted, err
	}
	return Expression{Datum: lang.Datum{Kind: lang.TokenInvalid, Span: expr.Written}, fault: fault}, rest, true, nil
}

// mayBeLectured is a quick test, which spares a long program a second reading.
func mayBeLectured(d lang.Datum, err error) bool {
	text := d.Span.Text()
	return err != nil || strings.ContainsAny(text, `"[`) || strings.Contains(text, "eval") || strings.Contains(text, "subst") ||
		strings.Contains(text, "(Num") || strings.Contains(text, "(Bool") || strings.Contains(text, "(list")
}

// asCommand returns the command that does what an expression from the notes asks for, if there is one.
func asCommand(e Expression, rest lang.Span, commands Vocabulary) (Call, lang.Span, bool) {
	if text := e.Span.Text(); text == "(trace eval)" || text == "(untrace eval)" {
		setting := map[string]string{"trace": "on", "untrace": "off"}[e.Head()]
		c, _, _ := readCall(lang.NewSource("", ":trace "+setting), commands)
		return c, rest, true
	}
	c := Call{At: e.Span, Name: "apply", Args: []Expression{e}}
	for {
		brackets, after, found := notation.CutSubstitution(lines.SkipBlanks(rest))
		if !found {
			return c, rest, len(c.Args) > 1
		}
		c.Args, rest = append(c.Args, Expression{Datum: brackets}), after
	}
}
