package command

import (
	"context"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/lines"
	"github.com/wae/wae/repl/internal/reading/script"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

// A turn is one request for an answer, in a quiz or a round of questions.
type turn struct {
	sign       string
	history    []string
	subject    string // of a bare :help
	hint, skip func(trace.Printer) []trace.Line
}

// nextAnswer reads one entry, and reports whether to go on. An entry that is no answer, such as hint, is dealt with here, and gives an empty span.
func (c call) nextAnswer(ctx context.Context, t turn) (answer lang.Span, goesOn bool) {
	entry, ok := c.readAnswer(ctx, t.sign, t.history)
	entry = lines.SkipBlanks(entry)
	switch word := strings.ToLower(strings.TrimPrefix(strings.TrimSpace(entry.Text()), ":")); {
	case !ok || ctx.Err() != nil || word == "quit" || word == "q" || word == "exit":
		return answer, false
	case word == "":
	case isHelpCall(entry):
		printHelp(c, helpSubject(entry, t.subject))
	case word == "hint" || word == "?" || word == "help":
		c.out.Print(t.hint(c.out.Printer())...)
	case word == "skip":
		c.out.Print(t.skip(c.out.Printer())...)
	case script.IsCommand(entry):
		c.out.PrintText("Only :help works inside a quiz. Type quit to leave it first.", styled.Grey)
	default:
		answer = entry
	}
	return answer, true
}
