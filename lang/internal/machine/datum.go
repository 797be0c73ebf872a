package machine

// A Datum says what kind of value an object is, if it is no number, boolean or function. Many objects may share one.
type Datum struct {
	Form    Form
	Term    Expr   // that it was loaded from; nil if the run made it
	Frame   Frame  // likewise, of an environment
	Source  Expr   // the name of the function that made a vector or a box; the binder of what is Unset
	Text    string // of a string or a symbol
	Binders []Expr // of an environment
}

var (
	void      = Value{object: &object{datum: &Datum{Form: Void}}}
	empty     = Value{object: &object{datum: &Datum{Form: Empty}}}
	pairDatum = &Datum{Form: Pair}
)

// unsetFor returns what a variable holds before its definition. binder is nil if there is no such variable.
func unsetFor(binder Expr) Value {
	return Value{object: &object{datum: &Datum{Form: Unset, Source: binder}}}
}

func newDatum(d *Datum, parts int) *object {
	o := newObject(nil, parts)
	o.datum = d
	return o
}

// newPair returns a pair whose n is its length if it is a list, and otherwise 0.
func newPair(d *Datum, first, rest Value) Value {
	pair := Value{object: newDatum(d, 2)}
	pair.object.captured[0], pair.object.captured[1] = first, rest
	if rest.isList() {
		pair.n = rest.n + 1
	}
	return pair
}

// Datum returns nil for a number, a boolean, a function or a delayed expression.
func (v Value) Datum() *Datum {
	if v.object == nil {
		return nil
	}
	return v.object.datum
}

// Serial returns the place of an environment, or of a vector or a box, among those that the run made, from 1.
func (v Value) Serial() int { return int(v.n) }

// Inside returns the halves of a pair, what a vector or a box holds, or an environment's
// parent and then its variables. E0 is the zero Value. The caller must not change the result.
func (v Value) Inside() []Value { return v.object.captured }

// Keeps returns the environment of a function or a delayed expression, under static scope.
func (v Value) Keeps() Value {
	if len(v.object.captured) == 0 {
		return Value{}
	}
	return v.object.captured[0]
}

// Latest returns the value of a shared expression that has been evaluated, and otherwise v.
func (v Value) Latest() Value {
	if v.function() == evaluated {
		return v.object.captured[0]
	}
	return v
}

func (v Value) is(form Form) bool {
	return v.object != nil && v.object.datum != nil && v.object.datum.Form == form
}

func (v Value) isList() bool   { return v == empty || v.is(Pair) && v.n > 0 }
func (v Value) isString() bool { return v.is(String) || v.is(LiteralString) }
func (v Value) first() Value   { return v.object.captured[0] }
func (v Value) rest() Value    { return v.object.captured[1] }

// hasParts reports whether v is a function that a program wrote, a list, a pair, a vector or a box.
func (v Value) hasParts() bool {
	if f := v.function(); f != nil {
		return f.parameters >= 0
	}
	return v == empty || v.is(Pair) || v.is(Vector) || v.is(Box)
}
