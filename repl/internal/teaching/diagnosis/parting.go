package diagnosis

import (
	"fmt"
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/repl/internal/text/words"
	"github.com/wae/wae/trace"
)

// A Parting is the step at which a belief leaves the truth, in words.
type Parting struct {
	Place         string // completes "they part"
	Truth, Belief string // what each does there

	// Below the level smol, for pointing at a name or laying out whole terms:
	found   semantics.Parting
	program *lang.Term
}

const longestTerm, longestWhole = 50, 300

// PartingOf finds the step that matters. That takes a few more runs.
func PartingOf(truth semantics.Rules, program []*lang.Term, wrong semantics.Prediction) Parting {
	at, found := semantics.PartPrograms(truth, wrong.Rules, program)
	switch {
	case !found && truth.Store != nil:
		return Parting{Place: "in what is printed", Truth: truth.Output(program).Summary(), Belief: wrong.Output.Summary()}
	case !found:
		return Parting{Place: "in the result itself", Truth: truth.Output(program).Summary(), Belief: wrong.Output.Summary()}
	case truth.Store != nil:
		place := fmt.Sprintf("at step %d of %s", at.Truth.Number, source(program[at.Item]))
		return Parting{Place: place, Truth: deed(at.Truth.Move), Belief: deed(at.Belief.Move)}
	case at.Name != nil:
		line, column := at.Name.Span().Position()
		place := fmt.Sprintf("when the %s at line %d, column %d is looked up", at.Name, line, column)
		return Parting{place, search(at.Name, at.Truth), search(at.Name, at.Belief), at, program[0]}
	}
	place := fmt.Sprintf("at step %d, from %s", at.Truth.Number, words.Abridge(at.Truth.From.Term, longestWhole))
	return Parting{place, result(at.Truth.Move), result(at.Belief.Move), at, program[0]}
}

// result gives the whole term after a move, or its error.
func result(m semantics.Move) string {
	if m.Err != nil {
		return words.Outcome(lang.Outcome{Err: m.Err})
	}
	return words.Abridge(m.To.Term, longestWhole)
}

// deed says what a move does.
func deed(m semantics.Move) string {
	switch {
	case m.Err != nil:
		return result(m)
	case m.Step == nil:
		return "it is done, with the value " + words.Abridge(m.To.Term, longestTerm)
	}
	redex, made, effects := words.Abridge(m.Redex, longestTerm), m.Step.Result(longestTerm), m.Effects()
	if m.Redex.Kind() == lang.Call && m.Redex.Part(0).Kind() == lang.Closure { // Its name is easier to know it by.
		redex = source(m.Redex)
	}
	switch {
	case m.Redex.Kind() == lang.Id && m.Step.Rule == lang.RuleLook:
		if made.Kind() == lang.Closure {
			return fmt.Sprintf("looks up %s, and finds the function in %s", redex, m.Step.Found.Name())
		}
		return fmt.Sprintf("looks up %s, and finds %s in %s", redex, semantics.Spell(made), m.Step.Found.Name())
	case effects == nil && m.Redex.Kind() == lang.Define:
		return "the definition of " + m.Redex.Part(0).Name() + " goes ahead"
	case m.Redex.Kind() == lang.Define:
		return strings.Join(effects, "; ")
	case effects == nil:
		return fmt.Sprintf("%s becomes %s", redex, made)
	}
	return fmt.Sprintf("at %s, %s", redex, strings.Join(effects, "; "))
}

// source returns a term as the student wrote it, on one line.
func source(t *lang.Term) string {
	return words.Shorten(strings.Join(strings.Fields(t.Span().Text()), " "), longestTerm)
}

// Sentence gives the parting on one line.
func (at Parting) Sentence() string {
	return fmt.Sprintf("They part %s. The truth: %s. The belief: %s.", at.Place, at.Truth, at.Belief)
}

// Lines sets the belief under the truth.
func (at Parting) Lines(p trace.Printer) []trace.Line {
	switch {
	case at.program == nil:
		return append(p.Wrap(nil, "They part "+at.Place+":", styled.Normal), Contrast(p, at.Truth, at.Belief)...)
	case at.found.Name != nil:
		return append(pointAtLookup(p, at.program, at.found.Name), Contrast(p, at.Truth, at.Belief)...)
	}
	row := func(margin trace.Line, m semantics.Move) []trace.Line {
		if m.Err != nil {
			return p.Wrap(margin, result(m), styled.Normal)
		}
		return p.Term(margin, m.To.Term)
	}
	truth := at.found.Truth
	return slices.Concat(p.Wrap(nil, fmt.Sprintf("They part at step %d:", truth.Number), styled.Normal),
		p.Term(styled.Text("  from    ", styled.Grey), truth.From.Term), row(truthRow(), truth.Move), row(beliefRow(), at.found.Belief.Move))
}

// Contrast gives a row to what the right rules do, and one to what a belief does.
func Contrast(p trace.Printer, truth, belief string) []trace.Line {
	return append(p.Wrap(truthRow(), truth, styled.Normal), p.Wrap(beliefRow(), belief, styled.Normal)...)
}

func truthRow() trace.Line  { return styled.Text("  truth   ", styled.Blue) }
func beliefRow() trace.Line { return styled.Text("  belief  ", trace.Style{Hue: trace.Orange}) }
