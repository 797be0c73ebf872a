package browser

import (
	"context"
	"iter"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/shell/asking"
	"github.com/wae/wae/repl/internal/teaching/view"
	"github.com/wae/wae/trace"
)

// A program is an expression of the editor's text or, at the level smol, the definitions and expressions
// that stand together. It comes with what the text before it has set, defined and stored.
//
// At any level, [program.runs] runs it as the page shows it, and config has the right rules for its items.
type program struct {
	config       lang.Config // from which it starts, without the belief
	belief       lang.Belief
	level        lang.Level
	fold         bool
	by           trace.By
	at           lang.Span
	items        []*lang.Term // several only at the level smol; none if there is a fault
	term         *lang.Term   // the last of them
	fault        *lang.Error
	written      settings     // by the text's own commands
	command      string       // that it is given to, if that is a view
	others       []*lang.Term // the rest of that command's arguments
	asked        asking.Quiz  // a question or a mystery, in place of any items
	isCarriedOut bool         // later programs see what it defines
	subject      subject      // that it is part of
}

func (p program) printer() trace.Printer {
	printer := p.subject.printer()
	printer.Fold, printer.By = p.fold, p.by
	return printer
}

// believed returns the configuration under the belief in force, if any.
func (p program) believed() lang.Config { return p.config.Believing(p.belief) }

// runs yields the run of each item that a trace shows, under the belief in force.
func (p program) runs(ctx context.Context) iter.Seq[*lang.Run] {
	return view.TracedRuns(ctx, p.believed(), p.items)
}

// lastItem returns the last item that the program reaches by the right rules, as a program of its own.
func (p program) lastItem(ctx context.Context) program {
	p.config, p.term = view.LastItem(ctx, p.config, p.items)
	p.items = []*lang.Term{p.term}
	return p
}

// rightly returns the program without the belief, and from the store that the earlier ones leave without it.
func (p program) rightly() program {
	if p.belief == lang.NoBelief {
		return p
	}
	about := p.subject
	about.Settings.Belief = lang.NoBelief.String()
	right, err := about.runnable()
	if err != nil { // An earlier definition that hid a keyword has failed.
		p.belief = lang.NoBelief
		return p
	}
	right.subject = p.subject
	return right
}

// isInText reports whether a span is of the editor's text. The level smol reads that as a source of its own.
func isInText(at, whole lang.Span) bool { return at.At(lang.Full).Source == whole.At(lang.Full).Source }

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
