package browser

import (
	"fmt"
	"strings"
	"testing"
)

func TestTheGraphIsDrawnWithinItsFrame(t *testing.T) {
	for text, summary := range map[string]string{
		square: "7 terms and 8 arrows. Every order ends in 36.",
		"{call {fun {x} {call x x}} {fun {x} {call x x}}}": "1 term and 1 arrow. No order ends",
		factorial: "stops at 200 terms",
		"5":       "There is no redex",
	} {
		g := ask[graph](t, &Engine{}, request{Ask: "graph", subject: about(text, settings{})})
		contains(t, g.Summary, summary)
		for _, b := range g.Terms {
			if b.X < 0 || b.X+b.Width > g.Width || b.Y+b.Height > g.Height {
				t.Errorf("%s: %q is outside", text, b.Text.Text)
			}
		}
		points := make([]int, len(g.Arrows))
		for _, s := range g.Strokes {
			if s.Point != "" {
				points[s.Arrow]++
			}
		}
		for i, n := range points {
			if n == 0 {
				t.Errorf("%s: arrow %d has no point", text, i)
			}
		}
	}
}

func TestEachArrowShowsItsOwnStep(t *testing.T) {
	steps := func(text string) string {
		var e Engine
		var all []string
		for i, arrow := range ask[graph](t, &e, request{Ask: "graph", subject: about(text, settings{Model: "env"})}).Arrows {
			r := ask[rewrite](t, &e, request{Ask: "arrow", From: i, subject: about(text, settings{Model: "env"})})
			if len(r.RedexAt) != 1 || len(r.ResultAt) != 1 {
				t.Fatalf("arrow %d of %s: %+v", i, text, r)
			}
			all = append(all, fmt.Sprintf("%s %s@%d → %s. %s. %s", arrow.Rule, cut(r.Before.Text, r.RedexAt[0]), r.RedexAt[0].From, cut(r.After.Text, r.ResultAt[0]), r.Explanation, r.Note))
		}
		return strings.Join(all, "\n")
	}
	for _, want := range []string{"add {+ 4 2}@9 → 6. add 4 and 2.", "add {+ 4 2}@3 → 6", "add {+ 4 2}@11 → 6", "mul {* 6 6}@0 → 36", "→ {* {+ 4 2} {+ 4 2}}. replace the 2 free x"} {
		contains(t, steps(square), want)
	}
	contains(t, steps("{fun {y} {call {fun {x} {fun {y} x}} y}}"), "A renaming comes first: rename y to")
	contains(t, steps("{+ {call {fun {a} a} {fun {b} b}} {call {fun {c} {fun {d} d}} {+ 1 2}}}"), "add {+ 1 2}")
}

func TestTheGraphAsFiles(t *testing.T) {
	contains(t, ask[string](t, &Engine{}, request{Ask: "graphFile", Name: "svg", subject: about(square, settings{})}), "<svg")
	contains(t, ask[string](t, &Engine{}, request{Ask: "graphFile", Name: "dot", subject: about(square, settings{})}), "digraph")
}

func TestNormalOrder(t *testing.T) {
	const two = "{fun {f} {fun {x} {call f {call f x}}}}"
	for text, want := range map[string]string{
		"{define two " + two + "}\n:normal {call {fun {n} n} two}":            "the Church numeral 2; the same as your definition of two",
		":lang smol\n(deffun (id n) n)\n(id (lambda (f) (lambda (x) (f x))))": "the Church numeral 1",
		"{fun {x} {+ 1 2}}": "",
	} {
		s := about(text, settings{Model: "dynamic", Subst: "take1"})
		s.Normal = true
		same(t, text, ask[string](t, &Engine{}, request{Ask: "recognise", subject: s}), want)
		contains(t, ask[obstacle](t, &Engine{}, request{Ask: "obstacle", subject: s}).Note, "right rules")
	}
	s := about("{fun {x} {+ 1 2}}", settings{})
	s.Normal = true
	same(t, "the normal form", ask[batch](t, &Engine{}, request{Ask: "rows", Count: 9, subject: s}).Rows[1].Term.Text, "{fun {x} 3}")
	contains(t, ask[obstacle](t, &Engine{}, request{Ask: "obstacle", subject: about("(defvar x 1) (set! x 2)", settings{Lang: "smol"})}).Why, "set!")
}

func TestTheTreeSaysWhatEachNameMeans(t *testing.T) {
	for text, want := range map[string]string{
		":lang plai\n{define d 1}\n{with {x d} {+ x {abs y}}}": "'d defined, 'x bound by With, 'abs predefined, 'y free",
		":lang smol\n(deffun (f) v) (defvar v 1) (set! v (f))": "'v bound by Def, 'v bound by Def, 'f bound by Def",
	} {
		var uses []string
		nodes := ask[[]treeNode](t, &Engine{}, request{Ask: "tree", subject: about(text, settings{})})
		for _, n := range nodes {
			if n.Use == isBound {
				uses = append(uses, n.Datum+" bound by "+nodes[n.Binder].Label)
			} else if n.Use != "" {
				uses = append(uses, n.Datum+" "+string(n.Use))
			}
		}
		same(t, text, strings.Join(uses, ", "), want)
	}
}
