package workspace

import (
	"maps"

	"github.com/wae/wae/lang"
)

// A Definition is a name for an expression.
type Definition struct {
	Name  string
	Body  *lang.Term
	Form  lang.Datum // as it was written, so that :save keeps its layout and comments
	Level lang.Level // at which it was read
}

// Definitions keeps the newest definition of each name, in the order in which the names were first defined,
// except that one which is evaluated follows those that it names.
type Definitions struct {
	// Store is what programs of the level smol have left. It has the values of the definitions that they made.
	Store *lang.Store

	ordered []Definition
	places  map[string]int // in ordered
	bodies  map[string]*lang.Term
	isLent  bool // a snapshot holds bodies, so a change needs a copy
}

// NewDefinitions returns an empty store.
func NewDefinitions() *Definitions {
	return &Definitions{Store: new(lang.Store), places: map[string]int{}, bodies: map[string]*lang.Term{}}
}

// Put stores a definition, and reports whether it replaced one.
func (d *Definitions) Put(definition Definition) (replaced bool) {
	if d.isLent {
		d.bodies, d.isLent = maps.Clone(d.bodies), false
	}
	d.bodies[definition.Name] = definition.Body
	if definition.IsEvaluated() {
		delete(d.bodies, definition.Name)
	}
	if place, ok := d.places[definition.Name]; ok {
		d.ordered[place] = definition
		d.moveAfterItsNeeds(place)
		return true
	}
	d.places[definition.Name], d.ordered = len(d.ordered), append(d.ordered, definition)
	return false
}

// moveAfterItsNeeds keeps a new definition of an old name after those that it is evaluated from, so that a saved file loads.
func (d *Definitions) moveAfterItsNeeds(place int) {
	moved := d.ordered[place]
	if !moved.IsEvaluated() || moved.Body.Part(1).IsValue() {
		return
	}
	last := len(d.ordered) - 1
	for last > place && !moved.Body.Part(1).HasFree(d.ordered[last].Name) {
		last--
	}
	for ; place < last; place++ {
		d.ordered[place] = d.ordered[place+1]
		d.places[d.ordered[place].Name] = place
	}
	d.ordered[last], d.places[moved.Name] = moved, last
}

// All lists the definitions. The caller must not change the result.
func (d *Definitions) All() []Definition { return d.ordered }

// Bodies returns the expression of each name that is evaluated at each use. The caller must not change the result.
func (d *Definitions) Bodies() map[string]*lang.Term { return d.bodies }
