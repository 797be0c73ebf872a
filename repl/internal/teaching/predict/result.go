package predict

import (
	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/guess"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/teaching/diagnosis"
	"github.com/wae/wae/repl/internal/text/words"
)

// A result is what a question asks for: an outcome or, at the level smol, all that is printed.
type result struct {
	outcome lang.Outcome
	output  *semantics.Output // nil at the other levels
}

// A Prediction is the result of a question's program under a belief.
type Prediction struct {
	semantics.Alternative
	result result
}

func (q Question) resultUnder(rules semantics.Rules) result {
	if q.Items == nil {
		return result{outcome: rules.Outcome(q.Program)}
	}
	output := rules.Output(q.Items)
	return result{output: &output}
}

func (q Question) wrongPredictions() (wrong []Prediction) {
	if q.Items == nil {
		for _, p := range q.rules.WrongPredictions(q.Program) {
			wrong = append(wrong, Prediction{p.Alternative, result{outcome: p.Outcome}})
		}
		return wrong
	}
	for _, p := range q.rules.WrongOutputs(q.Items) {
		wrong = append(wrong, Prediction{p.Alternative, result{output: &p.Output}})
	}
	return wrong
}

func (r result) ending() guess.Ending {
	switch {
	case r.output == nil:
		return guess.EndingOf(r.outcome)
	case r.output.Err != nil:
		return guess.InError
	}
	return guess.InValue
}

// isLike reports whether two results would be the same answer.
func (r result) isLike(other result) bool {
	if r.output == nil {
		return semantics.Alike(r.outcome, other.outcome)
	}
	return r.output.String() == other.output.String()
}

func (r result) String() string {
	if r.output == nil {
		return words.Outcome(r.outcome)
	}
	return diagnosis.Printed(*r.output)
}

func (r result) sentence() string {
	switch {
	case r.output != nil && r.output.Err != nil:
		return "it prints " + r.String() + " (" + r.output.Err.Message + ")."
	case r.output != nil:
		return "it prints " + r.String() + "."
	case r.ending() == guess.Never:
		return "it never finishes."
	case r.outcome.Err != nil:
		return "it gives an error (" + r.outcome.Err.Message + ")."
	}
	return "it gives " + r.String() + "."
}

// An answer is what the student says that the result is.
type answer struct {
	text string // as it was understood
	fits func(result) bool
}

// read returns the answer in a text, or else advice on how to write one.
func (q Question) read(text string) (a answer, advice string) {
	const otherWords = " You can also type hint, skip or quit."
	if q.Items != nil {
		given, advice := diagnosis.Read(q.Items, *q.right.output, text)
		if advice != "" {
			return a, advice + otherWords
		}
		return answer{given.String(), func(r result) bool { return r.output.IsKnown() && given.Fits(*r.output) }}, ""
	}
	g, advice := guess.Read(text)
	switch {
	case advice == guess.HowToAnswer:
		return a, advice + otherWords
	case advice == "" && g.Ending == guess.InFunction && g.Value == nil && q.needsText():
		return a, "It is a function, but which? Write it out as substitution leaves it: {fun {…} …}."
	}
	return answer{g.String(), func(r result) bool { return g.Fits(r.outcome) }}, advice
}
