package trace

import (
	"slices"

	"github.com/wae/wae/lang"
)

// Under substitution a function gets its name from a definition, a rec, a with or a call, whichever comes first.

// learn gives the names that a step gives.
func (f *Folder) learn(step lang.Step) {
	f.awaitNamedExpression(step)
	switch step.Rule {
	case lang.RuleDef:
		f.awaitDefinition(step)
	case lang.RuleRec:
		f.nameRecursion(step.Before.Redex(foldedLimit), step.Number)
	case lang.RuleSubst, lang.RuleCall:
		if redex := step.Before.Redex(glance); redex.Kind() == lang.Elided || functionBindings(redex) != nil {
			whole := step.Before.Redex(foldedLimit)
			for _, b := range functionBindings(whole) {
				if !b.function.Fits(longestInSight) || tiesKnot(whole.Part(0), b.function) {
					f.nameBound(b, step.Number)
				}
			}
		}
	}
}

// definition returns the fold of a name that is defined as a fun, or nil.
func (f *Folder) definition(name string) *fold {
	function := f.config.Definitions[name]
	if function == nil || function.Kind() != lang.Fun {
		return nil
	}
	if f.byName[name] == nil {
		f.add(&fold{name: name, function: function})
	}
	return f.byName[name]
}

// An awaitedDefinition is one such as {define one {call succ zero}}, while it is being evaluated.
// Under lazy and need, so is the named expression of a with.
type awaitedDefinition struct {
	name   string
	binder *lang.Term // of the with; otherwise nil
	depth  int        // at which its value will appear
}

func (f *Folder) awaitDefinition(step lang.Step) {
	name := step.Before.Redex(lang.MaxPrinted).Name()
	body := f.config.Definitions[name]
	// With a store each use may give another value; and only the modes keep to one part until it is a value.
	if body != nil && !body.IsValue() && f.config.Store == nil && f.byName[name] == nil && slices.Contains(lang.Modes(), f.config.Mode) {
		f.awaited = append(f.awaited, awaitedDefinition{name: name, depth: step.Before.Depth()})
	}
}

// awaitNamedExpression follows what a with substitutes unevaluated, so that the function which it gives has the name that eager would give it.
func (f *Folder) awaitNamedExpression(step lang.Step) {
	isLazy := f.config.Mode == lang.Lazy || f.config.Mode == lang.Need
	if !isLazy || step.Rule != lang.RuleSubst && len(f.delayed) == 0 {
		return
	}
	redex := step.Before.Redex(glance)
	if binder := f.delayed[redex.Span()]; binder != nil {
		f.awaited = append(f.awaited, awaitedDefinition{binder: binder, depth: step.Before.Depth()})
	}
	for i := 1; step.Rule == lang.RuleSubst && i < redex.Len()-1; i++ {
		if named := redex.Part(i); redex.IsBinder(i-1) && named.Kind() == lang.Call && redex.Span().Contains(named.Span()) {
			f.delayed[named.Span()] = redex.Part(i - 1)
		}
	}
}

// nameDefinedValue names the function, if any, with which a step ends the evaluation of a definition.
func (f *Folder) nameDefinedValue(step lang.Step) {
	for last := len(f.awaited) - 1; last >= 0 && step.Finishes && f.awaited[last].depth == step.Before.Depth(); last-- {
		ended, value := f.awaited[last], step.Result(foldedLimit)
		f.awaited = f.awaited[:last]
		switch {
		case value.Kind() != lang.Fun:
		case ended.binder != nil && !value.Fits(longestInSight):
			f.nameBound(functionBinding{ended.binder, value}, step.Number)
		case ended.binder == nil && f.byName[ended.name] == nil && f.canName(value, step.Number):
			f.add(&fold{name: ended.name, function: value, since: step.Number})
		}
	}
}

// A functionBinding is a binder to which a step gives a function.
type functionBinding struct{ binder, function *lang.Term }

// functionBindings returns those of the redex of a subst or call step.
func functionBindings(redex *lang.Term) (all []functionBinding) {
	form := redex
	if redex.Kind() == lang.Call {
		form = redex.Part(0)
	}
	// In a with and in a call alike, the value for part i of the form is part i+1 of the redex.
	for i := range min(form.Len(), redex.Len()-1) {
		if value := redex.Part(i + 1); form.IsBinder(i) && value.Kind() == lang.Fun {
			all = append(all, functionBinding{form.Part(i), value})
		}
		if redex.Kind() == lang.WithStar { // It binds one name a step.
			break
		}
	}
	return all
}

// tiesKnot reports whether a function is given itself, as in Y, and passes the recursion on to one from outside it.
// Omega does not, and stays in sight: its lesson is that the same text comes back.
func tiesKnot(callee, argument *lang.Term) bool {
	if callee.Kind() != lang.Fun || !lang.AlphaEqual(callee, argument) {
		return false
	}
	body := argument.Part(argument.Len() - 1)
	return body.Kind() == lang.Call && argument.HasFree(body.Part(0).Name())
}

func (f *Folder) nameBound(b functionBinding, now int) {
	if !f.canName(b.function, now) {
		return
	}
	at := b.binder.Span()
	for _, named := range f.byBinder[at] {
		if lang.AlphaEqual(b.function, named.function) { // The same text, written twice as in Y.
			f.recognise(b.function, named, now)
			return
		}
	}
	named := f.add(&fold{name: f.namer().nameFor(b.binder, b.function), function: b.function, binder: at, since: now})
	f.byBinder[at] = append(f.byBinder[at], named)
}

// nameRecursion names all the functions of a rec, or none.
func (f *Folder) nameRecursion(form *lang.Term, now int) {
	if f.recursionOf(form, now) != nil {
		return
	}
	var all []functionBinding
	for i := 1; i < form.Len(); i += 2 {
		function := form.Part(i)
		if function.Kind() != lang.Fun || !f.canShow(function, now) {
			return
		}
		all = append(all, functionBinding{form.Part(i - 1), function})
	}
	isLongOrRecursive := func(b functionBinding) bool {
		uses := func(other functionBinding) bool { return b.function.HasFree(other.binder.Name()) }
		return !b.function.Fits(longestInSight) || slices.ContainsFunc(all, uses)
	}
	if !slices.ContainsFunc(all, isLongOrRecursive) {
		return
	}
	rec := &recursion{form: form, since: now, byBinder: map[string]*fold{}}
	eachPart(form, func(t *lang.Term) { f.namer().written[t.Name()] = true }) // A renaming may have made new names.
	for _, b := range all {
		named := &fold{name: f.namer().nameFor(b.binder, b.function), function: b.function, rec: rec, binder: b.binder.Span(), since: now}
		rec.folds = append(rec.folds, f.add(named))
		rec.byBinder[b.binder.Name()] = named
	}
	f.recs[form.Span()] = append(f.recs[form.Span()], rec)
}

// canName reports whether a function has no name yet, and could have one.
func (f *Folder) canName(function *lang.Term, now int) bool {
	return f.standsFor(function, now) == nil && f.canShow(function, now)
}

// canShow reports whether a where line could give all of a function.
func (f *Folder) canShow(function *lang.Term, now int) bool {
	n := f.newFolding(now).form(function)
	return !n.elided && n.width <= lang.MaxPrinted
}
