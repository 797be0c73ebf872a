package view

import (
	"context"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

// A definition says what a definition of substitution does, and how to see it fail.
type definition struct{ does, breaksOn string }

var definitions = map[lang.Subst]definition{
	lang.Take1:       {"replaces every x, binders too", "{with {x 5} {+ x {with {x 3} 10}}}"},
	lang.Take2:       {"replaces every x but binders", "{with {x 5} {+ x {with {x 3} x}}}"},
	lang.Take3:       {"as take2, but enters no scope", "{with {x 5} {+ x {with {y 3} x}}}"},
	lang.SkipNamed:   {"as naive, but never enters a with's named expression", "{with {x 5} {with {y x} y}}"},
	lang.SkipRebound: {"as naive, but skips the whole of a with that binds x", "{with {x 5} {with {x x} x}}"},
	lang.Naive:       {"replaces the free x, and never renames (the notes' take4 and take4b); right until a term with a free name is substituted", ":lazy {with {y x} {with {x 2} {+ x y}}}"},
	lang.Safe:        {"as naive, but first renames any binder that would capture", ""},
}

const nameColumn = len("skip-rebound  ")

// Summary says in a sentence what a definition of substitution does.
func Summary(s lang.Subst) string { return definitions[s].does }

// Substs lists the definitions of substitution, each with a program that breaks it.
func Substs(p trace.Printer, current lang.Subst) []trace.Line {
	lines := p.Wrap(nil, "Definitions of E[v/x], in the order of the lecture (* is in force):", styled.Normal)
	for _, s := range lang.Substs() {
		lines = append(lines, styled.Choice(p, s.String(), s == current, nameColumn, Summary(s))...)
		if program := definitions[s].breaksOn; program != "" {
			lines = append(lines, p.Wrap(styled.Spaces(2+nameColumn).Add("breaks on ", styled.Grey), program, styled.Blue)...)
		}
	}
	return append(lines, p.Wrap(nil, "Choose with :subst NAME. :takes E runs them all.", styled.Grey)...)
}

// Takes shows the program's outcome under each definition, and marks those that are not the right one.
func Takes(ctx context.Context, p trace.Printer, c lang.Config, program *lang.Term) []trace.Line {
	c.Subst, c.Model = lang.Safe, lang.ModelSubst
	right := c.Eval(ctx, program)
	// Six more runs to the full limit would take a minute.
	patience := 200_000
	if !semantics.Endless(right) {
		patience = max(patience, 2*right.Steps)
	}
	c = semantics.Under(ctx, c).Within(patience).Config
	var lines []trace.Line
	wrong := 0
	for _, c.Subst = range lang.Substs() {
		outcome, verdict := right, styled.Text("  ok     ", styled.Grey)
		if c.Subst != lang.Safe {
			outcome = c.Eval(ctx, program)
		}
		if !semantics.SameOutcome(outcome, right) {
			verdict = styled.Text("✗ wrong  ", styled.Red)
			wrong++
		}
		lines = append(lines, p.Wrap(append(styled.Pad(styled.Text(c.Subst.String(), styled.Bold), nameColumn), verdict...), outcomeText(outcome), styled.Normal)...)
	}
	note := "Only safe is right on every program; :subst shows where the others break."
	switch onPage := p.Audience == lang.OnPage || p.Audience == lang.OnCompactPage; {
	case onPage && wrong == 0:
		note = "They all agree here, but only safe is right on every program."
	case onPage:
		note = "Only safe is right on every program."
	case wrong == 0:
		note = "They all agree here; :subst lists programs that tell them apart."
	}
	return append(lines, p.Wrap(nil, note, styled.Grey)...)
}
