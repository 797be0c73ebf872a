package machine

import "slices"

// A Store is what earlier runs have left. The machine works on a copy of what the program can reach, and lists its Writes.
type Store interface {
	Global(name string) *Location // nil if no program has declared it
	Halves(pair Expr) (first, rest Expr)
	Places(address Expr) []Location
	Frame(closure Expr) Frame
	Open(f Frame) (parent Frame, variables []Location, ok bool) // not ok if other rules made it, such as those of a belief
}

// A Frame is an environment of the Store. E0 is nil.
type Frame interface{ Name() string }

// A Location is a variable, or a place in a vector or a box.
type Location struct {
	ID      int
	Content Expr
	Binder  Expr // of a variable
}

// A Write is the value that a location has at the end of the run.
type Write struct {
	ID    int
	Value Value
}

// A link ties a location to the machine's copy of it.
type link struct {
	Location
	now   *Value
	first Value
}

// A loader turns the terms of values into values, each once, so that what was shared stays shared.
type loader struct {
	values    map[Expr]Value
	atoms     map[atom]Value
	frames    map[Frame]loadedFrame
	shapes    map[shape]*environment
	functions map[queuedKey]*function
	cells     map[string]*cell
	links     []link
	filled    int // how many of the links

	loadedAround *environment // the function that is being compiled keeps it
}

type atom struct {
	form Form
	text string
}

type loadedFrame struct {
	Value
	shape *environment
}

// Frames of one shape were made by one form, so their closures can share code.
type shape struct {
	parent *environment
	first  Expr
	count  int
}

type queuedKey struct {
	fun   Expr
	keeps *environment
}

func newLoader() loader {
	return loader{values: map[Expr]Value{}, atoms: map[atom]Value{}, frames: map[Frame]loadedFrame{},
		shapes: map[shape]*environment{}, functions: map[queuedKey]*function{}, cells: map[string]*cell{}}
}

func (c *compiler) load(e Expr) Value {
	form := e.Form()
	switch {
	case form == Number:
		return fromNumber(e.Number())
	case form == True, form == False:
		return fromBool(form == True)
	case form == Primitive, form == Predefined:
		return c.primitive(e)
	case c.Store == nil, !c.spend():
		c.giveUp()
		return void
	}
	v, known := c.values[e]
	if !known {
		c.nesting++
		v = c.loadData(e)
		c.nesting--
		c.values[e] = v
	}
	return v
}

func (c *compiler) loadData(e Expr) Value {
	switch form := e.Form(); {
	case form == Void:
		return void
	case form == Empty:
		return empty
	case form == String:
		return Value{object: &object{datum: &Datum{Form: form, Term: e, Text: e.Name()}}}
	case form == LiteralString, form == Symbol:
		return c.intern(form, e.Name(), func() *object { return &object{datum: &Datum{Form: form, Term: e, Text: e.Name()}} })
	case form == Pair:
		return c.loadPairs(e)
	case form == Vector, form == Box:
		places := c.Store.Places(e)
		address := newDatum(&Datum{Form: form, Term: e}, len(places))
		c.link(places, address.captured)
		return Value{object: address}
	case form == Fun:
		return c.loadClosure(e, nil)
	case form == Closure && c.Model == Static:
		return c.loadClosure(e.Part(0), c.Store.Frame(e))
	}
	c.giveUp()
	return void
}

// intern returns the one value of a form that has the text.
func (c *compiler) intern(form Form, text string, create func() *object) Value {
	key := atom{form, text}
	if _, known := c.atoms[key]; !known {
		c.atoms[key] = Value{object: create()}
	}
	return c.atoms[key]
}

// loadPairs goes along the rests without recursion, since a list may be millions long.
func (c *compiler) loadPairs(e Expr) Value {
	var pairs []Expr
	for ; e.Form() == Pair && c.values[e].object == nil; _, e = c.Store.Halves(e) {
		pairs = append(pairs, e)
	}
	v := c.load(e)
	for _, pair := range slices.Backward(pairs) {
		first, _ := c.Store.Halves(pair)
		v = newPair(&Datum{Form: Pair, Term: pair}, c.load(first), v)
		c.values[pair] = v
	}
	return v
}

func (c *compiler) loadClosure(fun Expr, keeps Frame) Value {
	frame := c.loadFrame(keeps)
	key := queuedKey{fun, frame.shape}
	if c.functions[key] == nil {
		c.functions[key] = &function{source: fun, callable: true}
		c.queue = append(c.queue, queued{c.functions[key], frame.shape})
	}
	return Value{object: &object{function: c.functions[key], captured: []Value{frame.Value}}}
}

func (c *compiler) loadFrame(f Frame) loadedFrame {
	if loaded, known := c.frames[f]; known || f == nil {
		return loaded
	}
	outer, variables, ok := c.Store.Open(f)
	parent := c.loadFrame(outer)
	if !ok {
		c.giveUp()
	}
	key := shape{parent: parent.shape, count: len(variables)}
	if len(variables) > 0 {
		key.first = variables[0].Binder
	}
	if c.shapes[key] == nil {
		e := parent.shape.extended()
		e.loaded, c.shapes[key] = map[string]*variable{}, e
		for n, v := range variables {
			e.loaded[v.Binder.Name()] = &variable{environment: e, member: int32(1 + n)}
		}
	}
	made := newDatum(&Datum{Form: Environment, Frame: f}, 1+len(variables))
	made.captured[0] = parent.Value
	c.link(variables, made.captured[1:])
	c.frames[f] = loadedFrame{Value{object: made}, c.shapes[key]}
	return c.frames[f]
}

// cell returns that of a name.
func (c *compiler) cell(name string) *cell {
	if c.cells[name] == nil {
		c.cells[name] = &cell{value: unsetFor(nil)}
		if c.isStored(name) {
			c.links = append(c.links, link{Location: *c.Store.Global(name), now: &c.cells[name].value})
		}
	}
	return c.cells[name]
}

// link leaves the copies to fill, since locations may lead back to themselves.
func (c *compiler) link(locations []Location, copies []Value) {
	for n, l := range locations {
		c.links = append(c.links, link{Location: l, now: &copies[n]})
	}
}

func (c *compiler) fill() {
	for ; c.filled < len(c.links); c.filled++ {
		l := c.links[c.filled]
		if l.Content.Form() == Unset {
			*l.now = unsetFor(l.Binder)
		} else {
			*l.now = c.load(l.Content)
		}
		c.links[c.filled].first = *l.now
	}
}
