package predict

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/teaching/models"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/repl/internal/text/words"
	"github.com/wae/wae/trace"
)

// The rows of a parting start with these.
func fromRow() trace.Line   { return styled.Text("  from    ", styled.Grey) }
func truthRow() trace.Line  { return styled.Text("  truth   ", styled.Blue) }
func beliefRow() trace.Line { return styled.Text("  belief  ", trace.Style{Hue: trace.Orange}) }

// parting shows the step at which a belief that gives a wrong outcome first differs from the truth.
func (q Question) parting(p trace.Printer, b Belief) []trace.Line {
	switch b {
	case DeadEnvironment:
		look, _ := lookupInDead(q)
		name := look.Before.Redex(lang.MaxPrinted)
		return partingAtLookup(p, name, search(name, look.Before.Environment(), look.Number),
			fmt.Sprintf("%s is gone by now, so %s is free", frame(look.Found, look.Number), name))
	case DynamicScope:
		if at, found := models.Part(context.Background(), rules(q.Mode), q.Program); found && at.Name.Kind() == lang.Id {
			return partingAtLookup(p, at.Name, search(at.Name, at.Lexical.From, at.Lexical.Number), search(at.Name, at.Dynamic.From, at.Dynamic.Number))
		}
		// No lookup differs, so the result is a function that has forgotten where it was made.
		outcome, _ := q.predictionOf(b)
		return slices.Concat(p.Wrap(nil, "They part where the function is made:", styled.Normal), outcomeLines(p, truthRow(), q.right), outcomeLines(p, beliefRow(), outcome))
	}
	return q.partingAtStep(p, b)
}

func partingAtLookup(p trace.Printer, name *lang.Term, truth, belief string) []trace.Line {
	source := name.Span().Source.Text()
	lines := p.Wrap(nil, fmt.Sprintf("They part when this %s is looked up:", name), styled.Normal)
	// The program's own text is folded with its marker, so that the two stay in line in a narrow window.
	width := len(source)
	if p.Width > 0 {
		width = max(p.Width-len("  "), 1)
	}
	at, mark := name.Span(), trace.Style{Hue: trace.Orange, Bold: true}
	text := styled.Plain(source[:at.Start]).Add(at.Text(), mark).Add(source[at.End:], styled.Normal)
	for i, row := range text.Fold(width) {
		if lines = append(lines, append(styled.Spaces(2), row...)); i == at.Start/width {
			lines = append(lines, styled.Spaces(2+at.Start%width).Add("^", mark))
		}
	}
	return slices.Concat(lines, p.Wrap(truthRow(), truth, styled.Normal), p.Wrap(beliefRow(), belief, styled.Normal))
}

// search tells the way of a lookup from an environment.
func search(name *lang.Term, from *lang.Environment, steps int) string {
	holder := from.Holder(name.Name())
	var way []string
	for e := from; e != holder; e = e.Parent() {
		way = append(way, frame(e, steps))
	}
	switch {
	case holder == nil && way == nil:
		return fmt.Sprintf("nothing is bound here, so %s is free", name)
	case holder == nil:
		return fmt.Sprintf("looks in %s, and no further: %s is free", strings.Join(way, ", "), name)
	case way == nil:
		return "finds " + frame(holder, steps)
	}
	return fmt.Sprintf("looks in %s, then finds %s", strings.Join(way, ", "), frame(holder, steps))
}

func frame(e *lang.Environment, steps int) string {
	var bindings []string
	for _, b := range e.Bindings(steps) {
		if b.Value.Kind() == lang.Closure || b.Value.Kind() == lang.Promise {
			b.Value = b.Value.Part(0)
		}
		bindings = append(bindings, b.Name+" := "+b.Value.String())
	}
	return "[" + strings.Join(bindings, ", ") + "]"
}

// partingAtStep follows both runs to the first terms that differ by more than a renaming.
func (q Question) partingAtStep(p trace.Printer, b Belief) []trace.Line {
	isRenaming := func(s lang.Step) bool { return s.Rule == lang.RuleAlpha }
	right, wrong := slices.DeleteFunc(q.steps(rules(q.Mode)), isRenaming), q.steps(b.config(q.Mode))
	wrong = slices.DeleteFunc(wrong, isRenaming)
	n, from := 0, q.Program
	for ; n < min(len(right), len(wrong)) && lang.AlphaEqual(right[n].After.Term(), wrong[n].After.Term()); n++ {
		from = right[n].After.Term()
	}
	next := func(row trace.Line, steps []lang.Step, outcome lang.Outcome) []trace.Line {
		if n == len(steps) {
			return outcomeLines(p, row, outcome)
		}
		return p.Term(row, steps[n].After.Term())
	}
	outcome, _ := q.predictionOf(b)
	return slices.Concat(p.Wrap(nil, fmt.Sprintf("They part at step %d:", n+1), styled.Normal),
		p.Term(fromRow(), from), next(truthRow(), right, q.right), next(beliefRow(), wrong, outcome))
}

func outcomeLines(p trace.Printer, row trace.Line, o lang.Outcome) []trace.Line {
	return p.Wrap(row, words.Outcome(o), styled.Normal)
}
