package lang

import (
	"fmt"

	"github.com/dustin/go-humanize"

	"github.com/wae/wae/lang/internal/number"
)

const (
	shortCycle  = 32
	earlySteps  = 1000
	loopFuel    = 1 << 17
	fuelPerStep = 16
)

// A loopFinder notices a term that comes back. Early on it compares each term
// with the last few, so that a trace stops at the very first repeat. Later it
// keeps one recent term for short cycles and, as in Brent's algorithm, one
// from the last power of two for long ones. Comparing is paid for with fuel
// that steps earn, so terms that are large and alike cannot slow a run down.
type loopFinder struct {
	early     []State
	near, far State
	awaited   awaited
	fuel      int
	model     Model
	atCall    bool // the redexes being compared are calls
}

func (r *Run) findLoop() *Error {
	l, now := &r.loops, r.state
	now.made = product{}
	l.fuel = min(l.fuel+fuelPerStep, loopFuel)
	if l.model != ModelSubst { // Each call makes a new environment, so no whole term comes back.
		return r.findGrowingLoop(&now)
	}
	if now.time <= earlySteps {
		for i := range l.early {
			if l.same(&l.early[i], &now) {
				return r.loopError(l.early[i].time)
			}
		}
		if len(l.early) < shortCycle {
			l.early = append(l.early, now)
		} else {
			l.early[now.time%shortCycle] = now
		}
		r.lastKept = max(r.lastKept, now.time)
	} else if l.same(&l.near, &now) {
		return r.loopError(l.near.time)
	}
	if l.same(&l.far, &now) {
		return r.loopError(l.far.time)
	}
	if now.time%shortCycle == 0 {
		l.near, r.lastKept = now, max(r.lastKept, now.time)
		if now.time&(now.time-1) == 0 {
			l.far = now
		}
	}
	return r.findGrowingLoop(&now)
}

func (r *Run) loopError(first int) *Error {
	earlier := "the program itself"
	if first > 0 {
		earlier = "the term of step " + humanize.Comma(int64(first))
	}
	return &Error{Kind: ErrLoop, Span: r.state.focus.Span(),
		Message: fmt.Sprintf("this never finishes: step %s repeats %s", humanize.Comma(int64(r.steps)), earlier),
		Hint:    "a term that comes back leads to the same steps again, for ever"}
}

func (l *loopFinder) same(a, b *State) bool {
	if a.focus == nil || a.focus.kind != b.focus.kind || a.Depth() != b.Depth() || !sameStore(a, b) {
		return false
	}
	left, right := moment{time: a.time, store: a.store}, moment{time: b.time, store: b.store}
	if !l.sameTerm(a.focus, b.focus, &left, &right) {
		return false
	}
	for j, k := a.context, b.context; ; j, k = j.parent, k.parent {
		j, k = l.passShared(j, &left), l.passShared(k, &right)
		l.fuel--
		if l.fuel < 0 {
			return false
		}
		if j == k && left.active == nil && right.active == nil || j == nil {
			return true
		}
		if j.hole != k.hole || j.form.kind != k.form.kind || j.form.Len() != k.form.Len() {
			return false
		}
		for i, part := range j.form.children() {
			if i != int(j.hole) && !l.sameTerm(part, k.form.Part(i), &left, &right) {
				return false
			}
		}
	}
}

// sameStore reports whether nothing that a program could notice has been made or changed between two states.
func sameStore(a, b *State) bool { return a.store == b.store || a.store.changes == b.store.changes }

// A moment says what the shared terms of one state stand for.
type moment struct {
	time   int
	store  *Store
	active map[*cell]int // for those under evaluation, how deep in the context
}

func (m *moment) depthOf(t *Term) (depth int, isActive bool) {
	if t.kind == shared {
		depth, isActive = m.active[t.cell]
	}
	return depth, isActive
}

func (l *loopFinder) passShared(k *frame, m *moment) *frame {
	for ; k != nil && k.form.kind == shared && l.fuel > 0; k = k.parent {
		if m.active == nil {
			m.active = map[*cell]int{}
		}
		m.active[k.form.cell] = k.depth()
		l.fuel -= fuelPerStep
	}
	return k
}

func (l *loopFinder) sameTerm(a, b *Term, left, right *moment) bool {
	if a == b && a.flags&hasShared == 0 {
		return true
	}
	if l.fuel <= 0 {
		return false
	}
	l.fuel--
	if a.kind == shared || b.kind == shared {
		aDepth, aActive := left.depthOf(a)
		bDepth, bActive := right.depthOf(b)
		if aActive || bActive { // What they have become has been compared already.
			return aActive == bActive && aDepth == bDepth
		}
		if a.kind == shared {
			a = a.cell.at(left.time)
		}
		if b.kind == shared {
			b = b.cell.at(right.time)
		}
	}
	if a.kind == List && b.kind == List { // Its parts would take too long to spread out.
		return a.length() == b.length() && (a.isEmptyList() || l.sameTerm(a.first(), b.first(), left, right) && l.sameTerm(a.rest(), b.rest(), left, right))
	}
	if a.kind != b.kind || a.kind == Alias || a.Len() != b.Len() || a.stage() != b.stage() || l.model == ModelSubst && (a.flags|b.flags)&hasShared == 0 && a.width != b.width {
		return false
	}
	for i, part := range a.children() {
		if !l.sameTerm(part, b.Part(i), left, right) {
			return false
		}
	}
	if a.kind.isEnclosure() {
		return l.sameIn(a.parts[0], a.env, b.env, left, right)
	}
	return a.Name() == b.Name() && a.text() == b.text() && number.Same(a.number, b.number)
}
