package repl

import (
	"context"
	"slices"

	"github.com/wae/wae/repl/internal/shell/checkcmd"
	"github.com/wae/wae/repl/internal/shell/vocabulary"
	"github.com/wae/wae/repl/internal/shell/workspace"
	"github.com/wae/wae/repl/internal/teaching/tutor"
)

// CheckOptions say how to check reductions.
type CheckOptions struct {
	Strict   bool   // a skipped step is a failure
	AnyOrder bool   // any redex may come next, outside a function or an untaken branch
	Labels   bool   // each step needs its label
	Sheet    string // a file of problems: only these earn marks, under its settings
	CSV      bool   // write one row a file, in place of the explanations
	Preview  bool   // show how each file was read, with its doubts and without verdicts
	Grades   string // a folder for a gradebook, feedback and a page of doubts, in place of the explanations; it needs a Sheet

	// These make the session's own setting win over a file's.
	KeepMode, KeepSubst, KeepModel, KeepLevel bool
}

func (o CheckOptions) fixed() (settings []*workspace.Setting) {
	isKept := map[*workspace.Setting]bool{vocabulary.Mode: o.KeepMode, vocabulary.Subst: o.KeepSubst, vocabulary.Model: o.KeepModel, vocabulary.Level: o.KeepLevel}
	return slices.DeleteFunc(vocabulary.Settings(), func(s *workspace.Setting) bool { return !isKept[s] })
}

// Check checks the reductions that students have written in files, explains each wrong line, and sums up each file.
// A file may be a word processor's document, a web page, LaTeX or a PDF, and a path may be a folder or a zip file.
func (s *Session) Check(ctx context.Context, o CheckOptions, paths ...string) {
	checkcmd.Files(ctx, s.runner, checkcmd.Options{Sheet: o.Sheet, CSV: o.CSV, Preview: o.Preview, Grades: o.Grades, Fixed: o.fixed(),
		Rules: tutor.Rules{Strict: o.Strict, AnyOrder: o.AnyOrder, Labels: o.Labels}}, paths)
}
