package script

import (
	"io"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/worksheet"
)

// A Program is the definitions and expressions that stand together at the level smol. It has at least one.
type Program struct {
	Data []lang.Datum
	// IsOpen says that the text ended there, so that more text would belong to it.
	IsOpen bool
}

func (Program) isItem() {}

// Span returns the text of the program.
func (p Program) Span() lang.Span {
	whole := p.Data[0].Span
	whole.End = p.Data[len(p.Data)-1].Span.End
	return whole
}

// Parse returns the items of the program, which is to run after those that left the store, or why there are none.
func (p Program) Parse(earlier *lang.Store) ([]*lang.Term, *lang.Error) {
	items, err := lang.ParseProgram(p.Data, earlier)
	fault, _ := err.(*lang.Error)
	return items, fault
}

// ReadAt is Read for a level. At the level smol it gives a Program in place of any Expression
// or Define, and that goes on as far as the next command, test or line of steps.
func ReadAt(level lang.Level, text lang.Span, commands Vocabulary) (Item, lang.Span, error) {
	if level != lang.SMoL {
		return Read(text, commands)
	}
	item, rest, err := readProgram(text.At(level), commands)
	return item, rest.At(lang.Full), err
}

func readProgram(text lang.Span, commands Vocabulary) (Item, lang.Span, error) {
	var p Program
	for rest := text; ; {
		start, err := lang.SkipSpace(rest)
		if err != nil {
			return nil, text, err
		}
		start, _ = cutPrompts(start)
		p.IsOpen = start.Text() == ""
		switch ends := p.IsOpen || IsCommand(start) || isTest(start) || startsAnswer(start); {
		case ends && p.Data != nil:
			return p, rest, nil
		case p.IsOpen:
			return nil, start, io.EOF
		case startsAnswer(start): // Here = 1 2 is two values, and no comparison.
			return readSteps(start)
		case ends:
			return readWithProgram(text, commands)
		}
		d, after, err := lang.Read(start)
		if err != nil {
			return nil, text, err
		}
		p.Data, rest = append(p.Data, d), after
	}
}

// readWithProgram is Read, but a command that takes an expression takes all of a program that goes on along its line.
func readWithProgram(text lang.Span, commands Vocabulary) (Item, lang.Span, error) {
	item, rest, err := Read(text, commands)
	call, isCall := item.(Call)
	if err != nil || !isCall || len(call.Args) != 1 || !call.Args[0].IsList() {
		return item, rest, err
	}
	for {
		_, found := nextOnLine(rest)
		next, _ := lang.SkipSpace(rest)
		if !found || isTest(next) || startsAnswer(next) {
			return call, rest, nil
		}
		d, after, err := lang.Read(next)
		if err != nil {
			return nil, text, err
		}
		call.Args, rest = append(call.Args, Expression{Datum: d}), after
	}
}

// startsAnswer reports whether text starts with the sign of a step, or is a "where" line. A call or a name never does.
func startsAnswer(text lang.Span) bool {
	first := text.Text()[0]
	return (first == '=' || first == '[') && worksheet.StartsStep(text) || first == 'w' && worksheet.StartsAside(text)
}
