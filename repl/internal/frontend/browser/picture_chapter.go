package browser

import (
	"cmp"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/trace"
)

// chapterLength is enough rows for most programs that a lecture steps through.
const chapterLength = 100

// A chapter is some rows whose pictures are planned together, so that nothing moves from one to another.
// It depends only on the run, so a row looks the same however it is reached.
type chapter struct {
	first  int
	config lang.Config
	scenes []scene
	cast   []*stay // environments and addresses oldest first, then closures
	berths []*berth

	functions map[string][]string // the lines of each closure
}

// A scene is the diagram of a row, with the stay of each of its objects.
type scene struct {
	trace.Diagram
	stays []*stay
	leg   *leg
}

// A berth is a place in the picture, large enough for each object that takes it in turn.
type berth struct {
	Kind   string `json:"kind"`
	Home   int    `json:"home"` // the berth of the environment that it stands under or beside, or noBerth
	Rows   int    `json:"rows"`
	Names  int    `json:"names"` // in columns
	Values int    `json:"values"`
	Points bool   `json:"points"` // arrows start from its fields

	tenants []*stay
}

const noBerth = -1

// A stay is the time for which an object is in the diagrams of a chapter.
type stay struct {
	latest   trace.Object
	from, to int   // rows
	parent   *stay // of the environment that it extends or keeps
	holder   *stay // of the first object that points to it
	berth    int
	isPlaced bool
}

func (t *timeline) newChapter(first int) *chapter {
	c := &chapter{first: first, config: t.moments[first].config, functions: map[string][]string{}}
	named := map[string]*stay{}
	for index := first; index < first+chapterLength && t.reach(index); index++ {
		m := &t.moments[index]
		d := m.printer.Diagram(&m.Stride, m.config)
		if m.config.Model == lang.ModelSubst { // There E0 is no more than the definitions.
			d.Objects = slices.DeleteFunc(d.Objects, func(o trace.Object) bool { return o.Kind == trace.EnvironmentObject && o.Cells == nil })
		}
		c.scenes = append(c.scenes, scene{d, c.staysOf(d, index, named), m.leg})
	}
	slices.SortStableFunc(c.cast, func(a, b *stay) int {
		return cmp.Or(c.scene(a.from).leg.start-c.scene(b.from).leg.start, compareAges(a.latest, b.latest))
	})
	for _, s := range c.cast {
		c.place(s)
	}
	for _, scene := range c.scenes {
		for i, o := range scene.Objects {
			c.berths[scene.stays[i].berth].fit(c.figure(o))
		}
	}
	return c
}

func (c *chapter) scene(index int) scene { return c.scenes[index-c.first] }

// staysOf begins or lengthens the stay of each object of a row. named has the latest stay of each ID.
func (c *chapter) staysOf(d trace.Diagram, index int, named map[string]*stay) (stays []*stay) {
	for _, o := range d.Objects {
		s := named[o.ID]
		if s == nil || s.isNamesake(o, named[o.Parent]) {
			s = &stay{from: index, berth: noBerth}
			named[o.ID], c.cast = s, append(c.cast, s)
		}
		s.latest, s.to, s.parent = o, index, named[o.Parent]
		stays = append(stays, s)
	}
	for i, o := range d.Objects {
		for _, cell := range o.Cells {
			for _, id := range cell.Targets {
				if target := named[id]; target != nil && id != o.ID {
					target.holder = cmp.Or(target.holder, stays[i])
				}
			}
		}
	}
	return stays
}

// isNamesake reports whether o is another object of the same ID. An item of a program uses again the numbers that earlier ones left free.
func (s *stay) isNamesake(o trace.Object, parent *stay) bool {
	return o.New && o.Kind != trace.ClosureObject || o.Kind != s.latest.Kind || s.parent != nil && s.parent != parent
}

// compareAges puts E9 before E10, and leaves closures as they came.
func compareAges(a, b trace.Object) int {
	if a.Kind != b.Kind || a.Kind == trace.ClosureObject {
		return cmp.Compare(a.Kind, b.Kind)
	}
	return cmp.Or(len(a.ID)-len(b.ID), cmp.Compare(a.ID, b.ID))
}

// place gives an object the first berth at its home that is free by then, or a new one.
func (c *chapter) place(s *stay) {
	if s.isPlaced {
		return
	}
	s.isPlaced = true // Already, since vectors may hold each other.
	home, kind := c.homeOf(s), s.latest.Kind.String()
	s.berth = slices.IndexFunc(c.berths, func(b *berth) bool { return b.Home == home && b.Kind == kind && b.isFreeAt(s.from) })
	if s.berth == noBerth {
		s.berth = len(c.berths)
		c.berths = append(c.berths, &berth{Kind: kind, Home: home})
	}
	c.berths[s.berth].tenants = append(c.berths[s.berth].tenants, s)
}

// homeOf returns the berth of the environment that an object extends or keeps, or from which it is first reached.
func (c *chapter) homeOf(s *stay) int {
	owner := s.parent
	if s.latest.Kind == trace.VectorObject || s.latest.Kind == trace.BoxObject {
		owner = s.holder
	}
	if owner == nil {
		return noBerth
	}
	c.place(owner)
	if owner.berth == noBerth || owner.latest.Kind == trace.EnvironmentObject {
		return owner.berth
	}
	return c.berths[owner.berth].Home
}

// isFreeAt reports whether all the tenants have gone by a row. An environment that was only left out keeps its berth, and so its order.
func (b *berth) isFreeAt(index int) bool {
	return !slices.ContainsFunc(b.tenants, func(s *stay) bool {
		return s.to >= index || s.latest.Kind == trace.EnvironmentObject && !s.latest.Dead
	})
}

func (b *berth) fit(f figure) {
	b.Rows = max(b.Rows, len(f.Lines)+len(f.Fields)+min(f.Omitted, 1))
	for _, line := range f.Lines {
		b.Values = max(b.Values, widthOf(line))
	}
	for _, field := range f.Fields {
		b.Names, b.Values = max(b.Names, widthOf(field.Name)), max(b.Values, field.width())
		b.Points = b.Points || field.Targets != nil
	}
}

// withRemains returns the scene of a row. What has gone out of reach stays in it until its item ends, or another object needs the berth.
func (c *chapter) withRemains(index int) scene {
	all := c.scene(index)
	all.Objects, all.stays = slices.Clip(all.Objects), slices.Clip(all.stays)
	for _, s := range c.cast {
		if s.to < index && s.latest.Dead && c.scene(s.to).leg == all.leg && !c.isDisplaced(s, index) {
			all.Objects, all.stays = append(all.Objects, remainsOf(s.latest)), append(all.stays, s)
		}
	}
	return all
}

// isDisplaced reports whether by a row another object has taken the berth of s, or that of an environment which it needs.
func (c *chapter) isDisplaced(s *stay, index int) bool {
	for ; s != nil; s = s.parent {
		if slices.ContainsFunc(c.berths[s.berth].tenants, func(other *stay) bool { return s.to < other.from && other.from <= index }) {
			return true
		}
	}
	return false
}

// remainsOf returns an object without the marks of the step that last showed it.
func remainsOf(o trace.Object) trace.Object {
	o.Current, o.Caller, o.OnPath, o.New = false, false, false, false
	o.Cells = slices.Clone(o.Cells)
	for i := range o.Cells {
		o.Cells[i].Found, o.Cells[i].Was, o.Cells[i].Earlier = false, "", nil
	}
	return o
}
