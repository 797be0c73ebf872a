package exercise

import (
	"math/rand/v2"
	"strings"
)

// A drafter writes random programs in which every binding is used. It stays apart from
// a writer, since the sheet that a seed gives depends on each number that it draws.
type drafter struct {
	*rand.Rand
	names        string // for binders; a repeated letter makes shadowing likelier
	functions    bool
	freeNames    bool // one name is used where nothing binds it
	unusedErrors bool // a binding may be unused, if its expression would fail

	aliases bool // a named expression may be just a bound name

	freeName, strayName  string // the second until it is used
	hasUnused, pointless bool
}

// longest is the most characters in a term, so that a labelled step fits a line.
const longest = 68

func (d *drafter) program() string {
	for {
		d.pointless, d.hasUnused, d.strayName = false, false, ""
		if d.freeNames {
			d.freeName = d.name()
			d.strayName = d.freeName
		}
		text := d.number(3+d.IntN(4), nil)
		if !d.pointless && d.strayName == "" && len(text) <= longest {
			return text
		}
	}
}

// cannotCapture is a quick test of the last program, which spares running most of them.
func (d *drafter) cannotCapture(text string) bool {
	_, afterFirst, _ := strings.Cut(text, "with")
	return d.freeNames && !strings.Contains(afterFirst, "with {"+d.freeName)
}

func (d *drafter) name() string { return string(d.names[d.IntN(len(d.names))]) }

// number returns an expression of size forms, whose value is a number.
func (d *drafter) number(size int, scope scope) string {
	if size == 0 {
		return d.leaf(scope)
	}
	first := d.IntN(size)
	second := size - 1 - first
	f := scope.function()
	switch choice := d.IntN(10); {
	case f >= 0 && choice < 5:
		return "{call " + scope[f].use() + " " + d.number(size-1, scope) + "}"
	case d.functions && f < 0 && choice < 3 && second > 0 && first > 0:
		return "{with {f " + d.function(first, scope) + "} " + d.under(binding{name: "f", isFunction: true}, second, scope) + "}"
	case d.functions && choice < 5 && first > 0:
		return "{call " + d.function(first, scope) + " " + d.number(second, scope) + "}"
	case d.unusedErrors && !d.hasUnused && choice == 0 && second > 0:
		d.hasUnused = true
		return "{with {u {/ " + d.leaf(scope) + " 0}} " + d.number(size-1, scope) + "}"
	case choice < 8 && second > 0:
		name, named := d.name(), d.number(first, scope)
		if !d.aliases && scope.has(named) {
			named = "{+ " + named + " " + digit(d.Rand) + "}"
		}
		return "{with {" + name + " " + named + "} " + d.under(binding{name: name}, second, scope) + "}"
	}
	operator, left, right := "++-**"[d.IntN(5)], d.number(first, scope), d.number(second, scope)
	d.pointless = d.pointless || operator == '-' && left == right
	return "{" + string(operator) + " " + left + " " + right + "}"
}

func (d *drafter) function(size int, scope scope) string {
	name := d.name()
	return "{fun {" + name + "} " + d.under(binding{name: name}, size, scope) + "}"
}

func (d *drafter) under(b binding, size int, scope scope) string {
	if d.pointless {
		return ""
	}
	b.used = new(bool)
	body := d.number(size, scope.with(b))
	d.pointless = d.pointless || !*b.used
	return body
}

func (d *drafter) leaf(scope scope) string {
	if name := d.strayName; name != "" && d.IntN(2) == 0 && !scope.has(name) {
		d.strayName = ""
		return name
	}
	if len(scope) > 0 && d.IntN(4) > 0 {
		if b := scope[d.IntN(len(scope))]; !b.isFunction {
			return b.use()
		}
	}
	return digit(d.Rand)
}
