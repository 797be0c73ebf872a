package command

import (
	"context"
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/lines"
	"github.com/wae/wae/repl/internal/reading/script"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

// A dialogue is how a quiz, a game or a round of questions takes its answers.
type dialogue struct {
	subject    string   // of a bare :help
	history    []string // to recall; each answer is added
	hint, skip func(trace.Printer) []trace.Line
	answer     func(lang.Span)
}

// takeTurn reads one entry and responds to it, and reports whether to go on.
func (c call) takeTurn(ctx context.Context, d *dialogue, sign string) bool {
	entry, ok := c.readAnswer(ctx, sign, d.history)
	entry = lines.SkipBlanks(entry)
	switch word := strings.ToLower(strings.TrimPrefix(strings.TrimSpace(entry.Text()), ":")); {
	case !ok || ctx.Err() != nil || word == "quit" || word == "q" || word == "exit":
		return false
	case word == "":
	case isHelpCall(entry):
		printHelp(c, helpSubject(entry, d.subject))
	case word == "hint" || word == "?" || word == "help":
		c.out.Print(d.hint(c.out.Printer())...)
	case word == "skip":
		c.out.Print(d.skip(c.out.Printer())...)
	case script.IsCommand(entry):
		c.out.PrintText("Only :help works inside a quiz. Type quit to leave it first.", styled.Grey)
	default:
		d.history = append(slices.Clip(d.history), strings.TrimSpace(entry.Text()))
		d.answer(entry)
	}
	return true
}
