package runner

import (
	"cmp"
	"context"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/script"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/shell/input"
	"github.com/wae/wae/repl/internal/teaching/view"
	"github.com/wae/wae/repl/internal/text/words"
	"github.com/wae/wae/trace"
)

// runProgram runs a program of the level smol. In a file that is tested or checked it prints nothing but its error.
func (r *Runner) runProgram(ctx context.Context, sc *input.Script, p script.Program) {
	first := script.Expression{Datum: p.Data[0]}
	if call, found := r.bareCommand(first, first.Span.From(len(first.Span.Text()))); found && len(p.Data) == 1 {
		r.Command(ctx, r, sc, call, nil)
		return
	}
	items := r.ParseProgram(p)
	if items == nil {
		return
	}
	r.Evaluate(ctx, sc, items...)
	if len(items) == 1 && r.isUnknownName(items[0]) {
		skipTypedLine(sc) // As in x = 5, which is no answer.
	}
}

// ParseProgram returns the items of p, or reports why there are none and returns nil.
func (r *Runner) ParseProgram(p script.Program) []*lang.Term {
	items, fault := p.Parse(r.Work.Config().Store)
	if fault != nil {
		r.Out.ReadError(words.Shorten(p.Span().Text(), 200), fault)
	}
	return items
}

// parseItem is ParseProgram for the argument of a command.
func (r *Runner) parseItem(d lang.Datum) *lang.Term {
	items := r.ParseProgram(script.Program{Data: []lang.Datum{d}})
	if len(items) > 1 {
		r.Out.Error(&lang.Error{Kind: lang.ErrSyntax, Span: d.Span, Message: "a command takes one definition or expression", Hint: "to give it several, put them in (let () …)"})
	}
	if len(items) != 1 {
		return nil
	}
	return items[0]
}

// runItems writes the trace or the value of each item, and then confirms the names that they have defined.
func (r *Runner) runItems(ctx context.Context, sc *input.Script, items []*lang.Term) {
	r.WarnOfIdleSubst()
	var defined []string
	isIntroduced := false
	for run := range r.Work.Run(ctx, items) {
		item := run.Program()
		isDefinition := item.Kind() == lang.Define
		switch isShown := r.purpose == Running; {
		case isShown && r.Work.Trace && !view.DefinesValue(item):
			if !isIntroduced {
				r.Introduce(run)
			}
			isIntroduced = true
			r.Out.Document().Trace(run)
		case isShown && (!isDefinition || run.Finish().Err != nil):
			r.Out.Document().Result(run)
		}
		if err := run.Finish().Err; err != nil {
			err.Hint = cmp.Or(r.adviseOnWord(item.Name()), err.Hint)
			r.Out.RunError(err)
		} else if isDefinition {
			defined = append(defined, item.Part(0).Name())
		}
	}
	for _, name := range defined {
		r.Confirm(sc, "defined "+name)
	}
}

// offerQuoting adds the level smol to the hint of a quote mark, if the expression that starts text runs there.
func (r *Runner) offerQuoting(ctx context.Context, text lang.Span, fault *lang.Error) *lang.Error {
	if r.Work.Level == lang.SMoL || fault.Span.Text() != "'" {
		return fault
	}
	d, _, err := lang.Read(text.At(lang.SMoL))
	// A quoted program is most likely one from an interpreter's test, and is meant to be run.
	if err != nil || !d.IsList() && (d.Kind != lang.TokenQuote || script.IsKeywordAt(lang.PLAI, d.Items[0].Head())) {
		return fault
	}
	const enough = 10_000
	items, err := lang.ParseProgram([]lang.Datum{d}, nil)
	if err != nil || semantics.Under(ctx, r.Work.Config()).Within(enough).Output(items).Err != nil {
		return fault
	}
	return fault.Offer("; the level smol reads it as it is: ", lang.SMoL)
}

// Introduce says, before a trace, what its reader may not expect: that it follows a belief, or needs environments.
func (r *Runner) Introduce(run *lang.Run) {
	if r.Out.Format() == trace.JSON {
		return
	}
	if belief := semantics.Describe(r.Work.Belief); belief != nil {
		r.Out.Document().Paragraph(view.Follows(belief))
	}
	if run.Reason() != "" {
		r.Out.Document().Paragraph(run.Reason())
	}
}
