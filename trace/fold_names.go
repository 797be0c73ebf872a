package trace

import (
	"slices"
	"strconv"
	"strings"

	"github.com/wae/wae/lang"
)

// A namer chooses the names of folds, so that each means one thing for a whole trace.
type namer struct {
	definitions map[string]*lang.Term
	store       *lang.Store     // nil below the level smol
	taken       map[string]bool // free in the program, or given to a fold
	written     map[string]bool // anywhere in the program
	// open lists the binders of each name under which a value can land, since their form uses a name from outside it.
	open       map[string][]openBinder
	parameters map[string][]lang.Span // of each name
	numbers    map[string]int         // the last that was put after each name
}

type openBinder struct {
	at        lang.Span
	parameter bool
}

func newNamer(c lang.Config, program *lang.Term) *namer {
	n := &namer{definitions: c.Definitions, store: c.Store, taken: map[string]bool{}, written: map[string]bool{}, open: map[string][]openBinder{}, parameters: map[string][]lang.Span{}, numbers: map[string]int{}}
	s := survey{namer: n, depths: map[string][]int{}, waiting: []*lang.Term{program}}
	for i := 0; i < len(s.waiting); i++ {
		s.visit(s.waiting[i], 1)
	}
	return n
}

// A survey reads a program and the definitions that it uses.
type survey struct {
	*namer
	depths  map[string][]int // of the forms that bind each name here
	waiting []*lang.Term
}

// visit returns the depth of the outermost form that binds an identifier of t.
func (s *survey) visit(t *lang.Term, depth int) (outermost int) {
	outermost = depth
	if name := t.Name(); name != "" {
		s.written[name] = true
		if depths := s.depths[name]; len(depths) > 0 {
			return depths[len(depths)-1]
		}
		if definition := s.definitions[name]; definition != nil && !s.taken[name] {
			s.waiting = append(s.waiting, definition)
		}
		s.taken[name] = true
	}
	var binders []*lang.Term
	for i, entering := range scopes(t) {
		for _, binder := range entering {
			s.written[binder.Name()], s.depths[binder.Name()] = true, append(s.depths[binder.Name()], depth)
		}
		binders = append(binders, entering...)
		if !t.IsBinder(i) {
			outermost = min(outermost, s.visit(t.Part(i), depth+1))
		}
	}
	for n, binder := range binders {
		name := binder.Name()
		if t.Kind() == lang.Fun {
			s.parameters[name] = append(s.parameters[name], binder.Span())
		}
		s.depths[name] = s.depths[name][:len(s.depths[name])-1]
		if outermost < depth || t.Kind() == lang.WithStar && n > 0 {
			s.open[name] = append(s.open[name], openBinder{binder.Span(), t.Kind() == lang.Fun})
		}
	}
	return outermost
}

// nameFor returns the binder's name, numbered apart if it could be hidden or mistaken.
func (n *namer) nameFor(binder, function *lang.Term) string {
	name := binder.Name()
	// The with or rec that names a function is seldom met again with that function inside it.
	couldHide := func(b openBinder) bool { return b.parameter || b.at != binder.Span() }
	// The name of a parameter says little, and would be taken for that of another function's.
	isCommon := len(n.parameters[name]) > 1 && slices.Contains(n.parameters[name], binder.Span())
	if !n.isFree(name) || isCommon || slices.ContainsFunc(n.open[name], couldHide) || binds(function, name) {
		name = n.numberedApart(name)
	}
	n.taken[name] = true
	return name
}

// unwritten returns a name of wae's own making, numbered apart if the program has it too.
func (n *namer) unwritten(name string) string {
	if n.written[name] {
		return n.numberedApart(name)
	}
	return name
}

func (n *namer) numberedApart(stem string) string {
	if strings.ContainsAny(stem[len(stem)-1:], "0123456789") || !isIdentifier(stem+"2") {
		stem += "_"
	}
	for {
		n.numbers[stem] = max(n.numbers[stem], 1) + 1
		if name := stem + strconv.Itoa(n.numbers[stem]); n.isFree(name) && !n.written[name] {
			return name
		}
	}
}

func (n *namer) isFree(name string) bool {
	return !n.taken[name] && n.definitions[name] == nil && name != "True" && name != "False" && !isTakenBy(n.store, name)
}

func binds(t *lang.Term, name string) bool {
	for i := range t.Len() {
		if t.IsBinder(i) && t.Part(i).Name() == name || binds(t.Part(i), name) {
			return true
		}
	}
	return false
}

func isIdentifier(text string) bool {
	t, err := lang.ParseString(text)
	return err == nil && t.Name() == text
}

// readsAsCall reports whether {name 0} calls a function of that name.
func readsAsCall(name string) bool {
	t, err := lang.ParseOne(lang.NewSource("", "{"+name+" 0}"), lang.PLAI)
	return err == nil && t.Kind() == lang.Call && t.Part(0).Name() == name
}
