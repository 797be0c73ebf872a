package browser

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
)

func sidesOf(t *testing.T, view, text string, s settings) sides {
	t.Helper()
	wide := about(text, s)
	wide.Width = 400
	return ask[sides](t, &Engine{}, request{Ask: "sides", Name: view, Count: 60, subject: wide})
}

func (c cell) shown() string {
	if c.Row == nil {
		return c.Failure
	}
	return c.Row.Term.Text
}

// partingsOf quotes the cells of each parting.
func partingsOf(s sides) string {
	var all []string
	for _, p := range s.Partings {
		text := fmt.Sprintf("%s at %d:", p.Heading, p.Line)
		for _, at := range p.Cells {
			text += " ‹" + s.Columns[at.Column].Cells[at.Cell].shown() + "›"
		}
		all = append(all, text)
	}
	return strings.Join(append(all, s.Agreement), " ")
}

func TestWhereTheColumnsPart(t *testing.T) {
	const copied = "(defvar a (mvec 1)) (defvar c a) (defvar b a) (vec-set! b 0 2) a"
	for _, c := range []struct {
		view, text string
		settings   settings
		want       string
	}{
		{"compare", square, settings{}, "Eager and lazy part at 1: ‹{with {x 6} {* x x}}› ‹{* {+ 4 2} {+ 4 2}}› Lazy and need part at 2: ‹{* 6 {+ 4 2}}› ‹{* 6 6}›"},
		{"compare", "{with {y x} {with {x 2} y}}", settings{}, "at 2: ‹error: free identifier: x› ‹{with {x1 2} x}›"},
		{"compare", "{with {x 5} {+ x x}}", settings{}, "They do not part: step for step"},
		{"compare", "{rec {f {fun {n} {+ 1 {call f n}}}} {call f 0}}", settings{}, "They do not part in the steps shown."},
		{"compare", factorial, settings{By: "call"}, "Eager and lazy part at 5: ‹{* 3 {call fact 2}}›"},
		{"models", closure, settings{}, "Lexical and dynamic scope part at 7: ‹{+ 3 y} @E4› ‹{+ 5 y} @E4›"},
		{"models", factorial, settings{}, "No lookup tells lexical from dynamic scope."},
		{"models", "{with {x 5} {with {x 3} x}}", settings{Subst: "take2"}, "take2 and the right definition part at 1: ‹{with {x 3} 5}›"},
		{"models", "(defvar x 1) (deffun (f) x) (deffun (g x) (f)) (set! x 2) (g 5)", settings{Lang: "smol"}, "part at 7: ‹2› ‹5›"},
		{"versus", "{with {x 5} {with {x 3} x}}", settings{Subst: "take1", Model: "env"}, "They part at 1: ‹{with {x 3} x}› ‹{with {5 3} 5}›"},
		{"versus", "{call {with {x 3} {fun {y} x}} 4}", settings{Belief: "dead-environment"}, "They part at 4: ‹3› ‹error: free identifier: x›"},
		{"versus", square, settings{Belief: "take2"}, "They do not part"},
		{"versus", copied, settings{Lang: "smol", Belief: "defs-copy-structs"}, "They part at 5: ‹#<void>› ‹#<void>› It matters at 8"},
	} {
		contains(t, partingsOf(sidesOf(t, c.view, c.text, c.settings)), c.want)
	}
}

func TestSubstitutionWaitsForLookups(t *testing.T) {
	s := sidesOf(t, "models", closure, settings{})
	var rules []string
	for _, line := range s.Lines[1:] {
		var own []string
		for i, index := range line {
			own = append(own, "-")
			if index != noCell {
				own[i] = s.Columns[i].Cells[index].Row.Rule
			}
		}
		rules = append(rules, strings.Join(own, " "))
	}
	same(t, "rules", strings.Join(rules, ", "),
		"subst bind bind, - close -, subst bind bind, subst bind bind, - look look, call call call, - look look, - look look, add add add")
}

func TestADefinitionWithoutALineIsNamed(t *testing.T) {
	s := sidesOf(t, "versus", "(defvar x 1) (deffun (f) x) (set! x 2) (f)", settings{Lang: "smol", Belief: "deep-closure"})
	contains(t, s.Partings[0].Why, "at the definition of f")
}

// Under every belief, the second column ends as Steps does, each cell is on one line, and runs that end differently are said to part.
func TestEveryBeliefBesideTheTruth(t *testing.T) {
	for _, text := range []string{
		"(defvar a (mvec 1)) (defvar b a) (deffun (f v) (vec-set! v 0 2)) (f b) (defvar c (mvec a)) (vec-set! a 0 3) a b c",
		"(defvar x 1) (defvar y x) (deffun (f z) (set! z 5) x) (set! x 2) (f y) y (let ([x 7]) (f x)) x",
		"(deffun (make n) (lambda () (set! n (+ n 1)) n)) (defvar c (make 0)) (c) (c)",
		"(let ([x 1]) (let ([y x]) (let ([x 2]) (+ x y))))",
		"(deffun (f) y) (defvar y 1) (defvar v (mvec y)) (set! y (f)) (vec-set! v 0 v) (defvar u (/ 1 0)) 4",
	} {
		for _, b := range semantics.Beliefs() {
			under := about(text, settings{Lang: lang.SMoL.String(), Belief: b.Name})
			ending := func(column int) string {
				return ask[outcome](t, &Engine{}, request{Ask: "ending", Name: "versus", Choice: column, subject: under}).Summary
			}
			same(t, b.Name+" on "+text, ending(1), ask[outcome](t, &Engine{}, request{Ask: "outcome", subject: under}).Summary)
			s := ask[sides](t, &Engine{}, request{Ask: "sides", Name: "versus", Count: 200, subject: under})
			if ending(0) != ending(1) && s.Partings == nil {
				t.Errorf("%s on %s: %q and %q, but %s", b.Name, text, ending(0), ending(1), s.Agreement)
			}
			for i, c := range s.Columns {
				idle := slices.DeleteFunc(slices.Clone(s.Lines), func(line []int) bool { return line[i] != noCell })
				same(t, "cells on lines", len(s.Lines)-len(idle), len(c.Cells))
			}
		}
	}
}

func TestTermsThatDoubleAreNotWalkedAsTrees(t *testing.T) {
	text := "{with {x {+ 1 1}} " + strings.Repeat("{with {x {+ x x}} ", 45) + "x" + strings.Repeat("}", 46)
	contains(t, partingsOf(sidesOf(t, "compare", text, settings{})), "Eager and lazy part at 1")
	contains(t, partingsOf(sidesOf(t, "versus", text, settings{Mode: "lazy", Subst: "naive"})), "They do not part in the steps shown")
}
