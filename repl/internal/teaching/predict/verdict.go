package predict

import (
	"context"
	"fmt"
	"slices"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/repl/internal/text/words"
	"github.com/wae/wae/trace"
)

// A Mark says how a question was answered.
type Mark uint8

// The marks.
const (
	Unclear Mark = iota // it costs nothing, and the question stands
	Right
	Wrong
	Skipped
)

func (m Mark) String() string { return [...]string{"unclear", "right", "wrong", "skipped"}[m] }

// A Verdict is the response to an answer.
type Verdict struct {
	Mark     Mark
	Question Question
	Advice   string       // on how to answer, if it is Unclear; then the rest is unset
	Given    string       // the answer, as it was understood
	Outcome  lang.Outcome // the right one
	Beliefs  []Belief     // that give the wrong answer, the likeliest first; the next question tests the first
}

// Lines gives the mark and the outcome. Of a wrong answer it shows where its belief parts from the truth, or else every step.
func (v Verdict) Lines(p trace.Printer) []trace.Line {
	p.Fold, p.Folder, p.Explain = false, nil, false
	q := v.Question
	if v.Mark == Unclear {
		return p.Wrap(nil, v.Advice, styled.Grey)
	}
	outcome := "it gives " + words.Outcome(v.Outcome) + "."
	if v.Outcome.Err != nil {
		outcome = "it gives an error (" + v.Outcome.Err.Message + ")."
	}
	style := trace.Style{Hue: [...]trace.Hue{Right: trace.Blue, Wrong: trace.Red, Skipped: trace.Grey}[v.Mark], Bold: true}
	lines := p.Wrap(styled.Text(v.Mark.String()+": ", style), outcome, styled.Normal)
	say := func(text string, style trace.Style) { lines = append(lines, p.Wrap(nil, text, style)...) }
	switch {
	case v.Mark == Right:
		return lines
	case v.Mark == Skipped:
		return append(lines, q.traceLines(p)...)
	case v.Beliefs == nil:
		say(fmt.Sprintf("None of the wrong rules that wae knows gives %s, so it may be a slip. Compare your steps with these:", v.Given), styled.Normal)
		return append(lines, q.traceLines(p)...)
	}
	b := v.Beliefs[0]
	say(fmt.Sprintf("You would get %s from the belief that %s (%s).", v.Given, v.claim(), b), styled.Normal)
	lines = append(lines, q.parting(p, b)...)
	say(b.Truth(), styled.Bold)
	if others := words.Names(v.Beliefs[1:]); len(others) > 0 {
		say("The same answer can also come from "+english.WordSeries(others, "or")+"; :help explains each.", styled.Grey)
	}
	return lines
}

func (v Verdict) claim() string {
	switch b := v.Beliefs[0]; {
	case b != WrongMode:
		return b.Claim()
	case v.Question.Mode == lang.Eager:
		return "eager evaluation passes over an expression whose name is not used"
	}
	return "lazy evaluation works out an expression before its name is used"
}

func (q Question) steps(c lang.Config) []lang.Step {
	return slices.Collect(c.Start(context.Background(), q.Program).Steps())
}

func (q Question) stepLines(p trace.Printer, steps []lang.Step) []trace.Line {
	lines := p.Term(styled.Spaces(len("[subst]= ")), q.Program)
	for _, step := range steps {
		lines = append(lines, p.Step(step, rules(q.Mode))...)
	}
	return lines
}

func (q Question) traceLines(p trace.Printer) []trace.Line {
	lines := q.stepLines(p, q.steps(rules(q.Mode)))
	if q.right.Err != nil {
		lines = append(lines, styled.Plain("       = error"))
	}
	return lines
}
