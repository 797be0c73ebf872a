package tutor

import (
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/worksheet"
)

// A detour is a step at a redex that need not be the next.
type detour struct {
	site
	step  lang.Step
	after scene
	err   *lang.Error // if the redex fails instead
}

func isScope(form *lang.Term, part int) bool { return form.Kind().Binds() && form.Scopes(0, part) }

// isOpen reports whether any order of reduction may take the detour.
func (d detour) isOpen() bool {
	return d.enclosing(func(form *lang.Term, part int) bool {
		return isFunction(form, part) || isBranch(form, part) || isKept(form)
	}) == nil
}

// detours lists the step at each redex of the present term. Inside a scope that has yet to be entered, only arithmetic is one.
func (c *envChecker) detours() (all []detour) {
	now := c.walk.now()
	if !now.term.Fits(lang.MaxPrinted) {
		return nil
	}
	for _, at := range sites(now.term, func(*lang.Term, int) bool { return true }) {
		t := at.term()
		isSum := t.Len() > 0 && !t.Kind().Binds() && !slices.ContainsFunc(parts(t), func(part *lang.Term) bool { return part.Len() > 0 || part.Kind() == lang.Id })
		if t.Kind() == lang.InEnv || isKept(t) || !isSum && at.enclosing(func(form *lang.Term, part int) bool { return isScope(form, part) || isKept(form) }) != nil {
			continue
		}
		d := detour{after: now.copy()}
		d.site = site{d.after.term, at.path}
		var in *lang.Environment
		if around := d.enclosing(func(form *lang.Term, _ int) bool { return form.Kind() == lang.InEnv }); around != nil {
			in = around.Environment()
		}
		run := c.config.Start(c.ctx, d.term().In(in))
		if run.State().Depth() > 0 || run.State().IsValue() {
			continue
		}
		var ok bool
		if d.step, ok = run.Next(); !ok {
			d.err = run.Finish().Err
		} else if d.after.term, d.after.time = d.with(d.step.After.Term()), 1; d.step.Made != nil {
			d.after.unnamed = append(d.after.unnamed, d.step.Made)
		}
		all = append(all, d)
	}
	return all
}

// detourTo finds the step at another redex that gives a line.
func (c *envChecker) detourTo(line worksheet.Line) (detour, *match) {
	for _, d := range c.detours() {
		if d.err == nil {
			if m := c.match(d.after, 1, line, false); m.fits() {
				return d, m
			}
		}
	}
	return detour{}, nil
}

func (c *envChecker) findInAnyOrder(v *Verdict) bool {
	d, m := c.detourTo(v.Line)
	if m == nil || !d.isOpen() {
		return false
	}
	v.match = m
	c.checkLabel(v, &d.step)
	return true
}

func (c *envChecker) hasFailingRedex() bool {
	return slices.ContainsFunc(c.detours(), func(d detour) bool { return isFailure(d.err) && d.isOpen() })
}
