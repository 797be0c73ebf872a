package trace

import (
	"slices"

	"github.com/wae/wae/lang"
)

// Under environments a function stays as it was written, so its place in the source says which it is.
// It folds only inside a closure, where no binder can hide its name.

// nameClosures learns the names that a step binds to closures.
func (f *Folder) nameClosures(step lang.Step) {
	if step.Rule == lang.RuleLook && step.Found == nil {
		name := step.Before.Redex(lang.MaxPrinted).Name()
		if function := f.config.Definitions[name]; function != nil && function.Kind() == lang.Fun && f.isPromised(name) {
			f.nameClosure(name, function, step.Number)
		} else {
			f.definition(name)
		}
	}
	var bindings []lang.Binding
	if step.Made != nil {
		bindings = step.After.Bindings(step.Made)
	}
	for _, b := range bindings {
		if b.Value.Kind() != lang.Closure {
			continue
		}
		function := b.Value.Part(0)
		uses := func(other lang.Binding) bool { return function.HasFree(other.Name) }
		isRecursive := b.Value.Environment() == step.Made && slices.ContainsFunc(bindings, uses)
		if isRecursive || !function.Fits(longestInSight) {
			f.nameClosure(f.firstName(step, b.Name, function), function, step.Number)
		} else if step.Rule == lang.RuleCall && f.bySource[function.Span()] == nil && tiesKnot(calleeOf(step), function) {
			f.nameClosure(f.namer().numberedApart(b.Name), function, step.Number)
		}
	}
}

// firstName returns the name for a function that a step binds. What a defined function returns
// is named after its maker, and not after a parameter: all such closures share that text.
func (f *Folder) firstName(step lang.Step, bound string, function *lang.Term) string {
	isParameter := step.Rule == lang.RuleCall
	if f.bySource[function.Span()] != nil || !isParameter && f.config.Store == nil {
		return bound
	}
	if maker := f.makerOf(function); maker != "" && !step.Before.Redex(glance).Span().Contains(function.Span()) {
		return f.namer().unwritten("from-" + maker)
	}
	return bound
}

// calleeOf returns the fun that a step calls, or the whole call if that is too large to tell.
func calleeOf(step lang.Step) *lang.Term {
	call := step.Before.Redex(glance)
	if call.Kind() != lang.Call || call.Part(0).Kind() != lang.Closure {
		return call
	}
	return call.Part(0).Part(0)
}

func (f *Folder) nameClosure(name string, function *lang.Term, now int) {
	if f.bySource[function.Span()] != nil || !function.Fits(lang.MaxPrinted) {
		return
	}
	if n := f.namer(); f.byName[name] != nil || n.definitions[name] != nil || f.isPromised(name) || isTakenBy(n.store, name) {
		name = n.numberedApart(name)
	}
	f.namer().taken[name] = true
	f.add(&fold{name: name, function: function, since: now})
}

// isPromised reports whether <name, E> could also be the promise of that bare name.
func (f *Folder) isPromised(name string) bool {
	var isIn func(t *lang.Term) bool
	isIn = func(t *lang.Term) bool {
		for i := range t.Len() {
			isDelayed := t.Kind() == lang.Call && i > 0 && f.config.Mode != lang.Eager ||
				i > 0 && t.IsBinder(i-1) && t.Kind() != lang.Fun && (f.config.Mode != lang.Eager || t.Kind() == lang.Rec)
			if isDelayed && t.Part(i).Name() == name || isIn(t.Part(i)) {
				return true
			}
		}
		return false
	}
	promised, known := f.promised[name]
	if !known {
		promised = isIn(f.program)
		for _, definition := range f.config.Definitions {
			promised = promised || isIn(definition)
		}
		f.promised[name] = promised
	}
	return promised
}

// closure makes the node of a closure, with its function as a name if it has one by now.
func (f *folding) closure(t *lang.Term) *node {
	function := t.Part(0)
	for _, seen := range f.bySource[function.Span()] {
		// A store may hold functions that an earlier run made from one text, by substitution.
		if seen.holds(f.now) && (f.config.Store == nil || f.matches(function, seen.function, nil, f.now)) {
			name := newLeaf(function, seen.named.name)
			name.fold, name.folds = seen.named, true
			return newForm(t, gapsOf(t), []*node{name})
		}
	}
	return f.form(t)
}
