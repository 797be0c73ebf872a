package lang

import (
	"slices"
	"strings"

	"github.com/wae/wae/lang/internal/nameset"
	"github.com/wae/wae/lang/internal/number"
)

// Vectors and boxes.

func (a application) newVector() (*Term, *Error) {
	return a.allocate(a.call.parts[0], false, a.args, a.at), nil
}

func (a application) newBox() (*Term, *Error) {
	return a.allocate(a.call.parts[0], true, a.args, a.at), nil
}

// allocate returns the address of a new vector or box.
func (m *memory) allocate(maker *Term, isBox bool, contents []*Term, at Span) *Term {
	s, places := m.edit(), make([]location, len(contents))
	for i, content := range contents {
		s.locations++
		places[i] = location{s.locations, content}
	}
	s.addresses++
	s.changes++
	address := newData(Address, data{maker: maker, isBox: isBox, places: places}, s.addresses, at)
	m.note(Change{Address: address})
	return address
}

func (a application) index() int64 {
	n, _ := a.args[1].number.Small()
	return n
}

func (a application) place(i int64) (target, *Error) {
	places := a.args[0].data.places
	if i >= int64(len(places)) {
		return target{}, a.outOfRange(i, len(places))
	}
	return target{&places[i], Change{Address: a.args[0]}}, nil
}

func (a application) get(i int64) (*Term, *Error) {
	at, err := a.place(i)
	if err != nil {
		return nil, err
	}
	return a.adopt(a.store.value(at.location)), nil
}

func (a application) set(i int64) (*Term, *Error) {
	at, err := a.place(i)
	if err != nil {
		return nil, err
	}
	content := a.call.body()
	if content.kind != Alias {
		at = a.resolve(at)
	}
	a.replaceContent(at, content)
	return newVoid(a.at), nil
}

// Lists.

func (a application) first() (*Term, *Error) { return a.adopt(a.args[0].first()), nil }
func (a application) rest() (*Term, *Error)  { return a.adopt(a.args[0].rest()), nil }

func (a application) count(n int) (*Term, *Error) { return newNum(number.Int(int64(n)), a.at), nil }

// append shares its last operand, which as in Racket may be any value.
func (a application) append() (*Term, *Error) {
	if len(a.args) == 0 {
		return emptyList(a.at), nil
	}
	var items []*Term
	for _, list := range a.args[:len(a.args)-1] {
		if noun, ok := aList.check(list); !ok {
			return nil, a.expected(noun, list)
		}
		if len(items)+list.length() > maxAppended {
			return nil, tooLong(a.call, "copy more than %s items", maxAppended)
		}
		items = append(items, list.items(many)...)
	}
	a.charge(len(items))
	return consAll(items, a.call.body(), a.at), nil
}

func (a application) reverse() (*Term, *Error) {
	items := a.args[0].items(many)
	slices.Reverse(items)
	a.charge(len(items))
	return newList(items, a.at), nil
}

// mapOnce is (map f (list V more…)) → (cons (f V) (map f (list more…))).
func (a application) mapOnce() (*Term, *Error) {
	firsts, rests, err := a.split(a.args[1:])
	if firsts == nil {
		return emptyList(a.at), err
	}
	return a.consCall(a.callOf(firsts), a.again(rests)), nil
}

// filterOnce is (filter f (list V more…)) → (if (f V) (cons V R) R), where R is (filter f (list more…)).
func (a application) filterOnce() (*Term, *Error) {
	firsts, rests, err := a.split(a.args[1:])
	if firsts == nil {
		return emptyList(a.at), err
	}
	later := a.again(rests)
	return newForm(If, round, []*Term{a.callOf(firsts), a.consCall(firsts[0], later), later}, a.at), nil
}

// foldLeftOnce is (foldl f A (list V more…)) → (foldl f (f V A) (list more…)).
func (a application) foldLeftOnce() (*Term, *Error) {
	firsts, rests, err := a.split(a.args[2:])
	if firsts == nil {
		return a.args[1], err
	}
	return a.again(slices.Insert(rests, 0, a.callOf(append(firsts, a.args[1])))), nil
}

// foldRightOnce is (foldr f A (list V more…)) → (f V (foldr f A (list more…))).
func (a application) foldRightOnce() (*Term, *Error) {
	firsts, rests, err := a.split(a.args[2:])
	if firsts == nil {
		return a.args[1], err
	}
	return a.callOf(append(firsts, a.again(slices.Insert(rests, 0, a.args[1])))), nil
}

// split returns the first item and the rest of each list, or nothing if they are empty or differ in length.
func (a application) split(lists []*Term) (firsts, rests []*Term, err *Error) {
	for _, list := range lists {
		if list.length() != lists[0].length() {
			return nil, nil, a.expected("lists of one length", list)
		}
		if list.isPair() {
			firsts, rests = append(firsts, a.adopt(list.first())), append(rests, list.rest())
		}
	}
	return firsts, rests, nil
}

// callOf returns a call of the function that is a's first operand.
func (a application) callOf(operands []*Term) *Term {
	return newCall(a.at, slices.Concat(a.args[:1], operands)...)
}

// again returns a's own call, with other operands after the function.
func (a application) again(operands []*Term) *Term {
	return newCall(a.at, slices.Concat(a.call.children()[:2], operands)...)
}

func (a application) consCall(first, rest *Term) *Term {
	return newCall(a.at, predefinedId(nameset.Of("cons"), a.at), first, rest)
}

// The others.

func asking(question func(*Term) bool) func(application) (*Term, *Error) {
	return func(a application) (*Term, *Error) { return a.call.boolean(question(a.args[0])), nil }
}

func (a application) isIdentical() (*Term, *Error) {
	a.noticeIdentity()
	return a.call.boolean(identical(a.args[0], a.args[1])), nil
}

func (a application) isEqual() (*Term, *Error) {
	equal, work := a.store.equal(a.args[0], a.args[1])
	if work > mostCompared {
		return nil, tooLong(a.call, "compare more than %s parts", mostCompared)
	}
	a.charge(work)
	a.noticeIdentity()
	return a.call.boolean(equal), nil
}

// noticeIdentity counts a comparison as a change, if it may tell apart values that look alike. Else a run might be taken for a loop.
func (a application) noticeIdentity() {
	if t := a.args[0]; t.parts[0] != nil || t.kind == String {
		a.edit().changes++
	}
}

func isEven(n *Term) bool { return number.Modulo(n.number, number.Int(2)).IsZero() }

func dividing(divide func(a, b number.Number) number.Number) func(application) (*Term, *Error) {
	return func(a application) (*Term, *Error) {
		const wordsPerWork = 64
		n, d := a.args[0].number, a.args[1].number
		if d.IsZero() {
			return nil, &Error{Kind: ErrDivisionByZero, Span: a.at, Message: "division by zero"}
		}
		result := divide(n, d)
		a.charge(number.Cost(n, d, result, true) / wordsPerWork)
		return newNum(result, a.at), nil
	}
}

func (a application) appendStrings() (*Term, *Error) {
	const bytesPerWork = 16
	var text strings.Builder
	for _, s := range a.args {
		if text.Len()+len(s.text()) > maxString {
			return nil, tooLong(a.call, "make a string of more than %s bytes", maxString)
		}
		text.WriteString(s.text())
	}
	a.charge(text.Len() / bytesPerWork)
	return newData(String, data{text: text.String()}, 0, a.at), nil
}
