package tutor

import (
	"maps"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
)

// A glossary says what the free names of a student's lines may stand for.
type glossary struct {
	definitions map[string]*lang.Term   // the program's; only those of values are the same as their names
	stated      map[string]*lang.Term   // by "where" lines
	bound       map[string][]*lang.Term // the functions that steps have given each name, the latest first
	addresses   *addressBook            // nil below the level smol
	rewrites    bool                    // a with is the same as the call of a fun
}

func (g *glossary) meanings(name string) (all []*lang.Term) {
	if t := g.stated[name]; t != nil {
		return []*lang.Term{t}
	}
	if t := g.definitions[name]; t != nil && (t.IsValue() || t.Kind() == lang.Id || semantics.RecFunction(t) != nil) {
		all = append(all, t)
	}
	if spelt := map[string]string{"true": "True", "false": "False"}[name]; spelt != "" {
		truth, _ := lang.ParseString(spelt)
		all = append(all, truth)
	}
	return append(all, g.bound[name]...)
}

// A difference is the first place where two terms part.
type difference struct {
	path         []int // in both, as far as they are spelt alike
	right, wrote *lang.Term
}

// compare finds where a student's term differs from the right one by more than
// its spelling: the names of binders, a function's name for its text, or a with or B[A/x] for a call.
func (g *glossary) compare(right, wrote *lang.Term, pending []lang.Span) *comparison {
	const patience = 1 << 20
	c := &comparison{glossary: g, pending: pending, fuel: patience}
	if g.addresses != nil {
		c.book = *g.addresses
	}
	c.isSame = !right.Fits(patience) && lang.AlphaEqual(right, wrote) || c.same(side{term: right}, side{term: wrote})
	if c.isSame {
		c.found = difference{}
	}
	slices.Reverse(c.found.path)
	return c
}

type comparison struct {
	isSame bool
	found  difference  // if it is not
	book   addressBook // with the addresses that the student's term is the first to name

	*glossary
	pending []lang.Span
	assumed map[[2]*lang.Term]bool // pairs met on unfolding a name: a recursive one comes back to its pair
	binders int
	fuel    int
}

// A side is a term among the binders around it.
type side struct {
	term  *lang.Term
	scope *binding
}

// A binding is a binder, by its number, or the name of a rec that stands for a function.
type binding struct {
	name     string
	number   int
	function *side
	outer    *binding
}

func (s side) binding() *binding {
	if s.term.Kind() != lang.Id {
		return nil
	}
	for b := s.scope; b != nil; b = b.outer {
		if b.name == s.term.Name() {
			return b
		}
	}
	return nil
}

func (s side) isFree() bool { return s.term.Kind() == lang.Id && s.binding() == nil }

// unfoldRec returns the function that {rec {f E} f}, or an f inside it, stands for.
func (s side) unfoldRec() (side, bool) {
	if b := s.binding(); b != nil && b.function != nil {
		return *b.function, true
	}
	function := semantics.RecFunction(s.term)
	if function == nil {
		return s, false
	}
	named := make([]side, s.term.Len()/2)
	for i := range named {
		s.scope = &binding{name: s.term.Part(2 * i).Name(), function: &named[i], outer: s.scope}
	}
	for i := range named {
		named[i] = side{s.term.Part(2*i + 1), s.scope}
	}
	return side{function, s.scope}, true
}

func (c *comparison) same(right, wrote side) bool { return c.sameAfter(0, right, wrote) }

// sameAfter takes the count of names unfolded on the spot, since "where f = f" stands for nothing.
func (c *comparison) sameAfter(unfolded int, right, wrote side) bool {
	const longestChain = 50
	c.fuel--
	if c.fuel < 0 || unfolded > longestChain {
		return c.part(right, wrote)
	}
	if right.isFree() && wrote.isFree() && right.term.Name() == wrote.term.Name() {
		return true
	}
	if function, ok := right.unfoldRec(); ok {
		return c.sameUnfolded(unfolded, function, wrote)
	} else if function, ok := wrote.unfoldRec(); ok {
		return c.sameUnfolded(unfolded, right, function)
	}
	if definition := c.definitions[right.term.Name()]; right.isFree() && definition != nil && slices.Contains(c.meanings(right.term.Name()), definition) {
		return c.sameUnfolded(unfolded, side{term: definition}, wrote) || c.part(right, wrote)
	}
	if wrote.isFree() {
		for _, meaning := range c.meanings(wrote.term.Name()) {
			before := maps.Clone(c.assumed)
			if c.sameUnfolded(unfolded, right, side{term: meaning}) {
				return true
			}
			c.assumed = before
		}
		if c.stated[wrote.term.Name()] != nil {
			return false // The difference is in the "where" line.
		}
		return c.part(right, wrote)
	}
	return c.sameForm(right, wrote)
}

func (c *comparison) sameUnfolded(unfolded int, right, wrote side) bool {
	if pair := [2]*lang.Term{right.term, wrote.term}; right.term.Kind() == lang.Fun && wrote.term.Kind() == lang.Fun {
		if c.assumed[pair] {
			return true
		} else if c.assumed == nil {
			c.assumed = map[[2]*lang.Term]bool{}
		}
		c.assumed[pair] = true
	}
	same := c.sameAfter(unfolded+1, right, wrote)
	c.found.path = nil
	return same
}

func (c *comparison) part(right, wrote side) bool {
	c.found = difference{right: right.term, wrote: wrote.term}
	return false
}

func (c *comparison) sameForm(right, wrote side) bool {
	a, b := right.term, wrote.term
	switch {
	case a.Kind() == lang.Call && IsPending(b, c.pending):
		same := c.sameAsCall(right, wrote)
		c.found.path = nil
		return same
	case c.rewrites && (isWith(a) && b.Kind() == lang.Call || a.Kind() == lang.Call && isWith(b)) && a.Fits(lang.MaxPrinted) && !slices.Contains(c.pending, b.Span()):
		return c.same(side{lang.Desugar(a), right.scope}, side{lang.Desugar(b), wrote.scope}) || c.part(right, wrote)
	case kindAsWritten(a) != kindAsWritten(b) || a.Len() != b.Len():
		return c.part(right, wrote)
	case a.Kind() == lang.Id:
		x, y := right.binding(), wrote.binding()
		return x != nil && y != nil && x.number == y.number || c.part(right, wrote)
	case a.Len() == 0:
		var same bool
		c.book, same = c.book.sameAtom(a, b)
		return same || c.part(right, wrote)
	}
	entered := 0 // Each binder reaches all the parts from some one on.
	for i := range a.Len() {
		isName := a.Part(i).Kind() == lang.Id
		if a.IsBinder(i) && isName != (b.Part(i).Kind() == lang.Id) { // A binder is only a name, and stands for no function.
			c.found = difference{[]int{i}, a.Part(i), b.Part(i)}
			return false
		}
		if a.IsBinder(i) && isName {
			continue
		}
		for ; a.Kind().Binds() && !a.IsBinder(i) && entered < a.Len()-1 && (!a.IsBinder(entered) || a.Scopes(entered, i)); entered++ {
			if a.IsBinder(entered) {
				right.scope, wrote.scope = c.bind(a.Part(entered), right.scope, b.Part(entered), wrote.scope)
			}
		}
		if !c.same(side{a.Part(i), right.scope}, side{b.Part(i), wrote.scope}) {
			c.found.path = append(c.found.path, i)
			return false
		}
	}
	return true
}

func isWith(t *lang.Term) bool { return t.Kind() == lang.With || t.Kind() == lang.WithStar }

func (c *comparison) bind(x *lang.Term, right *binding, y *lang.Term, wrote *binding) (_, _ *binding) {
	c.binders++
	return &binding{name: x.Name(), number: c.binders, outer: right}, &binding{name: y.Name(), number: c.binders, outer: wrote}
}

// sameAsCall compares {call {fun {x} B} A} with B[A/x].
func (c *comparison) sameAsCall(call, with side) bool {
	function := side{call.term.Part(0), call.scope}
	if unfolded, ok := function.unfoldRec(); ok {
		function = unfolded
	} else if definition := c.definitions[function.term.Name()]; function.isFree() && definition != nil {
		function = side{term: definition}
	}
	if call.term.Len() != 2 || function.term.Kind() != lang.Fun || function.term.Len() != 2 {
		return c.part(call, with)
	}
	right, wrote := c.bind(function.term.Part(0), function.scope, with.term.Part(0), with.scope)
	return c.same(side{semantics.Body(function.term), right}, side{semantics.Body(with.term), wrote}) &&
		c.same(side{call.term.Part(1), call.scope}, side{with.term.Part(1), with.scope})
}
