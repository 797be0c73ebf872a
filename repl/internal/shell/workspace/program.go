package workspace

import (
	"context"
	"iter"

	"github.com/wae/wae/lang"
)

// Run yields the run of each item of a program of the level smol, under the belief in force.
// The workspace keeps what each has defined or changed, even if a later one fails.
func (w *Workspace) Run(ctx context.Context, program []*lang.Term) iter.Seq[*lang.Run] {
	return func(yield func(*lang.Run) bool) {
		w.Note(program)
		for run := range w.Believed().Runs(ctx, program) {
			goesOn := yield(run)
			outcome, item := run.Finish(), run.Program()
			w.Definitions.Store = outcome.Store
			if item.Kind() == lang.Define && outcome.Err == nil {
				form, _, _ := lang.Read(item.Span())
				w.Definitions.Put(Definition{Name: item.Part(0).Name(), Body: item, Form: form, Level: lang.SMoL})
			}
			if !goesOn {
				return
			}
		}
	}
}

// Believed is Config under the belief in force. It is for running and tracing; marks go by Config.
func (w *Workspace) Believed() lang.Config { return w.Config().Believing(w.Belief) }

// Set makes a choice. The last expression does not cross to or from the level smol, whose terms need its store.
func (w *Workspace) Set(c Choice) {
	wasSMoL := w.Level == lang.SMoL
	w.Settings.Set(c)
	if wasSMoL != (w.Level == lang.SMoL) {
		w.Last = nil
	}
}

// IsDefined reports whether a definition gives name a meaning at the level in force.
func (w *Workspace) IsDefined(name string) bool {
	return w.Definitions.Bodies()[name] != nil || w.Config().Store.Defined(name) != nil
}

// IsEvaluated reports whether d was made by a program of the level smol. Its Body is then the whole definition, and its value is in the store.
func (d Definition) IsEvaluated() bool { return d.Level == lang.SMoL && d.Body.Kind() == lang.Define }

// Restore puts back a definition that was dropped. One that was evaluated is evaluated again.
func (w *Workspace) Restore(ctx context.Context, d Definition) (fault *lang.Error) {
	if !d.IsEvaluated() {
		w.Definitions.Put(d)
		return nil
	}
	before := w.Settings
	defer func() { w.Settings = before }()
	w.Settings = Settings{Level: lang.SMoL, MaxSteps: w.MaxSteps}
	for run := range w.Run(ctx, []*lang.Term{d.Body}) {
		fault = run.Finish().Err
	}
	return fault
}
