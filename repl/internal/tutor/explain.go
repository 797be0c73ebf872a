package tutor

import (
	"fmt"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/terms"
	"github.com/wae/wae/repl/internal/view"
)

func quote(t *lang.Term) string { return terms.Abridge(t, 40) }

func (s slip) redex() *lang.Term { return s.right.Step.Before.Redex(lang.MaxPrinted) }

// substitution returns the name and, in words, the value of the substitution that the right step makes, if it makes one.
func (s slip) substitution() (name, value string) {
	if s.right.Step == nil {
		return "", ""
	}
	switch redex := s.redex(); {
	case redex.Kind() == lang.With:
		return redex.Part(0).Name(), quote(redex.Part(1))
	case redex.Kind() == lang.Rec:
		return redex.Part(0).Name(), "the rec"
	case redex.Kind() == lang.Call && redex.Part(0).Kind() == lang.Fun:
		return redex.Part(0).Part(0).Name(), quote(redex.Part(1))
	}
	return "", ""
}

// innerForm names the innermost binding form of the right term that matches, around the place of the slip.
func (s slip) innerForm(matches func(form *lang.Term, part int) bool) (keyword, binder string) {
	form := enclosing(s.right.Term, s.parting(), func(form *lang.Term, part int) bool { return form.Kind().Binds() && matches(form, part) })
	if form == nil {
		return "form", "its name"
	}
	return form.Kind().Keyword(), quote(form.Part(0))
}

func (c *Checker) explain(s slip, v variant) string {
	if v.mistake == WrongMode {
		return s.explainMode(v.config.Mode)
	}
	// No wrong definition renames, so its own fault is where it parts from naive.
	if naive := c.config; v.mistake != Capture && s.right.renamed != nil && s.wrote != nil {
		naive.Subst = lang.Naive
		if s.right = c.moveFrom(s.before, naive); s.right.matches(s.wrote) {
			return ""
		}
	}
	x, value := s.substitution()
	if x == "" || s.wrote == nil {
		return fmt.Sprintf("this is what %s gives, a wrong definition of substitution: %s", v.config.Subst, view.Summary(v.config.Subst))
	}
	rebinds := func(form *lang.Term, _ int) bool { return form.Part(0).Name() == x }
	switch v.mistake {
	case Take1:
		keyword, _ := s.innerForm(rebinds)
		return fmt.Sprintf("you replaced the %s that the inner %s introduces; that is a binding instance, a name and not an expression, so %s never goes there", x, keyword, value)
	case Take2:
		keyword, _ := s.innerForm(rebinds)
		return fmt.Sprintf("you replaced an instance of %s that the inner %s binds; substitution stops where %[1]s is bound again", x, keyword)
	case Take3:
		keyword, y := s.innerForm(func(form *lang.Term, part int) bool { return form.Kind().Scopes(part) })
		return fmt.Sprintf("you left %s alone inside the %s that binds %s; only a new binding of %[1]s itself stops substitution, so this %[1]s becomes %[4]s too", x, keyword, y, value)
	case SkipNamed:
		_, y := s.innerForm(func(form *lang.Term, part int) bool { return !form.Kind().Scopes(part) })
		return fmt.Sprintf("you left %s alone in the expression that the inner with names %s; substitution enters named expressions too, so it becomes %s", x, y, value)
	case SkipRebound:
		return fmt.Sprintf("you skipped the whole of the inner with because it binds %s; its scope is only its body, so the %[1]s in its named expression is still the outer one and becomes %s", x, value)
	}
	if len(s.right.renamed) == 0 {
		return "a free name was captured by a binder; rename that binder before you substitute"
	}
	r := s.right.renamed[0]
	what := fmt.Sprintf("%s, in which %s is free,", value, r.From)
	if value == r.From {
		what = "the free " + value
	}
	return fmt.Sprintf("you put %s inside the scope of another %s, which captures it; first rename that inner %[2]s, say to %s", what, r.From, r.To)
}

func (s slip) explainMode(used lang.Mode) string {
	switch {
	case s.config.Mode == lang.Eager:
		return "you substituted an expression before reducing it, as lazy evaluation does; eager evaluation first reduces it to a value"
	case used == lang.Lazy:
		return "you rewrote one copy only, as lazy evaluation does; under need the copies are shared, and all change in one step"
	}
	what := "it"
	if x, value := s.substitution(); x != "" {
		what = fmt.Sprintf("%s for %s", value, x)
	}
	return fmt.Sprintf("you evaluated the expression first, as eager evaluation does; under %s, substitute %s as it is", s.config.Mode, what)
}

func (s slip) explainOrder(path []int) (Mistake, string) {
	chosen := quote(terms.At(s.before, path))
	within := func(kind lang.Kind, firstPart int) bool {
		return enclosing(s.before, path, func(form *lang.Term, part int) bool { return form.Kind() == kind && part >= firstPart }) != nil
	}
	reason := "operands are reduced from left to right"
	switch {
	case within(lang.Fun, 1):
		return UnderFun, fmt.Sprintf("you reduced %s inside a fun; a function is a value, and its body waits until it is called", chosen)
	case within(lang.With, 2), within(lang.Rec, 1):
		reason = "a body waits until its name has been substituted"
	case within(lang.If, 1):
		reason = "a branch waits until the condition has chosen it"
	case s.config.Mode != lang.Eager && (within(lang.With, 1) || within(lang.Call, 1)):
		reason = "an argument waits until its value is needed"
	case s.right.Step == nil:
		reason = "evaluation never gets that far"
	}
	if s.right.Step == nil {
		return WrongOrder, fmt.Sprintf("you reduced %s, but an error comes first: %s", chosen, reason)
	}
	return WrongOrder, fmt.Sprintf("you reduced %s, but %s comes first: %s", chosen, quote(s.redex()), reason)
}

func (s slip) explainCalculation(right, wrote *lang.Term) string {
	return fmt.Sprintf("the right step, but %s is %s, not %s", quote(s.redex()), quote(right), quote(wrote))
}

func (s slip) explainOmission(missed int) string {
	x, value := s.substitution()
	all := s.right.Step.Replaced
	return fmt.Sprintf("you replaced only %d of the %d free %s; one step replaces every one of them by %s", all-missed, all, x, value)
}

// contrast states the difference where no mistake explains it.
func (s slip) contrast() string {
	switch {
	case s.right.Err != nil && s.right.Err.Kind == lang.ErrSyntax:
		return `the line before is no longer a program, so all that can follow is "error"`
	case s.right.Err != nil:
		return "no step can be taken here: " + s.right.Err.Message
	case s.right.Step == nil:
		return quote(s.before) + " is a value, so there is no further step"
	case s.wrote == nil:
		return fmt.Sprintf("there is no error here: %s can be reduced", quote(s.redex()))
	case lang.AlphaEqual(s.before, s.wrote):
		return fmt.Sprintf("this is the line before again; the next step rewrites %s", quote(s.redex()))
	}
	path := s.parting()
	wrote, right := quote(terms.At(s.wrote, path)), quote(terms.At(s.right.Term, path))
	if wrote == right {
		return fmt.Sprintf("no common mistake gives this line: here your %s refers to another binder than the right one does", wrote)
	}
	return fmt.Sprintf("no common mistake gives this line: here you have %s where the right term has %s", wrote, right)
}
