package lang

import (
	"strings"
	"sync"

	"github.com/wae/wae/lang/internal/number"
)

// A function is one that the level SMoL predefines, beside those on numbers that it has from PLAI.
type function struct {
	names string // separated by spaces
	takes []operandSort
	rest  operandSort // of any number of further operands; noMore if there may be none
	rule  Rule
	apply func(application) (*Term, *Error)
}

func functionTable() []function {
	type takes = []operandSort
	return []function{
		{"mvec vector", nil, anyValue, RuleNew, application.newVector},
		{"vec-ref vector-ref", takes{aVector, anIndex}, noMore, RuleRef, func(a application) (*Term, *Error) { return a.get(a.index()) }},
		{"vec-set! vector-set!", takes{aVector, anIndex, anyValue}, noMore, RuleSet, func(a application) (*Term, *Error) { return a.set(a.index()) }},
		{"vec-len vector-length", takes{aVector}, noMore, RuleCall, func(a application) (*Term, *Error) { return a.count(len(a.args[0].data.places)) }},
		{"mpair", takes{anyValue, anyValue}, noMore, RuleNew, application.newVector},
		{"left", takes{aVectorOfTwo}, noMore, RuleRef, func(a application) (*Term, *Error) { return a.get(0) }},
		{"right", takes{aVectorOfTwo}, noMore, RuleRef, func(a application) (*Term, *Error) { return a.get(1) }},
		{"set-left!", takes{aVectorOfTwo, anyValue}, noMore, RuleSet, func(a application) (*Term, *Error) { return a.set(0) }},
		{"set-right!", takes{aVectorOfTwo, anyValue}, noMore, RuleSet, func(a application) (*Term, *Error) { return a.set(1) }},

		{"box newbox", takes{anyValue}, noMore, RuleNew, application.newBox},
		{"unbox openbox", takes{aBox}, noMore, RuleRef, func(a application) (*Term, *Error) { return a.get(0) }},
		{"set-box! setbox", takes{aBox, anyValue}, noMore, RuleSet, func(a application) (*Term, *Error) { return a.set(0) }},

		{"list", nil, anyValue, RuleList, func(a application) (*Term, *Error) { return newList(a.args, a.at), nil }},
		{"cons", takes{anyValue, anyValue}, noMore, RuleList, func(a application) (*Term, *Error) { return cons(a.args[0], a.args[1], a.at), nil }},
		{"first", takes{aNonEmptyList}, noMore, RuleList, application.first},
		{"rest", takes{aNonEmptyList}, noMore, RuleList, application.rest},
		{"car", takes{aPair}, noMore, RuleList, application.first},
		{"cdr", takes{aPair}, noMore, RuleList, application.rest},
		{"empty? null?", takes{anyValue}, noMore, RuleList, asking((*Term).isEmptyList)},
		{"cons?", takes{anyValue}, noMore, RuleList, asking((*Term).isPair)},
		{"length", takes{aList}, noMore, RuleList, func(a application) (*Term, *Error) { return a.count(a.args[0].length()) }},
		{"append", nil, anyValue, RuleList, application.append},
		{"reverse", takes{aList}, noMore, RuleList, application.reverse},
		{"map", takes{aFunction, aList}, aList, RuleMap, application.mapOnce},
		{"filter", takes{aFunction, aList}, noMore, RuleFilter, application.filterOnce},
		{"foldl", takes{aFunction, anyValue, aList}, aList, RuleFold, application.foldLeftOnce},
		{"foldr", takes{aFunction, anyValue, aList}, aList, RuleFold, application.foldRightOnce},

		{"eq?", takes{anyValue, anyValue}, noMore, RuleCall, application.isIdentical},
		{"equal?", takes{anyValue, anyValue}, noMore, RuleCall, application.isEqual},
		{"remainder", takes{anInteger, anInteger}, noMore, RuleCall, dividing(number.Remainder)},
		{"quotient", takes{anInteger, anInteger}, noMore, RuleCall, dividing(number.Quotient)},
		{"even?", takes{anInteger}, noMore, RuleCall, asking(isEven)},
		{"odd?", takes{anInteger}, noMore, RuleCall, asking(func(n *Term) bool { return !isEven(n) })},
		{"number?", takes{anyValue}, noMore, RuleCall, asking(func(t *Term) bool { return t.kind == Num })},
		{"string-append", nil, aString, RuleCall, application.appendStrings},
		{"void", nil, anyValue, RuleCall, func(a application) (*Term, *Error) { return newVoid(a.at), nil }},
	}
}

var functions struct {
	once   sync.Once
	byName map[string]*function
}

func functionNamed(name string) *function {
	functions.once.Do(func() {
		functions.byName = map[string]*function{}
		for _, f := range functionTable() {
			for name := range strings.FieldsSeq(f.names) {
				functions.byName[name] = &f
			}
		}
	})
	return functions.byName[name]
}

// function returns the row of the table that t names, or nil.
func (t *Term) function() *function {
	if !t.IsPredefined() {
		return nil
	}
	return functionNamed(t.Name())
}

// An operandSort is what a function wants an operand to be.
type operandSort uint8

const (
	noMore operandSort = iota
	anyValue
	aVector
	aVectorOfTwo
	aBox
	aList
	aNonEmptyList
	aPair
	aFunction
	anIndex
	anInteger
	aString
)

// check says whether t is of the sort, and what to call that.
func (s operandSort) check(t *Term) (noun string, ok bool) {
	switch s {
	case aVector:
		return "a vector", t.isVector()
	case aVectorOfTwo:
		return "a vector of two", t.isVector() && len(t.data.places) == 2
	case aBox:
		return "a box", t.isBox()
	case aList:
		return "a list", t.kind == List
	case aNonEmptyList:
		return "a list that is not empty", t.kind == List && t.isPair()
	case aPair:
		return "a pair, or a list that is not empty", t.isPair()
	case aFunction:
		return "a function", t.isFunction()
	case anIndex:
		n, isSmall := t.number.Small()
		return "an index (0, 1, 2, …)", t.kind == Num && isSmall && n >= 0
	case anInteger:
		return "an integer", t.kind == Num && t.number.IsInteger()
	case aString:
		return "a string", t.kind == String
	}
	return "a value", true
}

// An application is a call of a predefined function, whose operands are values of the right sorts.
type application struct {
	*Run
	call *Term
	args []*Term
	at   Span
}

// applyFunction is the rule for the call t of f.
func (r *Run) applyFunction(f *function, t *Term) (rewrite, *Error) {
	a := application{r, t, t.children()[1:], t.Span()}
	if err := a.check(f); err != nil {
		return rewrite{}, err
	}
	result, err := f.apply(a)
	return rewrite{rule: f.rule, result: result, computed: err == nil && r.isValue(result)}, err
}

func (a application) check(f *function) *Error {
	least, most := len(f.takes), len(f.takes)
	if f.rest != noMore {
		most = many
	}
	if len(a.args) < least || len(a.args) > most {
		return wrongCount(a.call, "`"+a.name()+"'", least, most)
	}
	for i, operand := range a.args {
		wanted := f.rest
		if i < len(f.takes) {
			wanted = f.takes[i]
		}
		if noun, ok := wanted.check(operand); !ok {
			return a.expected(noun, operand)
		}
	}
	return nil
}

func (a application) name() string { return a.call.parts[0].Name() }

// construct returns the value that t spells, if it is (list V…) or a (cons V V) that makes no list,
// and otherwise nil. To become that value takes no step, since nothing would be seen to change.
func (t *Term) construct() *Term {
	if t.kind != Call || !t.parts[0].IsPredefined() {
		return nil
	}
	switch name := t.parts[0].Name(); {
	case name == "list":
		return newList(t.children()[1:], t.Span())
	case name == "cons" && t.Len() == 3 && t.parts[2].kind != List:
		return cons(t.parts[1], t.parts[2], t.Span())
	}
	return nil
}
