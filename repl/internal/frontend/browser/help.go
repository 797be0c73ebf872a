package browser

import (
	"strings"

	"github.com/wae/wae/repl/internal/teaching/help"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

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
