package predict

import (
	"fmt"
	"slices"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/teaching/diagnosis"
	"github.com/wae/wae/repl/internal/text/styled"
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
	Advice   string                 // on how to answer, if it is Unclear; then the rest is unset
	Given    string                 // the answer, as it was understood
	Beliefs  []semantics.Prediction // that give the wrong answer, the likeliest first; a question that follows it tests the first

	inFull bool // the short explanation has not helped
}

// Lines gives the mark and the outcome. Of a wrong answer it shows where its belief parts from the truth, or else every step.
// When that has not helped, it works the program through in another way.
func (v Verdict) Lines(p trace.Printer) []trace.Line {
	p.Fold, p.Folder, p.Explain = false, nil, false
	q := v.Question
	if v.Mark == Unclear {
		return p.Wrap(nil, v.Advice, styled.Grey)
	}
	style := trace.Style{Hue: [...]trace.Hue{Right: trace.Blue, Wrong: trace.Red, Skipped: trace.Grey}[v.Mark], Bold: true}
	lines := p.Wrap(styled.Text(v.Mark.String()+": ", style), sentence(q.right), styled.Normal)
	switch {
	case v.Mark == Skipped:
		return append(lines, q.traceLines(p, q.rules)...)
	case v.Mark == Wrong && v.Beliefs == nil:
		return append(lines, v.slipLines(p)...)
	case v.Mark == Wrong:
		return append(lines, v.beliefLines(p)...)
	}
	return lines
}

func sentence(o semantics.Output) string {
	switch {
	case o.Store != nil:
		return "it prints " + o.Summary() + diagnosis.WhyItFails(o) + "."
	case semantics.Endless(o.Outcome):
		return "it never finishes."
	case o.Err != nil:
		return "it gives an error (" + o.Err.Message + ")."
	}
	return "it gives " + o.Summary() + "."
}

func (v Verdict) slipLines(p trace.Printer) []trace.Line {
	rules, advice := v.Question.rules, "Compare your steps with these:"
	if v.inFull && v.Question.Items == nil {
		rules.Model = lang.ModelEnv
		advice = "Here it is another way, before we move on. Nothing is substituted: each name is looked up in an environment."
	}
	text := fmt.Sprintf("None of the wrong rules that wae knows gives %s, so it may be a slip. %s", v.Given, advice)
	return append(p.Wrap(nil, text, styled.Normal), v.Question.traceLines(p, rules)...)
}

func (v Verdict) beliefLines(p trace.Printer) []trace.Line {
	q, blamed := v.Question, v.Beliefs[0]
	text := fmt.Sprintf("You would get %s from the belief that %s (%s).", v.Given, blamed.Belief.Claim, blamed.Belief)
	if blamed.Belief == semantics.WrongMode {
		text += fmt.Sprintf(" It is what %s evaluation gives.", blamed.Mode)
	}
	lines := p.Wrap(nil, text, styled.Normal)
	if v.inFull {
		lines = append(lines, q.contrast(p, blamed)...)
	} else {
		lines = slices.Concat(lines, diagnosis.PartingOf(q.rules, q.items(), blamed).Lines(p), p.Wrap(nil, blamed.Belief.Truth, styled.Bold))
	}
	var others []string
	for _, other := range v.Beliefs[1:] {
		others = append(others, other.Belief.Name)
	}
	if others != nil {
		lines = append(lines, p.Wrap(nil, "The same answer can also come from "+english.WordSeries(others, "or")+"; :help explains each.", styled.Grey)...)
	}
	return lines
}
