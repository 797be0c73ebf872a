package browser

import "github.com/wae/wae/lang"

// A landing is the row at which a move over several steps ends.
type landing struct {
	To int `json:"to"`
}

// leap goes on from a row, within the first count rows: for "call" to the next whose redex is a call,
// and for "over" to that in which its own redex has become a value.
func (t *timeline) leap(name string, from, count int) landing {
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
	return landing{at}
}
