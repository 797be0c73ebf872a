package semantics

import "github.com/wae/wae/lang"

// PartFirst is like [PartPrograms], but finds the first difference, even a harmless one,
// so its steps are those that each run really takes under the rules that [Comparable] gives.
func PartFirst(truth, belief Rules, program []*lang.Term) (Parting, bool) {
	truth, belief = Comparable(truth, belief)
	return firstParting(truth, belief, program)
}
