package trace

import (
	"fmt"
	"slices"
	"strings"

	"github.com/wae/wae/lang"
)

// A Picture is the environments that can still be reached at one moment of a run. E0 has no box.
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

const (
	mostBoxes      = 24
	mostBoxRows    = 6
	longestBinding = 36
)

// Picture returns the environments of a state that is so many steps into its run.
func (p Printer) Picture(s lang.State, steps int) Picture {
	var picture Picture
	var environments []*lang.Environment
	environments, picture.More = reachable(s.Environment(), s.Excerpt(lang.MaxPrinted), s.Bindings, mostBoxes)
	var name string
	var path []*lang.Environment
	if !s.IsValue() {
		name = s.Redex(lang.MaxPrinted).Name()
	}
	if name != "" {
		path, picture.Lookup = lookupPath(s.Environment(), name)
	}
	p.Width, p.cache = 0, nil
	for _, e := range environments {
		box := Box{Name: e.Name(), Parent: e.Parent().Name(), Current: e == s.Environment(), OnPath: slices.Contains(path, e), Found: -1}
		bindings := s.Bindings(e)
		for i, b := range bindings {
			isFound := box.OnPath && b.Name == name
			if isFound {
				box.Found = len(box.Bindings)
			}
			if isFound || i < mostBoxRows-1 || len(bindings) == mostBoxRows {
				box.Bindings = append(box.Bindings, p.shortBinding(b, steps))
			}
		}
		if left := len(bindings) - len(box.Bindings); left > 0 {
			box.Bindings = append(box.Bindings, fmt.Sprintf("… %d more", left))
		}
		picture.Boxes = append(picture.Boxes, box)
	}
	return picture
}

// shortBinding leaves out the inside of a long value, but not the environment that it keeps.
func (p Printer) shortBinding(b lang.Binding, steps int) string {
	if text := p.binding(nil, b, steps)[0].String(); columns(text) <= longestBinding {
		return text
	}
	const leastRoom = 16
	name := truncate(b.Name, longestBinding-leastRoom-len(" := ")) + " := "
	room := longestBinding - columns(name)
	return name + truncate(b.Value.Excerpt(room).String(), room)
}

func truncate(text string, width int) string {
	if rows := styled(text, Style{}).Fold(width); len(rows) > 1 {
		return rows[0].Fold(width - 1)[0].String() + "…"
	}
	return harmless(text)
}

func lookupPath(from *lang.Environment, name string) (path []*lang.Environment, sentence string) {
	const mostNamed = 8
	holder := from.Holder(name)
	var names []string
	e := from
	for ; e != holder && len(path) < mostBoxes; e = e.Parent() {
		if path = append(path, e); len(names) < mostNamed {
			names = append(names, e.Name())
		}
	}
	if e != holder || len(path) > len(names) {
		names = append(names, "…")
	}
	sentence = "looking up " + truncate(name, longestBinding) + ": " + strings.Join(append(names, holder.Name()), " → ")
	if holder == nil {
		sentence += ", the definitions"
	}
	return append(path, holder), sentence
}

// children returns the boxes that extend the named one; for "", those whose parent has no box.
func (p Picture) children(parent string) (boxes []Box) {
	for _, box := range p.Boxes {
		if box.Parent == parent || parent == "" && !slices.ContainsFunc(p.Boxes, func(other Box) bool { return other.Name == box.Parent }) {
			boxes = append(boxes, box)
		}
	}
	return boxes
}
