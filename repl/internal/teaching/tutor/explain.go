package tutor

import (
	"cmp"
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

// OutOfTurn says why the redex at a site must wait, or returns "" if it is no redex under any mode.
func OutOfTurn(rules semantics.Rules, now semantics.Moment, at *semantics.Site) (sentence string) {
	if move, isRedex := rules.StepAt(now, at); isRedex && move.Step != nil {
		right := rules.From(now).Next()
		return explainOrder(rules, at, at.Term, right.Redex).Sentence
	}
	lazily := rules
	lazily.Mode = lang.Lazy
	if move, isRedex := lazily.StepAt(now, at); isRedex && move.Step != nil && at.IsOpen() && at.Enclosing(semantics.InScope) == nil {
		return explainMode(rules, lang.Lazy, "")
	}
	return ""
}

func (f *follower) explainOrder(taken, right semantics.Move) Diagnosis {
	return explainOrder(f.right, taken.Site(), cmp.Or(f.style.word(taken).redex, taken.Site().Term), f.style.word(right).shownRedex())
}

// explainOrder takes the redex that was chosen, and the right one, which is nil if an error comes next.
func explainOrder(rules semantics.Rules, at *semantics.Site, chosen, right *lang.Term) Diagnosis {
	within := func(matches func(form *lang.Term, part int) bool) bool { return at.Enclosing(matches) != nil }
	isUnneeded := func(form *lang.Term, part int) bool {
		return form.Kind() != lang.InEnv && !rules.Mode.Needs(form, part)
	}
	reason := "operands are reduced from left to right"
	switch {
	case within(semantics.InFunction):
		return Diagnosis{UnderFun, fmt.Sprintf("you reduced %s inside a %s; a function is a value, and its body waits until it is called",
			quote(chosen), at.Enclosing(semantics.InFunction).Keyword())}
	case within(semantics.InScope) && rules.Substitutes():
		reason = "a body waits until its name has been substituted"
	case within(semantics.InScope):
		reason = "a body waits until its environment has been made"
	case within(semantics.InBranch):
		reason = "a branch waits until the condition has chosen it"
	case rules.Mode != lang.Eager && within(isUnneeded):
		reason = "an argument waits until its value is needed"
	case right == nil:
		reason = "evaluation never gets that far"
	}
	first := "an error"
	if right != nil {
		first = quote(right)
	}
	return Diagnosis{WrongOrder, fmt.Sprintf("you reduced %s, but %s comes first: %s", quote(chosen), first, reason)}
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
