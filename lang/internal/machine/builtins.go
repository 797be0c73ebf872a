package machine

import (
	"slices"
	"strings"

	"github.com/wae/wae/lang/internal/number"
)

// A builtin is a function that the level with a Store predefines. The machine knows only when one succeeds, and with what.
type builtin uint8

const (
	newVector builtin = iota + 1
	vectorRef
	vectorSet
	vectorLength
	newVectorOfTwo
	left
	right
	setLeft
	setRight
	newBox
	unbox
	setBox
	list
	cons
	first
	rest
	car
	cdr
	isEmpty
	isPair
	length
	appendLists
	reverse
	isIdentical
	isEqual
	remainder
	quotient
	isEven
	isOdd
	isNumber
	appendStrings
	giveVoid
	mapEach // and those after it unfold
	filter
	foldLeft
	foldRight
)

const anyCount = -1

var builtins = [...]struct {
	name, alias string
	operands    int
}{
	newVector: {"mvec", "vector", anyCount}, vectorRef: {"vec-ref", "vector-ref", 2},
	vectorSet: {"vec-set!", "vector-set!", 3}, vectorLength: {"vec-len", "vector-length", 1},
	newVectorOfTwo: {"mpair", "", 2}, left: {"left", "", 1}, right: {"right", "", 1}, setLeft: {"set-left!", "", 2}, setRight: {"set-right!", "", 2},
	newBox: {"box", "newbox", 1}, unbox: {"unbox", "openbox", 1}, setBox: {"set-box!", "setbox", 2},
	list: {"list", "", anyCount}, cons: {"cons", "", 2}, first: {"first", "", 1}, rest: {"rest", "", 1}, car: {"car", "", 1}, cdr: {"cdr", "", 1},
	isEmpty: {"empty?", "null?", 1}, isPair: {"cons?", "", 1}, length: {"length", "", 1}, appendLists: {"append", "", anyCount}, reverse: {"reverse", "", 1},
	isIdentical: {"eq?", "", 2}, isEqual: {"equal?", "", 2}, remainder: {"remainder", "", 2}, quotient: {"quotient", "", 2},
	isEven: {"even?", "", 1}, isOdd: {"odd?", "", 1}, isNumber: {"number?", "", 1}, appendStrings: {"string-append", "", anyCount}, giveVoid: {"void", "", anyCount},
	mapEach: {"map", "", anyCount}, filter: {"filter", "", 2}, foldLeft: {"foldl", "", anyCount}, foldRight: {"foldr", "", anyCount},
}

// builtinNamed returns 0 for a name that the machine does not know.
func builtinNamed(name string) builtin {
	for b := range builtins {
		if builtins[b].name == name || builtins[b].alias == name {
			return builtin(b)
		}
	}
	return 0
}

// callBuiltin does the call i, whose parts are values, and reports whether to go on.
func (m *machine) callBuiltin(i *instruction, f *function, parts []Value) bool {
	b, args := f.builtin, parts[1:]
	switch count := builtins[b].operands; {
	case count != anyCount && count != len(args), b >= mapEach && !canUnfold(b, args):
		return m.stick(i, parts...)
	case b >= mapEach:
		if i.site.function == nil || i.site.function.builtin != b {
			i.site.function = unfolding(m.Job, b, i.site.redex, i.b)
		}
		return m.enterSite(i)
	}
	result, ok := m.applyBuiltin(f, args)
	if !ok {
		return m.stick(i, parts...)
	}
	if isSpelt := b == list || b == cons && !result.isList(); !isSpelt { // A call that spells its own value takes no step.
		m.Steps++
	}
	parts[0] = result
	return m.pause()
}

func canUnfold(b builtin, args []Value) bool {
	firstList := 1
	if b == foldLeft || b == foldRight {
		firstList++
	}
	return len(args) > firstList && args[0].function() != nil &&
		!slices.ContainsFunc(args[firstList:], func(l Value) bool { return !l.isList() || l.n != args[firstList].n })
}

func (m *machine) applyBuiltin(f *function, args []Value) (result Value, ok bool) {
	var a Value
	if len(args) > 0 {
		a = args[0]
	}
	switch b := f.builtin; b {
	case newVector, newVectorOfTwo, newBox:
		return m.allocate(f, args), true
	case vectorRef, vectorSet:
		return m.usePlace(a, a.is(Vector) && args[1].object == nil, args[1].n, args[2:])
	case left, setLeft:
		return m.usePlace(a, a.is(Vector) && len(a.Inside()) == 2, 0, args[1:])
	case right, setRight:
		return m.usePlace(a, a.is(Vector) && len(a.Inside()) == 2, 1, args[1:])
	case unbox, setBox:
		return m.usePlace(a, a.is(Box), 0, args[1:])
	case vectorLength:
		if a.is(Vector) {
			return Value{n: int64(len(a.Inside()))}, true
		}

	case list:
		return m.consAll(args, empty), true
	case cons:
		return newPair(pairDatum, a, args[1]), true
	case first, car:
		if a.is(Pair) && (b == car || a.isList()) {
			return a.first(), true
		}
	case rest, cdr:
		if a.is(Pair) && (b == cdr || a.isList()) {
			return a.rest(), true
		}
	case isEmpty:
		return fromBool(a == empty), true
	case isPair:
		return fromBool(a.is(Pair)), true
	case length:
		return Value{n: a.n}, a.isList()
	case appendLists:
		return m.append(args)
	case reverse:
		for result = empty; a.isList() && a != empty; a = a.rest() {
			result = newPair(pairDatum, a.first(), result)
		}
		m.charge(int(result.n))
		return result, a == empty

	case isIdentical:
		same, isSure := m.identical(a, args[1])
		return fromBool(same), isSure
	case isEqual:
		same, isSure := m.equal(a, args[1])
		return fromBool(same), isSure
	case remainder:
		return m.divide(number.Remainder, a, args[1])
	case quotient:
		return m.divide(number.Quotient, a, args[1])
	case isEven, isOdd:
		if n, ok := a.Number(); ok && n.IsInteger() {
			return fromBool(number.Modulo(n, number.Int(2)).IsZero() == (b == isEven)), true
		}
	case isNumber:
		_, is := a.Number()
		return fromBool(is), true
	case appendStrings:
		return m.appendStrings(args)
	case giveVoid:
		return void, true
	}
	return result, false
}

func (m *machine) allocate(maker *function, contents []Value) Value {
	if maker.makes == nil {
		maker.makes = &Datum{Form: Vector, Source: maker.source}
		if maker.builtin == newBox {
			maker.makes.Form = Box
		}
	}
	if m.Steps < m.MaxSteps {
		m.Addresses++
	}
	address := newDatum(maker.makes, len(contents))
	copy(address.captured, contents)
	m.charge(len(contents))
	m.watch.changed()
	return Value{int64(m.Addresses), address}
}

// usePlace reads a place of a vector or a box or, if it is given a content, writes it.
func (m *machine) usePlace(address Value, isRightSort bool, index int64, content []Value) (result Value, ok bool) {
	if !isRightSort || index < 0 || index >= int64(len(address.Inside())) {
		return result, false
	}
	at := &address.Inside()[index]
	if len(content) == 0 {
		return *at, true
	}
	m.assign(at, content[0], address.object.datum.Term != nil)
	return void, true
}

func (m *machine) consAll(items []Value, rest Value) Value {
	for _, item := range slices.Backward(items) {
		rest = newPair(pairDatum, item, rest)
	}
	m.charge(len(items))
	return rest
}

func (m *machine) append(lists []Value) (result Value, ok bool) {
	if len(lists) == 0 {
		return empty, true
	}
	var items []Value
	for _, l := range lists[:len(lists)-1] {
		if !l.isList() || len(items)+int(l.n) > m.MaxAppended {
			return result, false
		}
		for ; l != empty; l = l.rest() {
			items = append(items, l.first())
		}
	}
	return m.consAll(items, lists[len(lists)-1]), true
}

func (m *machine) appendStrings(parts []Value) (result Value, ok bool) {
	const bytesPerWork = 16
	var text strings.Builder
	for _, s := range parts {
		if !s.isString() || text.Len()+len(s.Datum().Text) > m.MaxString {
			return result, false
		}
		text.WriteString(s.Datum().Text)
	}
	m.charge(text.Len() / bytesPerWork)
	return Value{object: &object{datum: &Datum{Form: String, Text: text.String()}}}, true
}

func (m *machine) divide(divide func(a, b number.Number) number.Number, a, b Value) (result Value, ok bool) {
	const wordsPerWork = 64
	n, isNumber := a.Number()
	d, isNumberToo := b.Number()
	if !isNumber || !isNumberToo || !n.IsInteger() || !d.IsInteger() || d.IsZero() {
		return result, false
	}
	answer := divide(n, d)
	m.charge(number.Cost(n, d, answer, true) / wordsPerWork)
	return fromNumber(answer), true
}

// identical is eq?. Where functions keep no environment, only the rules know whether two of one text are the very same.
func (m *machine) identical(a, b Value) (same, isSure bool) {
	f, g := a.function(), b.function()
	if f == nil || g == nil || f.parameters < 0 || f.source != g.source {
		return a == b || sameNumber(a, b), true
	}
	return a.Keeps().object == b.Keeps().object, m.Model == Static
}

// equal is equal?: whether two values unfold to the same tree, which may be endless.
func (m *machine) equal(a, b Value) (same, isSure bool) {
	assumed, work := map[[2]*object]bool{}, 0
	defer func() { m.charge(work) }()
	for stack := [][2]Value{{a, b}}; len(stack) > 0; work++ {
		a, b, stack = stack[len(stack)-1][0], stack[len(stack)-1][1], stack[:len(stack)-1]
		same, isSure = m.identical(a, b)
		if !isSure || work > m.MaxCompared {
			return false, false
		}
		both := [2]*object{a.object, b.object}
		if same || assumed[both] || a.isString() && b.isString() && a.Datum().Text == b.Datum().Text {
			continue
		}
		isAlike := a.is(Pair) && b.is(Pair) || a.is(Vector) && b.is(Vector) || a.is(Box) && b.is(Box)
		if !isAlike || len(a.Inside()) != len(b.Inside()) {
			return false, true
		}
		assumed[both] = true
		for n, part := range slices.Backward(a.Inside()) {
			stack = append(stack, [2]Value{part, b.Inside()[n]})
		}
	}
	return true, true
}
