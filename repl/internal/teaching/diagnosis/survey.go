package diagnosis

import (
	"fmt"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

// Survey lists each belief that changes the result of a program, with what it gives and where it parts.
// The program has one item, unless the rules have a store.
func Survey(p trace.Printer, rules semantics.Rules, program []*lang.Term) []trace.Line {
	p.Fold, p.Folder = false, nil
	found := Find(rules, program)
	lines := p.Wrap(nil, found.Verdict, styled.Normal)
	for _, wrong := range found.Wrong {
		lines = slices.Concat(lines, heading(p, wrong), found.Parting(wrong).Lines(p))
	}
	if found.Unfinished != "" {
		lines = slices.Concat(lines, []trace.Line{nil}, p.Wrap(nil, found.Unfinished, styled.Normal))
	}
	if found.HasEarlier {
		const note = "What earlier entries defined was made by the right rules. To put that under the beliefs too, give the whole program at once."
		lines = append(lines, p.Wrap(nil, note, styled.Grey)...)
	}
	return lines
}

func gives(o semantics.Output) string {
	switch {
	case o.Store != nil:
		return "prints " + o.Summary()
	case o.Err != nil && o.Err.Kind == lang.ErrLoop:
		return o.Summary()
	}
	return "gives " + o.Summary()
}

func heading(p trace.Printer, a semantics.Prediction) []trace.Line {
	claim := fmt.Sprintf("This is the belief that %s.", a.Belief.Claim)
	if a.Belief == semantics.WrongMode {
		claim += fmt.Sprintf(" Here it follows %s evaluation.", a.Mode)
	}
	name := styled.Text(a.Belief.Name+" ", trace.Style{Hue: trace.Orange, Bold: true})
	return slices.Concat([]trace.Line{nil}, p.Wrap(name, gives(a.Output), styled.Bold), p.Wrap(nil, claim, styled.Grey))
}
