package browser

import (
	"cmp"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/text/words"
	"github.com/wae/wae/trace"
)

// scopes says what each name of a text means.
type scopes struct {
	Names    []name    `json:"names,omitempty"`
	Bindings []binding `json:"bindings,omitempty"`
}

// A name is a binding, bound or free instance, or the name of a folded function.
type name struct {
	stretch
	About       string `json:"about"`
	Binding     int    `json:"binding"`               // in Bindings; -1 if the text has none
	Environment string `json:"environment,omitempty"` // that holds it
}

type binding struct {
	stretch           // of the binder
	Scope   []stretch `json:"scope,omitempty"`
	Hidden  []stretch `json:"hidden,omitempty"` // the parts of the scope in which the name is bound again
}

// A resolver gathers the scopes of the terms of one text.
type resolver struct {
	scopes
	config    lang.Config
	measure   ruler
	definedAt func(name string) int // the binding of a definition; nil if the text holds none

	bindingAt map[binderKey]int
	isBound   map[string]bool // somewhere in the term so far; other names need no search
	abridged  map[*lang.Term]string
}

type binderKey struct {
	form *semantics.Site
	part int
}

func (r *resolver) bind(at stretch, about string) int {
	r.Names = append(r.Names, name{stretch: at, About: about, Binding: len(r.Bindings)})
	r.Bindings = append(r.Bindings, binding{stretch: at})
	return len(r.Bindings) - 1
}

func (r *resolver) resolve(whole *trace.Part) {
	const longestFunction = 600
	r.bindingAt, r.isBound, r.abridged = map[binderKey]int{}, map[string]bool{}, map[*lang.Term]string{}
	for _, p := range places(whole) {
		switch folded, function := p.Folded(); {
		case folded != "":
			about := words.Shorten(folded+" = "+function, longestFunction)
			r.Names = append(r.Names, name{stretch: r.measure.place(p.Part), About: about, Binding: -1})
		case p.Term.Kind() == lang.Id:
			r.Names = append(r.Names, r.use(p))
		case p.Term.Kind().Binds():
			r.addBinders(p)
		}
	}
}

// addBinders notes the binders of a form, how far each reaches, and which binder it hides there.
func (r *resolver) addBinders(form placed) {
	type binder struct{ part, binding, hides int }
	var binders []binder
	own := map[string]int{}
	for i, part := range form.Parts {
		word := part.Term.Name()
		if !form.Term.IsBinder(i) || word == "" || !isInSight(part) {
			continue
		}
		hides, isRepeated := own[word]
		if !isRepeated {
			hides = r.bindingOf(r.binder(form.site, word))
		}
		b := r.bind(r.measure.place(part), word+" is bound here, by this "+cmp.Or(form.Term.Keyword(), "definition"))
		own[word], r.isBound[word], r.bindingAt[binderKey{form.site, i}] = b, true, b
		binders = append(binders, binder{i, b, hides})
	}
	for i, part := range form.Parts {
		at := r.measure.place(part)
		for _, b := range binders {
			if !form.Term.Scopes(b.part, i) {
				break // Binders come into scope in order.
			}
			r.Bindings[b.binding].Scope = append(r.Bindings[b.binding].Scope, at)
			if b.hides >= 0 {
				r.Bindings[b.hides].Hidden = append(r.Bindings[b.hides].Hidden, at)
			}
		}
	}
}

// binder is [semantics.Site.Binder], but spares the search through a deep term for a name that it never binds.
func (r *resolver) binder(site *semantics.Site, word string) *semantics.Site {
	if !r.isBound[word] {
		return nil
	}
	return site.Binder(word)
}

// bindingOf returns -1 for a binder that is nil or out of sight.
func (r *resolver) bindingOf(binder *semantics.Site) int {
	if binder != nil {
		if b, ok := r.bindingAt[binderKey{binder.Around, binder.Part}]; ok {
			return b
		}
	}
	return -1
}

func (r *resolver) use(p placed) name {
	word := p.Term.Name()
	binder := r.binder(p.site, word)
	n := name{stretch: r.measure.place(p.Part), Binding: r.bindingOf(binder)}
	var holder *lang.Environment
	if binder == nil && r.config.Model != lang.ModelSubst {
		holder = p.site.Environment().Holder(word)
	}
	switch {
	case r.config.Model == lang.ModelDynamic && isFreeInFunction(p.site, binder):
		// The binder around a function is not the one that counts, so an arrow to it would mislead.
		n.Binding, n.About = -1, "under dynamic scope, this "+word+" is looked up where the function is called"
	case binder != nil && binder.Around.Term.Kind() == lang.Block:
		n.About = "this " + word + " is bound by a definition in the body around it"
	case binder != nil:
		n.About = "this " + word + " is bound by " + r.abridge(binder.Around.Term)
	case holder != nil:
		n.About, n.Environment = "this "+word+" is found in "+holder.Name(), holder.Name()
	case r.config.Definitions[word] != nil, r.config.Store.Defined(word) != nil:
		n.About = "this " + word + " means its definition"
		if r.definedAt != nil {
			n.Binding = r.definedAt(word)
		}
	case p.Term.IsPredefined():
		n.About = word + " is predefined"
	default:
		n.About = "this " + word + " is free: nothing binds it here"
	}
	return n
}

// abridge shortens each form only once, since a long one may bind many names.
func (r *resolver) abridge(form *lang.Term) string {
	const longest = 28
	if r.abridged[form] == "" {
		r.abridged[form] = words.Abridge(form, longest)
	}
	return r.abridged[form]
}

// isFreeInFunction reports whether a name is in a function, and has no binder in the innermost such.
func isFreeInFunction(use, binder *semantics.Site) bool {
	isItsForm := func(form *lang.Term) bool { return binder != nil && form == binder.Around.Term }
	nearest := use.Enclosing(func(form *lang.Term, _ int) bool { return form.Kind() == lang.Fun || isItsForm(form) })
	return nearest != nil && !isItsForm(nearest)
}
