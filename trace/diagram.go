package trace

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/wae/wae/lang"
)

// A Diagram is the environments, closures, vectors and boxes at one line of a trace: those that
// can be reached, those that its steps have just left behind, and those of the running call's caller.
type Diagram struct {
	Objects []Object // the environments from E0, then the vectors and boxes, each oldest first; then the closures
	Omitted int      // how many further environments, vectors and boxes there are
	AtLeast bool     // not all were counted
	Lookup  string   // the path of a lookup or an assignment, in words, or ""
}

// An ObjectKind says what an [Object] is.
type ObjectKind uint8

// The kinds.
const (
	EnvironmentObject ObjectKind = iota
	VectorObject
	BoxObject
	ClosureObject
)

func (k ObjectKind) String() string {
	return [...]string{"environment", "vector", "box", "closure"}[k]
}

// An Object is one thing in a [Diagram].
type Object struct {
	ID       string // the same at every step of one run; but for a closure it is what a trace writes, such as E3 or #1
	Kind     ObjectKind
	Parent   string     // the environment that an environment extends, or that a closure keeps; it may have been omitted
	Function *lang.Term // of a closure
	Cells    []Cell
	Omitted  int // how many further cells it has

	Current bool // the next step is taken in it
	Caller  bool // the innermost running call was made from it
	OnPath  bool // the lookup searches it
	New     bool // the line's steps made it
	Dead    bool // nothing leads to it any more; false if there was too much to tell

	distance int // the furthest are left out first
}

// A Cell is a binding, or a place in a vector or a box.
type Cell struct {
	Name    string   // in a vector, the index; in a box, ""
	Value   string   // shortened if it is long
	Targets []string // the objects of the diagram that the value is, holds or keeps
	Was     string   // if the line's steps wrote another value over it, the earlier one
	Found   bool     // by the lookup

	Term, Earlier *lang.Term // what Value and Was show

	distance int
}

const (
	mostObjects  = 24
	mostCells    = 8
	longestValue = 44
	longestName  = 20
	globalName   = "E0"
)

// Diagram returns that of a line of a run under c. Its lookup is the one that the line's step made.
// Under substitution it is empty unless there is a vector or a box.
func (p Printer) Diagram(s *Stride, c lang.Config) Diagram {
	var lookup route
	if s.Rule() != 0 {
		lookup = routeOf(s.First.Before, c)
	}
	return p.diagram(s, c, lookup)
}

// DiagramAhead is Diagram with the lookup that comes next.
func (p Printer) DiagramAhead(s *Stride, c lang.Config) Diagram {
	return p.diagram(s, c, routeOf(s.Last.After, c))
}

// title returns "E2 in E1", "E0", "#1 vector" or "#2 box", in two parts.
func (o *Object) title() (name, rest string) {
	switch {
	case o.Kind != EnvironmentObject:
		return o.ID, " " + o.Kind.String()
	case o.Parent == "":
		return o.ID, ""
	}
	return o.ID, " in " + o.Parent
}

// remarks say in words what a drawing also shows by colour.
func (o *Object) remarks() (words []string) {
	if o.New {
		words = append(words, "new")
	}
	if o.Current {
		words = append(words, "current")
	}
	if o.Caller {
		words = append(words, "the caller")
	} else if o.Dead {
		words = append(words, "out of reach")
	}
	return words
}

// omission counts what is left out, if so many more are, or returns "".
func (d Diagram) omission(more int) string {
	switch count := strconv.Itoa(d.Omitted + more); {
	case d.AtLeast:
		return "… and at least " + count + " more"
	case count != "0":
		return "… and " + count + " more"
	}
	return ""
}

// String returns the diagram in sentences, for those who cannot see it.
func (d Diagram) String() string {
	var sentences []string
	for _, o := range d.Objects {
		if o.Kind == ClosureObject { // A value that is one says so itself.
			continue
		}
		var cells []string
		for _, c := range o.Cells {
			text := c.Value
			if o.Kind == EnvironmentObject {
				text = c.Name + " := " + text
			} else if o.Kind == VectorObject {
				text += " at " + c.Name
			}
			if c.Was != "" {
				text += " (was " + c.Was + ")"
			}
			cells = append(cells, text)
		}
		if o.Omitted > 0 {
			cells = append(cells, fmt.Sprintf("%d more", o.Omitted))
		}
		name, rest := o.title()
		if remarks := o.remarks(); remarks != nil {
			rest += " (" + strings.Join(remarks, ", ") + ")"
		}
		sentences = append(sentences, name+rest+" holds "+cmp.Or(strings.Join(cells, ", "), o.emptiness(), "nothing"))
	}
	sentences = append(sentences, d.omission(0), d.Lookup)
	return strings.Join(slices.DeleteFunc(sentences, func(s string) bool { return s == "" }), "; ")
}

// emptiness is what stands in an object that has no cells.
func (o *Object) emptiness() string {
	if o.ID == globalName {
		return "the predefined names"
	}
	return ""
}
