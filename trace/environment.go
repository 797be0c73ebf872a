package trace

import (
	"cmp"
	"math"
	"slices"

	"github.com/wae/wae/lang"
)

// Environment returns "where E2 = [x := 3] in E1" for an environment as it is after so many steps. E0 goes without saying.
func (p Printer) Environment(e *lang.Environment, steps int) []Line {
	return p.frame(e, e.Bindings(steps), false, steps)
}

// frame returns the where line of an environment. isPartial says that it has other bindings too.
func (p Printer) frame(e *lang.Environment, bindings []lang.Binding, isPartial bool, steps int) []Line {
	const mostBindings = 50
	grey := Style{Hue: Grey}
	line := styled("  where ", grey).Add(e.Name(), Style{Hue: environmentHue}).Add(" = [", grey)
	margin, ending := line.Width(), styled("]", grey)
	if isPartial || len(bindings) > mostBindings {
		bindings, ending = bindings[:min(len(bindings), mostBindings)], styled(", …]", grey)
	}
	if e.Parent() != nil {
		ending = ending.Add(" in ", grey).Add(e.Parent().Name(), Style{Hue: environmentHue})
	}
	var lines []Line
	flat, tight := p, p
	flat.Width, flat.cache, tight.cache, tight.Lines = 0, nil, nil, 0
	if p.Width > 0 {
		tight.Width = max(p.Width-ending.Width(), 1)
	}
	for i, b := range bindings {
		if i > 0 {
			line = line.Add(",", grey)
			if p.Width > 0 && line.Width()+len(" ")+flat.binding(nil, b, steps)[0].Width() > tight.Width {
				lines, line = append(lines, line), spaces(margin-1)
			}
			line = line.Add(" ", Style{})
		}
		rows := tight.binding(line, b, steps)
		lines, line = append(lines, rows[:len(rows)-1]...), rows[len(rows)-1]
	}
	return append(lines, slices.Concat(line, ending))
}

const environmentHue = Purple

func (p Printer) binding(prefix Line, b lang.Binding, steps int) []Line {
	return p.layOut(prefix.Add(b.Name, Style{}).Add(" := ", Style{Hue: Grey}), p.show(b.Value.Excerpt, steps), 0)
}

// Environments returns the where lines of the environments that a step made or changed.
func (p Printer) Environments(step lang.Step) []Line {
	return p.Changes(&Stride{First: step, Last: step})
}

// Changes returns the where lines of all that the steps of a line made or changed, beside the term.
func (p Printer) Changes(s *Stride) (lines []Line) {
	if store := s.Last.After.Store(); store != nil {
		return p.storeLines(s.changes(), store, s.now())
	}
	for _, e := range s.environments() {
		lines = append(lines, p.Environment(e, s.now())...)
	}
	return lines
}

// keptLines returns the where lines of the environments that a value keeps.
func (p Printer) keptLines(value *lang.Term) (lines []Line) {
	const most = 8
	kept, _ := reachable(nil, value, func(e *lang.Environment) []lang.Binding { return e.Bindings(math.MaxInt) }, most)
	for _, e := range kept {
		lines = append(lines, p.Environment(e, math.MaxInt)...)
	}
	return lines
}

// reachable returns, oldest first, at most so many of the environments to which current or t leads, and whether there are more.
// Those that are kept are the nearest to current, and then the innermost in t.
func reachable(current *lang.Environment, t *lang.Term, bindings func(*lang.Environment) []lang.Binding, most int) (kept []*lang.Environment, more bool) {
	add := func(e *lang.Environment) {
		for ; e != nil && !slices.Contains(kept, e); e = e.Parent() {
			if len(kept) == most {
				more = true
				return
			}
			kept = append(kept, e)
		}
	}
	var addAll func(t *lang.Term)
	addAll = func(t *lang.Term) {
		for i := range t.Len() {
			addAll(t.Part(i))
		}
		add(t.Environment())
	}
	add(current)
	addAll(t.Excerpt(lang.MaxPrinted))
	for i := 0; i < len(kept); i++ {
		for _, b := range bindings(kept[i]) {
			add(b.Value.Environment())
		}
	}
	slices.SortFunc(kept, func(a, b *lang.Environment) int {
		return cmp.Or(len(a.Name())-len(b.Name()), cmp.Compare(a.Name(), b.Name()))
	})
	return kept, more
}
