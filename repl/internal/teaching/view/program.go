package view

import (
	"context"
	"iter"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

// TracedRuns yields the run of each item of a program, until one fails. Below the level smol there is only one.
// It passes over the definitions of values, unless it has nothing else to show.
func TracedRuns(ctx context.Context, c lang.Config, program []*lang.Term) iter.Seq[*lang.Run] {
	return func(yield func(*lang.Run) bool) {
		if c.Store == nil {
			yield(c.Start(ctx, program[0]))
			return
		}
		hasShown := false
		for run := range c.Runs(ctx, program) {
			item := run.Program()
			isLastChance := item == program[len(program)-1] && !hasShown
			if DefinesValue(item) && !isLastChance && run.Finish().Err == nil {
				continue
			}
			hasShown = true
			if !yield(run) {
				return
			}
		}
	}
}

// DefinesValue reports whether an item is a definition with nothing to reduce, which traces pass over.
func DefinesValue(item *lang.Term) bool { return item.Kind() == lang.Define && item.Part(1).IsValue() }

// LastItem returns the last item that a program reaches, with the store as it then is. It is for a view of one expression.
func LastItem(ctx context.Context, c lang.Config, program []*lang.Term) (lang.Config, *lang.Term) {
	item := program[0]
	if len(program) == 1 {
		return c, item
	}
	for run := range c.Runs(ctx, program) {
		item, c.Store, c.Definitions = run.Program(), run.State().Store(), run.Config().Definitions
		if item == program[len(program)-1] {
			break
		}
	}
	return c, item
}

// Export writes the trace of a whole program as a document that stands on its own. It returns how each traced item ends.
func Export(ctx context.Context, w *trace.Writer, format trace.Format, c lang.Config, belief lang.Belief, program []*lang.Term) (ends []lang.Outcome) {
	if b := semantics.Describe(belief); b != nil {
		w.Paragraph(Follows(b) + " The truth: " + b.Truth)
	}
	for run := range TracedRuns(ctx, c.Believing(belief), program) {
		if ends == nil && run.Reason() != "" {
			w.Paragraph(run.Reason())
		}
		ends = append(ends, TraceAlone(w, format, run))
	}
	return ends
}

// Follows returns the sentence that labels a run under a belief.
func Follows(b *semantics.Belief) string {
	return "This follows " + b.Name + ", the mistaken belief that " + b.Claim + "."
}

// TraceAlone writes a trace that stands on its own: as text too, it ends in its error, as a student would write it.
func TraceAlone(w *trace.Writer, format trace.Format, run *lang.Run) lang.Outcome {
	outcome := w.Trace(run)
	if outcome.Err != nil && format == trace.Text {
		w.Block([]trace.Line{styled.Plain("       = error ").Add("; "+outcome.Err.For(w.Audience).Message, styled.Grey)})
	}
	return outcome
}

// Why a view cannot show a program with state.
const (
	NoDerivation = "it uses the store, for which eval(E) = V has no place: one E could have two values"
	NoIndices    = "a definition has no de Bruijn form: without its name, it would read as an expression"
)

// NoSubstitution says why a value cannot replace the variable of a set! or a definition.
func NoSubstitution(form *lang.Term) string {
	return "substitution cannot express this: it would put a value where " + form.Keyword() + " needs a variable"
}
