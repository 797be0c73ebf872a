package predict

import (
	"fmt"
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/repl/internal/text/words"
	"github.com/wae/wae/trace"
)

// The rows of a parting start with these.
func fromRow() trace.Line   { return styled.Text("  from    ", styled.Grey) }
func truthRow() trace.Line  { return styled.Text("  truth   ", styled.Blue) }
func beliefRow() trace.Line { return styled.Text("  belief  ", trace.Style{Hue: trace.Orange}) }

// parting shows the step at which a belief that gives a wrong outcome first differs from the truth.
func (q Question) parting(p trace.Printer, wrong semantics.Prediction) []trace.Line {
	at, found := semantics.Part(q.rules(), wrong.Rules, semantics.Start(q.Program))
	switch {
	case !found:
		return slices.Concat(p.Wrap(nil, "They part in the result itself:", styled.Normal),
			p.Wrap(truthRow(), words.Outcome(q.right), styled.Normal), p.Wrap(beliefRow(), words.Outcome(wrong.Outcome), styled.Normal))
	case at.Name != nil:
		return partingAtLookup(p, at.Name, search(at.Name, at.Truth), search(at.Name, at.Belief))
	}
	return slices.Concat(p.Wrap(nil, fmt.Sprintf("They part at step %d:", at.Truth.Number), styled.Normal),
		p.Term(fromRow(), at.Truth.From.Term), moveLines(p, truthRow(), at.Truth.Move), moveLines(p, beliefRow(), at.Belief.Move))
}

func moveLines(p trace.Printer, row trace.Line, m semantics.Move) []trace.Line {
	if m.Err != nil {
		return p.Wrap(row, words.Outcome(lang.Outcome{Err: m.Err}), styled.Normal)
	}
	return p.Term(row, m.To.Term)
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
		lines = append(lines, append(styled.Spaces(2), row...))
		if i == at.Start/width {
			lines = append(lines, styled.Spaces(2+at.Start%width).Add("^", mark))
		}
	}
	return slices.Concat(lines, p.Wrap(truthRow(), truth, styled.Normal), p.Wrap(beliefRow(), belief, styled.Normal))
}

// search tells the way of one run's lookup.
func search(name *lang.Term, b semantics.Branch) string {
	from, holder, steps := b.Lookup.From, b.Lookup.In, b.From.Time
	var way []string
	for e := from; e != holder; e = e.Parent() {
		way = append(way, frame(e, steps))
	}
	switch {
	case holder != nil && b.Lookup.Found == nil:
		return fmt.Sprintf("%s is gone by now, so %s is free", frame(holder, steps), name)
	case holder == nil && b.Lookup.Found != nil:
		return fmt.Sprintf("finds no binding, so %s is the predefined one", name)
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
		bindings = append(bindings, b.Name+" := "+semantics.Text(b.Value).String())
	}
	return "[" + strings.Join(bindings, ", ") + "]"
}
