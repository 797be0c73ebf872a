package runner

import (
	"context"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/racket"
	"github.com/wae/wae/repl/internal/shell/input"
	"github.com/wae/wae/repl/internal/shell/report"
)

// Load runs a file that the command at a place, if any, has asked for, and reports whether it could.
func (r *Runner) Load(ctx context.Context, path string, at lang.Span) (loaded bool) {
	r.In.WithFile(ctx, path, at, func(sc *input.Script) {
		if racket.IsFile(sc.Rest) {
			r.Out.Error(report.Fault(at, path+" is a Racket file, not a wae script", "to check the tests in it, run: wae test "+path))
			r.Out.Raise(report.Misused)
			return
		}
		if sc.IsSaved() { // It is written for the level full, and its :lang lines are only for its own definitions.
			defer func(level lang.Level) { r.Work.Level = level }(r.Work.Level)
			r.Work.Level = lang.Full
		}
		r.Run(ctx, sc)
		loaded = true
	})
	return loaded
}

// Afresh calls use in a fresh workspace, for marking a file.
func (r *Runner) Afresh(why Purpose, use func()) {
	defer r.setAside(why)()
	r.Work.Reset()
	use()
}

// OnCopy is like Afresh, but starts from a copy of the workspace.
func (r *Runner) OnCopy(why Purpose, use func()) {
	settings, definitions, store := r.Work.Settings, r.Work.Definitions.All(), r.Work.Definitions.Store
	defer r.setAside(why)()
	r.Work.Settings, r.Work.Definitions.Store = settings, store
	for _, d := range definitions {
		r.Work.Definitions.Put(d)
	}
	use()
}

func (r *Runner) setAside(why Purpose) (bringBack func()) {
	restore := r.Work.SetAside()
	r.purpose, r.Out.Marking = why, true
	return func() {
		r.purpose, r.Out.Marking = Running, false
		restore()
	}
}

// EachFile gives use the whole of each file to mark, each time in a fresh workspace.
func (r *Runner) EachFile(ctx context.Context, why Purpose, paths []string, use func(*input.Script)) {
	defer r.setAside(why)()
	for _, path := range paths {
		r.Work.Reset()
		if r.Out.Interrupted(ctx) {
			return
		}
		r.In.WithFile(ctx, path, lang.Span{}, func(sc *input.Script) {
			for r.In.Extend(ctx, sc) {
			}
			r.Out.StartWork()
			use(sc)
		})
	}
}
