package browser

import (
	"context"
	"maps"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/teaching/orders"
)

// inNormalOrder returns the last item of the program as :normal runs it. It has a fault if only the mode's order is right for it.
func (p program) inNormalOrder() program {
	ctx := context.Background()
	p = p.lastItem(ctx)
	rules, fault := semantics.Under(ctx, p.config).Stateless(p.term)
	p.config, p.belief = lang.Config{Mode: lang.Normal, Definitions: rules.Definitions, MaxSteps: rules.MaxSteps}, lang.NoBelief
	p.fault = fault
	if p.level == lang.SMoL {
		p.level = lang.PLAI
	}
	return p
}

// An obstacle is what the views of other orders of steps must say first.
type obstacle struct {
	Why  string `json:"why,omitempty"`  // the steps cannot be taken in any order
	Note string `json:"note,omitempty"` // what is passed over
}

func (s subject) obstacleToOrders() (o obstacle, err error) {
	s.Normal = false
	p, err := s.runnable()
	if err != nil {
		return o, err
	}
	if fault := p.inNormalOrder().fault; fault != nil {
		o.Why = fault.Message
	}
	if len(p.items) > 1 {
		o.Note = showsLastItem + " "
	}
	if p.config.Model != lang.ModelSubst || p.config.Subst != lang.Safe || p.belief != lang.NoBelief {
		o.Note += "This view always substitutes by the right rules, whatever the settings say."
	}
	return o, nil
}

// recognise says if the outcome is a Church numeral or the normal form of a definition.
func (p program) recognise(ctx context.Context) string {
	ended := p.config.Eval(ctx, p.term)
	if ended.Err != nil {
		return ""
	}
	return orders.Recognise(ctx, p.config, slices.Sorted(maps.Keys(p.config.Definitions)), p.term, ended.Value)
}
