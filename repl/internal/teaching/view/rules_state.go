package view

import (
	"strings"

	"github.com/wae/wae/lang"
)

const stateGrammar = `number | id | #t | #f | "text" | 'DATUM | (E E…) | (op E…) | (if E E E) | (if0 E E E) | (not E) | (and E…) | (or E…) | ` +
	`(lambda (id…) BODY) | (let ([id E]…) BODY) | (let* ([id E]…) BODY) | (letrec ([id E]…) BODY) | ` +
	`(set! id E) | (begin E E…) | (cond [E BODY]… [else BODY]) | (when E BODY) | (unless E BODY)`

// stateSteps are the rules that the level smol adds, as steps, since with a store their order matters.
func stateSteps(c lang.Config) [][2]string {
	defined := [2]string{"(defvar x V)", "#<void>, and x now holds V"}
	if c.Mode != lang.Eager {
		defined = [2]string{"(defvar x E)", "#<void>, and x now holds E, delayed"}
	}
	return [][2]string{
		defined,
		{"(set! x V)", "#<void>, and the x in scope now holds V"},
		{"(begin V E…)", "(begin E…), or E if there is just one"},
		{"(cond [#f B] more…)", "(cond more…), or #<void> if there are no more"},
		{"(cond [V B] more…)", "B"},
		{"(when V B)", "B, or #<void> if V is #f; unless is the other way round"},
		{"(mvec V…), (box V)", "a new address, such as #1, which holds those values"},
		{"(vec-ref #1 i)", "what place i of #1 holds; likewise unbox"},
		{"(vec-set! #1 i V)", "#<void>, and place i of #1 now holds V; likewise set-box!"},
		{"(map F (list V W…))", "(cons (F V) (map F (list W…)))"},
	}
}

func stateNotes(c lang.Config) []string {
	notes := []string{"V and W are values. Parts are evaluated from left to right, and each step sees what the steps before it have changed.",
		"A body declares all its names on entry. To use one before its definition has been evaluated is an error."}
	if c.Model == lang.ModelSubst {
		notes = append(notes, "Substitution cannot express set! or a definition in a body, so a program with either runs in the model env.")
	}
	return notes
}

// inRoundBrackets writes one of the lecture's equations as the level smol does.
func inRoundBrackets(text string) string {
	return strings.NewReplacer("{with {{x A}…}", "(let ([x A]…)", "{with* {{x A} …}", "(let* ([x A] …)", "{with*", "(let*", "{with {x E1}", "(let ([x E1])",
		"{fun", "(lambda", "{call ", "(", "{", "(", "}", ")", "True", "#t", "False", "#f", "a with,", "a let,").Replace(text)
}

// stateEquations keeps those of the lecture's equations that hold at the level smol, in its spelling.
func stateEquations(equations [][2]string) (kept [][2]string) {
	for _, sides := range equations {
		switch {
		case sides[0] == "eval(x)":
			kept = append(kept, [2]string{sides[0], "what its definition gave it, else an error"})
		case !strings.Contains(sides[0], "{rec"):
			kept = append(kept, [2]string{inRoundBrackets(sides[0]), strings.TrimSuffix(inRoundBrackets(sides[1]), "; likewise rec")})
		}
	}
	return append(kept, [2]string{"(letrec ([f E]…) B)", "as (let () (defvar f E)… B)"})
}
