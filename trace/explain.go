package trace

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang"
)

// Explain says in one short sentence what a step did and why.
func Explain(step lang.Step, c lang.Config) string {
	if step.After.Store() != nil {
		return explainWithStore(step, step.Before.Redex(lang.MaxPrinted), c)
	}
	sentence := explainRule(step, step.Before.Redex(lang.MaxPrinted), c)
	if len(step.Updated) > 0 {
		sentence += "; " + step.Updated[0].Name() + " keeps this value for later lookups"
	} else if c.Mode == lang.Need && c.Model == lang.ModelSubst {
		copies := 0
		eachPart(step.After.Excerpt(lang.MaxPrinted), func(t *lang.Term) {
			if t.Marks()&lang.Produced != 0 {
				copies++
			}
		})
		if copies > 1 {
			sentence += fmt.Sprintf("; all %d shared copies change at once", copies)
		}
	}
	return sentence
}

func explainRule(step lang.Step, redex *lang.Term, c lang.Config) string {
	if c.Model != lang.ModelSubst {
		if sentence := explainInEnvironment(step, redex, c); sentence != "" {
			return sentence
		}
	}
	switch {
	case step.Rule == lang.RuleDef && redex.IsPredefined() && c.Definitions[redex.Name()] == nil:
		return redex.Name() + " is a predefined name for a boolean"
	case step.Rule == lang.RuleDef && c.Mode == lang.Normal:
		return fmt.Sprintf("replace %s by its definition", mention(redex, "the name"))
	case step.Rule == lang.RuleDef:
		return fmt.Sprintf("the value of %s is needed, so replace it by its definition", mention(redex, "the name"))
	case redex.Kind() == lang.Elided:
		return "apply the rule " + step.Rule.String()
	}
	operands := partsOf(redex)
	if redex.Kind() == lang.Call && operands[0].Kind() == lang.Id {
		operands = operands[1:]
		if step.Rule == lang.RuleCall {
			return fmt.Sprintf("apply the predefined function %s to %s", redex.Part(0), mentionAll(operands, "a number"))
		}
	}
	if step.Rule == lang.RuleAnd || step.Rule == lang.RuleOr {
		return explainJunction(redex, operands)
	} else if step.Rule.IsArithmetic() && len(operands) != 2 {
		return explainVariadic(step.Rule, operands)
	}
	a, b := mention(operands[0], "the first number"), mention(operands[len(operands)-1], "the second number")
	isFalse := isFalse(operands[0])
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
		case redex.Kind() == lang.If0 && (a == "0" || a == "0.0" || a == "-0.0"):
			return "the number is zero, so take the first branch"
		case redex.Kind() == lang.If0:
			return mention(operands[0], "the number") + " is not zero, so take the second branch"
		case isFalse:
			return "the condition is False, so take the second branch"
		case redex.Part(0).Kind() == lang.Bool:
			return "the condition is True, so take the first branch"
		}
		return "only False is false, so take the first branch"
	case lang.RuleAlpha:
		return explainRenaming(step.Renamed)
	case lang.RuleRec:
		return explainUnfolding(step, redex)
	case lang.RuleSubst:
		if redex.Kind() == lang.WithStar && redex.Len() > 3 {
			return explainSubstitution(step, c, redex, operands[1], "rest", "the named expression")
		} else if redex.Len() != 3 {
			return explainSubstitutions(redex, "body", "named expression")
		}
		return explainSubstitution(step, c, redex, operands[1], "body", "the named expression")
	case lang.RuleCall:
		if redex.Len() != 2 {
			return explainSubstitutions(operands[0], "function's body", "argument")
		}
		return explainSubstitution(step, c, operands[0], operands[1], "function's body", "the argument")
	}
	relation := map[lang.Rule]string{lang.RuleLt: "less than", lang.RuleGt: "greater than", lang.RuleEq: "equal to",
		lang.RuleLe: "at most", lang.RuleGe: "at least"}[step.Rule]
	return fmt.Sprintf("compare: is %s %s %s?", a, relation, b)
}

func explainVariadic(rule lang.Rule, operands []*lang.Term) string {
	switch all := mentionAll(operands, "a number"); {
	case len(operands) == 0 && rule == lang.RuleAdd:
		return "the sum of no numbers is 0"
	case len(operands) == 0:
		return "the product of no numbers is 1"
	case len(operands) == 1 && rule == lang.RuleSub:
		return "negate " + all
	case len(operands) == 1 && rule == lang.RuleDiv:
		return "divide 1 by " + all
	case len(operands) == 1:
		return "there is only one number, so it is the result"
	case rule == lang.RuleAdd:
		return "add " + all
	case rule == lang.RuleMul:
		return "multiply " + all
	}
	first, rest := mention(operands[0], "the first number"), mentionAll(operands[1:], "a number")
	if rule == lang.RuleSub {
		return fmt.Sprintf("subtract %s from %s", rest, first)
	}
	return fmt.Sprintf("divide %s by %s in turn", first, rest)
}

func explainJunction(redex *lang.Term, operands []*lang.Term) string {
	isAnd := redex.Kind() == lang.And
	switch {
	case len(operands) == 0 && isAnd:
		return "an and of nothing is True"
	case len(operands) == 0:
		return "an or of nothing is False"
	case len(operands) == 1:
		return "the last operand gives the result"
	}
	isFalse := isFalse(operands[0])
	switch {
	case isFalse && isAnd:
		return "this operand is False, so stop: the rest is never evaluated"
	case isFalse:
		return "this operand is False, so go on to the next"
	case isAnd:
		return "this operand is not False, so go on to the next"
	}
	return "this operand is not False, so it is the result: the rest is never evaluated"
}

func explainUnfolding(step lang.Step, redex *lang.Term) string {
	if redex.Len() != 3 {
		return fmt.Sprintf("unfold once: in the named expressions, each of their names becomes the %s again", redex.Keyword())
	}
	name := mention(redex.Part(0), "name")
	if step.Replaced == 0 {
		return fmt.Sprintf("no %s in the named expression is replaced, so this is a plain %s", name, cmp.Or(step.Result(lang.MaxPrinted).Keyword(), lang.With.Keyword()))
	}
	return fmt.Sprintf("unfold once: in the named expression, each %s becomes the %s again", name, redex.Keyword())
}

// explainSubstitutions is for a form with any number of binders but one.
func explainSubstitutions(form *lang.Term, body, role string) string {
	var names []*lang.Term
	for i := range form.Len() {
		if form.IsBinder(i) {
			names = append(names, form.Part(i))
		}
	}
	if names == nil {
		return "there is no name to replace, so go on to the " + body
	}
	return fmt.Sprintf("replace %s in the %s all at once, each by its %s", mentionAll(names, "a name"), body, role)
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
	// A binder from elsewhere came in with an earlier value, as did a copy of this very form: those hide nothing of ours.
	shadows := func(t *lang.Term) bool {
		return form.Span().Contains(t.Span()) && form.Span() != t.Span() && bindsInstance(t, name)
	}
	if holds(form.Part(form.Len()-1), shadows) {
		sentence += fmt.Sprintf("; an inner binding of %s shadows the rest", name)
	}
	return sentence
}

func explainRenaming(renamed []lang.Renaming) string {
	var changes []string
	for _, r := range renamed {
		changes = append(changes, r.From+" to "+r.To)
	}
	if len(renamed) == 1 {
		return fmt.Sprintf("rename %s, or its binder would capture the free %s", changes[0], renamed[0].From)
	}
	return fmt.Sprintf("rename %s, or they would capture free names that come in", shortSeries(changes))
}

// shortSeries joins the first few words, and counts the others.
func shortSeries(words []string) string {
	const most = 4
	if len(words) > most {
		words = append(words[:most-1:most-1], fmt.Sprintf("%d more", len(words)-most+1))
	}
	return english.WordSeries(words, "and")
}

func mentionAll(terms []*lang.Term, description string) string {
	words := make([]string, len(terms))
	for i, t := range terms {
		words[i] = mention(t, description)
	}
	return shortSeries(words)
}

// mention quotes t if it is short and holds no function, and otherwise returns its description.
func mention(t *lang.Term, description string) string {
	const short = 24
	if !t.Fits(short) || holdsKind(t, lang.Fun) {
		return description
	}
	if text := t.String(); columns(text) <= short && !strings.Contains(text, "…") {
		return text
	}
	return description
}

// Explanation is [Explain] for a step as p shows it: the rec of a folded function is not seen to unfold.
func (p Printer) Explanation(step lang.Step, c lang.Config) string {
	var rec *recursion
	if p.Folder != nil && step.Rule == lang.RuleRec {
		rec = p.Folder.recursionOf(step.Before.Redex(foldedLimit), step.Number)
	}
	const most = 3
	switch {
	case rec == nil:
		return Explain(step, c)
	case len(rec.folds) == 1:
		return "go on with the body, where " + rec.folds[0].name + " stands for the function"
	case len(rec.folds) > most:
		return "go on with the body, where each name stands for its function"
	}
	var names []string
	for _, named := range rec.folds {
		names = append(names, named.name)
	}
	return "go on with the body, where " + english.WordSeries(names, "and") + " stand for the functions"
}

// StrideExplanation is [Printer.Explanation] for a line of a trace. Of several steps it gives the rules.
func (p Printer) StrideExplanation(s *Stride, c lang.Config) string {
	if s.leap == nil || s.leap.steps == 1 {
		return p.Explanation(s.First, c)
	}
	var rules []string
	for _, rule := range s.leap.rules {
		rules = append(rules, rule.String())
	}
	if more := s.leap.steps - len(rules); more > 0 {
		rules = append(rules, fmt.Sprintf("%d more", more))
	}
	return fmt.Sprintf("%d steps: %s", s.leap.steps, strings.Join(rules, ", "))
}
