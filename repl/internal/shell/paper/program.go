package paper

import (
	"context"
	"slices"
	"sync"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/script"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/teaching/tutor"
)

const (
	maySeeNames  worksheet.Reason = "the mark depends on whether this sees the names of the problems above; the lines :reset and :lang smol would settle it"
	failedDefine worksheet.Reason = "these definitions do not run to their end, so later marks may be wrong"
)

// A pastStore is what some earlier programs leave. They are run when it is first asked for.
type pastStore func() *lang.Store

// A history is one way to read what the programs of a worksheet at the level smol leave for one another.
// Definitions that stand alone are seen by all that comes after.
type history struct {
	startsAfresh func(isNumbered bool) bool // a problem sees no earlier problem
	needsEnv     bool                       // some program needed environments, so all have them
	shared       pastStore
	latest       pastStore
}

// histories holds the usual one first: only a number starts afresh.
type histories struct {
	base *lang.Store // the workspace's, from which they start
	all  []*history
}

// follow starts again if a command has changed the workspace's store.
func (h *histories) follow(store *lang.Store) {
	if h.all != nil && h.base == store {
		return
	}
	ifNumbered := func(isNumbered bool) bool { return isNumbered }
	h.base, h.all = store, []*history{{startsAfresh: ifNumbered}, {startsAfresh: ifNumbered, needsEnv: true},
		{startsAfresh: func(bool) bool { return true }}, {startsAfresh: func(bool) bool { return false }}}
	for _, one := range h.all {
		one.shared = func() *lang.Store { return store }
		one.latest = one.shared
	}
}

func (h *history) after(ctx context.Context, c lang.Config, before pastStore, items []*lang.Term) pastStore {
	if h.needsEnv && c.Model == lang.ModelSubst {
		c.Model = lang.ModelEnv
	}
	return sync.OnceValue(func() *lang.Store {
		c.Store = before()
		return semantics.Under(ctx, c).Output(items).Store
	})
}

// define runs definitions that stand alone.
func (h *histories) define(ctx context.Context, c lang.Config, forms []lang.Datum, p *Paper) {
	h.follow(c.Store)
	c.Store = h.all[0].latest()
	program := script.Program{Data: forms}
	items, fault := program.Parse(c.Store)
	if fault != nil {
		p.addUnread(fault)
		return
	}
	if semantics.Under(ctx, c).Output(items).Err != nil {
		p.Doubts = append(p.Doubts, worksheet.Doubt{At: program.Span(), Reason: failedDefine})
	}
	for _, one := range h.all {
		one.shared, one.latest = one.after(ctx, c, one.shared, items), one.after(ctx, c, one.latest, items)
	}
}

// place gives a problem of the level smol its items, and the stores that it may start from.
func (h *histories) place(ctx context.Context, p Problem) Problem {
	if p.config.Store == nil || p.Program.Term == nil {
		return p
	}
	h.follow(p.config.Store)
	for _, one := range h.all {
		if one.startsAfresh(p.Number != "") {
			one.latest = one.shared
		}
		p.stores = append(p.stores, one.latest)
	}
	p.config.Store, p.items = p.stores[0](), []*lang.Term{p.Program.Term}
	if p.Program.Forms != nil {
		p.items, p.Program.Unreadable = script.Program{Data: p.Program.Forms}.Parse(p.config.Store)
	}
	for _, one := range h.all {
		one.latest = one.after(ctx, p.config, one.latest, p.items)
	}
	return p
}

// markProgram judges work on a problem of the level smol. If it is right only by another history, that is a doubt.
func (p Problem) markProgram(ctx context.Context, c lang.Config, rules tutor.Rules, work worksheet.Reduction) tutor.Report {
	report := tutor.CheckProgram(ctx, c, rules, p.items, work)
	const withEnvironments = 1
	for i := 1; i < len(p.stores) && !report.OK && !report.Endless && len(work.Lines) > 0; i++ {
		if i == withEnvironments && report.GivesOutput() || p.stores[i]() == p.config.Store {
			continue
		}
		c.Store = p.stores[i]()
		other := tutor.CheckProgram(ctx, c, rules, p.items, work)
		if other.OK && i != withEnvironments {
			other.AddDoubts(worksheet.Doubt{At: work.Program.Span, Reason: maySeeNames})
		}
		if other.OK {
			return other
		}
	}
	return report
}

func (p Problem) hasItemsOf(other Problem) bool {
	return slices.EqualFunc(p.items, other.items, lang.AlphaEqual)
}
