package lang

import (
	"fmt"
	"slices"

	"github.com/dustin/go-humanize"
)

// A redex that comes back while its own value is awaited never finishes: how a
// redex reduces does not depend on what surrounds it, so the second goes the way
// of the first, to a third, and none becomes a value. A redex is awaited until
// the run leaves its place, which is to say until the context gets shallower
// than it was there.
type awaited struct {
	recent   []State // outermost first; only early in a run
	far      State   // taken anew when the steps have doubled, or when it is finished
	due      int
	shallows int // the least depth since the last step
}

const mostAwaited = 64

func (r *Run) findGrowingLoop(now *State) *Error {
	a := &r.loops.awaited
	for len(a.recent) > 0 && a.recent[len(a.recent)-1].Depth() > a.shallows {
		a.recent = a.recent[:len(a.recent)-1]
	}
	if a.far.Depth() > a.shallows {
		a.far = State{}
	}
	a.shallows = maxPending
	// Every endless run takes such steps; and a wrong definition treats a shared term otherwise than its text.
	if k := now.focus.kind; k != Call && k != Rec && k != Id || r.config.Subst != Safe && now.focus.flags&hasShared != 0 {
		return nil
	}
	for i := range a.recent {
		if r.sameRedex(&a.recent[i], now) {
			return r.growingLoopError(a.recent[i].time)
		}
		if r.config.Mode == Normal && r.unfoldsAgain(&a.recent[i], now) {
			return r.unfoldingError(a.recent[i].time)
		}
	}
	if a.far.focus != nil && r.sameRedex(&a.far, now) {
		return r.growingLoopError(a.far.time)
	}
	switch {
	case now.time > earlySteps:
		a.recent = nil
	case len(a.recent) == mostAwaited:
		a.recent = slices.Delete(a.recent, 0, 1)
		fallthrough
	default:
		a.recent = append(a.recent, *now)
	}
	if a.far.focus == nil || now.time >= a.due {
		a.far, r.lastKept = *now, max(r.lastKept, now.time)
		if now.time >= a.due {
			a.due = 2 * now.time
		}
	}
	return nil
}

func (r *Run) sameRedex(outer, inner *State) bool {
	l, left, right := &r.loops, &moment{time: outer.time, store: outer.store}, &moment{time: inner.time, store: inner.store}
	l.atCall = inner.focus.kind == Call
	switch {
	case !sameStore(outer, inner):
		return false
	case l.model == ModelSubst: // At the same depth the whole term comes back, which has a plainer message.
		return inner.Depth() > outer.Depth() && l.sameTerm(outer.focus, inner.focus, left, right) &&
			(r.config.Mode != Normal || r.goesTheSameWay(outer, inner))
	case l.model == ModelDynamic && r.lastUpdate > outer.time: // The value that was stored may differ from what the expression would give now.
		return false
	}
	return l.sameTerm(outer.focus, inner.focus, left, right) && l.sameIn(outer.focus, outer.Environment(), inner.Environment(), left, right)
}

func (r *Run) growingLoopError(first int) *Error {
	return &Error{Kind: ErrLoop, Span: r.state.focus.Span(),
		Message: fmt.Sprintf("this never finishes: step %s would repeat step %s, whose value is still awaited",
			humanize.Comma(int64(r.steps+1)), humanize.Comma(int64(first+1))),
		Hint: "to find the value of " + asWritten(r.state.focus) + " here, the run first needs that very value"}
}
