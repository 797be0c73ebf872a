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
			r.Out.Refuse(report.Fault(at, path+" is a Racket file, not a wae script", "to check the tests in it, run: wae test "+path))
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
	defer r.Work.SetAside()()
	r.purpose, r.Out.Marking = why, true
	use()
	r.purpose, r.Out.Marking = Running, false
}

// OnCopy is like Afresh, but starts from a copy of the workspace.
func (r *Runner) OnCopy(why Purpose, use func()) {
	settings, definitions := r.Work.Settings, r.Work.Definitions
	r.Afresh(why, func() {
		r.Work.Settings, r.Work.Definitions.Store = settings, definitions.Store
		for _, d := range definitions.All() {
			r.Work.Definitions.Put(d)
		}
		use()
	})
}

// EachFile gives use the whole of each file to mark, each time in a fresh workspace.
func (r *Runner) EachFile(ctx context.Context, why Purpose, paths []string, use func(*input.Script)) {
	for _, path := range paths {
		if r.Out.Interrupted(ctx) {
			return
		}
		r.Afresh(why, func() {
			r.In.WithFile(ctx, path, lang.Span{}, func(sc *input.Script) {
				for r.In.Extend(ctx, sc) {
				}
				r.Out.StartWork()
				use(sc)
			})
		})
	}
}
