package tutor

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/teaching/view"
	"github.com/wae/wae/repl/internal/text/words"
)

const (
	noMistake   = "no common mistake gives this line: "
	unconfirmed = "this cannot be confirmed, since the program may never finish: "
	afterError  = "an error ends a reduction, so no line can follow it"
)

func quote(t *lang.Term) string { return words.Abridge(t, 40) }

func (s slip) redex() *lang.Term { return s.right.Step.Before.Redex(lang.MaxPrinted) }

// about returns the name and, in words, the value of one replacement: that of the first of the terms which is such a name.
func (s substitution) about(suspects ...*lang.Term) (name, value string) {
	r := s.replacements[0]
	for _, t := range slices.Backward(suspects) {
		if t != nil && s.valueOf(t.Name()) != nil {
			r = replacement{t.Name(), s.valueOf(t.Name())}
		}
	}
	return r.name, quote(r.value)
}

// substituted is about for the substitution that the right step makes, if it makes one.
func (s slip) substituted() (name, value string) {
	if s.right.Step == nil {
		return "", ""
	}
	redex := s.redex()
	if redex.Kind() == lang.Rec {
		return redex.Part(0).Name(), "the " + redex.Keyword()
	}
	sub, ok := substitutionIn(redex)
	if !ok {
		return "", ""
	} else if s.wrote.Term == nil {
		return sub.about()
	}
	d := s.parting()
	return sub.about(d.wrote, d.right)
}

// innerForm names the innermost binding form of the right term that matches, around the place of the slip, and its binder nearest to that place.
func (s slip) innerForm(matches func(form *lang.Term, part int) bool) (keyword, binder string) {
	keyword, binder = "form", "its name"
	site{s.right.Term, s.parting().path}.enclosing(func(form *lang.Term, part int) bool {
		if form.Kind().Binds() && form.Len() > 1 && matches(form, part) {
			for !form.IsBinder(part) {
				part--
			}
			keyword, binder = form.Keyword(), quote(form.Part(part))
		}
		return false
	})
	return keyword, binder
}

func (s slip) explain(v variant) string {
	if v.mistake == WrongMode {
		return s.explainMode(v.config.Mode)
	}
	// No wrong definition renames, so its own fault is where it parts from naive.
	if naive := s.course.config; v.mistake != Capture && s.right.renamed != nil && s.wrote.Term != nil {
		naive.Subst = lang.Naive
		if s.right = s.moveFrom(s.right.from, naive); s.gives(s.right, s.wrote) {
			return ""
		}
	}
	x, value := s.substituted()
	if x == "" || s.wrote.Term == nil {
		return fmt.Sprintf("this is what %s gives, a wrong definition of substitution: %s", v.config.Subst, view.Summary(v.config.Subst))
	}
	rebinds := func(form *lang.Term, _ int) bool { return !lang.Naive.EntersPart(form, form.Len()-1, x) }
	switch v.mistake {
	case Take1:
		keyword, _ := s.innerForm(rebinds)
		return fmt.Sprintf("you replaced the %s that the inner %s introduces; that is a binding instance, a name and not an expression, so %s never goes there", x, keyword, value)
	case Take2:
		keyword, _ := s.innerForm(rebinds)
		return fmt.Sprintf("you replaced an instance of %s that the inner %s binds; substitution stops where %[1]s is bound again", x, keyword)
	case Take3:
		keyword, y := s.innerForm(func(form *lang.Term, part int) bool { return form.Scopes(0, part) })
		return fmt.Sprintf("you left %s alone inside the %s that binds %s; only a new binding of %[1]s itself stops substitution, so this %[1]s becomes %[4]s too", x, keyword, y, value)
	case SkipNamed:
		keyword, y := s.innerForm(func(form *lang.Term, part int) bool { return part < form.Len()-1 })
		return fmt.Sprintf("you left %s alone in the expression that the inner %s names %s; substitution enters named expressions too, so it becomes %s", x, keyword, y, value)
	case SkipRebound:
		keyword, _ := s.innerForm(rebinds)
		return fmt.Sprintf("you skipped the whole of the inner %s because it binds %s; its scope is only its body, so the %[2]s in its named expression is still the outer one and becomes %s", keyword, x, value)
	}
	if len(s.right.renamed) == 0 {
		return "a free name was captured by a binder; rename that binder before you substitute"
	}
	r := s.right.renamed[0]
	if sub, ok := substitutionIn(s.redex()); ok {
		if i := slices.IndexFunc(sub.replacements, func(other replacement) bool { return other.value.HasFree(r.From) }); i >= 0 {
			value = quote(sub.replacements[i].value)
		}
	}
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
	if x, value := s.substituted(); x != "" {
		what = fmt.Sprintf("%s for %s", value, x)
	}
	return fmt.Sprintf("you evaluated the expression first, as eager evaluation does; under %s, substitute %s as it is", s.config.Mode, what)
}

func (s slip) redexIfAny() *lang.Term {
	if s.right.Step == nil {
		return nil
	}
	return s.redex()
}

// explainOrder takes the right redex, or nil if an error comes next, and the model's reason why a body waits.
func explainOrder(at site, right *lang.Term, mode lang.Mode, bodyWaits string) Diagnosis {
	chosen := quote(at.term())
	within := func(matches func(form *lang.Term, part int) bool) bool { return at.enclosing(matches) != nil }
	reason := "operands are reduced from left to right"
	switch {
	case within(isFunction):
		return Diagnosis{UnderFun, fmt.Sprintf("you reduced %s inside a %s; a function is a value, and its body waits until it is called", chosen, at.enclosing(isFunction).Keyword())}
	case within(func(form *lang.Term, part int) bool { return form.Scopes(0, part) }):
		reason = bodyWaits
	case within(isBranch):
		reason = "a branch waits until the condition has chosen it"
	case mode != lang.Eager && within(func(form *lang.Term, part int) bool { return form.Kind() != lang.InEnv && !mode.Needs(form, part) }):
		reason = "an argument waits until its value is needed"
	case right == nil:
		reason = "evaluation never gets that far"
	}
	if right == nil {
		return Diagnosis{WrongOrder, fmt.Sprintf("you reduced %s, but an error comes first: %s", chosen, reason)}
	}
	return Diagnosis{WrongOrder, fmt.Sprintf("you reduced %s, but %s comes first: %s", chosen, quote(right), reason)}
}

func explainCalculation(redex, right, wrote *lang.Term, isRightStep bool) string {
	sentence := fmt.Sprintf("%s is %s, not %s", quote(redex), quote(right), quote(wrote))
	if isRightStep {
		return "the right step, but " + sentence
	}
	return sentence
}

func explainOmission(sub substitution, missed []difference) string {
	x, value := sub.about(missed[0].wrote)
	left := len(slices.DeleteFunc(slices.Clone(missed), func(d difference) bool { return d.wrote.Name() != x }))
	if all := countFree(sub.body, x); all > left {
		return fmt.Sprintf("you replaced only %d of the %d free %s; one step replaces every one of them by %s", all-left, all, x, value)
	}
	return fmt.Sprintf("you left %s alone; the same step replaces every free %[1]s by %s", x, value)
}

func countFree(t *lang.Term, name string) (count int) {
	if t.Name() == name {
		return 1
	}
	for i := range t.Len() {
		if lang.Naive.EntersPart(t, i, name) {
			count += countFree(t.Part(i), name)
		}
	}
	return count
}

func formName(redex *lang.Term) string { return cmp.Or(redex.Keyword(), "call") }

func explainKept(redex *lang.Term, sub substitution) string {
	x, value := sub.about()
	if redex.Kind() == lang.Call {
		return fmt.Sprintf("you substituted %s for %s, but kept part of the call; the step uses up the call and its function, and leaves only the body", value, x)
	}
	if redex.Kind() == lang.WithStar && redex.Len() > 3 {
		return fmt.Sprintf("you substituted %s for %s, but kept its binding; the step uses that one up, and leaves the others", value, x)
	}
	return fmt.Sprintf("you substituted %s for %s, but kept the %s; the step uses it up, and leaves only the body", value, x, formName(redex))
}

func explainDropped(redex *lang.Term, sub substitution, left *lang.Term) string {
	x, value := sub.about(left)
	if redex.Kind() == lang.WithStar && redex.Len() > 3 {
		return fmt.Sprintf("you dropped the binding of %s, but left %[1]s in its scope; the same step replaces each free %[1]s by %s", x, value)
	}
	return fmt.Sprintf("you dropped the %s, but left %s in its body; the same step replaces each free %[2]s by %s", formName(redex), x, value)
}

func (s slip) explainStranded(name string) string {
	return fmt.Sprintf("%s is no free identifier: the step that dropped its binding replaced it by %s", name, quote(s.names.bound[name][0]))
}

// contrast states the difference where no mistake explains it. If the student
// changed something far from the right step, it also returns that.
func (s slip) contrast() (sentence string, at *lang.Term) {
	isFinal := s.wrote.Term == nil || s.wrote.Term.IsValue()
	switch {
	case s.right.Err != nil && s.right.Err.Kind == lang.ErrSyntax:
		return `the line before is no longer a program, so all that can follow is "error"`, nil
	case s.right.Err != nil:
		return "no step can be taken here: " + s.right.Err.Message, nil
	case s.right.Step == nil:
		return quote(s.right.from) + " is a value, so there is no further step", nil
	case isFinal && s.course.end().Err != nil && s.course.end().Err.Kind == lang.ErrLimit:
		return unconfirmed + s.course.end().Err.Message, nil
	case s.wrote.Term == nil:
		return fmt.Sprintf("there is no error here: %s can be reduced", quote(s.redex())), nil
	case s.fits(s.right.from):
		return fmt.Sprintf("this is the line before again; the next step rewrites %s", quote(s.redex())), s.wrote.Term
	case isFinal && !s.right.Term.IsValue():
		return fmt.Sprintf("%s%s is neither the next term nor the outcome", noMistake, quote(s.wrote.Term)), s.wrote.Term
	}
	if t := s.wrote.Term; depthOf(t) == 1 && depthOf(s.right.Term) > 2 {
		if own := s.moveFrom(t, s.course.config); own.Step != nil && own.Term.IsValue() && (s.course.end().Err != nil || !lang.AlphaEqual(own.Term, s.course.end().Value)) {
			return fmt.Sprintf("%s%s is no later term either: it gives %s, which is not the outcome", noMistake, quote(t), quote(own.Term)), t
		}
	}
	d := s.parting()
	if before := s.differenceFrom(s.right.from); s.wrote.Pending != nil && len(before.path) > len(d.path) {
		return fmt.Sprintf("%shere you have %s where the line before has %s", noMistake, quote(before.wrote), quote(before.right)), before.wrote
	}
	if changed := s.differenceFrom(s.right.from); s.leavesRedexAlone() {
		return fmt.Sprintf("%syou changed %s to %s, but the next step rewrites %s", noMistake, quote(changed.right), quote(changed.wrote), quote(s.redex())), changed.wrote
	} else if quote(d.wrote) == quote(d.right) {
		return fmt.Sprintf("%shere your %s refers to another binder than the right one does", noMistake, quote(d.wrote)), nil
	}
	return fmt.Sprintf("%shere you have %s where the right term has %s", noMistake, quote(d.wrote), quote(d.right)), nil
}

func (s slip) leavesRedexAlone() bool {
	redex := s.rightAttempt().site
	s.wrote.Term = s.writtenAt(redex)
	return s.fits(redex.term())
}
