package question

import (
	"fmt"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/guess"
	"github.com/wae/wae/repl/internal/reading/notation"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/teaching/tutor"
)

func readScopes(s setting, argument notation.Expr) (task, *lang.Error) {
	w, fault := s.readWhole(argument)
	static := side{"static", "static scope", s.rules(s.config.Mode, lang.ModelSubst)}
	dynamic := side{"dynamic", "dynamic scope", s.rules(s.config.Mode, lang.ModelDynamic)}
	advice := []string{
		"Under static scope, a name in a function means the binding around the place where the function is written. Under dynamic scope, it means the latest binding that is still in force at the call.",
		"Find a name that a function's body uses, but that is not its parameter. Which binding is around the fun? Which is around the call?",
	}
	swapped := func(given side, answer guess.Guess) tutor.Diagnosis {
		p, parts := semantics.Part(static.Rules, dynamic.Rules, semantics.Start(w.program))
		name, written, called := "a name", "", ""
		if parts && p.Name != nil {
			name, written, called = quote(p.Name), finding(p.Truth.Lookup), finding(p.Belief.Lookup)
		}
		if given.name == static.name {
			return tutor.Believing(semantics.DynamicScope,
				fmt.Sprintf("%s is what dynamic scope gives; under static scope %s means the binding around the place where it is written%s", answer, name, written))
		}
		return wrongBinder("%s is what static scope gives; under dynamic scope %s means the latest binding that is in force when it is reached%s", answer, name, called)
	}
	return comparison{w, []side{static, dynamic}, advice, swapped}, fault
}

func finding(l semantics.Lookup) string {
	if l.Found == nil {
		return ", and there is none"
	}
	return ", which gives " + quote(semantics.Text(l.Found))
}
