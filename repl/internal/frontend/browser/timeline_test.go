package browser

import (
	"fmt"
	"strings"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/text/words"
	"github.com/wae/wae/trace"
)

func rowsOf(t *testing.T, e *Engine, s subject, count int) []row {
	return ask[batch](t, e, request{Ask: "rows", subject: s, Count: count}).Rows
}

func TestRowsInAnyOrderAreThePrintedTrace(t *testing.T) {
	for _, s := range []settings{{}, {Mode: "need"}, {Fold: "never"}, {Model: "env"}} {
		asked := about(factorial, s)
		asked.Width = 400
		p, _ := asked.runnable()
		var want, got strings.Builder
		trace.NewWriter(&want, trace.Text, trace.Printer{Width: 400, Fold: p.fold}).Trace(p.config.Start(t.Context(), p.term))

		var e Engine
		ask[batch](t, &e, request{Ask: "rows", subject: asked, From: 9, Count: 2})
		for _, r := range rowsOf(t, &e, asked, 1000) {
			if r.Rule != "" {
				fmt.Fprintf(&got, "%-7s= ", "["+r.Rule+"]")
			}
			if got.WriteString(r.Term.Text + "\n"); r.Where != nil {
				got.WriteString(r.Where.Text + "\n")
			}
		}
		same(t, fmt.Sprint(s), got.String(), want.String())
	}
}

func TestAnEndlessTraceComesInBatches(t *testing.T) {
	b := ask[batch](t, &Engine{}, request{Ask: "rows", From: 20, Count: 5, subject: about("{rec {f {fun {n} {call f {+ n 1}}}} {call f 0}}", settings{})})
	if len(b.Rows) != 5 || !b.More {
		t.Errorf("%d rows; more: %v", len(b.Rows), b.More)
	}
}

func TestAStepHasItsRedexAndResult(t *testing.T) {
	for _, c := range []struct {
		text     string
		settings settings
		row      int
		want     string
	}{
		{square, settings{}, 1, "{+ 4 2} → 6, 1 and 1"},
		{square, settings{}, 2, "{with {x 6} {* x x}} → {* 6 6}, 1 and 1"},
		{square, settings{Mode: "need"}, 2, "{+ 4 2} → 6, 2 and 2"},
		{"{+ 1 {/ 1 3}}", settings{}, 2, "{+ 1 1/3} → 4/3, 1 and 1"},
		{factorial, settings{}, 1, factorial + " → {call fact 3}, 1 and 1"},
		{factorial, settings{}, 5, "{- 3 1} → 2, 1 and 1"},
		{closure, settings{Model: "env"}, 7, "x → 3, 1 and 1"},
	} {
		d := ask[detail](t, &Engine{}, request{Ask: "detail", From: c.row, subject: about(c.text, c.settings)})
		same(t, c.text, fmt.Sprintf("%s → %s, %d and %d", d.Redex, d.Result, len(d.RedexAt), len(d.ResultAt)), c.want)
	}
}

func TestTheNamesOfARow(t *testing.T) {
	var e Engine
	s := about(closure, settings{Model: "env"})
	same(t, "under env", binders(rowsOf(t, &e, s, 7)[6].Term.Text, ask[detail](t, &e, request{Ask: "detail", From: 6, subject: s}).scopes), "x?E1 y?E4")
	contains(t, ask[detail](t, &e, request{Ask: "detail", From: 1, subject: about(factorial, settings{})}).Names[0].About, "fact = {fun {n} {if")
}

func TestANameIsFoundInAnEnvironmentThatIsOutOfSight(t *testing.T) {
	var e Engine
	s := about("{rec {sum {fun {n} {if {= n 0} 0 {+ n {call sum {- n 1}}}}}} {call sum 12}}", settings{Model: "env", Mode: "lazy"})
	s.Width = 24
	row := rowsOf(t, &e, s, 47)[46].Term.Text
	contains(t, row, "…\n")
	same(t, row, binders(row, ask[detail](t, &e, request{Ask: "detail", From: 46, subject: s}).scopes), "sum?E1 n?E5")
}

// Whatever the layout does to a term, its parts must be found in it.
func TestEveryRowCanBePlaced(t *testing.T) {
	texts := []string{
		"{rec {sum {fun {n} {if {= n 0} 0 {+ n {call sum {- n 1}}}}}} {call sum 20}}",
		":lang plai\n{letrec {[if {lambda {n} {if0 n 0 {call if {- n 1}}}}]} {let {[g if]} {g 2}}}",
		"{with {𝑥 1} {with {名前 {fun {y} {+ 𝑥 y}}} {call 名前 𝑥}}}",
	}
	for _, e := range newCatalog().Examples {
		texts = append(texts, e.Text)
	}
	for _, text := range texts {
		for n := range read(subject{Text: text}).programs {
			for i, model := range words.Names(lang.Models()) {
				s := subject{Text: text, Program: n, Settings: settings{Model: model, Mode: lang.Modes()[(n+i)%3].String()}, Width: []int{24, 70}[(n+i)%2]}
				checkPlaces(t, s)
			}
		}
	}
}

func checkPlaces(t *testing.T, s subject) {
	p, _ := s.runnable()
	line := newTimeline(t.Context(), p)
	defer line.stop()
	for i := 0; i < 90 && line.reach(i); i++ {
		m := line.moments[i]
		row, d := m.layOut(), line.detail(i)
		// An operator that lands at the head of a form becomes its keyword, and so is no part.
		lacksResult := m.Number > 0 && d.Result == "" && m.First.Result(lang.MaxPrinted).Kind() != lang.Id
		if !m.Last.After.IsValue() && marked(row.Whole, lang.Redex) == nil || m.Number > 0 && d.Redex == "" || lacksResult {
			t.Errorf("%v of %s, row %d (%q → %q):\n%s", s.Settings, p.term, i, d.Redex, d.Result, textOf(row.Lines).Text)
			return
		}
	}
}

func BenchmarkThousandRows(b *testing.B) {
	s := about("{rec {fib {fun {n} {if {< n 2} n {+ {call fib {- n 1}} {call fib {- n 2}}}}}} {call fib 12}}", settings{})
	for b.Loop() {
		var e Engine
		for from := 0; from < 1000; from += 100 {
			ask[batch](b, &e, request{Ask: "rows", subject: s, From: from, Count: 100})
		}
		e.latest.stop()
	}
}
