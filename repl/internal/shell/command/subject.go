package command

import (
	"context"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/shell/report"
	"github.com/wae/wae/repl/internal/teaching/view"
)

// A subject is what a view looks at. Its runs start from a store that never changes, and so leave the student's alone.
type subject struct {
	items  []*lang.Term // several only at the level smol
	config lang.Config  // from which they start, without any belief
}

// onSubject makes a command of something to do with its expression or, at the level smol, with all of the last program.
// That starts again from the store that it first met, so that the view explains what the student saw.
func onSubject(do func(context.Context, call, subject)) func(context.Context, call) {
	return func(ctx context.Context, c call) {
		if program := c.program(); program != nil {
			do(ctx, c, c.subject(program))
		}
	}
}

func (c call) subject(program *lang.Term) subject {
	s := subject{[]*lang.Term{program}, c.work.Config()}
	if last := c.work.LastProgram(); last.Items != nil && last.Items[len(last.Items)-1] == program {
		s.items, s.config.Store = last.Items, last.Config.Store
	}
	return s
}

func (s subject) believing(b lang.Belief) subject { return subject{s.items, s.config.Believing(b)} }

// onLastItem is onSubject for a view of one expression: the last that the program reaches, with the store as it then is.
func onLastItem(do func(context.Context, call, lang.Config, *lang.Term)) func(context.Context, call) {
	return onSubject(func(ctx context.Context, c call, s subject) {
		config, item := s.lastItem(ctx)
		do(ctx, c, config, item)
	})
}

func (s subject) lastItem(ctx context.Context) (lang.Config, *lang.Term) {
	return view.LastItem(ctx, s.config, s.items)
}

// warnOfIdleBelief says that a view passes over the belief in force.
func (c call) warnOfIdleBelief() {
	if c.work.Belief != lang.NoBelief {
		c.out.Warning(&lang.Error{Message: ":" + c.command.Name + " goes by the right rules, so the belief " + c.work.Belief.String() + " has no effect here"})
	}
}

// cannotShow reports why the command has no meaning for the text at a place.
func (c call) cannotShow(at lang.Span, why string) {
	c.out.Error(report.Fault(at, ":"+c.command.Name+" cannot show this: "+why, ":trace shows its steps"))
}
