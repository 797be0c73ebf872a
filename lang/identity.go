package lang

import (
	"slices"

	"github.com/wae/wae/lang/internal/number"
)

// identical is eq?: whether two values are the very same. Numbers are if they are equal and equally exact.
func identical(a, b *Term) bool {
	if a == b || a.kind != b.kind {
		return a == b
	}
	switch a.kind {
	case Num, Bool, Void:
		return number.Same(a.number, b.number)
	case Id:
		return a.Name() == b.Name()
	case Symbol:
		return a.text() == b.text()
	case String: // As in Racket, equal literals are one string.
		return a.spelling&b.spelling&literal != 0 && a.text() == b.text()
	case Closure:
		return a.parts[0] == b.parts[0] && a.env == b.env
	case Fun: // Substitution copies a function of a letrec each time that it unfolds, and the copies are one function.
		return a.Span() == b.Span() && a.holdsItsRec() && AlphaEqual(a, b)
	}
	return a.isEmptyList() && b.isEmptyList()
}

// holdsItsRec reports whether the function t has in it a copy of a letrec in which it was written.
func (t *Term) holdsItsRec() (holds bool) {
	t.walk(func(part *Term) bool {
		holds = holds || part.kind == Rec && part.source == t.source && part.start < t.start && t.end <= part.end
		return !holds
	})
	return holds
}

// mayCompareFunctions reports whether eq? or equal? might be given two functions, by a program that leads to the terms.
// It takes both a comparison that has no plain operand, and a lambda that is not only called.
func (c Config) mayCompareFunctions(terms []*Term) bool {
	if !slices.ContainsFunc(terms, (*Term).namesComparison) {
		return false
	}
	hidesTraversal := slices.ContainsFunc(terms, func(t *Term) bool { return t.namesTraversal() && (!t.IsPredefined() || len(c.leadsTo(t)) > 0) })
	compares, passesLambda := false, false
	namesLambda, isPassed := map[string]bool{}, map[string]bool{}
	for _, t := range terms {
		for i, part := range c.leadsTo(t) {
			switch {
			case t.hasBeenGiven(part): // Environments could no longer tell that its copies are one function.
				return false
			case t.IsBinder(i), t.kind == Define && i == 0:
			case t.kind == Call && i == 0:
				compares = compares || part.namesComparison() && !slices.ContainsFunc(t.children()[1:], (*Term).givesPlainData)
			case t.kind == Call && i == 1 && t.parts[0].namesTraversal() && !hidesTraversal:
				compares = compares || part.namesComparison()
			case part.kind == Fun && t.kind == Id:
				namesLambda[t.Name()] = true
			case part.kind == Fun && i%2 == 1 && (t.kind == Define || t.kind != Fun && t.IsBinder(i-1)):
				namesLambda[t.Part(i-1).Name()] = true
			default:
				compares, passesLambda = compares || part.namesComparison(), passesLambda || part.kind == Fun
				isPassed[part.Name()] = true
			}
		}
	}
	for name := range namesLambda {
		passesLambda = passesLambda || isPassed[name]
	}
	return compares && passesLambda
}

func (t *Term) namesComparison() bool {
	return t.IsPredefined() && (t.Name() == "eq?" || t.Name() == "equal?")
}

// namesTraversal reports whether t is spelt like map, filter or a fold, which only call the function that they are given.
func (t *Term) namesTraversal() bool {
	f := functionNamed(t.Name())
	return f != nil && slices.Contains(f.takes, aFunction)
}

// hasBeenGiven reports whether substitution has put a function, or the letrec that stands for one, in place of a part of the form t.
func (t *Term) hasBeenGiven(part *Term) bool {
	if t.kind == Id || t.kind == Address || t.isPair() || !part.kind.Binds() {
		return false
	}
	return !t.Span().Contains(part.Span()) || t.kind == Fun && t.Span() == part.Span()
}

// givesPlainData reports whether t is arithmetic, or a value that can hold no lambda.
func (t *Term) givesPlainData() bool {
	isPlain := t.kind != Id && t.IsValue()
	t.walk(func(part *Term) bool {
		isPlain = isPlain && part.kind != Fun && part.kind != Address
		return isPlain
	})
	return isPlain || t.kind.isOperator()
}
