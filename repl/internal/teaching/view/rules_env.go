package view

import "github.com/wae/wae/lang"

// environmentEquations are the lecture's, for the model and the mode of c.
func environmentEquations(c lang.Config, level lang.Level) [][2]string {
	keeps := c.Model == lang.ModelEnv
	argument := func(e, env string) string {
		switch {
		case c.Mode == lang.Eager:
			return "eval(" + e + ", " + env + ")"
		case keeps:
			return "<" + e + ", " + env + ">"
		}
		return e
	}
	lookup := "lookup(x, env)"
	if c.Mode != lang.Eager && keeps {
		lookup += ", or eval(E, env2) if that is the promise <E, env2>"
	} else if c.Mode != lang.Eager {
		lookup = "eval(lookup(x, env), env)"
	}
	equations := [][2]string{
		{"eval(N, env)", "N"},
		{"eval(x, env)", lookup},
		{"eval({op E1 E2}, env)", "eval(E1, env) op eval(E2, env)"},
		{"eval({with {x E1} E2}, env)", "eval(E2, extend(x, " + argument("E1", "env") + ", env))"},
	}
	switch {
	case level == lang.WAE:
	case keeps:
		equations = append(equations, [][2]string{
			{"eval({fun {x} E}, env)", "<{fun {x} E}, env>"},
			{"eval({call E1 E2}, env1)", "eval(Ef, extend(x, " + argument("E2", "env1") + ", env2)) where E1 gives <{fun {x} Ef}, env2>"}}...)
	default:
		equations = append(equations, [][2]string{
			{"eval({fun {x} E}, env)", "{fun {x} E}"},
			{"eval({call E1 E2}, env)", "eval(Ef, extend(x, " + argument("E2", "env") + ", env)) where E1 gives {fun {x} Ef}"}}...)
	}
	if level.Includes(lang.Full) {
		equations = append(equations, [][2]string{
			{"eval(True, env)", "True, and likewise False"},
			{"eval({not E}, env)", "True if eval(E, env) is False, else False"},
			{"eval({if E1 E2 E3}, env)", "eval(E3, env) if eval(E1, env) is False, else eval(E2, env)"},
			{"eval({rec {f E1} E2}, env)", "eval(E2, env2) where env2 = extend(f, " + argument("E1", "env2") + ", env)"}}...)
	}
	if level == lang.PLAI {
		equations = append(equations, [][2]string{
			{"eval({F A…}, env)", "as a call, with one extend for all the parameters"},
			{"eval({with {{x A}…} B}, env)", "as a with, with one extend for all the names; likewise rec"},
			{"eval({with* {{x A} …} B}, env)", "eval({with* {…} B}, extend(x, " + argument("A", "env") + ", env))"},
			{"eval({if0 N A B}, env)", "eval(A, env) if eval(N, env) is zero, else eval(B, env)"},
			{"eval({and A E…}, env)", "False if eval(A, env) is, else eval({and E…}, env); or is the other way round"}}...)
	}
	return equations
}

func environmentNotes(c lang.Config) []string {
	notes := []string{"extend makes a new environment, whose parent is its last argument. lookup goes from an environment " +
		"out through its parents, to E0, which holds the definitions.", wrongKinds}
	if c.Mode == lang.Need {
		notes = append(notes, "The first lookup of a delayed expression replaces it by its value.")
	}
	return append(notes, "Nothing is substituted, so the definition of substitution has no effect.")
}
