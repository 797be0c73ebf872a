package machine

import "github.com/wae/wae/lang/internal/number"

// A Value is a machine integer if object is nil.
type Value struct {
	n      int64
	object *object
}

// An object is a boolean, unless one of its pointers is set.
type object struct {
	function *function // of a closure, a delayed expression or the group of a rec
	number   *number.Number
	datum    *Datum
	captured []Value // or the parts of a datum
}

// newObject makes a small object and its slots in one allocation.
func newObject(f *function, slots int) *object {
	if slots > 2 {
		return &object{function: f, captured: make([]Value, slots)}
	} else if slots == 2 {
		both := &struct {
			object
			room [2]Value
		}{}
		both.function, both.captured = f, both.room[:]
		return &both.object
	}
	both := &struct {
		object
		room [1]Value
	}{}
	both.function, both.captured = f, both.room[:slots]
	return &both.object
}

var trueTag, falseTag = new(object), new(object)

// evaluated is the function of a shared argument whose one captured slot has become its value.
var evaluated = &function{delayed: true}

func fromNumber(n number.Number) Value {
	if small, ok := n.Small(); ok {
		return Value{n: small}
	}
	both := &struct {
		object
		room number.Number
	}{room: n}
	both.number = &both.room
	return Value{object: &both.object}
}

func fromBool(truth bool) Value {
	if truth {
		return Value{object: trueTag}
	}
	return Value{object: falseTag}
}

// Number returns v if it is a number.
func (v Value) Number() (n number.Number, ok bool) {
	if v.object == nil {
		return number.Int(v.n), true
	}
	if v.object.number == nil {
		return n, false
	}
	return *v.object.number, true
}

// Truth returns v if it is a boolean.
func (v Value) Truth() (truth, ok bool) {
	return v.object == trueTag, v.object == trueTag || v.object == falseTag
}

func (v Value) function() *function {
	if v.object == nil {
		return nil
	}
	return v.object.function
}

// A Text is the term that a value stands for: Source with a substitution still to be done.
type Text struct {
	Source Expr
	Free   []Binding
	// Member, unless it is negative, says that Source is a rec whose body is to be the name of that binding.
	Member      int
	IsPrimitive bool // Source is the name of a predefined function
}

// A Binding is the value of a name.
type Binding struct {
	Binder Expr
	Value  Value
}

// Text returns the term of a function or a delayed expression. With environments it has only its Source.
func (v Value) Text() Text {
	f := v.object.function
	if f.code != nil || f.callable {
		return Text{f.source, v.object.bindings(nil, nil), -1, f.parameters < 0}
	}
	text := Text{Source: f.source, Member: int(v.n)}
	for _, member := range v.object.captured {
		text.Free = member.object.bindings(text.Free, v.object)
	}
	return text
}

// bindings adds those of o's free variables, but for the members of a group.
func (o *object) bindings(all []Binding, except *object) []Binding {
	for _, free := range o.function.free {
		v := o.captured[free.captured].Latest()
		switch {
		case free.group != nil && v.object == except:
			continue
		case free.group != nil:
			v.n = int64(free.member)
		}
		all = append(all, Binding{free.binder, v})
	}
	return all
}

// alike reports whether a and b stand for the same term, as far as the fuel lets it look.
func alike(a, b Value, fuel *int) bool {
	if a == b {
		return true
	}
	*fuel--
	if *fuel < 0 || a.object == nil || b.object == nil || a.object.function != b.object.function || a.object.datum != b.object.datum {
		return false
	}
	for i, captured := range a.object.captured {
		if !alike(captured, b.object.captured[i], fuel) {
			return false
		}
	}
	return a.object.function != nil || a.is(Pair) || a.is(Environment) || sameNumber(a, b)
}

func sameNumber(a, b Value) bool {
	x, isNumber := a.Number()
	y, isNumberToo := b.Number()
	return isNumber && isNumberToo && number.Same(x, y)
}
