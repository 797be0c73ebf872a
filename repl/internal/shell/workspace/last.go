package workspace

import "github.com/wae/wae/lang"

// A Program is some items, with all that they start from.
type Program struct {
	Items  []*lang.Term
	Config lang.Config

	last *lang.Term // the workspace's, when it was noted
}

// Note keeps a program as the last one, before it changes anything.
func (w *Workspace) Note(items []*lang.Term) {
	w.program = Program{Items: items, Config: w.Snapshot(), last: w.Last}
}

// LastProgram returns the last program of the level smol, or else the last expression. It has no items if there is neither.
func (w *Workspace) LastProgram() Program {
	switch {
	case w.Level == lang.SMoL && w.program.Items != nil && w.program.last == w.Last:
		p := w.program
		p.Config.Mode, p.Config.MaxSteps = w.Mode, w.MaxSteps
		return p
	case w.Last == nil:
		return Program{}
	}
	return Program{Items: []*lang.Term{w.Last}, Config: w.Config()}
}
