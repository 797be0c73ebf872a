package runner

import (
	"context"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/input"
	"github.com/wae/wae/repl/internal/report"
	"github.com/wae/wae/repl/internal/suite"
)

// Load runs a file that the command at a place, if any, has asked for, and reports whether it could.
func (r *Runner) Load(ctx context.Context, path string, at lang.Span) (loaded bool) {
	r.In.WithFile(ctx, path, at, func(sc *input.Script) {
		if suite.IsRacket(sc.Rest) {
			r.Out.Error(report.Fault(at, path+" is a Racket file, not a wae script", "to check the tests in it, run: wae test "+path))
			r.Out.Raise(report.Misused)
			return
		}
		r.Run(ctx, sc)
		loaded = true
	})
	return loaded
}

// EachFile gives use the whole of each file to mark, each time in a fresh workspace.
func (r *Runner) EachFile(ctx context.Context, why Purpose, paths []string, use func(*input.Script)) {
	defer r.Work.SetAside()()
	r.purpose, r.Out.Marking = why, true
	defer func() { r.purpose, r.Out.Marking = Running, false }()
	for _, path := range paths {
		if r.Work.Reset(); r.Out.Interrupted(ctx) {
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
