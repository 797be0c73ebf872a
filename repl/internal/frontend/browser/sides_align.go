package browser

import (
	"slices"

	"github.com/wae/wae/lang"
)

// align puts the cells of the columns on lines, each in its order. A column waits while another finishes
// an item of the program, or takes steps of bookkeeping on its way to the same redex.
// It stops where a column that is not complete runs out.
func align(columns []*column, isOneModel bool) (lines [][]int) {
	next := make([]int, len(columns))
	for {
		ahead := make([][]cell, len(columns))
		for i, c := range columns {
			ahead[i] = c.Cells[next[i]:]
			if len(ahead[i]) == 0 && !c.Complete {
				return lines
			}
		}
		movers := whichMove(ahead, isOneModel)
		if movers == nil {
			return lines
		}
		line := slices.Repeat([]int{noCell}, len(columns))
		for _, i := range movers {
			line[i] = next[i]
			next[i]++
		}
		lines = append(lines, line)
	}
}

// whichMove returns the columns whose next cells go on the next line. If each would wait for another, all do.
func whichMove(ahead [][]cell, isOneModel bool) (movers []int) {
	var live []int
	for i, own := range ahead {
		if len(own) == 0 {
			continue
		}
		live = append(live, i)
		if !slices.ContainsFunc(ahead, func(other []cell) bool { return own[0].waitsFor(other, isOneModel) }) {
			movers = append(movers, i)
		}
	}
	if movers == nil {
		return live
	}
	return movers
}

func (c cell) waitsFor(other []cell, isOneModel bool) bool {
	if len(other) > 0 && other[0].item < c.item {
		return true
	}
	if isOneModel { // There a lookup that only one run makes is a real difference.
		return len(other) > 0 && other[0].rule == lang.RuleAlpha && c.rule != lang.RuleAlpha
	}
	for i, step := range other {
		if step.redex == c.redex && step.rule != lang.RuleAlpha {
			return i > 0
		}
		if !slices.Contains(bookkeeping, step.rule) {
			return false
		}
	}
	return false
}

// The steps of bookkeeping only rename, or find, close or unfold what a name stands for, which each model does in its own way.
var bookkeeping = []lang.Rule{lang.RuleAlpha, lang.RuleLook, lang.RuleClose, lang.RuleDef, lang.RuleRec}
