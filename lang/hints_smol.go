package lang

import (
	"slices"
	"strings"

	"github.com/wae/wae/lang/internal/advice"
	"github.com/wae/wae/lang/internal/reader"
)

// badShape is the error of a form of the level SMoL that has the wrong parts.
func badShape(d Datum, shape string) *misfit {
	hint := "the shape is " + shape
	if slip := advice.OnRoundShape(itemOf(d, 0)); slip != "" {
		hint = slip + "; " + hint
	}
	return badForm(Fun, d, hint)
}

// adviseAtSMoL returns the hint on an unknown name where that level has its own, and otherwise "". form is the one that id is a part of, if any.
func adviseAtSMoL(id, form *Term, known []string) string {
	if !id.isRound() {
		return ""
	}
	name, shown := id.Name(), reader.Clip(id.Name())
	isFirst := form != nil && form.parts[0].Span() == id.Span()
	isSlip := slices.ContainsFunc(known, func(other string) bool { return advice.IsNear(name, other) })
	kind, _, isKeyword := SMoL.findKeyword(name)
	switch {
	case isKeyword && kind != Call:
		return name + " is not a value; it goes first inside brackets (:help " + name + ")"
	case name == "else":
		return "else starts the last clause of a cond, and has no meaning elsewhere; in (if C A B) the last part is the other branch"
	case SMoL.hasWord(name + "!"):
		return "did you mean " + name + "!?"
	case SMoL.hasWord(name+"?") && isFirst:
		return "did you mean " + name + "?, with the question mark?"
	case advice.InsteadOf(name) != "" && (isFirst || !isSlip):
		return advice.InsteadOf(name)
	case isSlip || isFirst && form.kind == Call || strings.ContainsAny(name, "+*/<>="):
		return ""
	case isFirst && form.kind == Set:
		return "set! changes a variable, and never makes one; make it first, as in (defvar " + shown + " 0)"
	}
	if guess := advice.OnFunction(name, SMoL.Predefined()); guess != "" {
		return guess
	}
	return "nothing binds it here; name a value with (defvar " + shown + " 5), or write '" + shown + " for the symbol"
}

// adviseOnOperand returns the hint for a value that a predefined function cannot take, or "".
func (a application) adviseOnOperand(got *Term) string {
	f := functionNamed(a.name())
	wants := func(sorts ...operandSort) bool {
		return slices.ContainsFunc(f.takes, func(s operandSort) bool { return slices.Contains(sorts, s) })
	}
	switch {
	case got.kind == Void:
		return voidHint
	case got.isEmptyList() && wants(aNonEmptyList, aPair):
		return "the list is empty here; empty? tells whether a list has any items"
	case got.kind == List && wants(aFunction):
		return "the function comes first, and the list last"
	case got.kind == List && wants(aVector, aVectorOfTwo):
		return "a list is not a vector: it never changes, and first and rest take it apart"
	case got.kind == Pair && wants(aList, aNonEmptyList):
		return "cons makes a list only if its second operand is one, as in (cons 1 empty); car and cdr take any pair apart"
	case got.isVector() && wants(aList, aNonEmptyList, aPair, aBox):
		return "this is a vector: use vec-ref, vec-set! and vec-len"
	case got.isBox() && !wants(aBox):
		return "a box is not what it holds: take that out with unbox"
	}
	return ""
}
