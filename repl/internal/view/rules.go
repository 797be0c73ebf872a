package view

import (
	"fmt"
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/styled"
	"github.com/wae/wae/trace"
)

// spell writes a form from the texts of its parts.
func spell(kind lang.Kind, keyword string, parts []string) string {
	if last := len(parts) - 1; kind.Binds() {
		return fmt.Sprintf("{%s {%s} %s}", keyword, strings.Join(parts[:last], " "), parts[last])
	}
	return fmt.Sprintf("{%s %s}", keyword, strings.Join(parts, " "))
}

// pushIn returns a form with [v/x] after each part that the definition enters.
// It asks the evaluator's own table, so the equations shown are those in force.
func pushIn(s lang.Subst, kind lang.Kind, keyword string, parts []string, rebinds bool, v, x string) string {
	parts = slices.Clone(parts)
	for i := range parts {
		switch {
		case !s.Enters(kind, i, rebinds):
		case i == 0 && kind.Binds():
			parts[i] = v
		default:
			parts[i] += "[" + v + "/" + x + "]"
		}
	}
	return spell(kind, keyword, parts)
}

// equation returns the two sides of the equation for substituting for x in a form with the given binder.
func equation(s lang.Subst, kind lang.Kind, keyword, binder, x string) (left, right string) {
	parts := []string{"E1", "E2", "E3"}[:strings.Count(kind.Shape(), "E")]
	if len(parts) == 1 {
		parts = []string{"E"}
	}
	if kind.Binds() {
		parts = append([]string{binder}, parts...)
	}
	return spell(kind, keyword, parts) + "[v/" + x + "]", pushIn(s, kind, keyword, parts, binder == x, "v", x)
}

// Rules shows the grammar of the level, and the equations of substitution and eval under c.
func Rules(p trace.Printer, c lang.Config, level lang.Level) []trace.Line {
	var lines []trace.Line
	section := func(title string, equations [][2]string, notes ...string) {
		lines = append(lines, nil, styled.Text(title, styled.Bold))
		width := 0
		for _, sides := range equations {
			width = max(width, len(sides[0]))
		}
		for _, sides := range equations {
			lines = append(lines, p.Wrap(styled.Pad(styled.Plain("  "+sides[0]), 2+width).Add(" = ", styled.Grey), sides[1], styled.Normal)...)
		}
		for _, note := range notes {
			lines = append(lines, p.Wrap(styled.Spaces(2), note, styled.Grey)...)
		}
	}
	lines = append(lines, styled.Text(fmt.Sprintf("Grammar (level %s)", level), styled.Bold))
	lines = append(lines, p.Wrap(styled.Plain("  E ::= "), grammar(level), styled.Normal)...)

	notes := []string{"y is any name but x; op is any operator."}
	if c.Subst == lang.Safe {
		notes = append(notes, "If y is free in v and x is free in y's scope, y is renamed first: [alpha].")
	} else {
		notes = append(notes, "This definition is a wrong one: "+Summary(c.Subst)+".")
	}
	section(fmt.Sprintf("Substitution (%s)", c.Subst), substitutionEquations(c.Subst, level), notes...)

	notes = []string{"Where a value is of the wrong kind, or a divisor is 0, eval is an error."}
	if c.Mode == lang.Need {
		notes = append(notes, "The copies of a substituted expression are shared: the first eval of any of them gives the value of all.")
	}
	section(fmt.Sprintf("Evaluation (%s)", c.Mode), evalEquations(c.Mode, level), notes...)
	return lines
}

func grammar(level lang.Level) string {
	choices := []string{"number", "id"}
	if level == lang.Full {
		choices = append(choices, "True", "False")
	}
	for _, kind := range level.Forms() {
		choices = append(choices, kind.Shape())
	}
	return strings.Join(choices, " | ")
}

func substitutionEquations(s lang.Subst, level lang.Level) [][2]string {
	equations := [][2]string{{"N[v/x]", "N"}, {"x[v/x]", "v"}, {"y[v/x]", "y"}}
	add := func(kind lang.Kind, keyword, binder string) {
		left, right := equation(s, kind, keyword, binder, "x")
		equations = append(equations, [2]string{left, right})
	}
	add(lang.Add, "op", "")
	for _, kind := range level.Forms() {
		switch {
		case kind.Binds():
			add(kind, kind.Keyword(), "y")
			add(kind, kind.Keyword(), "x")
		case kind >= lang.Not:
			add(kind, kind.Keyword(), "")
		}
	}
	return equations
}

func evalEquations(mode lang.Mode, level lang.Level) [][2]string {
	argument := func(e string) string {
		if mode == lang.Eager {
			return "eval(" + e + ")"
		}
		return e
	}
	equations := [][2]string{
		{"eval(N)", "N"},
		{"eval(x)", "eval(E) after {define x E}, else an error"},
		{"eval({op E1 E2})", "eval(E1) op eval(E2)"},
		{"eval({with {x E1} E2})", "eval(E2[" + argument("E1") + "/x])"},
	}
	if level != lang.WAE {
		equations = append(equations,
			[2]string{"eval({fun {x} E})", "{fun {x} E}"},
			[2]string{"eval({call E1 E2})", "eval(B[" + argument("E2") + "/x]) if eval(E1) is {fun {x} B}"})
	}
	if level == lang.Full {
		equations = append(equations,
			[2]string{"eval(True)", "True, and likewise False"},
			[2]string{"eval({not E})", "True if eval(E) is False, else False"},
			[2]string{"eval({if E1 E2 E3})", "eval(E3) if eval(E1) is False, else eval(E2)"},
			[2]string{"eval({rec {f E1} E2})", "eval({with {f E1[{rec {f E1} f}/f]} E2})"})
	}
	return equations
}
