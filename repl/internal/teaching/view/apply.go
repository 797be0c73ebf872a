package view

import (
	"fmt"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/repl/internal/text/words"
	"github.com/wae/wae/trace"
)

// An application shows one substitution node by node.
type application struct {
	trace.Printer
	subst   lang.Subst
	name    string
	x, v    string // as they are shown
	lines   []trace.Line
	visited int
}

// Apply returns t[value/name], and lines that show the equation used at each node on the way.
func Apply(p trace.Printer, c lang.Config, t, name, value *lang.Term) (*lang.Term, []trace.Line) {
	renamed, result := c.Substitute(t, name, value)
	a := application{Printer: p, subst: c.Subst, name: name.Name(), x: abridge(name), v: abridge(value)}
	if renamed != t {
		a.show(0, a.applied(t), a.applied(renamed), "[alpha]: a binder would capture a free name of "+a.v+", so it is renamed first")
	}
	a.visit(renamed, 0)
	if p.Show > 0 && a.visited > p.Show {
		a.lines = append(a.lines, notShown(p, a.visited-p.Show, "node"))
	}
	return result, a.lines
}

func abridge(t *lang.Term) string { return words.Abridge(t, 100) }

func (a *application) applied(t *lang.Term) string {
	return fmt.Sprintf("%s[%s/%s]", grouped(t, abridge(t)), a.v, a.x)
}

func (a *application) visit(t *lang.Term, depth int) {
	a.visited++
	if a.Show == 0 || a.visited <= a.Show {
		right, reason := a.rewrite(t)
		a.show(depth, a.applied(t), right, reason)
	}
	for i := range t.Len() {
		if !t.IsBinder(i) && a.subst.EntersPart(t, i, a.name) {
			a.visit(t.Part(i), depth+1)
		}
	}
}

// rewrite returns what one equation makes of t[v/x], and that equation.
func (a *application) rewrite(t *lang.Term) (right, reason string) {
	const mostParts = 20
	if t.Len() > mostParts {
		return "…", "the same form, with [v/" + a.x + "] on each part that it enters"
	}
	switch {
	case t.Name() == a.name:
		return a.v, fmt.Sprintf("%s[v/%[1]s] = v", a.x)
	case t.Kind() == lang.Num:
		return abridge(t), fmt.Sprintf("N[v/%s] = N", a.x)
	case t.Len() == 0:
		return abridge(t), fmt.Sprintf("%s[v/%s] = %[1]s, as it is not %[2]s", abridge(t), a.x)
	}
	parts := make([]string, t.Len())
	for i := range parts {
		parts[i] = grouped(t.Part(i), abridge(t.Part(i)))
	}
	left, general := equation(a.subst, t, a.name)
	return pushIn(a.subst, t, parts, a.name, a.v, a.x), left + " = " + general
}

func (a *application) show(depth int, left, right, reason string) {
	margin := indent(a.Printer, depth)
	under := styled.Spaces(margin.Width() + 2)
	instance := margin.Add(left, styled.Normal).Add(" = ", styled.Grey).Add(right, styled.Bold)
	whole := instance.Add("   ; "+reason, styled.Grey)
	const roomy = 80
	switch {
	case whole.Width() <= a.Width || a.Width == 0 && whole.Width() <= roomy:
		a.lines = append(a.lines, whole)
		return
	case a.Width == 0 || instance.Width() <= a.Width:
		a.lines = append(a.lines, instance)
	default:
		a.lines = append(a.lines, a.Wrap(margin, left, styled.Normal)...)
		a.lines = append(a.lines, a.Wrap(under.Add("= ", styled.Grey), right, styled.Bold)...)
	}
	a.lines = append(a.lines, a.Wrap(under.Add("; ", styled.Grey), reason, styled.Grey)...)
}
