package tutor

import (
	"fmt"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/text/words"
)

const noMistake = "no common mistake gives this line: "

func quote(t *lang.Term) string { return words.Abridge(t, 40) }

// explainBelief is for a belief that has no sentence of its own.
func explainBelief(b *semantics.Belief) string {
	return fmt.Sprintf("this follows from the belief that %s. %s", b.Claim, strings.TrimSuffix(b.Truth, "."))
}

// explainLookup tells of the first name to which a belief gives another value.
func explainLookup(b *semantics.Belief, p semantics.Parting) string {
	if b != semantics.DynamicScope {
		return explainBelief(b)
	}
	x := quote(p.Name)
	took, right := fmt.Sprintf("you let the binding of %s end before %[1]s is reached", x), "and there is none"
	if found := p.Belief.Lookup.Found; found != nil {
		took = fmt.Sprintf("you took %s for %s, from the latest binding when it is reached", quote(semantics.Text(found)), x)
	}
	if found := p.Truth.Lookup.Found; found != nil {
		right = "which gives " + quote(semantics.Text(found))
	}
	return fmt.Sprintf("%s, as dynamic scope does; %s means the binding around the place where it is written, %s", took, x, right)
}

// explainMode says what is wrong with a step that is right in another mode. binding tells what the right one substitutes.
func explainMode(right semantics.Rules, used lang.Mode, binding string) string {
	choose := func(bySubstitution, withEnvironments string) string {
		if right.Substitutes() {
			return bySubstitution
		}
		return withEnvironments
	}
	switch {
	case right.Mode == lang.Eager:
		return choose("you substituted", "you bound a name to") + " an expression before reducing it, as lazy evaluation does; eager evaluation first reduces it to a value"
	case used == lang.Eager:
		return fmt.Sprintf("you evaluated the expression first, as eager evaluation does; under %s, %s as it is", right.Mode, choose("substitute "+binding, "bind the name to it"))
	case used == lang.Lazy:
		return choose("you rewrote one copy only, as lazy evaluation does; under need the copies are shared, and all change in one step",
			"you kept the expression, as lazy evaluation does; under need its value takes its place, once it is known")
	}
	return choose("you rewrote all the copies in one step, as need does; under lazy each copy is reduced on its own",
		"you kept the value for next time, as need does; under lazy each lookup evaluates the expression again")
}

func explainCalculation(redex, right, wrote *lang.Term, isRightStep bool) string {
	sentence := fmt.Sprintf("%s is %s, not %s", quote(redex), quote(right), quote(wrote))
	if isRightStep {
		return "the right step, but " + sentence
	}
	return sentence
}

// contrast says why a line is wrong, where that needs no close look at it. Otherwise it returns "".
func (f *follower) contrast(s slip) string {
	right := f.style.word(s.right)
	switch {
	case right.Err != nil && right.Err.Kind == lang.ErrSyntax:
		return `the line before is no longer a program, so all that can follow is "error"`
	case right.Err != nil:
		return "no step can be taken here: " + right.Err.For(lang.AtPrompt).Message
	case right.Step == nil:
		return quote(right.Term) + " is a value, so there is no further step"
	case s.isFinal() && f.course.End().Err != nil && f.course.End().Err.Kind == lang.ErrLimit:
		return "this cannot be confirmed, since the program may never finish: " + words.Outcome(f.course.End())
	case s.wrote.Term == nil:
		return fmt.Sprintf("there is no error here: %s can be reduced", quote(right.shownRedex()))
	case f.style.compare(s.right.From, 0, s.wrote).same:
		return "this is the line before again; the next step rewrites " + quote(right.shownRedex())
	case s.isFinal() && !right.Term.IsValue():
		return fmt.Sprintf("%s%s is neither the next term nor the outcome", noMistake, quote(s.wrote.Term))
	}
	return ""
}
