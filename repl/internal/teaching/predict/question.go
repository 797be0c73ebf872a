package predict

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/guess"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/repl/internal/text/words"
	"github.com/wae/wae/trace"
)

// A Question asks for the outcome of a program.
type Question struct {
	Number  int          // from 1
	Program *lang.Term   // nil at the level smol
	Items   []*lang.Term // of a program of the level smol, all of whose output is asked for
	Mode    lang.Mode
	Tests   *semantics.Belief // which would give a wrong answer; nil if none does, on a student's own program
	Again   bool              // it follows a question that was missed

	rules    semantics.Rules // the right ones
	pattern  pattern
	isOwn    bool      // the student gave it
	suspects []suspect // behind the misses that it follows; each would give a wrong answer
	right    semantics.Output
	wrong    []semantics.Prediction
}

func newQuestion(rules semantics.Rules, program []*lang.Term) Question {
	q := Question{Items: program, Mode: rules.Mode, rules: rules, right: rules.Output(program)}
	if rules.Store == nil {
		q.Program, q.Items = program[0], nil
	}
	return q
}

// rules returns the right rules. The programs are tiny, so only a wrong rule's loop can reach the limit.
func (p pattern) rules() semantics.Rules {
	config := lang.Config{Mode: p.mode, MaxSteps: 200}
	if p.hasState() {
		config.Store = new(lang.Store)
	}
	return semantics.Under(context.Background(), config)
}

func (q Question) items() []*lang.Term {
	if q.Items == nil {
		return []*lang.Term{q.Program}
	}
	return q.Items
}

// Text returns the program on one line.
func (q Question) Text() string {
	return strings.Join(words.Names(q.items()), " ")
}

func (q Question) predictionOf(b *semantics.Belief) (semantics.Prediction, bool) {
	for _, p := range q.wrong {
		if p.Belief == b {
			return p, true
		}
	}
	return semantics.Prediction{}, false
}

// merit counts the beliefs that a program tells apart. With state, what counts is that no other gives the tested one's answer.
func (q Question) merit() int {
	if q.Items != nil {
		tempting, _ := q.predictionOf(q.Tests)
		rivals := slices.DeleteFunc(slices.Clone(q.wrong), func(p semantics.Prediction) bool { return !p.Output.IsLike(tempting.Output) })
		return math.MaxInt - len(rivals)
	}
	answers := map[string]bool{}
	for _, p := range q.wrong {
		answers[p.Output.Summary()] = true
	}
	return len(answers)
}

func ending(o semantics.Output) guess.Ending { return guess.EndingOf(o.Outcome) }

// needsText reports whether the belief or a suspect gives a function too, so that the word alone would test nothing.
func (q Question) needsText() bool {
	if ending(q.right) != guess.InFunction {
		return false
	}
	tempting, isWrong := q.predictionOf(q.Tests)
	return isWrong && ending(tempting.Output) == guess.InFunction ||
		slices.ContainsFunc(q.suspects, func(s suspect) bool { return ending(q.outputFor(s)) == guess.InFunction })
}

// Sentence is the question in words.
func (q Question) Sentence() string {
	asks := fmt.Sprintf("give under %s evaluation?", q.Mode)
	switch {
	case q.Items != nil && q.Mode == lang.Eager:
		asks = "print?"
	case q.Items != nil:
		asks = fmt.Sprintf("print under %s evaluation?", q.Mode)
	}
	if q.Again {
		return "Here is another on the same point. What does it " + asks
	}
	return "What does this " + asks
}

// Lines lays out the question and its program.
func (q Question) Lines(p trace.Printer) []trace.Line {
	lines := p.Wrap(styled.Text(fmt.Sprintf("%d. ", q.Number), styled.Bold), q.Sentence(), styled.Normal)
	for _, item := range q.items() {
		lines = append(lines, p.Term(styled.Spaces(3), item)...)
	}
	return lines
}
