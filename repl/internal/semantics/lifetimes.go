package semantics

import "github.com/wae/wae/lang"

// lifetimes follows which environments of a run belong to a with or a call that has returned.
// One has returned once a value stands where it stood; a trace drops its @E sooner, at a call in tail position.
type lifetimes struct {
	open     []opening // the outermost first
	returned map[*lang.Environment]bool
}

type opening struct {
	made  *lang.Environment
	depth int // of its redex
}

// check takes in the next step. If that finds a name in an environment whose form has returned, it gives the error of a free name.
func (l *lifetimes) check(step lang.Step) *lang.Error {
	if l.returned[step.Found] {
		name := step.Before.Redex(lang.MaxPrinted)
		return &lang.Error{Kind: lang.ErrFreeIdentifier, Message: "free identifier: " + name.Name(), Span: name.Span()}
	}
	if l.returned == nil {
		l.returned = map[*lang.Environment]bool{}
	}
	if step.Made != nil {
		l.open = append(l.open, opening{step.Made, step.Before.Depth()})
	}
	for last := len(l.open) - 1; step.Finishes && last >= 0 && l.open[last].depth >= step.Before.Depth(); last-- {
		l.returned[l.open[last].made] = true
		l.open = l.open[:last]
	}
	return nil
}
