package workspace

import "github.com/wae/wae/lang"

// A Program is some items, with all that they start from.
type Program struct {
	Items  []*lang.Term
	Config lang.Config
}

// Note keeps a program as the last one, before it changes anything.
func (w *Workspace) Note(items []*lang.Term) {
	w.program = Program{items, w.Config()}
}

// LastProgram returns the last program of the level smol, or else the last expression, under the settings in force
// but for any belief. A program starts again from the store that it first met. There must be a last expression.
func (w *Workspace) LastProgram() Program {
	p := Program{[]*lang.Term{w.Last}, w.Config()}
	if items := w.program.Items; w.Level == lang.SMoL && items != nil && items[len(items)-1] == w.Last {
		p.Items, p.Config.Store = items, w.program.Config.Store
	}
	return p
}
