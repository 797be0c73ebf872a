package predict

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/wae/wae/lang"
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
	Tests   Belief // which would give a wrong answer
	Again   bool   // it follows a question that was missed

	right lang.Outcome
	wrong []prediction // of each belief that gives something else, the likeliest first
}

// A prediction is what a belief makes of a program.
type prediction struct {
	belief  Belief
	outcome lang.Outcome
}

func newQuestion(program *lang.Term, mode lang.Mode, tests Belief) Question {
	q := Question{Program: program, Mode: mode, Tests: tests, right: rules(mode).Eval(context.Background(), program)}
	captured, _ := Capture.outcome(q)
	for b := range Belief(len(beliefs)) {
		outcome, bears := b.outcome(q)
		// No wrong definition renames, so where one only captures, that is not its own fault.
		onlyCaptures := b != Capture && beliefs[b].subst != lang.Safe && alike(outcome, captured)
		if bears && !onlyCaptures && !alike(outcome, q.right) {
			q.wrong = append(q.wrong, prediction{b, outcome})
		}
	}
	return q
}

// alike reports whether two outcomes are the same value, or the same kind of error.
func alike(a, b lang.Outcome) bool {
	return semantics.SameOutcome(a, b) || a.Err != nil && b.Err != nil && a.Err.Kind == b.Err.Kind
}

// question tries some programs of the pattern, and returns the one that tells the most beliefs apart. None is among those asked.
func (p pattern) question(random *rand.Rand, asked map[string]bool) (best Question) {
	const tries, patience = 6, 200 // A pattern has at least 8 programs, and a student may miss more than that.
	most := 0
	for n := 0; n < tries || most == 0; n++ {
		program := p.fill(random)
		if asked[program.String()] && n < patience {
			continue
		}
		q := newQuestion(program, p.mode, p.tests)
		if _, isTested := q.predictionOf(p.tests); isTested && q.distinctAnswers() > most {
			best, most = q, q.distinctAnswers()
		}
	}
	return best
}

func (q Question) predictionOf(b Belief) (lang.Outcome, bool) {
	if i := slices.IndexFunc(q.wrong, func(p prediction) bool { return p.belief == b }); i >= 0 {
		return q.wrong[i].outcome, true
	}
	return lang.Outcome{}, false
}

func (q Question) distinctAnswers() int {
	answers := map[string]bool{}
	for _, p := range q.wrong {
		answers[words.Outcome(p.outcome)] = true
	}
	return len(answers)
}

// needsText reports whether the belief gives a function too, so that the word alone would test nothing.
func (q Question) needsText() bool {
	tempting, isWrong := q.predictionOf(q.Tests)
	return isWrong && endingOf(q.right) == inFunction && endingOf(tempting) == inFunction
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
