package semantics

import "github.com/wae/wae/lang"

// PartFirst is [Part] for a program of any level. Unlike [PartPrograms] it finds the first difference, even a harmless one,
// so its steps are those that each run really takes under the rules that [Comparable] gives.
func PartFirst(truth, belief Rules, program []*lang.Term) (Parting, bool) {
	if truth.Store == nil {
		return Part(truth, belief, Start(program[0]))
	}
	truth, belief = Comparable(truth, belief)
	return firstParting(truth, belief, program)
}
