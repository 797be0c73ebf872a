// Package primitive holds the operators and the predefined functions, for the rules and the machine alike.
package primitive

import (
	"errors"
	"math"

	"github.com/wae/wae/lang/internal/number"
)

// A Function is an operator or a predefined function. The zero Function is none.
type Function uint8

// The functions.
const (
	Add Function = iota + 1
	Sub
	Mul
	Div
	Less
	Greater
	Equal
	LessEq
	GreaterEq
	Not // takes any value, so Apply does not know it
	Add1
	Sub1
	Abs
	IsZero
	Modulo
	Min
	Max
)

// Many is the most arguments of a function that takes any number.
const Many = math.MaxInt

var functions = [...]struct {
	name        string
	least, most int
}{
	Add: {"+", 0, Many}, Sub: {"-", 1, Many}, Mul: {"*", 0, Many}, Div: {"/", 1, Many},
	Less: {"<", 2, 2}, Greater: {">", 2, 2}, Equal: {"=", 2, 2}, LessEq: {"<=", 2, 2}, GreaterEq: {">=", 2, 2}, Not: {"not", 1, 1},
	Add1: {"add1", 1, 1}, Sub1: {"sub1", 1, 1}, Abs: {"abs", 1, 1}, IsZero: {"zero?", 1, 1},
	Modulo: {"modulo", 2, 2}, Min: {"min", 1, Many}, Max: {"max", 1, Many},
}

// Named returns the function with the given name, or 0.
func Named(name string) Function {
	for f := Add; f <= Max; f++ {
		if functions[f].name == name {
			return f
		}
	}
	return 0
}

func (f Function) String() string { return functions[f].name }

// Arity returns how many arguments f takes.
func (f Function) Arity() (least, most int) { return functions[f].least, functions[f].most }

// Takes reports whether f takes so many arguments.
func (f Function) Takes(count int) bool {
	return functions[f].least <= count && count <= functions[f].most
}

// IsArithmetic reports whether f is +, -, * or /.
func (f Function) IsArithmetic() bool { return Add <= f && f <= Div }

// IsComparison reports whether f is <, >, =, <= or >=. Apply takes those of any count of numbers, as Racket does.
func (f Function) IsComparison() bool { return Less <= f && f <= GreaterEq }

// The ways in which Apply fails, besides [number.ErrTooLarge].
var (
	ErrDivisionByZero = errors.New("division by zero")
	ErrNotAnInteger   = errors.New("not an integer")
)

// A Result is a number or a truth.
type Result struct {
	Number         number.Number
	IsTruth, Truth bool
	Work           int // about as dear as rebuilding so many nodes of a term
}

// Apply computes f of as many numbers as it takes.
func (f Function) Apply(ns []number.Number) (Result, error) {
	switch f {
	case Less, Greater, Equal, LessEq, GreaterEq:
		chain := Result{IsTruth: true, Truth: true}
		for i := 1; i < len(ns); i++ {
			chain.Truth = chain.Truth && f.holds(ns[i-1], ns[i])
		}
		return chain, nil
	case IsZero:
		return Result{IsTruth: true, Truth: Equal.holds(ns[0], number.Int(0))}, nil
	case Abs:
		return Result{Number: number.Abs(ns[0])}, nil
	case Add1:
		return Add.fold(ns[0], []number.Number{number.Int(1)})
	case Sub1:
		return Sub.fold(ns[0], []number.Number{number.Int(1)})
	case Modulo:
		if !ns[0].IsInteger() || !ns[1].IsInteger() {
			return Result{}, ErrNotAnInteger
		} else if Equal.holds(ns[1], number.Int(0)) {
			return Result{}, ErrDivisionByZero
		}
	case Add, Sub:
		if len(ns) < 2 {
			return f.fold(number.Int(0), ns)
		}
	case Mul, Div:
		if len(ns) < 2 {
			return f.fold(number.Int(1), ns)
		}
	}
	return f.fold(ns[0], ns[1:])
}

func (f Function) fold(first number.Number, rest []number.Number) (Result, error) {
	const wordsPerWork = 64
	r := Result{Number: first}
	for _, b := range rest {
		if f == Div && b.IsExactZero() {
			return r, ErrDivisionByZero
		}
		a := r.Number
		r.Number = f.combine(a, b)
		r.Work += number.Cost(a, b, r.Number, f == Mul || f == Div || f == Modulo) / wordsPerWork
		if r.Number.TooLarge() {
			return r, number.ErrTooLarge
		}
	}
	return r, nil
}

func (f Function) combine(a, b number.Number) number.Number {
	switch f {
	case Add:
		return number.Add(a, b)
	case Sub:
		return number.Sub(a, b)
	case Mul:
		return number.Mul(a, b)
	case Div:
		return number.Div(a, b)
	case Modulo:
		return number.Modulo(a, b)
	}
	return number.Extreme(a, b, f == Max)
}

func (f Function) holds(a, b number.Number) bool {
	order, ordered := number.Compare(a, b)
	switch {
	case !ordered:
		return false
	case order < 0:
		return f == Less || f == LessEq
	case order > 0:
		return f == Greater || f == GreaterEq
	}
	return f == Equal || f == LessEq || f == GreaterEq
}
