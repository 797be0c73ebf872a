package tutor

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/teaching/view"
)

func (s substSlip) redex() *lang.Term { return s.move.Step.Before.Redex(lang.MaxPrinted) }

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
func (s substSlip) substituted() (name, value string) {
	if s.move.Step == nil {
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
func (s substSlip) innerForm(matches func(form *lang.Term, part int) bool) (keyword, binder string) {
	keyword, binder = "form", "its name"
	semantics.At(s.move.To.Term, s.parting().path).Enclosing(func(form *lang.Term, part int) bool {
		if !form.Kind().Binds() || form.Len() == 1 || !matches(form, part) {
			return false
		}
		for !form.IsBinder(part) {
			part--
		}
		keyword, binder = form.Keyword(), quote(form.Part(part))
		return true
	})
	return keyword, binder
}

func (c *substStyle) explainStep(s slip, t theory) string { return c.examine(s).explain(t.Alternative) }

func (s substSlip) explain(other semantics.Alternative) string {
	if other.Mode != s.right.Mode {
		binding := "it"
		if x, value := s.substituted(); x != "" {
			binding = value + " for " + x
		}
		return explainMode(s.right, other.Mode, binding)
	}
	if other.Subst == s.right.Subst {
		return explainBelief(other.Belief)
	}
	// No wrong definition renames, so its own fault is where it parts from naive.
	if other.Subst != lang.Naive && s.move.Renamed != nil && s.wrote.Term != nil {
		naive := s.course.Rules
		naive.Subst = lang.Naive
		s.move = naive.From(s.move.From).Next()
		if s.gives(s.move, s.wrote).same {
			return ""
		}
	}
	x, value := s.substituted()
	if x == "" || s.wrote.Term == nil {
		return fmt.Sprintf("this is what %s gives, a wrong definition of substitution: %s", other.Subst, view.Summary(other.Subst))
	}
	rebinds := func(form *lang.Term, _ int) bool { return !lang.Naive.EntersPart(form, form.Len()-1, x) }
	switch other.Subst {
	case lang.Take1:
		keyword, _ := s.innerForm(rebinds)
		return fmt.Sprintf("you replaced the %s that the inner %s introduces; that is a binding instance, a name and not an expression, so %s never goes there", x, keyword, value)
	case lang.Take2:
		keyword, _ := s.innerForm(rebinds)
		return fmt.Sprintf("you replaced an instance of %s that the inner %s binds; substitution stops where %[1]s is bound again", x, keyword)
	case lang.Take3:
		keyword, y := s.innerForm(semantics.InScope)
		return fmt.Sprintf("you left %s alone inside the %s that binds %s; only a new binding of %[1]s itself stops substitution, so this %[1]s becomes %[4]s too", x, keyword, y, value)
	case lang.SkipNamed:
		keyword, y := s.innerForm(func(form *lang.Term, part int) bool { return part < form.Len()-1 })
		return fmt.Sprintf("you left %s alone in the expression that the inner %s names %s; substitution enters named expressions too, so it becomes %s", x, keyword, y, value)
	case lang.SkipRebound:
		keyword, _ := s.innerForm(rebinds)
		return fmt.Sprintf("you skipped the whole of the inner %s because it binds %s; its scope is only its body, so the %[2]s in its named expression is still the outer one and becomes %s", keyword, x, value)
	}
	return s.explainCapture(value)
}

func (s substSlip) explainCapture(value string) string {
	if len(s.move.Renamed) == 0 {
		return "a free name was captured by a binder; rename that binder before you substitute"
	}
	r := s.move.Renamed[0]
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

func explainOmission(sub substitution, missed []difference) string {
	x, value := sub.about(missed[0].wrote)
	left := len(slices.DeleteFunc(slices.Clone(missed), func(d difference) bool { return d.wrote.Name() != x }))
	if all := len(semantics.FreeSites(sub.body, x)); all > left {
		return fmt.Sprintf("you replaced only %d of the %d free %s; one step replaces every one of them by %s", all-left, all, x, value)
	}
	return fmt.Sprintf("you left %s alone; the same step replaces every free %[1]s by %s", x, value)
}

func formName(redex *lang.Term) string { return cmp.Or(redex.Keyword(), "call") }

func explainKept(redex *lang.Term, sub substitution) string {
	x, value := sub.about()
	if redex.Kind() == lang.Call {
		return fmt.Sprintf("you substituted %s for %s, but kept part of the call; the step uses up the call and its function, and leaves only the body", value, x)
	}
	if bindsInTurn(redex) {
		return fmt.Sprintf("you substituted %s for %s, but kept its binding; the step uses that one up, and leaves the others", value, x)
	}
	return fmt.Sprintf("you substituted %s for %s, but kept the %s; the step uses it up, and leaves only the body", value, x, formName(redex))
}

func explainDropped(redex *lang.Term, sub substitution, left *lang.Term) string {
	x, value := sub.about(left)
	if bindsInTurn(redex) {
		return fmt.Sprintf("you dropped the binding of %s, but left %[1]s in its scope; the same step replaces each free %[1]s by %s", x, value)
	}
	return fmt.Sprintf("you dropped the %s, but left %s in its body; the same step replaces each free %[2]s by %s", formName(redex), x, value)
}

// contrastClosely states the difference where no mistake explains it, and may say where that is.
func (s substSlip) contrastClosely() (sentence string, at lang.Span) {
	wrote := s.wrote.Term
	if depthOf(wrote) == 1 && depthOf(s.move.To.Term) > 2 {
		own, end := s.course.From(semantics.Start(wrote)).Next(), s.course.End()
		if own.Step != nil && own.To.Term.IsValue() && (end.Err != nil || !lang.AlphaEqual(own.To.Term, end.Value)) {
			return fmt.Sprintf("%s%s is no later term either: it gives %s, which is not the outcome", noMistake, quote(wrote), quote(own.To.Term)), wrote.Span()
		}
	}
	d, changed := s.parting(), s.differenceFrom(s.move.From.Term)
	switch {
	case s.wrote.Pending != nil && len(changed.path) > len(d.path):
		return fmt.Sprintf("%shere you have %s where the line before has %s", noMistake, quote(changed.wrote), quote(changed.right)), changed.wrote.Span()
	case s.leavesRedexAlone():
		return fmt.Sprintf("%syou changed %s to %s, but the next step rewrites %s", noMistake, quote(changed.right), quote(changed.wrote), quote(s.redex())), changed.wrote.Span()
	case quote(d.wrote) == quote(d.right):
		return fmt.Sprintf("%shere your %s refers to another binder than the right one does", noMistake, quote(d.wrote)), lang.Span{}
	}
	return fmt.Sprintf("%shere you have %s where the right term has %s", noMistake, quote(d.wrote), quote(d.right)), lang.Span{}
}

func (s substSlip) leavesRedexAlone() bool {
	s.wrote.Term = writtenAt(s.wrote.Term, s.move)
	return s.fits(s.move.Site().Term)
}
