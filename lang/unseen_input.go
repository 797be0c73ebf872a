package lang

import (
	"github.com/wae/wae/lang/internal/machine"
	"github.com/wae/wae/lang/internal/number"
)

// An expr is a term as the machine sees it.
type expr Term

func termOf(e machine.Expr) *Term { return (*Term)(e.(*expr)) }

var machineForms = [len(forms)]machine.Form{Num: machine.Number, Bool: machine.True, Id: machine.Name, If: machine.If, If0: machine.If0,
	And: machine.And, Or: machine.Or, With: machine.With, WithStar: machine.WithStar, Rec: machine.Rec, Fun: machine.Fun, Call: machine.Call,
	Define: machine.Define, Set: machine.Set, Begin: machine.Begin, Cond: machine.Cond, When: machine.When, Unless: machine.Unless, Block: machine.Block,
	String: machine.String, Symbol: machine.Symbol, Void: machine.Void, List: machine.Pair, Pair: machine.Pair, Unset: machine.Unset, Closure: machine.Closure}

func (e *expr) Form() machine.Form {
	switch t := (*Term)(e); {
	case t.flags&malformed != 0, t.stage() != untouched && !t.namesOnlyFunctions():
		return machine.Unsupported
	case t.stage() == nameSettled:
		return machine.Primitive
	case t.flags&predefined != 0:
		return machine.Predefined
	case t.kind.isOperator():
		return machine.Operator
	case t.isFalse():
		return machine.False
	case t.kind < String:
	case t.kind == String && t.spelling&literal != 0:
		return machine.LiteralString
	case t.isEmptyList():
		return machine.Empty
	case t.isVector():
		return machine.Vector
	case t.isBox():
		return machine.Box
	}
	return machineForms[e.kind]
}

func (e *expr) Len() int                { return (*Term)(e).Len() }
func (e *expr) Part(i int) machine.Expr { return (*expr)((*Term)(e).Part(i)) }
func (e *expr) Number() number.Number   { return e.number }
func (e *expr) IsHeadless() bool        { return e.kind == Fun && e.spelling&headless != 0 }

func (e *expr) Name() string {
	switch e.kind {
	case Id:
		return e.free.Only()
	case String, Symbol:
		return e.data.text
	}
	return e.kind.Keyword()
}

// A firstStore is the store that a run started from, as the machine sees it.
type firstStore struct{ *Run }

func (s firstStore) Global(name string) *machine.Location {
	if v := s.first.globals[name]; v != nil {
		return new(s.variable(v.variable))
	}
	return nil
}

func (s firstStore) Halves(pair machine.Expr) (first, rest machine.Expr) {
	return s.item(termOf(pair).first()), s.item(termOf(pair).rest())
}

// item returns a value that is inside data. If it is a function, it still means the predefined names that have been
// defined since it was made, where the machine would take the definitions: so it is left to the rules.
func (s firstStore) item(t *Term) machine.Expr {
	if t.kind == Fun && s.hide(t) != t {
		t = newAtom(Elided, 1, t.Span())
	}
	return (*expr)(t)
}

func (s firstStore) Places(address machine.Expr) []machine.Location {
	places := termOf(address).data.places
	all := make([]machine.Location, len(places))
	for i := range places {
		all[i] = machine.Location{ID: places[i].id, Content: s.item(s.first.content(&places[i]))}
	}
	return all
}

func (s firstStore) Frame(closure machine.Expr) machine.Frame { return frameOf(termOf(closure).env) }

func frameOf(e *Environment) machine.Frame {
	if e == nil {
		return nil
	}
	return e
}

func (s firstStore) Open(f machine.Frame) (parent machine.Frame, variables []machine.Location, ok bool) {
	e := f.(*Environment)
	for _, slot := range e.slots {
		if slot.variable == nil || slot.hides != nil {
			return nil, nil, false
		}
		variables = append(variables, s.variable(slot.variable))
	}
	return frameOf(e.parent), variables, !e.isIsolated
}

func (s firstStore) variable(v *variable) machine.Location {
	return machine.Location{ID: v.id, Content: (*expr)(s.first.content(&v.location)), Binder: (*expr)(v.binder)}
}
