package predict

import (
	"context"
	"fmt"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/guess"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/repl/internal/text/words"
	"github.com/wae/wae/trace"
)

// A Question asks for the outcome of a program.
type Question struct {
	Number  int // from 1
	Program *lang.Term
	Mode    lang.Mode
	Tests   *semantics.Belief // which would give a wrong answer
	Again   bool              // it follows a question that was missed

	pattern  pattern
	suspects []suspect // behind the misses that it follows; each would give a wrong answer
	right    lang.Outcome
	wrong    []semantics.Prediction
}

func newQuestion(program *lang.Term, p pattern, tests *semantics.Belief, suspects []suspect) Question {
	q := Question{Program: program, Mode: p.mode, Tests: tests, pattern: p, suspects: suspects}
	q.right = q.rules().Outcome(program)
	return q
}

// rules returns the right rules. The programs are tiny, so only a wrong rule's loop can reach the limit.
func (q Question) rules() semantics.Rules {
	return semantics.Under(context.Background(), lang.Config{Mode: q.Mode, MaxSteps: 200})
}

func (q Question) predictionOf(b *semantics.Belief) (semantics.Prediction, bool) {
	for _, p := range q.wrong {
		if p.Belief == b {
			return p, true
		}
	}
	return semantics.Prediction{}, false
}

func (q Question) distinctAnswers() int {
	answers := map[string]bool{}
	for _, p := range q.wrong {
		answers[words.Outcome(p.Outcome)] = true
	}
	return len(answers)
}

// needsText reports whether the belief or a suspect gives a function too, so that the word alone would test nothing.
func (q Question) needsText() bool {
	if guess.EndingOf(q.right) != guess.InFunction {
		return false
	}
	tempting, isWrong := q.predictionOf(q.Tests)
	return isWrong && guess.EndingOf(tempting.Outcome) == guess.InFunction ||
		slices.ContainsFunc(q.suspects, func(s suspect) bool { return guess.EndingOf(q.outcomeFor(s)) == guess.InFunction })
}

// Sentence is the question in words.
func (q Question) Sentence() string {
	if q.Again {
		return fmt.Sprintf("Here is another on the same point. What does it give under %s evaluation?", q.Mode)
	}
	return fmt.Sprintf("What does this give under %s evaluation?", q.Mode)
}

// Lines lays out the question and its program.
func (q Question) Lines(p trace.Printer) []trace.Line {
	return append(p.Wrap(styled.Text(fmt.Sprintf("%d. ", q.Number), styled.Bold), q.Sentence(), styled.Normal), p.Term(styled.Spaces(3), q.Program)...)
}
