package lang

import (
	"math"
	"slices"

	"github.com/wae/wae/lang/internal/machine"
)

// mostKept is how many values a run that was stopped may leave in the store.
const mostKept = 200_000

// readBack completes the outcome of the machine's result with the terms and the store
// that the rules would have built. It reports false if it cannot.
func (r *Run) readBack(result machine.Result, outcome Outcome) (Outcome, bool) {
	apart := *r // The rules may have taken some steps, and may yet take the rest.
	b := builder{Run: &apart, terms: map[machine.Value]*Term{}, frames: map[machine.Value]*Environment{}, room: math.MaxInt}
	if outcome.Err != nil { // What an endless run has piled up would leave little memory for the next.
		b.room = mostKept
	}
	if r.store != nil {
		b.memory = memory{store: r.first, first: r.first, seen: r.first.locations}
	}
	values := make([]*Term, len(result.Values))
	for i, v := range result.Values {
		values[i] = b.term(v)
	}
	for _, w := range result.Writes {
		b.put(target{location: &location{id: w.ID}}, b.term(w.Value))
	}
	for i := 0; i < len(b.unfilled); i++ {
		b.unfilled[i]()
	}
	if b.room < 0 {
		return outcome, false
	}
	if r.store != nil {
		s := b.edit()
		s.addresses, s.environments, b.escaped = r.first.addresses+result.Addresses, r.first.environments+result.Environments, result.Escaped
	}
	switch result.Ending {
	case machine.Finished:
		outcome.Value = values[0]
	case machine.Stuck:
		outcome.Err = apart.whyStuck(result, values)
	}
	if r.store != nil {
		outcome.Store = b.left(outcome.Err != nil)
	}
	return outcome, outcome.Value != nil || outcome.Err != nil
}

// whyStuck has the rules word the error of the machine's redex, whose first parts have the values. It is nil if they find none.
func (r Run) whyStuck(result machine.Result, values []*Term) *Error {
	redex := termOf(result.Redex)
	if result.Unfolded {
		redex = newCall(redex.Span(), values...)
	} else {
		parts := redex.copyParts(new(few))
		copy(parts, values)
		redex = redex.withParts(parts)
	}
	var env *Environment
	if result.Unset != nil {
		env = &Environment{slots: []slot{r.newSlot(termOf(result.Unset), newUnset(redex.Span()))}}
	}
	_, err := r.reduce(redex, env)
	return err
}

// A builder turns the machine's values into terms, each once, so that what was shared stays shared.
type builder struct {
	*Run
	terms    map[machine.Value]*Term
	frames   map[machine.Value]*Environment
	unfilled []func() // Each gives their contents to the locations of an address or an environment, which may lead back to it.
	nesting  int
	room     int // for how many more values; negative if they are too many, or nested too deeply
}

func (b *builder) term(v machine.Value) *Term {
	const deepest = 100_000
	if n, ok := v.Number(); ok {
		return newNum(n, b.program.Span())
	} else if truth, ok := v.Truth(); ok {
		return b.program.boolean(truth)
	}
	if b.nesting > deepest {
		b.room = -1
	}
	if b.room < 0 {
		return newVoid(b.program.Span())
	}
	t := b.terms[v]
	if t == nil {
		b.room--
		b.nesting++
		if d := v.Datum(); d != nil {
			t = b.data(v, d)
		} else {
			t = b.code(v)
		}
		b.nesting--
		b.terms[v] = t
	}
	return t
}

// code returns the term of a function or a delayed expression.
func (b *builder) code(v machine.Value) *Term {
	text := v.Text()
	t := termOf(text.Source)
	switch {
	case text.IsPrimitive:
		return b.predefined(t)
	case b.store != nil && t.spelling&headless != 0:
		t = newForm(Fun, t.spelling&^headless, t.children(), t.Span())
	case text.Member >= 0:
		t = t.standingFor(text.Member)
	}
	t = b.hide(t)
	if b.config.Model == ModelEnv {
		return t.Keeping(b.environment(v.Keeps()))
	}
	var s substitution
	for _, free := range text.Free {
		s.replacements = append(s.replacements, replacement{termOf(free.Binder), b.term(free.Value)})
	}
	return s.apply(t)
}

// predefined returns the name of a predefined function as a value.
func (b *builder) predefined(name *Term) *Term {
	value := *name
	if b.config.Model != ModelSubst {
		value.setStage(nameSettled)
	}
	return &value
}

func (b *builder) data(v machine.Value, d *machine.Datum) *Term {
	at := b.program.Span()
	if d.Term != nil {
		return termOf(d.Term)
	}
	switch d.Form {
	case machine.Void:
		return newVoid(at)
	case machine.Unset:
		return newUnset(at)
	case machine.Empty:
		return emptyList(at)
	case machine.String:
		return newData(String, data{text: d.Text}, 0, at)
	case machine.Pair:
		return b.pairs(v)
	}
	b.edit().addresses = b.first.addresses + v.Serial() - 1
	address := b.allocate(b.predefined(termOf(d.Source)), d.Form == machine.Box, make([]*Term, len(v.Inside())), at)
	b.unfilled = append(b.unfilled, func() {
		for i, content := range v.Inside() {
			address.data.places[i].content = b.term(content)
		}
	})
	return address
}

// pairs goes along the rests without recursion, since a list may be millions long.
func (b *builder) pairs(v machine.Value) *Term {
	var pairs []machine.Value
	for d := v.Datum(); d != nil && d.Form == machine.Pair && d.Term == nil && b.terms[v] == nil; d = v.Datum() {
		pairs, v = append(pairs, v), v.Inside()[1]
	}
	b.room -= len(pairs)
	t := b.term(v)
	if b.room < 0 {
		return t
	}
	for _, pair := range slices.Backward(pairs) {
		t = cons(b.term(pair.Inside()[0]), t, b.program.Span())
		b.terms[pair] = t
	}
	return t
}

func (b *builder) environment(v machine.Value) *Environment {
	d := v.Datum()
	switch {
	case d == nil, b.frames[v] != nil:
		return b.frames[v]
	case d.Frame != nil:
		return d.Frame.(*Environment)
	}
	e := &Environment{number: v.Serial(), parent: b.environment(v.Inside()[0]), slots: make([]slot, len(d.Binders))}
	if b.store != nil {
		e.number += b.first.environments
	}
	b.frames[v] = e
	b.unfilled = append(b.unfilled, func() {
		for i, binder := range d.Binders {
			e.slots[i] = b.newSlot(termOf(binder), b.term(v.Inside()[1+i].Latest()))
		}
	})
	return e
}
