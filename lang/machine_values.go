package lang

import "github.com/wae/wae/lang/internal/number"

// A value is a machine integer if object is nil.
type value struct {
	n      int64
	object *object
}

// An object is a closure or a delayed argument if function is set, and otherwise a number or one of the tags.
type object struct {
	function *function
	captured []value
	number   number.Number
}

var trueTag, falseTag, stopTag = new(object), new(object), new(object)

// evaluated is the function of a shared argument whose one captured slot has become its value.
var evaluated = &function{delayed: true}

func fromNumber(n number.Number) value {
	if small, ok := n.Small(); ok {
		return value{n: small}
	}
	return value{object: &object{number: n}}
}

func fromBool(truth bool) value {
	if truth {
		return value{object: trueTag}
	}
	return value{object: falseTag}
}

func (v value) toNumber() (number.Number, bool) {
	if v.object == nil {
		return number.Int(v.n), true
	}
	return v.object.number, !v.object.number.IsExactZero() // Zero is a machine integer, so here it means none.
}

type call struct {
	function *function
	closure  *object // nil for a definition
	argument value
}

func (c call) repeats(earlier call) bool {
	fuel := 64
	return alike(value{object: c.closure}, value{object: earlier.closure}, &fuel) && alike(c.argument, earlier.argument, &fuel)
}

// alike reports whether a and b stand for the same term, as far as the fuel lets it look.
func alike(a, b value, fuel *int) bool {
	if a == b {
		return true
	}
	if *fuel--; *fuel < 0 || a.object == nil || b.object == nil || a.object.function != b.object.function {
		return false
	}
	for i, captured := range a.object.captured {
		if !alike(captured, b.object.captured[i], fuel) {
			return false
		}
	}
	_, isNumber := a.toNumber()
	return a.object.function != nil || isNumber && number.Same(a.object.number, b.object.number)
}
