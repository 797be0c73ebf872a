package machine

import "slices"

// A watch notices a call that comes back while its own value is awaited, which
// never finishes. As in Brent's algorithm it keeps one call, and takes another
// whenever the steps have doubled; also when that call returns. In an endless
// run some calls never return, so sooner or later it keeps one of those.
type watch struct {
	function *function
	values   []Value // the closure and the arguments
	last     int64   // of the last of them
	level    int     // how many frames wait for it
	due      int     // the count of steps at which to take another
	doubled  int     // the next such count, whatever returns
	looks    uint
}

func (w *watch) returned() { w.function, w.level, w.due = nil, 0, 0 }

// changed is told of each change that a program could notice: after it, the same call may go another way.
func (w *watch) changed() { w.function = nil }

// wantsToSee is a quick test of a call, by its function and the last of its values.
func (w *watch) wantsToSee(f *function, last Value, steps int) bool {
	return steps >= w.due || f == w.function && last.n == w.last
}

func (w *watch) seesRepeat(f *function, values []Value, level, steps int) bool {
	if f == w.function && w.isRepeat(values) {
		return true
	}
	if steps >= w.due {
		if steps >= w.doubled {
			w.doubled = 2*steps + 1
		}
		w.function, w.values, w.level, w.due = f, append(w.values[:0], values...), level, w.doubled
		w.last = values[len(values)-1].n
	}
	return false
}

func (w *watch) isRepeat(values []Value) bool {
	// Objects are dear to compare, and a cycle shows at every sixteenth look too.
	w.looks++
	if w.looks%16 != 0 {
		return slices.Equal(values, w.values)
	}
	fuel := 64
	return slices.EqualFunc(values, w.values, func(a, b Value) bool { return alike(a, b, &fuel) })
}
