package tutor

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/text/lazy"
	"github.com/wae/wae/trace"
)

// A wording calls environments what the student calls them, and numbers new ones on from there.
type wording struct {
	names  map[*lang.Environment]string
	taken  map[string]bool
	prefix string
	last   int

	addresses addressBook
}

func (f *follower) newWording(named map[string]*lang.Environment) *wording {
	w := &wording{names: map[*lang.Environment]string{}, taken: map[string]bool{}, prefix: "E", addresses: f.addresses}
	for _, name := range slices.Sorted(maps.Keys(named)) {
		w.names[named[name]], w.taken[name] = name, true
		prefix := strings.TrimRight(name, "0123456789")
		if number, err := strconv.Atoi(name[len(prefix):]); err == nil && number >= w.last {
			w.prefix, w.last = prefix, number
		}
	}
	return w
}

func (w *wording) name(e *lang.Environment) string {
	if w.names[e] == "" {
		name := e.Name()
		if number, _ := strconv.Atoi(name[len("E"):]); e == nil {
			name = w.prefix + "0"
		} else if w.prefix == "E" && number > 0 && !w.taken[name] {
			w.last = max(w.last, number)
		} else {
			w.last++
			name = w.prefix + strconv.Itoa(w.last)
		}
		w.names[e], w.taken[name] = name, true
	}
	return w.names[e]
}

// stub returns an environment that has e's name and nothing else.
func (w *wording) stub(e *lang.Environment) *lang.Environment { return emptyEnvironment(w.name(e)) }

func emptyEnvironment(name string) *lang.Environment {
	return lang.NewEnvironment(name, nil, func(*lang.Environment) []lang.Binding { return nil })
}

// term returns t for printing.
func (w *wording) term(t *lang.Term) *lang.Term {
	if t.Kind() == lang.Address {
		return w.address(t)
	} else if t.Kind() == lang.InEnv {
		return w.term(t.Part(0)).In(w.stub(t.Environment()))
	} else if semantics.IsKept(t) {
		return t.Part(0).Keeping(w.stub(t.Environment()))
	}
	return semantics.MapParts(t, w.term)
}

func (w *wording) quote(t *lang.Term) string { return quote(w.term(t)) }

// frame returns e for printing, as it is at a moment.
func (w *wording) frame(e *lang.Environment, at semantics.Moment) *lang.Environment {
	var parent *lang.Environment
	if e.Parent() != nil {
		parent = w.stub(e.Parent())
	}
	bindings := at.Bindings(e)
	for i, b := range bindings {
		bindings[i].Value = w.term(b.Value)
	}
	return lang.NewEnvironment(w.name(e), parent, func(*lang.Environment) []lang.Binding { return bindings })
}

// move returns a move for printing.
func (w *wording) move(next semantics.Move, c lang.Config) Move {
	step := next.Step
	switch {
	case next.Err != nil:
		return Move{Err: next.Err}
	case step == nil:
		return Move{Term: w.term(next.To.Term)}
	}
	m := Move{Step: step, redex: w.term(next.Redex), Term: w.term(next.To.Term), names: map[string]*lang.Environment{}}
	changed := slices.Clone(step.Updated)
	for _, change := range step.Changes {
		changed = append(changed, change.Environment)
	}
	for i, e := range append(changed, step.Made) {
		if e != nil && !slices.Contains(changed[:i], e) {
			m.frames = append(m.frames, w.frame(e, next.To))
		}
	}
	m.cells = w.cells(next)
	m.addresses = w.addresses
	for e, name := range w.names {
		m.names[name] = e
	}
	m.explain = func() string {
		own := map[string]*lang.Environment{"E0": nil}
		for _, e := range []*lang.Environment{step.Before.Environment(), step.Result(lang.MaxPrinted).Environment(), step.Found, step.Made.Parent(), step.Made} {
			own[e.Name()] = e
		}
		return numberedEnvironment().ReplaceAllStringFunc(trace.Explain(*step, c), func(name string) string {
			if e, ok := own[name]; ok {
				return w.name(e)
			}
			return name
		})
	}
	return m
}

var numberedEnvironment = lazy.Regexp(`\bE\d+\b`)
