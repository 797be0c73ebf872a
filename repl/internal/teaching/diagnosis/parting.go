package diagnosis

import (
	"fmt"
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
}

const longestTerm = 50

// PartingOf finds the step that matters in a program of the level smol. That takes a few more runs.
func PartingOf(truth semantics.Rules, program []*lang.Term, wrong semantics.Prediction) Parting {
	at, found := semantics.PartPrograms(truth, wrong.Rules, program)
	if !found {
		return Parting{"in what is printed", truth.Output(program).Summary(), wrong.Output.Summary()}
	}
	return Parting{fmt.Sprintf("at step %d of %s", at.Truth.Number, source(program[at.Item])), deed(at.Truth.Move), deed(at.Belief.Move)}
}

// deed says what a move does.
func deed(m semantics.Move) string {
	switch {
	case m.Err != nil:
		return words.Outcome(lang.Outcome{Err: m.Err})
	case m.Step == nil:
		return "it is done, with the value " + words.Abridge(m.To.Term, longestTerm)
	}
	redex, result, effects := words.Abridge(m.Redex, longestTerm), m.Step.Result(longestTerm), m.Effects()
	if m.Redex.Kind() == lang.Call && m.Redex.Part(0).Kind() == lang.Closure { // Its name is easier to know it by.
		redex = source(m.Redex)
	}
	switch {
	case m.Redex.Kind() == lang.Id && m.Step.Rule == lang.RuleLook:
		if result.Kind() == lang.Closure {
			return fmt.Sprintf("looks up %s, and finds the function in %s", redex, m.Step.Found.Name())
		}
		return fmt.Sprintf("looks up %s, and finds %s in %s", redex, semantics.Spell(result), m.Step.Found.Name())
	case effects == nil && m.Redex.Kind() == lang.Define:
		return "the definition of " + m.Redex.Part(0).Name() + " goes ahead"
	case m.Redex.Kind() == lang.Define:
		return strings.Join(effects, "; ")
	case effects == nil:
		return fmt.Sprintf("%s becomes %s", redex, result)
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
	return append(p.Wrap(nil, "They part "+at.Place+":", styled.Normal), Contrast(p, at.Truth, at.Belief)...)
}

// Contrast gives a row to what the right rules do, and one to what a belief does.
func Contrast(p trace.Printer, truth, belief string) []trace.Line {
	return append(p.Wrap(truthRow(), truth, styled.Normal), p.Wrap(beliefRow(), belief, styled.Normal)...)
}

func truthRow() trace.Line  { return styled.Text("  truth   ", styled.Blue) }
func beliefRow() trace.Line { return styled.Text("  belief  ", trace.Style{Hue: trace.Orange}) }
