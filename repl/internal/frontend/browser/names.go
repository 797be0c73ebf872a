package browser

import (
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/text/words"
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
	form    *lang.Term
	depth   int // how many functions are around its scope
}

type resolver struct {
	scopes
	config    lang.Config
	definedAt func(name string) int    // the binding of a definition; nil if the text holds none
	unfold    func(name string) string // the text of a folded function

	inScope     map[string]int
	depth       int  // how many functions are around the present part
	kept        bool // the present part has an environment, which may be E0
	environment *lang.Environment
}

func (r *resolver) bind(at stretch, about string) int {
	r.Names = append(r.Names, name{stretch: at, About: about, Binding: len(r.Bindings)})
	r.Bindings = append(r.Bindings, binding{stretch: at})
	return len(r.Bindings) - 1
}

func (r *resolver) resolve(p *placed) {
	switch t := p.term; {
	case p.folded != "":
		r.Names = append(r.Names, name{stretch: p.stretch, About: r.unfold(p.folded), Binding: -1})
	case t.Kind() == lang.Id:
		if !p.unseen {
			r.Names = append(r.Names, r.use(p))
		}
	case t.Kind() == lang.Closure, t.Kind() == lang.Promise, t.Kind() == lang.InEnv:
		inScope, kept, environment := r.inScope, r.kept, r.environment
		r.inScope, r.kept, r.environment = nil, true, t.Environment()
		r.resolve(p.parts[0])
		r.inScope, r.kept, r.environment = inScope, kept, environment
	default:
		r.resolveForm(p)
	}
}

func (r *resolver) resolveForm(p *placed) {
	t := p.term
	if t.Kind() == lang.Fun {
		r.depth++
		defer func() { r.depth-- }()
	}
	own := map[int]int{} // the binding of each binder's part
	var binders []int
	for i, part := range p.parts {
		if t.IsBinder(i) && part.term.Kind() == lang.Id && !part.unseen {
			own[i], binders = r.bind(part.stretch, part.term.Name()+" is bound here, by this "+t.Keyword()), append(binders, i)
			r.Bindings[own[i]].form, r.Bindings[own[i]].depth = t, r.depth
		}
	}
	if r.inScope == nil {
		r.inScope = map[string]int{}
	}
	var hidden []int // what each binder that has come into scope hides, or -1; they come in order
	for i, part := range p.parts {
		if t.IsBinder(i) {
			continue
		}
		for len(hidden) < len(binders) && t.Scopes(binders[len(hidden)], i) {
			binder := binders[len(hidden)]
			hidden = append(hidden, r.lookUp(t.Part(binder).Name()))
			r.inScope[t.Part(binder).Name()] = own[binder]
		}
		for n, outer := range hidden {
			b := &r.Bindings[own[binders[n]]]
			if b.Scope = append(b.Scope, part.stretch); outer >= 0 {
				r.Bindings[outer].Hidden = append(r.Bindings[outer].Hidden, part.stretch)
			}
		}
		r.resolve(part)
	}
	for n, outer := range slices.Backward(hidden) {
		r.inScope[t.Part(binders[n]).Name()] = outer
	}
}

func (r *resolver) lookUp(name string) int {
	if b, ok := r.inScope[name]; ok {
		return b
	}
	return -1
}

func (r *resolver) use(p *placed) name {
	word := p.term.Name()
	n := name{stretch: p.stretch, Binding: r.lookUp(word)}
	holder := r.environment.Holder(word)
	switch {
	case r.config.Model == lang.ModelDynamic && r.depth > 0 && (n.Binding < 0 || r.Bindings[n.Binding].depth < r.depth):
		// The binder around a function is not the one that counts, so an arrow to it would mislead.
		n.Binding, n.About = -1, "under dynamic scope, this "+word+" is looked up where the function is called"
	case n.Binding >= 0:
		const longest = 28
		n.About = "this " + word + " is bound by " + words.Abridge(r.Bindings[n.Binding].form, longest)
	case r.kept && holder != nil:
		n.About, n.Environment = "this "+word+" is found in "+holder.Name(), holder.Name()
	case r.config.Definitions[word] != nil:
		if n.About = "this " + word + " means its definition"; r.definedAt != nil {
			n.Binding = r.definedAt(word)
		}
	case p.term.IsPredefined():
		n.About = word + " is predefined"
	default:
		n.About = "this " + word + " is free: nothing binds it here"
	}
	return n
}
