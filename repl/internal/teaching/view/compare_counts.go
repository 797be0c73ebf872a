package view

import (
	"context"
	"fmt"
	"slices"

	"github.com/dustin/go-humanize"
	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

// work is how much a run calculates.
type work struct {
	arithmetic int
	primitives int  // the arithmetic, the comparisons and the calls of predefined functions
	counted    bool // primitives is known
	usesStore  bool
}

// workOf counts the primitives of a run that ends soon enough to be followed step by step.
func workOf(ctx context.Context, c lang.Config, program *lang.Term, o lang.Outcome) work {
	const mostSteps = 500_000
	w := work{arithmetic: o.Arithmetic, usesStore: FirstUseOfStore(ctx, c, program) != nil}
	if semantics.Endless(o) || o.Steps > mostSteps {
		return w
	}
	followed := 0
	for step := range c.Start(ctx, program).Steps() {
		followed++
		if appliesPrimitive(step) {
			w.primitives++
		}
	}
	w.counted = followed == o.Steps
	return w
}

func appliesPrimitive(step lang.Step) bool {
	switch step.Rule {
	case lang.RuleLt, lang.RuleGt, lang.RuleEq, lang.RuleLe, lang.RuleGe, lang.RuleNot:
		return true
	case lang.RuleCall:
		const enough = 200
		if !step.Finishes { // A primitive gives its value at once.
			return false
		}
		redex := step.Before.Redex(enough)
		return redex.Kind() == lang.Call && redex.Part(0).Kind() == lang.Id
	}
	return step.Rule.IsArithmetic()
}

func (w work) goesBeyondArithmetic() bool { return w.counted && w.primitives > w.arithmetic }

// hidesSteps reports whether the contender's lines leave out steps between them.
func (c contender) hidesSteps() bool {
	return c.shown != nil && c.shown[len(c.shown)-1].Last.Number > len(c.shown)
}

// shownSteps counts the lines of the whole trace, if it has been followed to its end.
func (c contender) shownSteps() string {
	if c.shown != nil && c.shown[len(c.shown)-1].Last.Number < c.Steps {
		return "-"
	}
	return figure(len(c.shown), true)
}

func figure(n int, known bool) string {
	if !known {
		return "-"
	}
	return humanize.Comma(int64(n))
}

// counts returns the table of the modes. It has no column that would only repeat another.
func counts(p trace.Printer, all []contender) []trace.Line {
	heading, rows := fmt.Sprintf("%-5s", "mode"), make([]string, len(all))
	for i, one := range all {
		rows[i] = fmt.Sprintf("%-5s", one.config.Mode)
	}
	column := func(title string, cell func(contender) string) {
		width := max(len(title)+2, 12) // One space would run two titles together.
		heading += fmt.Sprintf("%*s", width, title)
		for i, one := range all {
			rows[i] += fmt.Sprintf(" %*s", width-1, cell(one))
		}
	}
	total := "steps"
	if slices.ContainsFunc(all, contender.hidesSteps) {
		column("steps", contender.shownSteps)
		total = "with hidden"
	}
	column(total, func(c contender) string { return figure(c.Steps, true) })
	column("arithmetic", func(c contender) string { return figure(c.Arithmetic, !semantics.Endless(c.Outcome)) })
	if slices.ContainsFunc(all, func(c contender) bool { return c.work.goesBeyondArithmetic() }) {
		column("primitives", func(c contender) string { return figure(c.work.primitives, c.work.counted) })
	}
	lines := []trace.Line{styled.Text(heading+"   outcome", styled.Grey)}
	for i, one := range all {
		lines = append(lines, p.Wrap(styled.Plain(rows[i]+"   "), outcomeText(one.Outcome), styled.Normal)...)
	}
	return lines
}

// compareWork ends the sentence about three runs that agree.
func compareWork(eager, lazy, need work) string {
	arithmetic := func(n int) string { return english.Plural(n, "step", "") + " of arithmetic" }
	primitives := func(n int) string { return english.Plural(n, "primitive operation", "") }
	inArithmetic := compareCounts(eager.arithmetic, lazy.arithmetic, need.arithmetic, arithmetic, "amount of arithmetic")
	switch {
	case !eager.counted || !lazy.counted || !need.counted:
		return inArithmetic + " Only + - * / are counted in runs this long."
	case slices.ContainsFunc([]work{eager, lazy, need}, work.goesBeyondArithmetic):
		return compareCounts(eager.primitives, lazy.primitives, need.primitives, primitives, "number of primitive operations")
	}
	return inArithmetic
}

func compareCounts(eager, lazy, need int, amount func(int) string, measure string) string {
	switch {
	case lazy > need && need < eager:
		return fmt.Sprintf(": lazy repeats %s that need shares, and eager does %s that nothing uses.", amount(lazy-need), amount(eager-need))
	case lazy > need:
		return fmt.Sprintf(", but lazy works harder: it repeats %s that eager and need do once.", amount(lazy-need))
	case need < eager:
		return fmt.Sprintf(", but eager works harder: it does %s that lazy and need never reach.", amount(eager-need))
	case need > eager:
		return fmt.Sprintf(", but lazy and need do %s more.", amount(need-eager))
	}
	return ", for the same " + measure + "."
}
