package command

import (
	"context"
	"math"
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/report"
	"github.com/wae/wae/repl/internal/script"
	"github.com/wae/wae/repl/internal/view"
	"github.com/wae/wae/repl/internal/words"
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
		t, more = view.Apply(c.out.Printer(), c.work.Config(), t, name, value)
		rows = append(append(rows, more...), nil)
	}
	c.out.PrintLong(ctx, slices.Values(append(rows, c.out.Printer().Term(nil, t)...)))
}

// parseSubstitution splits [v/x] at its last slash, since v may be a fraction.
func parseSubstitution(e script.Expression, level lang.Level) (value, name *lang.Term, err error) {
	text := e.Span.Text()
	slash := strings.LastIndexByte(strings.TrimRight(strings.TrimSuffix(text, "]"), " /"), '/')
	malformed := &lang.Error{Kind: lang.ErrSyntax, Span: e.Span, Message: "bad substitution " + words.Shorten(text, 60),
		Hint: "write the value, a slash and the name that it replaces, in square brackets: [5/x]"}
	if e.Bare || text[0] != '[' || slash < 0 {
		return nil, nil, malformed
	}
	if name, err = lang.ParseOne(e.Span.Slice(slash+1, len(text)-1), level); err != nil || name.Kind() != lang.Id {
		return nil, nil, malformed
	}
	value, err = lang.ParseOne(e.Span.Slice(1, slash), level)
	return value, name, err
}
