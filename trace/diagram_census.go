package trace

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/wae/wae/lang"
)

// A thing is a vector or a box, or else an environment. The zero thing is E0.
type thing struct {
	environment *lang.Environment
	address     *lang.Term
}

func (t thing) id() string {
	if t.address != nil {
		return t.address.String()
	}
	return t.environment.Name()
}

func (t thing) kind(s lang.State) ObjectKind {
	if t.address == nil {
		return EnvironmentObject
	}
	if call := madeBy(s, t.address); call != nil && strings.HasSuffix(call.Part(0).Name(), "box") {
		return BoxObject
	}
	return VectorObject
}

// madeBy returns the call that would make what an address holds, or nil if it was only read from text.
func madeBy(s lang.State, address *lang.Term) *lang.Term {
	if s.Store() == nil {
		return nil
	}
	return s.Store().Contents(address)
}

// referent returns what t itself is or keeps.
func referent(t *lang.Term) (thing, bool) {
	switch t.Kind() {
	case lang.Address:
		return thing{address: t}, true
	case lang.Closure, lang.Promise, lang.InEnv:
		return thing{environment: t.Environment()}, true
	}
	return thing{}, false
}

// eachPart visits the parts of an excerpt, each before the form around it.
func eachPart(t *lang.Term, visit func(*lang.Term)) {
	for i := range t.Len() {
		eachPart(t.Part(i), visit)
	}
	visit(t)
}

// A thingSet keeps things in the order in which they were first added.
type thingSet struct {
	ordered []thing
	index   map[string]int
}

func (s *thingSet) add(things ...thing) {
	if s.index == nil {
		s.index = map[string]int{}
	}
	for _, t := range things {
		if !s.has(t) {
			s.index[t.id()], s.ordered = len(s.ordered), append(s.ordered, t)
		}
	}
}

func (s *thingSet) has(t thing) bool {
	_, ok := s.index[t.id()]
	return ok
}

// A census is what can be reached at one moment, the nearest to the redex first.
type census struct {
	thingSet
	state       lang.State
	definitions map[string]*lang.Term

	near      int             // how many are reached from the term without going through E0
	mentioned map[string]bool // the names in the term
	closures  map[closureKey]bool
	isPartial bool // there may be more
	isFull    bool // there are more
	work      int
}

type closureKey struct {
	function lang.Span
	kept     thing
}

const (
	mostCounted = 200
	mostWork    = 20_000 // parts of values
)

func censusOf(s lang.State, config lang.Config) *census {
	c := &census{state: s, definitions: config.Definitions, mentioned: map[string]bool{}, closures: map[closureKey]bool{}}
	term := s.Excerpt(lang.MaxPrinted)
	c.meetAllIn(s.Redex(glance))
	c.isPartial = false // The whole term follows.
	c.meet(thing{environment: s.Environment()})
	c.meetAllIn(term)
	var named []string
	eachPart(term, func(t *lang.Term) {
		if name := t.Name(); name != "" && !c.mentioned[name] {
			c.mentioned[name], named = true, append(named, name)
		}
	})
	for _, name := range named {
		if value := s.Store().Defined(name); value != nil {
			c.meetAllIn(value.Excerpt(lang.MaxPrinted))
		}
	}
	c.follow(0)
	c.near = len(c.ordered)
	c.add(thing{})
	c.follow(c.near)
	return c
}

// meet adds a thing, and the environments that it extends short of E0.
func (c *census) meet(t thing) {
	for ; t != (thing{}) && !c.has(t); t = (thing{environment: t.environment.Parent()}) {
		if len(c.ordered) >= mostCounted {
			c.isPartial, c.isFull = true, true
			return
		}
		c.add(t)
	}
}

func (c *census) meetAllIn(excerpt *lang.Term) {
	eachPart(excerpt, func(t *lang.Term) {
		c.work++
		target, ok := referent(t)
		if ok {
			c.meet(target)
		}
		switch t.Kind() {
		case lang.Closure:
			c.closures[closureKey{t.Part(0).Span(), target}] = true
		case lang.Elided, lang.Alias:
			c.isPartial = true
		}
	})
}

// follow meets what the things from an index on hold, and what those do.
func (c *census) follow(from int) {
	for i := from; i < len(c.ordered); i++ {
		for _, b := range c.contents(c.ordered[i]) {
			if c.work > mostWork {
				c.isPartial = true
				return
			}
			c.meetAllIn(b.Value.Excerpt(lang.MaxPrinted))
		}
	}
}

func (c *census) isNear(t thing) bool { return c.has(t) && c.index[t.id()] < c.near }

// contents returns the bindings of an environment, or the places of a vector or a box.
func (c *census) contents(t thing) (all []lang.Binding) {
	if t.address == nil {
		if t.environment == nil {
			for _, name := range slices.Sorted(maps.Keys(c.definitions)) {
				all = append(all, lang.Binding{Name: name, Value: c.definitions[name]})
			}
		}
		return append(all, c.state.Bindings(t.environment)...)
	}
	call, isBox := madeBy(c.state, t.address), t.kind(c.state) == BoxObject
	for i := 1; call != nil && i < call.Len(); i++ {
		place := lang.Binding{Value: call.Part(i)}
		if !isBox {
			place.Name = strconv.Itoa(i - 1)
		}
		all = append(all, place)
	}
	return all
}

// A runningCall is a call under environments that has not yet returned. A call in tail position takes the place of the one around it.
type runningCall struct {
	from  *lang.Environment
	depth int
	outer *runningCall
}

// after returns the calls that are running after a step.
func (c *runningCall) after(step *lang.Step) *runningCall {
	isCall := step.Rule == lang.RuleCall && step.Made != nil
	for (isCall || step.Finishes) && c != nil && c.depth >= step.Before.Depth() {
		c = c.outer
	}
	if isCall && !step.Finishes {
		return &runningCall{step.Before.Environment(), step.Before.Depth(), c}
	}
	return c
}

func (c *runningCall) caller() *lang.Environment {
	if c == nil {
		return nil
	}
	return c.from
}
