package browser

import (
	"context"
	"fmt"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/teaching/diagnosis"
)

// A parting is a line of the sides at which two runs differ.
type parting struct {
	Line    int         `json:"line"`
	Heading string      `json:"heading"` // it goes before "here", or "at step 3"
	Why     string      `json:"why"`
	Deeds   []deed      `json:"deeds,omitempty"`
	Cells   []cellPlace `json:"cells"`
}

// A deed is what one run does at a parting.
type deed struct {
	Who  string `json:"who"`
	What string `json:"what"`
}

type cellPlace struct {
	Column int `json:"column"`
	Cell   int `json:"cell"`
}

// findPartings follows each pair of runs only as far as the lines go.
func (s *sides) findPartings(ctx context.Context, r rivalry) {
	reach, items := 0, r.rivals[0].items
	for _, c := range s.Columns {
		for _, shown := range c.Cells {
			reach = max(reach, shown.lastStep+1)
		}
	}
	for _, p := range r.pairs {
		truth, belief := semantics.Under(ctx, p.halves[0].config), semantics.Under(ctx, p.halves[1].config)
		at, found := semantics.PartFirst(truth.Within(reach), belief.Within(reach), items)
		if !found || isLoop(at.Truth.Err) || isLoop(at.Belief.Err) { // To notice a loop sooner is not to part.
			continue
		}
		s.addParting(p, at, items)
		if r.isAgainstTruth && truth.Store != nil && s.Partings != nil && s.allEnd() {
			s.addDecisive(p, truth, belief, at, items)
		}
	}
	slices.SortStableFunc(s.Partings, func(a, b parting) int { return a.Line - b.Line })
	if s.Partings == nil {
		s.Agreement = s.agreement(r.pairs[len(r.pairs)-1])
	}
}

func isLoop(err *lang.Error) bool { return err != nil && err.Kind == lang.ErrLoop }

// allEnd reports whether the lines show every run to its value, or to an error of its own.
func (s *sides) allEnd() bool {
	return !slices.ContainsFunc(s.Columns, func(c *column) bool { return !c.Complete || semantics.Endless(lang.Outcome{Err: c.ending}) })
}

func (s *sides) agreement(p pair) string {
	isByLookup := p.halves[0].config.Model != p.halves[1].config.Model
	failsOtherwise := func(c *column) bool {
		return c.Cells[len(c.Cells)-1].Failure != s.Columns[0].Cells[len(s.Columns[0].Cells)-1].Failure
	}
	switch {
	case isByLookup && s.allEnd():
		return "No lookup tells lexical from dynamic scope."
	case isByLookup:
		return "In the steps shown, no lookup tells lexical from dynamic scope."
	case !s.allEnd():
		return "They do not part in the steps shown."
	case slices.ContainsFunc(s.Columns, failsOtherwise):
		return "They reach the same terms, but do not fail in the same way."
	}
	return "They do not part: step for step they reach the same terms, but for any renaming of binders."
}

func (s *sides) addParting(p pair, at semantics.Parting, items []*lang.Term) {
	found := parting{Heading: p.subject + " part", Why: p.why}
	// Of a mere rewriting, the cells say it all.
	if at.Name != nil || at.Truth.From.Store != nil || p.halves[0].column == noColumn {
		found.Deeds = deedsAt(at, p.halves[0].title, p.halves[1].title)
	}
	for i, branch := range []semantics.Branch{at.Truth, at.Belief} {
		index := p.halves[i].column
		if index == noColumn {
			continue
		}
		c := s.Columns[index]
		shown := c.cellOf(at.Item, branch.Move)
		line := s.lineOf(index, shown)
		if line < 0 {
			return
		}
		found.Line, found.Cells = max(found.Line, line), append(found.Cells, cellPlace{index, shown})
		if c.Cells[shown].item != at.Item {
			found.Why = fmt.Sprintf("It happens just before this, at the definition of %s, which has no line. %s", items[at.Item].Part(0), p.why)
		}
	}
	s.Partings = append(s.Partings, found)
}

// addDecisive adds the step that changes what is printed, if the first parting is not that step.
// The belief's own run may never come to it, so only the truth's is marked.
func (s *sides) addDecisive(p pair, truth, belief semantics.Rules, first semantics.Parting, items []*lang.Term) {
	at, found := semantics.PartPrograms(truth, belief, items)
	isFirst := at.Item == first.Item && at.Truth.Number == first.Truth.Number
	if !found || isFirst || truth.Substitutes() || truth.Output(items).IsLike(belief.Output(items)) {
		return
	}
	index := p.halves[0].column
	shown := s.Columns[index].cellAfter(at.Item, at.Truth.Number)
	if line := s.lineOf(index, shown); line >= 0 {
		const why = "Someone who went rightly up to this step, and by the belief from here, would print what the belief does."
		deeds := deedsAt(at, p.halves[0].title, p.halves[1].title+", from here")
		s.Partings = append(s.Partings, parting{line, "It matters", why, deeds, []cellPlace{{index, shown}}})
	}
}

// deedsAt returns nothing if the difference is not in what the redex becomes.
func deedsAt(at semantics.Parting, first, second string) []deed {
	a, b := diagnosis.Deeds(at)
	if a == b {
		return nil
	}
	return []deed{{first, a}, {second, b}}
}

// lineOf returns the line that shows a cell, or -1.
func (s *sides) lineOf(column, cell int) int {
	return slices.IndexFunc(s.Lines, func(line []int) bool { return cell != noCell && line[column] == cell })
}

// cellOf returns the cell that shows a move of an item's run, or noCell.
func (c *column) cellOf(item int, m semantics.Move) int {
	switch {
	case m.Step != nil:
		return c.cellAfter(item, m.Step.Number)
	case m.Err != nil:
		return c.cellAfter(item, m.To.Time+1)
	}
	return c.cellAfter(item, m.To.Time)
}

// cellAfter returns the first cell by which an item has taken so many steps, or noCell.
func (c *column) cellAfter(item, steps int) int {
	return slices.IndexFunc(c.Cells, func(shown cell) bool { return shown.item > item || shown.item == item && shown.lastStep >= steps })
}
