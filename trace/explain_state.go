package trace

import (
	"fmt"
	"strings"

	"github.com/wae/wae/lang"
)

// explainWithStore is explainRule for a run that has a store.
func explainWithStore(step lang.Step, redex *lang.Term, c lang.Config) string {
	sentence := ""
	if redex.Kind() != lang.Elided {
		sentence = explainState(step, redex, c)
	}
	if sentence == "" {
		sentence = explainRule(step, redex, c)
	}
	for _, change := range step.Changes {
		switch {
		case change.Address != nil && change.Address.String() != step.Result(glance).String() && step.Rule != lang.RuleSet:
			return sentence + "; by the belief, " + change.Address.String() + " is made as a copy"
		case change.Address == nil && step.Rule != lang.RuleInit && step.Rule != lang.RuleSet && c.Mode == lang.Need && step.Finishes:
			return sentence + "; " + change.Name + " keeps this value for later lookups"
		}
	}
	if c.Store == nil {
		return sentence
	}
	return inWordsOfSMoL(sentence, redex)
}

// inWordsOfSMoL rewords a sentence about a redex, but for the strings and names that it quotes from it.
func inWordsOfSMoL(sentence string, redex *lang.Term) string {
	var pairs []string
	eachPart(redex, func(t *lang.Term) {
		isLikeTruth := strings.HasPrefix(t.Name(), "True") || strings.HasPrefix(t.Name(), "False")
		if t.Kind() == lang.String {
			pairs = append(pairs, t.String(), t.String())
		} else if isLikeTruth {
			pairs = append(pairs, " "+t.Name(), " "+t.Name())
		}
	})
	pairs = append(pairs, " False", " #f", " True", " #t", "a fun ", "a function ", "a plain with", "a plain let")
	return strings.NewReplacer(pairs...).Replace(sentence)
}

// explainState returns "" for a step that the level smol does not change.
func explainState(step lang.Step, redex *lang.Term, c lang.Config) string {
	switch step.Rule {
	case lang.RuleInit:
		name, where := mention(redex.Part(0), "the name"), step.Before.Environment().Name()
		if value := redex.Part(1); c.Mode != lang.Eager && !value.IsValue() {
			return fmt.Sprintf("give %s in %s its expression, unevaluated", name, where)
		}
		return fmt.Sprintf("the definition gives %s in %s its value", name, where)
	case lang.RuleSet:
		return explainUpdate(step, redex)
	case lang.RuleBegin:
		if redex.Len() == 1 {
			return "the last expression gives the result"
		}
		return "this expression is done, so drop its value and go on to the next"
	case lang.RuleCond, lang.RuleWhen:
		return explainGuard(redex)
	case lang.RuleNew:
		return fmt.Sprintf("%s makes something new in the store; its address %s is the value", redex.Part(0), step.Result(glance))
	case lang.RuleRef:
		return fmt.Sprintf("%s reads what %s holds there now", redex.Part(0), redex.Part(1))
	case lang.RuleList, lang.RuleCall:
		if redex.Part(0).Kind() == lang.Id && redex.Len() == 1 {
			return "call the predefined function " + redex.Part(0).Name()
		} else if redex.Part(0).Kind() == lang.Id {
			return fmt.Sprintf("apply the predefined function %s to %s", redex.Part(0), mentionAll(partsOf(redex)[1:], "a value"))
		}
	case lang.RuleMap, lang.RuleFilter, lang.RuleFold:
		return explainTraversal(step, redex)
	case lang.RuleLt, lang.RuleGt, lang.RuleEq, lang.RuleLe, lang.RuleGe:
		if redex.Kind() == lang.Call || redex.Len() != 2 {
			return "compare each number with the next"
		}
	case lang.RuleDef, lang.RuleLook:
		return explainName(step, redex, c)
	case lang.RuleClose:
		if step.Made != nil {
			return "by the belief, the closure keeps copies of its variables, in " + step.Made.Name()
		}
	}
	switch enters := step.Rule == lang.RuleCall || step.Rule == lang.RuleBind || step.Rule == lang.RuleRec; {
	case enters && c.Belief == lang.BeliefFlatEnv:
		return "by the belief there is only E0, so bind the names there and go on to the body"
	case step.Rule == lang.RuleCall && c.Belief == lang.BeliefIsolatedFun:
		return "make " + step.Made.Name() + "; by the belief, no outer name can be seen from it"
	}
	return ""
}

func explainName(step lang.Step, id *lang.Term, c lang.Config) string {
	isDefined := step.Before.Store().Defined(id.Name()) != nil
	switch {
	case step.Found == nil && !isDefined && id.IsPredefined() && step.Result(glance).Kind() == lang.List:
		return id.Name() + " is a predefined name for the empty list"
	case step.Rule == lang.RuleDef && isDefined && step.Finishes && c.Definitions[id.Name()] == nil:
		return fmt.Sprintf("replace %s by the value that its definition gave it", mention(id, "the name"))
	}
	return ""
}

func explainUpdate(step lang.Step, redex *lang.Term) string {
	value := mention(redex.Part(redex.Len()-1), "the new value")
	if redex.Kind() != lang.Set {
		return fmt.Sprintf("put %s in %s, where all that has this address will see it", value, redex.Part(1))
	}
	if c := step.Changes[0]; c.Address == nil {
		return fmt.Sprintf("change the variable %s in %s to %s", c.Name, c.Environment.Name(), value)
	}
	return fmt.Sprintf("change %s, and the place that it shares, to %s", mention(redex.Part(0), "the variable"), value)
}

func explainGuard(redex *lang.Term) string {
	if redex.Len() == 0 {
		return "there is no clause, so the result is void"
	}
	isFalse := isFalse(redex.Part(0))
	switch kind := redex.Kind(); {
	case kind == lang.Cond && redex.Part(0).String() == "else":
		return "no test has held, so take the else clause"
	case kind == lang.Cond && !isFalse:
		return "the test is not #f, so take this clause"
	case kind == lang.Cond && redex.Len() > 2:
		return "the test is #f, so go on to the next clause"
	case kind == lang.Cond:
		return "the last test is #f, so the result is void"
	case isFalse && kind == lang.When:
		return "the test is #f, so skip the body: the result is void"
	case isFalse:
		return "the test is #f, so go on to the body"
	case kind == lang.When:
		return "the test is not #f, so go on to the body"
	}
	return "the test is not #f, so skip the body: the result is void"
}

func explainTraversal(step lang.Step, redex *lang.Term) string {
	list, name := redex.Part(redex.Len()-1), redex.Part(0).Name()
	switch isEmpty := list.Kind() == lang.List && list.Len() == 1; {
	case isEmpty && step.Rule == lang.RuleFold:
		return "no item is left, so the result is the value so far"
	case isEmpty:
		return "no item is left, so the result is the empty list"
	case name == "map":
		return "call the function on the first item, and put that before the map of the rest"
	case name == "filter":
		return "keep the first item if the function says so, and filter the rest"
	case name == "foldl":
		return "combine the first item with the value so far, and go on with the rest"
	}
	return "combine the first item with the fold of the rest"
}

func isFalse(t *lang.Term) bool {
	return t.Kind() == lang.Bool && (t.String() == "False" || t.String() == "#f")
}
