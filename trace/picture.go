package trace

import (
	"fmt"
	"slices"

	"github.com/wae/wae/lang"
)

// A Picture is the environments that can still be reached at one moment of a run. E0 has no box.
// A [Diagram] has more.
type Picture struct {
	Boxes  []Box  // oldest first, so each comes after its parent
	More   bool   // there are too many to show them all
	Lookup string // the path of the lookup that comes next, in words; "" if the next step is none
}

// A Box is one environment of a [Picture].
type Box struct {
	Name, Parent string
	Bindings     []string // such as "x := 3"
	Current      bool     // the next step is taken in it
	OnPath       bool     // the next lookup searches it
	Found        int      // the binding that the next lookup finds, or -1
}

// Picture returns the environments of a state that is so many steps into its run.
func (p Printer) Picture(s lang.State, steps int) Picture {
	d := p.DiagramAhead(&Stride{Last: lang.Step{Number: steps, After: s}}, lang.Config{Model: lang.ModelEnv})
	picture := Picture{More: d.Omitted > 0, Lookup: d.Lookup}
	for _, o := range d.Objects {
		if o.Kind != EnvironmentObject || o.ID == globalName {
			continue
		}
		box := Box{Name: o.ID, Parent: o.Parent, Current: o.Current, OnPath: o.OnPath}
		box.Found = slices.IndexFunc(o.Cells, func(c Cell) bool { return c.Found })
		for _, c := range o.Cells {
			box.Bindings = append(box.Bindings, c.Name+" := "+c.Value)
		}
		if o.Omitted > 0 {
			box.Bindings = append(box.Bindings, fmt.Sprintf("… %d more", o.Omitted))
		}
		picture.Boxes = append(picture.Boxes, box)
	}
	return picture
}

// Draw returns the picture in at most width columns and height rows, as [Diagram.Draw] does.
func (p Picture) Draw(width, height int) []Line {
	d := Diagram{Lookup: p.Lookup}
	if p.More {
		d.Omitted, d.AtLeast = 1, true
	}
	for i, box := range p.Boxes {
		o := Object{ID: box.Name, Parent: box.Parent, Current: box.Current, OnPath: box.OnPath, distance: len(p.Boxes) - i}
		if box.Current || box.Found >= 0 {
			o.distance = 0
		}
		for n, binding := range box.Bindings {
			cell := Cell{Value: binding, distance: 1}
			if n == box.Found {
				cell.Found, cell.distance = true, 0
			}
			o.Cells = append(o.Cells, cell)
		}
		d.Objects = append(d.Objects, o)
	}
	return d.Draw(width, height)
}
