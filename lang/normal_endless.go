package lang

import (
	"fmt"

	"github.com/wae/wae/lang/internal/nameset"
)

// unfoldsAgain reports whether a call has come back inside its own result, changed only in its unknowns,
// as {fact {- n 1}} does inside {fact n}. No rule can tell one unknown from another, so it will come back for ever.
func (r *Run) unfoldsAgain(outer, inner *State) bool {
	const largest = 2000
	a, b := outer.focus, inner.focus
	return b.kind == Call && inner.Depth() > outer.Depth() && a.Span() == b.Span() && a.Fits(largest) && b.Fits(largest) &&
		r.sameButForUnknowns(a, b, nil) && r.goesTheSameWay(outer, inner)
}

// sameButForUnknowns compares two parts of redexes. A name that is bound inside the redex may yet get a value.
func (r *Run) sameButForUnknowns(a, b *Term, bound *nameset.Set) bool {
	switch {
	case a == b, r.isUnknown(a, bound) && r.isUnknown(b, bound):
		return true
	case a.kind != b.kind || a.Len() != b.Len():
		return false
	case a.Len() == 0:
		return a.IsValue() == b.IsValue() && a.String() == b.String()
	}
	for n := range a.binderCount() {
		bound = nameset.Union(bound, a.binder(n).free)
	}
	for i, part := range a.children() {
		if !r.sameButForUnknowns(part, b.Part(i), bound) {
			return false
		}
	}
	return true
}

// isUnknown reports whether t, like n or {- n 1}, is no value and holds no redex, and must stay so.
func (r *Run) isUnknown(t *Term, bound *nameset.Set) bool {
	if t.kind == Id {
		return !bound.Has(t.Name()) && r.config.Definitions[t.Name()] == nil && !isPredefined(t.Name())
	}
	if t.IsValue() || t.kind.Binds() || r.nextOperand(t, 0, nil) < 0 {
		return false
	}
	for _, part := range t.children() {
		isConstant := part.Len() == 0 && part.IsValue() && !bound.Has(part.Name())
		if !isConstant && !r.isUnknown(part, bound) {
			return false
		}
	}
	return true
}

func (r *Run) unfoldingError(first int) *Error {
	return &Error{Kind: ErrLoop, Span: r.state.focus.Span(),
		Message: fmt.Sprintf("this never finishes: the call of step %d comes back inside its own result at step %d, "+
			"and no base case can stop it while its argument is unknown", first+1, r.steps+1)}
}

// goesTheSameWay reports whether, in normal order, a redex that has come back inside its own
// result will do just what it did before. It may not if it became a function, which the form
// that now waits for it could use up, or if a binder on the way has hidden one of its names.
func (r *Run) goesTheSameWay(outer, inner *State) bool {
	hides := func(name string) bool {
		return inner.focus.HasFree(name) && (r.config.Definitions[name] != nil || isPredefined(name))
	}
	isAwaited := r.needs(inner.context.form, int(inner.context.hole))
	r.charge(inner.Depth() - outer.Depth())
	for k := inner.context; k.depth() > outer.Depth(); k = k.parent {
		if k.bindsAny(hides) || isAwaited && k.depth() == outer.Depth()+1 && k.form.kind == Fun {
			return false
		}
	}
	return true
}

// adviseOnNormalForm gives the hint for a run in normal order that has looped or passed a limit.
func (r *Run) adviseOnNormalForm() {
	const mayHaveNone = "it may have no normal form, like a recursive function, whose body unfolds for ever"
	advised := &Error{Kind: r.err.Kind, Span: r.err.Span, Message: r.err.Message, Passed: r.err.Passed}
	switch {
	case r.err.Kind == ErrLoop:
		advised.Hint = "so it has no normal form: if any order of reduction reached one, this order would"
	case r.err.Passed != 0:
		advised = advised.Offer(mayHaveNone+". If it has one, ", r.err.Passed)
	case r.err.Hint != "":
		advised.Hint = mayHaveNone
	}
	r.err = advised
}
