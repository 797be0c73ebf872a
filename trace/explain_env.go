package trace

import (
	"cmp"
	"fmt"

	"github.com/wae/wae/lang"
)

// explainInEnvironment returns "" for a step that environments do not change.
func explainInEnvironment(step lang.Step, redex *lang.Term, c lang.Config) string {
	here := step.Before.Environment()
	switch {
	case step.Rule == lang.RuleClose:
		return fmt.Sprintf("a %s becomes a closure, which keeps the environment that it was made in, %s", cmp.Or(redex.Keyword(), "function"), here.Name())
	case step.Rule == lang.RuleLook && redex.Kind() == lang.Rec:
		return "an earlier named expression needed this one, so its value is known already"
	case step.Rule == lang.RuleLook:
		return explainLookup(step, redex, c)
	case step.Rule == lang.RuleBind && step.Made == nil:
		return "nothing is left to bind, so go on to the body"
	case step.Made == nil:
		return ""
	}
	sentence := fmt.Sprintf("make %s, which binds %s", step.Made.Name(), boundNames(step.Made, step.Number))
	switch {
	case step.Rule == lang.RuleRec:
		return sentence + "; it is made first, so that what it names can refer to it"
	case step.Rule == lang.RuleBind:
		return sentence + " and extends " + here.Name()
	case c.Model == lang.ModelDynamic:
		return fmt.Sprintf("%s and extends the caller's environment, %s", sentence, here.Name())
	case step.Made.Parent() != here:
		return fmt.Sprintf("%s and extends the closure's environment, %s, not the caller's %s", sentence, step.Made.Parent().Name(), here.Name())
	}
	return fmt.Sprintf("%s and extends the closure's environment, %s", sentence, here.Name())
}

func boundNames(e *lang.Environment, steps int) string {
	var names []string
	for _, b := range e.Bindings(steps) {
		names = append(names, b.Name)
	}
	if names == nil {
		return "nothing"
	}
	return shortSeries(names)
}

func explainLookup(step lang.Step, id *lang.Term, c lang.Config) string {
	name, here := mention(id, "the name"), step.Before.Environment()
	sentence := fmt.Sprintf("find %s in %s", name, here.Name())
	if step.Found != here {
		sentence = fmt.Sprintf("%s has no %s; going out through its parents, find it in %s", here.Name(), name, step.Found.Name())
	}
	switch {
	case step.Finishes:
		return sentence
	case c.Model == lang.ModelDynamic:
		return sentence + "; it is not evaluated yet, so evaluate it here"
	case step.Found == nil:
		return sentence + "; it is a definition, so evaluate that there"
	}
	return sentence + "; it is a promise, so evaluate that in the environment that it kept"
}
