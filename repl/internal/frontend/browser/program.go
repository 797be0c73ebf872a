package browser

import (
	"context"
	"iter"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/trace"
)

// A program is an expression of the editor's text or, at the level smol, the definitions and expressions
// that stand together. It comes with what the text before it has set, defined and stored.
//
// At any level, [program.runs] runs it as the page shows it, and config has the right rules for its items.
type program struct {
	config  lang.Config // from which it starts, without the belief
	belief  lang.Belief
	level   lang.Level
	fold    bool
	by      trace.By
	at      lang.Span
	items   []*lang.Term // several only at the level smol; none if there is a fault
	term    *lang.Term   // the last of them
	fault   *lang.Error
	written settings     // by the text's own commands
	command string       // that it is given to, if that is a view
	others  []*lang.Term // the rest of that command's arguments
	subject subject      // that it is part of
}

func (p program) printer() trace.Printer {
	printer := p.subject.printer()
	printer.Fold, printer.By = p.fold, p.by
	return printer
}

// believed returns the configuration under the belief in force, if any.
func (p program) believed() lang.Config { return p.config.Believing(p.belief) }

// runs yields the run of each item under the belief in force, until one fails.
func (p program) runs(ctx context.Context) iter.Seq[*lang.Run] {
	if p.level == lang.SMoL {
		return p.believed().Runs(ctx, p.items)
	}
	return func(yield func(*lang.Run) bool) { yield(p.believed().Start(ctx, p.term)) }
}

// tracedRuns is runs without the definitions of values, which a trace passes over unless it has nothing else to show.
func (p program) tracedRuns(ctx context.Context) iter.Seq[*lang.Run] {
	return func(yield func(*lang.Run) bool) {
		hasShown := false
		for run := range p.runs(ctx) {
			item := run.Program()
			isLastChance := item == p.term && !hasShown
			if item.Kind() == lang.Define && item.Part(1).IsValue() && !isLastChance && run.Finish().Err == nil {
				continue
			}
			hasShown = true
			if !yield(run) {
				return
			}
		}
	}
}

// declared returns the configuration with the names that the program defines. Nothing is run, so they have no values.
func (p program) declared() lang.Config {
	c := p.config
	if p.level != lang.SMoL {
		return c
	}
	for first := range c.Runs(context.Background(), p.items) {
		c.Store, c.Definitions = first.State().Store(), first.Config().Definitions
		break
	}
	return c
}
