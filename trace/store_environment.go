package trace

import "github.com/wae/wae/lang"

// EnvironmentOf returns the where line of a judgement's environment, as it is when that evaluation starts.
func (p Printer) EnvironmentOf(j lang.Judgement) []Line {
	if j.Store == nil {
		return p.Environment(j.Environment, j.Steps)
	}
	return p.frame(j.Environment, j.Store.Bindings(j.Environment), false, j.Steps)
}
