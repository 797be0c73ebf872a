package semantics

import "github.com/wae/wae/lang"

// IsKept reports whether t is a closure or a promise.
func IsKept(t *lang.Term) bool { return t.Kind() == lang.Closure || t.Kind() == lang.Promise }

// HasEnvironment reports whether t is a closure, a promise or T @E.
func HasEnvironment(t *lang.Term) bool { return IsKept(t) || t.Kind() == lang.InEnv }

// Text returns the function of a closure, the expression of a promise, and any other term as it is.
func Text(t *lang.Term) *lang.Term {
	if IsKept(t) {
		return t.Part(0)
	}
	return t
}

// Body returns the last part of a form.
func Body(t *lang.Term) *lang.Term { return t.Part(t.Len() - 1) }

// Any reports whether something holds of t, or of an expression inside it.
func Any(t *lang.Term, holds func(*lang.Term) bool) bool {
	for i := range t.Len() {
		if !t.IsBinder(i) && Any(t.Part(i), holds) {
			return true
		}
	}
	return holds(t)
}

// Contains reports whether t, or an expression inside it, is of the given kind.
func Contains(t *lang.Term, kind lang.Kind) bool {
	return Any(t, func(part *lang.Term) bool { return part.Kind() == kind })
}

// MapParts changes each part of t.
func MapParts(t *lang.Term, change func(*lang.Term) *lang.Term) *lang.Term {
	for i := t.Len() - 1; i >= 0; i-- { // The head comes last, since an operator there changes the form.
		t = t.WithPart(i, change(t.Part(i)))
	}
	return t
}

// RecFunction returns the function E that {rec {f E} f} stands for, and nil for any other term.
func RecFunction(t *lang.Term) *lang.Term {
	if t.Kind() != lang.Rec || Body(t).Kind() != lang.Id {
		return nil
	}
	for i := 0; i+1 < t.Len(); i += 2 {
		if t.Part(i).Name() == Body(t).Name() && t.Part(i+1).Kind() == lang.Fun {
			return t.Part(i + 1)
		}
	}
	return nil
}

func namesOnlyFunctions(rec *lang.Term) bool {
	for i := 1; i < rec.Len(); i += 2 {
		if rec.Part(i).Kind() != lang.Fun {
			return false
		}
	}
	return true
}
