package view

import (
	"strconv"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/text/words"
)

// spell writes a form as t is spelt, from the texts of its parts.
func spell(t *lang.Term, parts []string) string {
	var text strings.Builder
	for i, part := range parts {
		text.WriteString(t.Gap(i) + part)
	}
	return text.String() + t.Gap(len(parts))
}

// grouped marks off the text of a body of several items, which has no brackets of its own.
func grouped(t *lang.Term, text string) string {
	if t.Kind() == lang.Block || t.Kind() == lang.Begin && t.Gap(0) == "" {
		return "‹" + text + "›"
	}
	return text
}

// pushIn returns the form with [v/x] after each part that the definition enters for name.
// It asks the evaluator's own table, so the equations shown are those in force.
func pushIn(s lang.Subst, t *lang.Term, parts []string, name, v, x string) string {
	pushed := make([]string, len(parts))
	for i, part := range parts {
		switch {
		case !s.EntersPart(t, i, name):
			pushed[i] = part
		case t.IsBinder(i):
			pushed[i] = v
		default:
			pushed[i] = part + "[" + v + "/" + x + "]"
		}
	}
	return spell(t, pushed)
}

// equation returns the two sides of the equation for substituting for name in a form like t.
func equation(s lang.Subst, t *lang.Term, name string) (left, right string) {
	parts, x := make([]string, t.Len()), words.Shorten(name, 100)
	var expressions []int
	for i := range parts {
		parts[i] = abridge(t.Part(i))
		if !t.IsBinder(i) {
			expressions = append(expressions, i)
		}
	}
	for n, i := range expressions {
		parts[i] = "E"
		if len(expressions) > 1 {
			parts[i] += strconv.Itoa(n + 1)
		}
	}
	return grouped(t, spell(t, parts)) + "[v/" + x + "]", pushIn(s, t, parts, name, "v", x)
}
