package trace

import (
	"slices"

	"github.com/wae/wae/lang"
)

// Environment returns "where E2 = [x := 3] in E1" for an environment as it is after so many steps. E0 goes without saying.
func (p Printer) Environment(e *lang.Environment, steps int) []Line {
	return p.frame(e, e.Bindings(steps), false, steps)
}

// whereLine returns the start of a line that says what a name stands for.
func whereLine(name string, style Style) Line {
	return styled("  where ", Style{Hue: Grey}).Add(name, style).Add(" = ", Style{Hue: Grey})
}

// frame returns the where line of an environment. isPartial says that it has other bindings too.
func (p Printer) frame(e *lang.Environment, bindings []lang.Binding, isPartial bool, steps int) []Line {
	const mostBindings = 50
	grey := Style{Hue: Grey}
	line := whereLine(e.Name(), Style{Hue: environmentHue}).Add("[", grey)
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

// keptLines returns the where lines of the environments that a value keeps.
func (p Printer) keptLines(value *lang.Term) (lines []Line) {
	const most = 8
	var kept []*lang.Environment
	meetAllIn := func(value *lang.Term) {
		eachPart(value.Excerpt(lang.MaxPrinted), func(t *lang.Term) {
			for e := t.Environment(); e != nil && len(kept) < most && !slices.Contains(kept, e); e = e.Parent() {
				kept = append(kept, e)
			}
		})
	}
	meetAllIn(value)
	for i := 0; i < len(kept); i++ {
		for _, b := range kept[i].Bindings(anyTime) {
			meetAllIn(b.Value)
		}
	}
	slices.SortFunc(kept, func(a, b *lang.Environment) int { return compareNumbered(a.Name(), b.Name()) })
	for _, e := range kept {
		lines = append(lines, p.Environment(e, anyTime)...)
	}
	return lines
}
