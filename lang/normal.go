package lang

import (
	"context"

	"github.com/wae/wae/lang/internal/nameset"
)

// Normal is normal order: each step rewrites the leftmost outermost redex, inside
// functions too, and the run's value is the first term that has none. Free names and
// forms that would fail stay as they are. It always uses [ModelSubst] and [Safe],
// and [Modes] does not list it, since it is no way to run a program.
//
// At the level [SMoL] the run has no [Store], and the names that programs have defined become the Definitions of
// [Run.Config]. A term that needs a store, or has other data than numbers, booleans and functions, keeps it and fails at once.
const Normal = Need + 1

// A search is what a run in normal order knows of the place that it has reached.
// All that is to the left of that place, or around it, holds no redex.
type search struct {
	scopes    []*nameset.Set // the names that are bound inside each binding form around it, outermost first
	normal    map[*Term]bool // large terms without a redex, which may be met again in many copies
	outOfTurn bool           // StartAt chose the place, so nothing is known of the rest
}

func (s *search) bound() *nameset.Set {
	if len(s.scopes) == 0 {
		return nil
	}
	return s.scopes[len(s.scopes)-1]
}

// StartAt begins a run in [Normal] order whose first redex is the one that path leads to.
// A path lists the parts on the way from the whole program. It reports false if no redex is there.
func (c Config) StartAt(ctx context.Context, program *Term, path []int) (*Run, bool) {
	c.Mode = Normal
	c, _ = c.suitedTo([]*Term{program})
	r := c.newRun(ctx, program)
	if r.store != nil {
		return r, false
	}
	r.hider, r.search.outOfTurn = r.newHider(), true
	k, t := r.follow(nil, r.hide(program), path)
	r.state = State{context: k, focus: t}
	return r, r.isRedex(t)
}

// isRedex reports whether a rule applies to t, which stands at the place that the search has reached.
func (r *Run) isRedex(t *Term) bool {
	switch {
	case t.kind == Id:
		return t.IsPredefined() && !t.IsValue() || r.config.Definitions[t.Name()] != nil && !r.search.bound().Has(t.Name())
	case t.IsValue():
		return false
	case t.kind.Binds():
		return true
	case t.kind == Call && t.Part(0).kind == Fun:
		return t.Len() == t.Part(0).Len()
	case r.nextOperand(t, 0, nil) >= 0:
		return false
	}
	_, err := r.contract(t)
	return err == nil || err.Kind == ErrLimit
}

// enter goes down into a part of t. A binder there hides the predefined name that it spells, and its name can be captured.
func (r *Run) enter(k *frame, t *Term, part int) (*frame, *Term) {
	inside := t.Part(part)
	if t.kind.Binds() {
		bound, hiding := r.search.bound(), hider{}
		for n := range t.bindersOver(part) {
			binder := t.binder(n)
			bound, r.open = nameset.Union(bound, binder.free), nameset.Union(r.open, binder.free)
			if isPredefined(binder.Name()) {
				hiding.hidden = append(hiding.hidden, replacement{binder, binder})
			}
		}
		r.search.scopes = append(r.search.scopes, bound)
		inside = hiding.hide(inside)
	}
	return k.push(t, part), inside
}

// leave goes up to the form of k, with t in its hole.
func (r *Run) leave(k *frame, t *Term) (*frame, *Term) {
	if k.form.kind.Binds() {
		r.search.scopes = r.search.scopes[:len(r.search.scopes)-1]
	}
	r.chargeRebuilding(k.form)
	r.loops.awaited.shallows = min(r.loops.awaited.shallows, k.parent.depth())
	return k.parent, k.form.WithPart(int(k.hole), t)
}

func (r *Run) follow(k *frame, t *Term, path []int) (*frame, *Term) {
	for _, part := range path {
		k, t = r.enter(k, t, part)
	}
	return k, t
}

// seekRedex puts t in the hole of k and moves on to the leftmost outermost redex. Like refocus,
// it never starts from the root. It returns the innermost frame of k that it has not left.
func (r *Run) seekRedex(k *frame, t *Term) (kept *frame) {
	part := 0
	// Of all the forms around t, only the nearest can have become a redex, and only by getting a value.
	if waiting := k; k != nil && t.IsValue() && r.needs(k.form, int(k.hole)) {
		k, t = r.leave(k, t)
		part = max(t.Len()-waiting.fromEnd(), 0)
	}
	if !r.isRedex(t) {
		return r.walkOn(k, t, part)
	}
	r.state = State{context: k, focus: t, time: r.steps}
	return k
}

// walkOn is seekRedex for a t that is no redex, and has none before the given part.
func (r *Run) walkOn(k *frame, t *Term, part int) (kept *frame) {
	const large, stretch = 256, 1 << 12
	kept = k
	for visited := 1; r.err == nil; visited++ {
		for t.IsBinder(part) {
			part++
		}
		if visited%stretch == 0 {
			r.charge(stretch)
			r.err = r.check()
		}
		if part < t.Len() && (t.width <= large || !r.search.normal[t]) {
			if k.depth() == maxPending {
				r.err = r.tooDeep()
				break
			}
			k, t = r.enter(k, t, part)
			part = 0
			if r.isRedex(t) {
				break
			}
			continue
		}
		if t.width > large {
			r.noteNormal(t)
		}
		if k == nil {
			r.state = State{focus: t, time: r.steps, isValue: true}
			return nil
		}
		if k == kept {
			kept = k.parent
		}
		part = int(k.hole) + 1
		k, t = r.leave(k, t)
	}
	r.state = State{context: k, focus: t, time: r.steps}
	return kept
}

// noteNormal remembers that t has no redex, unless that is so only where a binder hides a definition.
func (r *Run) noteNormal(t *Term) {
	for name := range r.config.Definitions {
		if t.HasFree(name) {
			return
		}
	}
	if r.search.normal == nil {
		r.search.normal = map[*Term]bool{}
	}
	r.search.normal[t] = true
}

// contractInScope is contract for a redex that may have binders around it. A definition must not
// land under a binder of a name that it uses, so then the step is alpha, and the rewrite is of that binder's form.
func (r *Run) contractInScope(t *Term) (rewrite, *Error) {
	outermost := r.wouldCapture(t)
	if outermost == nil {
		return r.contract(t)
	}
	form := t
	for k := r.state.context; k != outermost.parent; k = k.parent {
		form = k.form.WithPart(int(k.hole), form)
	}
	safe, renamed := r.avoidCapture(form, []replacement{{t, r.config.Definitions[t.Name()]}})
	return rewrite{rule: RuleAlpha, template: form, result: safe, renamed: renamed}, nil
}

// wouldCapture returns the outermost frame that binds a free name of the redex's definition, or nil.
func (r *Run) wouldCapture(redex *Term) (outermost *frame) {
	if redex.kind != Id {
		return nil
	}
	definition := r.config.Definitions[redex.Name()]
	if definition == nil || !nameset.Meet(definition.free, r.search.bound()) {
		return nil
	}
	r.charge(r.state.Depth())
	for k := r.state.context; k != nil; k = k.parent {
		if k.bindsAny(definition.HasFree) {
			outermost = k
		}
	}
	return outermost
}

// bindsAny reports whether k's hole is in the scope of a binder whose name matches.
func (k *frame) bindsAny(matches func(name string) bool) bool {
	for n := range k.form.bindersOver(int(k.hole)) {
		if matches(k.form.binder(n).Name()) {
			return true
		}
	}
	return false
}

// moveOn puts the result of a step in its place, and finds the next redex.
func (r *Run) moveOn(step rewrite) {
	k, t := r.state.context, step.result
	made := product{rule: step.rule, template: step.template, result: t, within: k}
	if outermost := r.wouldCapture(r.state.focus); outermost != nil {
		path := k.pathFrom(outermost.parent)
		for k != outermost.parent {
			k, _ = r.leave(k, k.form.Part(int(k.hole)))
		}
		made.within, made.around = k, k
		k, t = r.follow(k, t, path)
		r.state = State{context: k, focus: t, time: r.steps, made: made}
		return
	}
	if r.search.outOfTurn && step.rule != RuleAlpha {
		for k != nil {
			k, t = r.leave(k, t)
		}
		r.search.outOfTurn, r.loops = false, loopFinder{fuel: loopFuel}
	}
	made.around = r.seekRedex(k, t)
	r.state.made = made
}

// pathFrom returns the parts that lead from the hole of outer, one of k's frames or nil, to k's own.
func (k *frame) pathFrom(outer *frame) []int {
	path := make([]int, k.depth()-outer.depth())
	for i := len(path) - 1; i >= 0; i, k = i-1, k.parent {
		path[i] = int(k.hole)
	}
	return path
}
