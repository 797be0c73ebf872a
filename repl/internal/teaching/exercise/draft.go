package exercise

import (
	"math/rand/v2"
	"slices"
)

// A recipe says what random programs are made of.
type recipe struct {
	names     int  // how many its binders choose from; with few, shadowing is likely
	aliases   bool // a named expression may be just a name
	unused    bool // one binding may go unused
	failing   bool // one binding is unused, and would fail
	stray     bool // one name is used where nothing binds it
	functions bool
	passes    bool // a function may be an argument
}

// A writer writes one program by a recipe.
type writer struct {
	recipe
	*rand.Rand
	letters   string
	loose     string // the stray name, until a binder has it
	inNamed   int    // how many named expressions enclose the place
	pointless bool   // it has an unused binding too many, or subtracts a thing from itself
}

// The names of numbers come from one of the alphabets; the fixed names are for functions and unused bindings.
var alphabets = [...]string{"xyz", "xyz", "abc", "nmk", "yxz"}

const fixedNames = "fgu"

func (r recipe) writer(random *rand.Rand) writer {
	return writer{recipe: r, Rand: random, letters: alphabets[random.IntN(len(alphabets))][:r.names]}
}

// draft returns a program of so many forms, and whether it keeps to the recipe.
func (r recipe) draft(random *rand.Rand, forms int, isFunction bool) (text string, ok bool) {
	w := r.writer(random)
	if isFunction {
		text = w.function(forms, nil)
	} else {
		text = w.number(forms, nil)
	}
	return text, !w.pointless && !w.stray && !w.failing
}

func (w *writer) name() string { return string(w.letters[w.IntN(len(w.letters))]) }

// An expression writes a term of so many forms.
type expression func(forms int, scope scope) string

// number writes an expression whose value is a number.
func (w *writer) number(forms int, scope scope) string {
	if w.pointless {
		return ""
	} else if forms == 0 {
		return w.leaf(scope)
	}
	first := w.IntN(forms)
	second := forms - 1 - first
	f := scope.function()
	switch choice := w.IntN(10); {
	case f >= 0 && choice < 5:
		return "{call " + scope[f].use() + " " + w.number(forms-1, scope) + "}"
	case w.passes && f < 0 && choice < 4 && first > 0 && second > 1:
		return "{call {fun {f} " + w.under(binding{name: "f", isFunction: true}, second-1, scope, w.number) + "} " + w.function(first, scope) + "}"
	case w.functions && f < 0 && choice < 3 && first > 0 && second > 0:
		return "{with {f " + w.function(first, scope) + "} " + w.under(binding{name: "f", isFunction: true}, second, scope, w.number) + "}"
	case w.functions && choice < 6 && first > 0:
		return "{call " + w.function(first, scope) + " " + w.number(second, scope) + "}"
	case w.failing && choice < 2 && forms > 2:
		w.failing = false
		return "{with {u {/ " + w.leaf(scope) + " 0}} " + w.number(forms-2, scope) + "}"
	case choice < 7 && (second > 0 || w.IntN(3) == 0):
		return w.with(first, second, scope, w.number)
	}
	operator, left, right := "++-**"[w.IntN(5)], w.number(first, scope), w.number(second, scope)
	w.pointless = w.pointless || operator == '-' && left == right
	return "{" + string(operator) + " " + left + " " + right + "}"
}

// function writes an expression whose value is a function of a number.
func (w *writer) function(forms int, scope scope) string {
	name := w.name()
	switch choice := w.IntN(4); {
	case forms > 3 && choice < 2:
		argument := w.IntN(forms - 3)
		return "{call {fun {" + name + "} " + w.under(binding{name: name}, forms-2-argument, scope, w.function) + "} " + w.number(argument, scope) + "}"
	case forms > 2 && choice == 2:
		named := w.IntN(forms - 2)
		return w.with(named, forms-1-named, scope, w.function)
	}
	return "{fun {" + name + "} " + w.under(binding{name: name}, forms-1, scope, w.number) + "}"
}

func (w *writer) with(namedForms, bodyForms int, scope scope, body expression) string {
	name := w.name()
	if w.loose != "" && w.IntN(4) > 0 {
		name, w.loose = w.loose, ""
	}
	w.inNamed++
	named := digit(w.Rand)
	if namedForms > 0 || w.aliases {
		named = w.number(namedForms, scope)
	}
	w.inNamed--
	if name == w.loose {
		name = w.name()
	}
	return "{with {" + name + " " + named + "} " + w.under(binding{name: name}, bodyForms, scope, body) + "}"
}

func (w *writer) under(b binding, forms int, scope scope, body expression) string {
	b.used = new(bool)
	text := body(forms, scope.with(b))
	if !*b.used {
		w.pointless, w.unused = w.pointless || !w.unused, false
	}
	return text
}

func (w *writer) leaf(scope scope) string {
	if name := w.name(); w.stray && w.inNamed > 0 && !scope.has(name) {
		w.stray, w.loose = false, name
		return name
	}
	// A name that is still unused comes first, or few drafts would be of use.
	unused := slices.IndexFunc(scope, func(b binding) bool { return !*b.used && !b.isFunction })
	if len(scope) > 0 && w.IntN(5) > 0 {
		if unused < 0 || w.IntN(3) == 0 {
			unused = w.IntN(len(scope))
		}
		if b := scope[unused]; !b.isFunction {
			return b.use()
		}
	}
	return digit(w.Rand)
}
