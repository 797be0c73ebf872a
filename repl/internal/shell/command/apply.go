package command

import (
	"context"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/shell/report"
	"github.com/wae/wae/repl/internal/teaching/view"
	"github.com/wae/wae/trace"
)

func applySubstitutions(ctx context.Context, c call) {
	if len(c.Args) < 2 {
		c.out.Error(c.lacks("an expression and then a substitution"))
		return
	}
	t := c.runner.Parse(c.Args[0])
	if t == nil {
		return
	}
	var rows []trace.Line
	for _, arg := range c.Args[1:] {
		value, name, fault := arg.ParseSubstitution(c.work.Level)
		if fault != nil {
			c.out.ReadError(arg.String(), fault)
			return
		}
		if !t.Fits(lang.MaxSource) {
			c.out.Error(report.Fault(arg.Span, "the term has grown past the limit of 16 MiB", ""))
			return
		}
		if form := view.Assignment(t, name.Name()); form != nil {
			c.out.Error(report.Fault(form.Span(), view.NoSubstitution(form), "this is why a program with state runs in the model env"))
			return
		}
		var more []trace.Line
		body := t
		t, more = view.Apply(c.out.Printer(), c.work.Config(), body, name, value)
		c.runner.StartAfterSubstitution(t, body, value, name)
		rows = append(append(rows, more...), nil)
	}
	c.out.PrintLong(ctx, slices.Values(append(rows, c.out.Printer().Term(nil, t)...)))
}
