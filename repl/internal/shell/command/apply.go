package command

import (
	"context"
	"math"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/notation"
	"github.com/wae/wae/repl/internal/reading/script"
	"github.com/wae/wae/repl/internal/shell/report"
	"github.com/wae/wae/repl/internal/teaching/view"
	"github.com/wae/wae/repl/internal/text/words"
	"github.com/wae/wae/trace"
)

func init() {
	register(command{name: "apply", usage: "E[v/x]", summary: "do one substitution, equation by equation", example: ":apply {with {x x} {+ x y}}[5/x]",
		group: substitution, place: 30, most: math.MaxInt, run: applySubstitutions})
}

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
		value, name, err := parseSubstitution(arg, c.work.Level)
		if err != nil {
			c.out.ReadError(arg.String(), err.(*lang.Error))
			return
		}
		if !t.Fits(lang.MaxSource) {
			c.out.Error(report.Fault(arg.Span, "the term has grown past the limit of 16 MiB", ""))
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

func parseSubstitution(e script.Expression, level lang.Level) (value, name *lang.Term, err error) {
	nameText, valueText, found, err := notation.Substitution(e.Datum)
	if found && err == nil {
		name, _ = lang.Parse(nameText, level)
	}
	if err != nil {
		return nil, nil, err
	} else if e.Bare || name == nil || name.Kind() != lang.Id {
		return nil, nil, &lang.Error{Kind: lang.ErrSyntax, Span: e.Span, Message: "bad substitution " + words.Shorten(e.Span.Text(), 60),
			Hint: "write the value, a slash and the name that it replaces, in square brackets: [5/x]"}
	}
	value, fault := notation.Parse(valueText, level, false)
	if fault != nil {
		return nil, nil, fault
	}
	return value, name, nil
}
