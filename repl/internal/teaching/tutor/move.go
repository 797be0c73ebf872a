package tutor

import (
	"fmt"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

// A Move is what comes next, in the student's names: a step, an error, or nothing, after a value.
type Move struct {
	Step *lang.Step
	Term *lang.Term // after the step, or the value
	Err  *lang.Error

	renamed []lang.Renaming // by an alpha step on the way
	redex   *lang.Term      // as the student sees it, if that is not the step's

	// At the level smol:
	printed   string           // in place of a step, all that the program prints
	cells     []worksheet.Name // those that it makes or changes
	addresses addressBook      // what it calls each one

	// Under environments:
	frames  []*lang.Environment          // those that it makes or changes
	names   map[string]*lang.Environment // what it calls each one
	explain func() string
}

func (m Move) String() string {
	switch {
	case m.Err != nil:
		return "error"
	case m.Term == nil:
		return m.printed
	}
	return m.Term.String()
}

// shownRedex returns the redex as the student sees it, or nil if the move is no step.
func (m Move) shownRedex() *lang.Term {
	if m.Step == nil || m.redex != nil {
		return m.redex
	}
	return m.Step.Before.Redex(lang.MaxPrinted)
}

// Show lays the move out after a title.
func (m Move) Show(p trace.Printer, title string) []trace.Line {
	switch {
	case m.Err != nil:
		return p.Wrap(styled.Title(title), "= error ; "+m.Err.For(p.Audience).Message, styled.Normal)
	case m.printed != "":
		return p.Wrap(styled.Title(title), "= "+m.printed, styled.Normal)
	case m.Step == nil:
		return nil
	}
	lines := p.Term(styled.Title(title).Add("["+m.Step.Rule.String()+"] = ", styled.Normal), m.Term)
	for _, cell := range m.cells {
		lines = append(lines, p.Term(styled.Text("  where "+cell.Name+" = ", styled.Grey), cell.Term)...)
	}
	for _, e := range m.frames {
		lines = append(lines, p.Environment(e, m.Step.Number)...)
	}
	return lines
}

// Hint gives the move away bit by bit: first the redex, then the rule, and then what the rule does.
func (m Move) Hint(p trace.Printer, c lang.Config, nth int) []trace.Line {
	var hint string
	switch {
	case m.Step == nil && nth == 1:
		hint = "look at the part that would be reduced next: does any rule apply to it?"
	case m.Step == nil:
		hint = `no rule applies, so type "error": ` + m.Err.For(p.Audience).Message
	case nth == 1:
		return p.Term(styled.Title("hint").Add("the next redex is ", styled.Normal), m.shownRedex())
	case nth == 2 && m.renamed != nil:
		hint = fmt.Sprintf("the rule is [%s], but first rename the binder %s", m.Step.Rule, m.renamed[0].From)
	case nth == 2:
		hint = fmt.Sprintf("the rule is [%s]", m.Step.Rule)
	case m.explain != nil:
		hint = m.explain()
	default:
		hint = trace.Explain(*m.Step, c)
	}
	return p.Wrap(styled.Title("hint"), hint, styled.Normal)
}
