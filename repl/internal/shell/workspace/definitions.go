package workspace

import (
	"maps"
	"slices"

	"github.com/wae/wae/lang"
)

// A Definition is a name for an expression.
type Definition struct {
	Name  string
	Body  *lang.Term
	Form  lang.Datum // as it was written, so that :save keeps its layout and comments
	Level lang.Level // at which it was read
}

// Definitions keeps the newest definition of each name, in the order in which the names were first defined.
type Definitions struct {
	// Store is what programs of the level smol have left. It has the values of the definitions that they made.
	Store *lang.Store

	made    []Definition // all that there have been, in order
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
	d.made = append(d.made, definition)
	d.bodies[definition.Name] = definition.Body
	if definition.IsEvaluated() {
		delete(d.bodies, definition.Name)
	}
	if place, ok := d.places[definition.Name]; ok {
		d.ordered[place] = definition
		return true
	}
	d.places[definition.Name], d.ordered = len(d.ordered), append(d.ordered, definition)
	return false
}

// All lists the definitions. The caller must not change the result.
func (d *Definitions) All() []Definition { return d.ordered }

// Replay lists the definitions to make again, in order, so that each name gets the value that it got.
// They include a replaced one from which another may have been computed.
func (d *Definitions) Replay() (kept []Definition) {
	if !slices.ContainsFunc(d.made, Definition.isComputed) {
		return d.All()
	}
	replacedAt, nextComputed := map[string]int{}, len(d.made) // both among those that are kept
	for i, old := range slices.Backward(d.made) {
		end, isReplaced := replacedAt[old.Name]
		if isReplaced && (nextComputed > end || !slices.ContainsFunc(d.made, old.isNamedBy)) {
			continue
		}
		kept, replacedAt[old.Name] = append(kept, old), i
		if old.isComputed() {
			nextComputed = i
		}
	}
	slices.Reverse(kept)
	return kept
}

// isComputed reports whether d got its value from the names as they were at that time.
func (d Definition) isComputed() bool { return d.IsEvaluated() && !d.Body.Part(1).IsValue() }

func (d Definition) isNamedBy(other Definition) bool {
	if other.IsEvaluated() {
		return other.Body.Part(1).HasFree(d.Name)
	}
	return other.Body.HasFree(d.Name)
}

// CountNames returns how many names some definitions define.
func CountNames(definitions []Definition) int {
	names := map[string]bool{}
	for _, d := range definitions {
		names[d.Name] = true
	}
	return len(names)
}

// Bodies returns the expression of each name that is evaluated at each use. The caller must not change the result.
func (d *Definitions) Bodies() map[string]*lang.Term { return d.bodies }
