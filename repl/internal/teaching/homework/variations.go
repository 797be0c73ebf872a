package homework

import (
	"fmt"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/teaching/homework/finder"
)

// A variation is a choice that some courses make otherwise than wae, and that only state can show.
type variation struct {
	point   string
	outcome func(*trial) lang.Outcome
}

func variations() []variation {
	return []variation{
		{"the order of evaluation", (*trial).outcomeFromTheRight},
		{"whether a call passes a variable or its value", (*trial).outcomeByReference},
	}
}

func (t *trial) outcomeByReference() lang.Outcome {
	if !t.hasKind(lang.Set) {
		return t.outcome
	}
	return t.configFor(t.program).Believing(lang.BeliefCallByRef).Eval(t.ctx, t.term)
}

func (t *trial) outcomeFromTheRight() lang.Outcome {
	if !t.has(isUpdate) {
		return t.outcome
	}
	c := t.configFor(t.program)
	c.Definitions, c.MaxSteps = map[string]*lang.Term{}, 10*c.MaxSteps
	for name, body := range t.definitions {
		c.Definitions[name] = fromTheRight(body)
	}
	return c.Eval(t.ctx, fromTheRight(t.term))
}

func isUpdate(t *lang.Term) bool {
	return t.Kind() == lang.Set || t.IsPredefined() && slices.Contains([]string{"setbox", "set-box!", "vec-set!", "vector-set!", "set-left!", "set-right!"}, t.Name())
}

// fromTheRight returns a program that evaluates operands from right to left: (+ A B) becomes (let ([b B] [a A]) (+ a b)).
func fromTheRight(t *lang.Term) *lang.Term {
	var operands []int // from the right
	for i := t.Len() - 1; i >= 0; i-- {
		if t.IsBinder(i) || t.IsValue() && t.Kind() != lang.Fun {
			continue
		}
		t = t.WithPart(i, fromTheRight(t.Part(i)))
		if t.Kind() != lang.Set && lang.Eager.Needs(t, i) && !t.Part(i).IsValue() || t.Kind() == lang.Call && !t.Part(i).IsValue() {
			operands = append(operands, i)
		}
	}
	if len(operands) < 2 || isOneOf(t, lang.Begin, lang.And, lang.Or) {
		return t
	}
	bindings := ""
	for _, i := range operands {
		bindings += fmt.Sprintf("[%%operand%d 0] ", i)
	}
	let, _ := lang.ParseOne(lang.NewSource("order", "(let ("+bindings+") 0)"), lang.SMoL)
	for n, i := range operands {
		let = let.WithPart(2*n+1, t.Part(i))
		t = t.WithPart(i, let.Part(2*n))
	}
	return let.WithPart(let.Len()-1, t)
}

// isWitnessed reports whether some test of the file holds only under the variation, which the file may then follow.
func (t *trial) isWitnessed(v variation) bool {
	return t.anyTest(v.point, func(claim finder.Claim) bool {
		if !mentionsState(claim.Subject) {
			return false
		}
		witness := t.newTrial(t.ctx, claim, parseWithState(claim.Subject))
		return witness.prepare().Reason == "" && !witness.meets(witness.outcome) && witness.meets(v.outcome(witness))
	})
}
