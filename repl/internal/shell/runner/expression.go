package runner

import (
	"cmp"
	"context"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/lines"
	"github.com/wae/wae/repl/internal/reading/script"
	"github.com/wae/wae/repl/internal/shell/input"
)

func (r *Runner) runExpression(ctx context.Context, sc *input.Script, e script.Expression) {
	if call, found := r.bareCommand(e, sc.Rest); found {
		sc.Rest = lines.Rest(sc.Rest)
		r.Command(ctx, r, sc, call, nil)
		return
	}
	if fault := r.slipIn(e, sc); fault != nil {
		r.Out.ReadError(e.String(), fault)
		skipTypedLine(sc)
		return
	}
	program := r.Parse(e)
	if program == nil {
		return
	}
	if r.isUnknownName(program) {
		skipTypedLine(sc)
	} else if program.Kind() == lang.Id && sc.Typed && strings.HasPrefix(sc.Rest.Text(), "(") {
		r.Out.ReadError(e.String(), r.callInFront(e.Datum))
		skipTypedLine(sc)
		return
	}
	r.Evaluate(ctx, sc, program)
}

func (r *Runner) isUnknownName(t *lang.Term) bool {
	return t.Kind() == lang.Id && !t.IsPredefined() && !r.Work.IsDefined(t.Name())
}

// skipTypedLine drops the rest of a line that was meant for another language, so that it earns one error and not one for each word.
func skipTypedLine(sc *input.Script) {
	if sc.Typed {
		sc.Rest = lines.Rest(sc.Rest)
	}
}

// Parse returns the term that e spells, or reports why there is none and returns nil.
func (r *Runner) Parse(e script.Expression) *lang.Term {
	if r.Work.Level == lang.SMoL {
		return r.parseItem(e.Datum)
	}
	t, fault := e.Parse(r.Work.Level)
	if fault == nil {
		return t
	}
	informed := r.Work.Config().SyntaxError(context.Background(), e.Datum, r.Work.Level)
	if informed != nil && informed.Message == fault.Message && !e.Bare {
		fault = informed
	}
	if len(e.Items) == 1 && !e.Bare {
		fault.Hint = cmp.Or(r.adviseOnWord(e.Head()), fault.Hint)
	}
	r.Out.ReadError(e.String(), fault)
	return nil
}
