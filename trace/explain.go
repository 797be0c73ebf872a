package trace

import (
	"fmt"
	"strings"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang"
)

// Explain says in one short sentence what a step did and why.
func Explain(step lang.Step, c lang.Config) string {
	sentence := explainRule(step, step.Before.Redex(lang.MaxPrinted), c)
	if c.Mode == lang.Need {
		copies := count(step.After.Excerpt(lang.MaxPrinted), func(t *lang.Term) bool { return t.Marks()&lang.Produced != 0 })
		if copies > 1 {
			sentence += fmt.Sprintf("; all %d shared copies change at once", copies)
		}
	}
	return sentence
}

func explainRule(step lang.Step, redex *lang.Term, c lang.Config) string {
	if step.Rule == lang.RuleDef || redex.Kind() == lang.Elided {
		return fmt.Sprintf("the value of %s is needed, so replace it by its definition", mention(redex, "the name"))
	}
	a, b := mention(redex.Part(0), "the first number"), mention(redex.Part(redex.Len()-1), "the second number")
	isFalse := redex.Part(0).Kind() == lang.Bool && a == "False"
	switch step.Rule {
	case lang.RuleAdd:
		return fmt.Sprintf("add %s and %s", a, b)
	case lang.RuleSub:
		return fmt.Sprintf("subtract %s from %s", b, a)
	case lang.RuleMul:
		return fmt.Sprintf("multiply %s by %s", a, b)
	case lang.RuleDiv:
		return fmt.Sprintf("divide %s by %s", a, b)
	case lang.RuleNot:
		if isFalse {
			return "the opposite of False is True"
		}
		return "only False is false, so not gives False for any other value"
	case lang.RuleIf:
		switch {
		case isFalse:
			return "the condition is False, so take the second branch"
		case redex.Part(0).Kind() == lang.Bool:
			return "the condition is True, so take the first branch"
		}
		return "only False is false, so take the first branch"
	case lang.RuleAlpha:
		return explainRenaming(step.Renamed)
	case lang.RuleRec:
		name := mention(redex.Part(0), "name")
		if step.Replaced == 0 {
			return fmt.Sprintf("no %s in the named expression is replaced, so this is a plain with", name)
		}
		return fmt.Sprintf("unfold once: in the named expression, each %s becomes the rec again", name)
	case lang.RuleSubst:
		return explainSubstitution(step, c, redex, redex.Part(1), "body", "the named expression")
	case lang.RuleCall:
		return explainSubstitution(step, c, redex.Part(0), redex.Part(1), "function's body", "the argument")
	}
	relation := map[lang.Rule]string{lang.RuleLt: "less than", lang.RuleGt: "greater than", lang.RuleEq: "equal to",
		lang.RuleLe: "at most", lang.RuleGe: "at least"}[step.Rule]
	return fmt.Sprintf("compare: is %s %s %s?", a, relation, b)
}

func explainSubstitution(step lang.Step, c lang.Config, form, value *lang.Term, body, role string) string {
	if form.Kind() == lang.Elided {
		return "substitute " + role + " into the " + body
	}
	name, what := mention(form.Part(0), "name"), mention(value, role)
	if value.Kind() == lang.Fun && step.Rule == lang.RuleSubst {
		what = "the function"
	}
	if c.Subst != lang.Safe {
		return fmt.Sprintf("%s replaces %s of %s in the %s by %s", c.Subst, english.Plural(step.Replaced, "instance", ""), name, body, what)
	}
	var sentence string
	switch step.Replaced {
	case 0:
		sentence = fmt.Sprintf("the %s has no free %s, so drop %s", body, name, what)
	case 1:
		sentence = fmt.Sprintf("replace the free %s in the %s by %s", name, body, what)
	default:
		sentence = fmt.Sprintf("replace the %d free %s in the %s by %s", step.Replaced, name, body, what)
	}
	if !value.IsValue() {
		sentence += ", unevaluated"
		if c.Mode == lang.Need && step.Replaced > 1 {
			sentence += " but shared"
		}
	}
	// A binder from elsewhere came in with an earlier value, and hides nothing of ours.
	shadows := func(t *lang.Term) bool {
		return t.Kind().Binds() && t.Part(0).Name() == name && t.Part(t.Len()-1).HasFree(name) && form.Span().Contains(t.Span())
	}
	if count(form.Part(form.Len()-1), shadows) > 0 {
		sentence += fmt.Sprintf("; an inner binding of %s shadows the rest", name)
	}
	return sentence
}

func explainRenaming(renamed []lang.Renaming) string {
	const most = 3
	var changes []string
	for _, r := range renamed[:min(len(renamed), most)] {
		changes = append(changes, r.From+" to "+r.To)
	}
	if len(renamed) > most {
		changes = append(changes, fmt.Sprintf("%d more", len(renamed)-most))
	}
	if len(renamed) == 1 {
		return fmt.Sprintf("rename %s, or its binder would capture the free %s", changes[0], renamed[0].From)
	}
	return fmt.Sprintf("rename %s, or they would capture free names that come in", english.WordSeries(changes, "and"))
}

// mention quotes t if it is short and holds no function, and otherwise returns its description.
func mention(t *lang.Term, description string) string {
	const short = 24
	if !t.Fits(short) || count(t, func(t *lang.Term) bool { return t.Kind() == lang.Fun }) > 0 {
		return description
	}
	if text := t.String(); columns(text) <= short && !strings.Contains(text, "…") {
		return text
	}
	return description
}

// count returns how many terms of an excerpt match.
func count(t *lang.Term, matches func(*lang.Term) bool) int {
	n := 0
	if matches(t) {
		n++
	}
	for i := range t.Len() {
		n += count(t.Part(i), matches)
	}
	return n
}
