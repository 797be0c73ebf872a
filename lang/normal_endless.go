package lang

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
