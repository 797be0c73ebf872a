package browser

import "github.com/wae/wae/lang"

// leap returns the row that a move goes on to, within the first count rows: for "call" the next whose redex is a call,
// and for "over" that in which its own redex has become a value.
func (t *timeline) leap(name string, from, count int) int {
	depth := t.moments[from].Last.After.Depth()
	hasArrived := func(at int) bool {
		if name == "call" {
			return t.reach(at+1) && t.moments[at+1].First.Rule == lang.RuleCall
		}
		return t.moments[at].Number == 0 || t.moments[at].Finishes(depth)
	}
	at := from
	for at+1 < count && t.reach(at+1) {
		at++
		if hasArrived(at) {
			break
		}
	}
	return at
}
