package homework

import (
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/teaching/homework/finder"
)

// mayFollow reports whether the interpreter under test may evaluate in another way on purpose.
func (t *trial) mayFollow(other alternative) bool {
	switch {
	case other.command == "":
		return false
	case other.Model == lang.ModelDynamic && t.config.Model != lang.ModelDynamic:
		if t.code.SeemsDynamic(t.Subject) {
			return true
		}
	case other.Mode != lang.Eager && other.Mode != t.config.Mode:
		if t.seemsLazy() {
			return true
		}
	default:
		return false
	}
	return t.code.Imports && !t.code.HoldsInterpreter(t.Subject) && !t.isRuledOut(other)
}

func (t *trial) seemsLazy() bool {
	return t.config.Mode != lang.Eager && t.level == lang.SMoL || t.code.Mentions("lazy", "strict", "thunk", "promise", "suspend", "delay", "force")
}

// anyTest reports whether some test of the file that can be judged passes a test. The answer is kept under the question.
func (t *trial) anyTest(question string, test func(finder.Claim) bool) bool {
	if _, known := t.answers[question]; !known {
		t.answers[question] = slices.ContainsFunc(t.claims, func(claim finder.Claim) bool { return claim.Skip == "" && test(claim) })
	}
	return t.answers[question]
}

// isRuledOut reports whether another test of the same function holds as things are, and not under the alternative.
func (t *trial) isRuledOut(other alternative) bool {
	return t.anyTest(t.Function()+" is not "+other.command, func(claim finder.Claim) bool {
		if claim.Subject.Function() != t.Function() {
			return false
		}
		witness := t.newTrial(t.ctx, claim, parseProgram(claim.Subject, t.lowest))
		return witness.prepare().Reason == "" && witness.meets(witness.outcome) && !witness.holdsUnder(other.Config)
	})
}

// holdsUnder reports whether the test holds in another mode or model, or runs too long there to tell.
func (t *trial) holdsUnder(c lang.Config) bool {
	if t.err != nil || t.ParseOnly {
		return true
	}
	c.Definitions, c.Store, c.Progress = t.definitions, t.configFor(t.program).Store, nil
	o := rerun(t.ctx, semantics.Under(t.ctx, c), t.term, t.outcome)
	return failsWith(o, lang.ErrLimit) || t.meets(o)
}

// holdsOnlyStatically reports whether a test that holds is of a dynamic interpreter, under which it would not.
func (t *trial) holdsOnlyStatically() bool {
	c := t.config
	c.Model = lang.ModelDynamic
	return t.config.Model != c.Model && t.code.SeemsDynamic(t.Subject) && !t.holdsUnder(c)
}
