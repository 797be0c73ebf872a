package trace

import (
	"slices"
	"strings"

	"github.com/wae/wae/lang"
)

// A route is the search of a step for a name.
type route struct {
	name     string
	path     []*lang.Environment // only its start, if it is long
	holder   *lang.Environment
	sentence string
}

func routeOf(s lang.State, c lang.Config) route {
	searchesOtherwise := []lang.Belief{lang.BeliefIsolatedFun, lang.BeliefNestedDef, lang.BeliefDefOrSet}
	if s.IsValue() || c.Model == lang.ModelSubst || slices.Contains(searchesOtherwise, c.Belief) {
		return route{}
	}
	id, verb := s.Redex(glance), "looking up "
	if id.Kind() == lang.Set {
		id, verb = id.Part(0), "assigning "
	}
	if id.Name() == "" {
		return route{}
	}
	const mostNamed = 8
	r := route{name: id.Name(), holder: s.Environment().Holder(id.Name())}
	var names []string
	e := s.Environment()
	for ; e != r.holder && len(r.path) < mostNamed; e = e.Parent() {
		r.path, names = append(r.path, e), append(names, e.Name())
	}
	if e != r.holder {
		names = append(names, "…")
	}
	r.path = append(r.path, r.holder)
	r.sentence = verb + truncate(r.name, longestName) + ": " + strings.Join(append(names, r.holder.Name()), " → ")
	if r.holder == nil {
		r.sentence += ", the definitions"
	}
	return r
}
