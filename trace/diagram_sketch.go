package trace

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/wae/wae/lang"
)

// A sketch is a diagram that is being made.
type sketch struct {
	Printer
	stride    *Stride
	config    lang.Config
	lookup    route
	now, then *census // after the line's steps, and before them
	touched   []thing // made or written by them
	shown     []thing // the nearest first
	closures  []Object
}

func (p Printer) diagram(s *Stride, c lang.Config, lookup route) Diagram {
	if c.Model == lang.ModelSubst && s.Last.After.Store() == nil {
		return Diagram{}
	}
	p.Width, p.cache = 0, nil
	k := sketch{Printer: p, stride: s, config: c, lookup: lookup, now: censusOf(s.Last.After, c), touched: s.touched()}
	k.then = k.now
	if s.First.Rule != 0 {
		k.then = censusOf(s.First.Before, c)
	}
	all := k.candidates()
	if c.Model == lang.ModelSubst && !slices.ContainsFunc(all[:min(len(all), mostObjects)], func(t thing) bool { return t.address != nil }) {
		return Diagram{}
	}
	k.shown = all[:min(len(all), mostObjects)]
	d := Diagram{Omitted: len(all) - len(k.shown), AtLeast: k.now.isFull, Lookup: lookup.sentence}
	for distance, t := range k.shown {
		d.Objects = append(d.Objects, k.object(t, distance))
	}
	slices.SortFunc(d.Objects, func(a, b Object) int {
		return cmp.Or(cmp.Compare(b.ID[0], a.ID[0]), compareNumbered(a.ID, b.ID)) // E sorts after #.
	})
	k.targets(s.Last.After.Excerpt(lang.MaxPrinted))
	d.Objects = append(d.Objects, k.closures...)
	return d
}

func compareNumbered(a, b string) int { return cmp.Or(len(a)-len(b), cmp.Compare(a, b)) }

// touched lists what the steps made or wrote, the latest first.
func (s *Stride) touched() (all []thing) {
	for _, e := range s.environments() {
		all = append(all, thing{environment: e})
	}
	for _, c := range s.changes() {
		all = append(all, thing{c.Environment, c.Address})
	}
	slices.Reverse(all)
	return all
}

// candidates lists all that might be shown, starting with what the step is about.
func (k *sketch) candidates() []thing {
	const mostFirst = 4
	var all thingSet
	after := k.stride.Last.After
	if k.config.Model != lang.ModelSubst {
		all.add(thing{environment: after.Environment()})
	}
	if k.lookup.name != "" {
		all.add(thing{environment: k.lookup.holder})
	}
	all.add(k.touched[:min(len(k.touched), mostFirst)]...)
	for _, e := range k.lookup.path {
		all.add(thing{environment: e})
	}
	caller := k.stride.calls.caller()
	if caller != nil {
		all.add(thing{environment: caller})
	}
	all.add(k.now.ordered[:k.now.near]...)
	for n := 0; caller != nil && n < mostFirst; n, caller = n+1, caller.Parent() {
		all.add(thing{environment: caller})
	}
	all.add(k.now.ordered...)
	all.add(k.touched...)
	if !k.now.isPartial {
		all.add(k.then.ordered...)
	}
	return all.ordered
}

func (k *sketch) object(t thing, distance int) Object {
	s, after := k.stride, k.stride.Last.After
	o := Object{ID: t.id(), Kind: t.kind(after), Dead: !k.now.isPartial && !k.now.has(t), distance: distance}
	if e := t.environment; t.address == nil {
		o.Current = e == after.Environment() && !after.IsValue() && k.config.Model != lang.ModelSubst
		o.Caller, o.OnPath = e != nil && e == s.calls.caller(), slices.Contains(k.lookup.path, e)
		if e != nil {
			o.Parent, o.New = e.Parent().Name(), e == s.First.Made
		}
	}
	isTouched := slices.ContainsFunc(k.touched, func(other thing) bool { return other.id() == o.ID })
	if isTouched && !k.then.has(t) && (!k.then.isPartial || s.Rule() == lang.RuleNew && t.address != nil) {
		o.New = true
	}
	var earlier []lang.Binding
	if isTouched && !o.New {
		earlier = k.then.contents(t)
	}
	contents := k.now.contents(t)
	cells := make([]Cell, len(contents))
	wasWritten := func(i int) bool {
		return i < len(earlier) && earlier[i].Name == contents[i].Name && earlier[i].Value != contents[i].Value
	}
	for i, b := range contents {
		cells[i].Found = o.OnPath && t.environment == k.lookup.holder && b.Name == k.lookup.name
		cells[i].distance = k.distanceOf(b)
		if cells[i].Found || wasWritten(i) {
			cells[i].distance = 0
		}
	}
	for _, i := range nearestCells(cells, mostCells) {
		cell := cells[i]
		cell.Name, cell.Value = truncate(contents[i].Name, longestName), k.shortValue(contents[i].Value)
		cell.Term, cell.Targets = contents[i].Value, k.targets(contents[i].Value.Excerpt(glance))
		if wasWritten(i) {
			cell.Earlier, cell.Was = earlier[i].Value, k.shortValue(earlier[i].Value)
		}
		o.Cells = append(o.Cells, cell)
	}
	o.Omitted = len(cells) - len(o.Cells)
	return o
}

// distanceOf ranks a binding: first those that the term uses or shares something with, then those that have an arrow.
func (k *sketch) distanceOf(b lang.Binding) int {
	target, ok := referent(b.Value)
	hasArrow := ok && target != thing{}
	switch {
	case k.now.mentioned[b.Name], hasArrow && k.now.isNear(target):
		return 1
	case hasArrow:
		return 2
	}
	return 3
}

// nearestCells returns the indexes of at most so many cells, in order.
func nearestCells(cells []Cell, most int) []int {
	indexes := make([]int, len(cells))
	for i := range indexes {
		indexes[i] = i
	}
	slices.SortStableFunc(indexes, func(a, b int) int { return cells[a].distance - cells[b].distance })
	indexes = indexes[:min(len(indexes), most)]
	slices.Sort(indexes)
	return indexes
}

// shortValue leaves out the inside of a long value, but not the environment that it keeps.
func (k *sketch) shortValue(t *lang.Term) string {
	if n := k.show(t.Excerpt, k.stride.Last.Number); n.width <= longestValue && n.fold == nil { // f := f would say nothing.
		return n.String()
	}
	return truncate(t.Excerpt(longestValue).String(), longestValue)
}

// targets returns the objects to which an excerpt leads directly, and makes those that are closures.
func (k *sketch) targets(excerpt *lang.Term) (ids []string) {
	eachPart(excerpt, func(t *lang.Term) {
		target, ok := referent(t)
		id := ""
		switch {
		case t.Kind() == lang.Closure:
			id = k.closure(t)
		case ok && slices.ContainsFunc(k.shown, func(other thing) bool { return other.id() == target.id() }):
			id = target.id()
		}
		if id != "" && !slices.Contains(ids, id) {
			ids = append(ids, id)
		}
	})
	return ids
}

// closure returns the ID of a closure, or "" if there is no room for it.
func (k *sketch) closure(t *lang.Term) string {
	function, kept := t.Part(0), thing{environment: t.Environment()}
	at := function.Span()
	// Each entry at the prompt is a source of its own, so the place alone is not enough.
	id := fmt.Sprintf("%s:%d-%d:%s", kept.id(), at.Start, at.End, function.Excerpt(longestValue))
	if slices.ContainsFunc(k.closures, func(o Object) bool { return o.ID == id }) {
		return id
	}
	if len(k.closures) == 2*mostObjects {
		return ""
	}
	k.closures = append(k.closures, Object{ID: id, Kind: ClosureObject, Parent: kept.id(), Function: function,
		New:  k.now.closures[closureKey{at, kept}] && !k.then.closures[closureKey{at, kept}] && !k.then.isPartial,
		Dead: !k.now.closures[closureKey{at, kept}] && !k.now.isPartial})
	return id
}

func truncate(text string, width int) string {
	if rows := styled(text, Style{}).Fold(width); len(rows) > 1 {
		return rows[0].Fold(width - 1)[0].String() + "…"
	}
	return harmless(text)
}
