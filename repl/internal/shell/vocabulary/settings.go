package vocabulary

import (
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/script"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/shell/workspace"
	"github.com/wae/wae/repl/internal/teaching/view"
	"github.com/wae/wae/repl/internal/text/words"
	"github.com/wae/wae/trace"
)

// The settings that other code names. Any other can stand in its command's row.
var (
	Mode = &workspace.Setting{Name: "mode", Noun: "mode", ChangesRuns: true, Values: workspace.OneOf[lang.Mode]{
		All: lang.Modes, Describe: describeMode, Field: func(s *workspace.Settings) *lang.Mode { return &s.Mode }}}
	Model = &workspace.Setting{Name: "model", Noun: "model", ChangesRuns: true, Values: workspace.OneOf[lang.Model]{
		All: lang.Models, Describe: view.ModelSummary, Field: func(s *workspace.Settings) *lang.Model { return &s.Model }}}
	Subst = &workspace.Setting{Name: "subst", Noun: "definition of substitution", ChangesRuns: true, Values: workspace.OneOf[lang.Subst]{
		All: lang.Substs, Named: lang.SubstNamed, Describe: view.Summary, Field: func(s *workspace.Settings) *lang.Subst { return &s.Subst }}}
	Level = &workspace.Setting{Name: "lang", Noun: "level", Values: workspace.OneOf[lang.Level]{
		All: lang.Levels, Describe: describeLevel, Field: func(s *workspace.Settings) *lang.Level { return &s.Level }}}
	Belief = &workspace.Setting{Name: "believe", Noun: "belief", Values: workspace.OneOf[lang.Belief]{
		All: lang.Beliefs, Describe: describeBelief, Field: func(s *workspace.Settings) *lang.Belief { return &s.Belief }}}
	Folding = &workspace.Setting{Name: "fold", Noun: "way of folding", Values: workspace.OneOf[workspace.Fold]{
		All: workspace.Folds, Named: foldNamed, Describe: describeFold, Field: func(s *workspace.Settings) *workspace.Fold { return &s.Fold }}}
	Striding = &workspace.Setting{Name: "by", Noun: "kind of line", Values: workspace.OneOf[trace.By]{
		All: func() []trace.By { return []trace.By{trace.ByStep, trace.ByCall} }, Describe: describeBy, Field: func(s *workspace.Settings) *trace.By { return &s.By }}}
	Tracing    = &workspace.Setting{Name: "trace", Values: workspace.Switch(func(s *workspace.Settings) *bool { return &s.Trace })}
	Explaining = &workspace.Setting{Name: "explain", Values: workspace.Switch(func(s *workspace.Settings) *bool { return &s.Explain })}
)

// Settings lists all that commands can set.
func Settings() (all []*workspace.Setting) {
	for c := range Commands() {
		if c.Setting != nil && !slices.Contains(all, c.Setting) {
			all = append(all, c.Setting)
		}
	}
	return all
}

func describeMode(mode lang.Mode) string {
	return [...]string{
		lang.Eager: "evaluate a named expression, then substitute it",
		lang.Lazy:  "substitute a named expression as it is",
		lang.Need:  "as lazy, but the copies share their work",
	}[mode]
}

func describeBelief(belief lang.Belief) string {
	if belief == lang.NoBelief {
		return "follow the right rules"
	}
	return semantics.Describe(belief).Claim
}

func describeLevel(level lang.Level) string {
	if level == lang.SMoL {
		return "plai, with state and data: defvar, set!, begin, cond, vectors, boxes, lists, strings (:help smol)"
	}
	if level == lang.PLAI {
		return "full, and the forms of other courses: {f x y}, let, lambda, let*, letrec, if0, and, or, deffun (:help plai)"
	}
	forms := strings.Join(script.FormKeywords(level), " ")
	if level == lang.Full {
		forms += " True False"
	}
	return forms
}

func foldNamed(name string) (workspace.Fold, bool) {
	switch name {
	case workspace.On:
		return workspace.FoldAlways, true
	case workspace.Off:
		return workspace.FoldNever, true
	}
	return words.Named(workspace.Folds(), name)
}

func describeBy(by trace.By) string {
	return [...]string{
		trace.ByStep: "a trace has one line for each step",
		trace.ByCall: "a trace has one line for each call of a function",
	}[by]
}

func describeFold(fold workspace.Fold) string {
	return [...]string{
		workspace.FoldAuto:   "fold defined, long and recursive functions on a terminal and in HTML",
		workspace.FoldAlways: "fold them in pipes, Markdown and LaTeX too",
		workspace.FoldNever:  "print every function whole",
	}[fold]
}
