package tutor

import (
	"maps"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
)

// A site is a part of a term.
type site struct {
	whole *lang.Term
	path  []int
}

func (s site) term() *lang.Term { return semantics.At(s.whole, s.path).Term }

// with returns the whole term with another in the site's place.
func (s site) with(t *lang.Term) *lang.Term { return semantics.At(s.whole, s.path).With(t) }

// enclosing returns the innermost form around the site that matches, given the part that holds the site.
func (s site) enclosing(matches func(form *lang.Term, part int) bool) (found *lang.Term) {
	t := s.whole
	for _, part := range s.path {
		if matches(t, part) {
			found = t
		}
		t = t.Part(part)
	}
	return found
}

// binds reports whether a binder around the site has the name.
func (s site) binds(name string) bool {
	return name != "" && s.enclosing(func(form *lang.Term, part int) bool {
		for i := 0; form.Kind().Binds() && i < form.Len(); i++ {
			if form.Scopes(i, part) && form.Part(i).Name() == name {
				return true
			}
		}
		return false
	}) != nil
}

// redexOf returns the site of a move's step.
func redexOf(m Move, mode lang.Mode) site {
	s, t := site{whole: m.from}, m.from
	for range m.Step.Before.Depth() {
		part := 0
		for part < t.Len() && (!mode.Needs(t, part) || t.Part(part).IsValue()) {
			part++
		}
		if part == t.Len() {
			break
		}
		s.path, t = append(s.path, part), t.Part(part)
	}
	return s
}

func isBranch(form *lang.Term, part int) bool {
	return part > 0 && slices.Contains([]lang.Kind{lang.If, lang.If0, lang.And, lang.Or}, form.Kind())
}

func isFunction(form *lang.Term, _ int) bool { return form.Kind() == lang.Fun }

// sites lists the forms of a term, each before its parts. It enters only the parts that are allowed.
func sites(whole *lang.Term, allowed func(form *lang.Term, part int) bool) (all []site) {
	const most = 300
	var visit func(*lang.Term, []int)
	visit = func(t *lang.Term, path []int) {
		if len(all) == most || t.Len() == 0 && t.Kind() != lang.Id {
			return
		}
		all = append(all, site{whole, path})
		for i := range t.Len() {
			if !t.IsBinder(i) && allowed(t, i) {
				visit(t.Part(i), append(slices.Clip(path), i))
			}
		}
	}
	visit(whole, nil)
	return all
}

func openSites(t *lang.Term) []site {
	return sites(t, func(form *lang.Term, part int) bool { return !isFunction(form, part) && !isBranch(form, part) })
}

// moveAt returns what the rule for the term at a site makes of that term, if it is a redex.
func (c *substChecker) moveAt(s site, config lang.Config) (m Move, isRedex bool) {
	t := s.term()
	if s.binds(t.Name()) || t.Kind() == lang.Call && s.binds(t.Part(0).Name()) {
		return m, false
	}
	for name := range config.Definitions {
		if t.HasFree(name) && s.binds(name) {
			config.Definitions = maps.Clone(config.Definitions)
			delete(config.Definitions, name)
		}
	}
	inner := newCourse(c.ctx, config, t)
	if t.Kind() == lang.Id {
		m, _ = inner.next()
		return m, m.Step != nil
	}
	if m, _ = inner.nextRequired(); m.Step == nil {
		return m, m.Err != nil && inner.run.State().Depth() == 0
	}
	return m, m.Step.Before.Depth() == 0
}

// findInAnyOrder looks for the line among the terms that other orders of reduction reach.
func (c *substChecker) findInAnyOrder(v *Verdict) bool {
	const most = 400
	if !c.rules.AnyOrder || !c.course.term.Fits(lang.MaxPrinted) || c.isUnshared(v.Line) {
		return false
	}
	type reached struct {
		term  *lang.Term
		steps int
	}
	seen := map[string]bool{}
	for queue := []reached{{c.course.term, 0}}; len(queue) > 0 && len(seen) < most; queue = queue[1:] {
		for _, s := range openSites(queue[0].term) {
			m, isRedex := c.moveAt(s, c.course.config)
			if !isRedex || m.Step == nil || !m.Term.Fits(lang.MaxPrinted) {
				continue
			}
			t := s.with(m.Term)
			if c.config.Mode == lang.Need && !c.same(t, v.Line) {
				t = rewriteCopies(s, m.Term)
			}
			if c.same(t, v.Line) && queue[0].steps == 0 {
				c.checkLabel(v, []lang.Rule{m.Step.Rule}, m.Step.Rule != lang.RuleDef)
				return true
			} else if c.same(t, v.Line) && !v.Term.IsValue() {
				c.rules.skip(v, queue[0].steps)
				return true
			} else if text := t.String(); !seen[text] {
				seen[text], queue = true, append(queue, reached{t, queue[0].steps + 1})
			}
		}
	}
	return false
}

// rewriteCopies puts a result in place of the term at a site, and of its copies, as a step under need does.
func rewriteCopies(s site, result *lang.Term) *lang.Term {
	redex := s.term()
	var visit func(*lang.Term) *lang.Term
	visit = func(t *lang.Term) *lang.Term {
		if t.Kind() == redex.Kind() && t.String() == redex.String() {
			return result
		}
		for i := range t.Len() {
			t = t.WithPart(i, visit(t.Part(i)))
		}
		return t
	}
	return visit(s.whole)
}

func (c *substChecker) hasFailingRedex() bool {
	return slices.ContainsFunc(openSites(c.course.term), func(s site) bool {
		m, isRedex := c.moveAt(s, c.course.config)
		return isRedex && isFailure(m.Err)
	})
}
