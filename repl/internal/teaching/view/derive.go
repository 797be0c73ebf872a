package view

import (
	"context"
	"iter"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

// Derive derives a program's value, and shows that with the names that its functions get on the way.
func Derive(ctx context.Context, p trace.Printer, c lang.Config, program *lang.Term) (iter.Seq[trace.Line], lang.Outcome) {
	d := c.Derive(ctx, program, p.Show)
	if p.Fold {
		p.Folder = trace.NewFolder(c, program)
		// Each step has a judgement, but for the renaming that may come before it.
		for step := range c.Start(ctx, program).Steps() {
			//lint:ignore SA1019 It is kept for this use.
			p.Folder.Note(step)
			if step.Number >= 2*len(d.Judgements) {
				break
			}
		}
	}
	d.Judgements = slices.DeleteFunc(withoutUnfoldings(p, d.Judgements), func(j lang.Judgement) bool { return isElse(j.Term) })
	return Derivation(aScreenful(p, d.Outcome), c.Start(ctx, program).Config().Model, d), d.Outcome
}

// withoutUnfoldings leaves out the judgements that only unfold a name: the premises of a folded
// function, and the with that a folded rec becomes, whose body takes its place.
func withoutUnfoldings(p trace.Printer, all []lang.Judgement) (kept []lang.Judgement) {
	var dropped []int // the depths of the withs above the present judgement
	for i := 0; i < len(all); i++ {
		j := all[i]
		for len(dropped) > 0 && dropped[len(dropped)-1] >= j.Depth {
			dropped = dropped[:len(dropped)-1]
		}
		isName := i > 0 && isFolded(p, j.Term)
		switch {
		case i > 0 && all[i-1].Term.Kind() == lang.Rec && j.Term.Kind() == lang.With && j.Term.Span() == all[i-1].Term.Span() &&
			j.Term.Len() > 1 && isFolded(p, j.Term.Part(1)):
			dropped = append(dropped, j.Depth)
			for named := j.Term.Len() / 2; named > 0 && i+2 < len(all) && all[i+2].Depth == j.Depth+1; named-- {
				i++ // Under eager, each function is first found to be a value.
			}
			continue
		case isName && j.Value == nil: // The run stopped here, but not because of the name.
			return kept
		}
		for isName && i+1 < len(all) && all[i+1].Depth > j.Depth {
			i++
		}
		j.Depth -= len(dropped)
		kept = append(kept, j)
	}
	return kept
}

// Derivation shows each judgement indented under the one that needs it. One that an error cut short ends in "?".
func Derivation(p trace.Printer, model lang.Model, d lang.Derivation) iter.Seq[trace.Line] {
	return func(yield func(trace.Line) bool) {
		given, printed, omitted := map[string]bool{}, 0, d.Omitted
		var where []trace.Line
		met := map[*lang.Environment]bool{}
		for i := 0; i < len(d.Judgements); i++ {
			j, shown := d.Judgements[i], p
			if i == 0 { // The program and its value print whole.
				shown.Folder = nil
			}
			shut := ")"
			if model != lang.ModelSubst {
				shut = ", " + j.Environment.Name() + ")"
			}
			lines := treeNode(shown, j, "eval(", shut)
			if j.Environment != nil && !met[j.Environment] {
				met[j.Environment] = true
				lines = append(lines, environmentUnder(p, j)...)
			}
			printed += len(lines)
			if isFull(p, printed) && i > 0 {
				omitted += len(d.Judgements) - i
				break
			}
			where = append(where, p.Where(lines, given)...)
			for _, line := range lines {
				if !yield(line) {
					return
				}
			}
		}
		if omitted > 0 && semantics.Endless(d.Outcome) {
			where = slices.Insert(where, 0, andSoOn(p))
		} else if omitted > 0 {
			where = slices.Insert(where, 0, notShown(p, omitted, "line"))
		}
		slices.Values(where)(yield)
	}
}

// environmentUnder returns the where line of a judgement's environment, indented as far.
func environmentUnder(p trace.Printer, j lang.Judgement) []trace.Line {
	margin := styled.Spaces(indent(p, j.Depth).Width())
	if p.Width > 0 {
		p.Width = max(p.Width-margin.Width(), 1)
	}
	then := func(*lang.Environment) []lang.Binding {
		return semantics.Moment{Store: j.Store, Time: j.Steps}.Bindings(j.Environment)
	}
	lines := p.Environment(lang.NewEnvironment(j.Environment.Name(), j.Environment.Parent(), then), j.Steps)
	for i := range lines {
		lines[i] = slices.Concat(margin, lines[i])
	}
	return lines
}

// isFolded reports whether all of t prints as one folded name.
func isFolded(p trace.Printer, t *lang.Term) bool {
	p.Width = 0
	if p.Folder == nil {
		return false
	}
	line := p.Term(nil, t)[0]
	return len(line) == 1 && line[0].Style.Italic
}

// treeNode lays out a node of a tree: its term between two marks, and its value.
func treeNode(p trace.Printer, j lang.Judgement, open, shut string) []trace.Line {
	margin, tight := indent(p, j.Depth), p
	if p.Width > 0 {
		tight.Width = max(p.Width-len(shut+" = ?"), 1)
	}
	lines := tight.Term(margin.Add(open, styled.Grey), j.Term)
	last := &lines[len(lines)-1]
	*last = last.Add(shut, styled.Grey)
	value := styled.Text("?", styled.Red)
	if j.Value != nil {
		value = trace.Printer{Folder: p.Folder}.Term(nil, j.Value)[0]
		for i := range value {
			if !value[i].Style.Italic {
				value[i].Style = trace.Style{Hue: trace.Blue, Bold: true}
			}
		}
	}
	if whole := append(last.Add(" = ", styled.Grey), value...); p.Width == 0 || whole.Width() <= p.Width || j.Value == nil {
		*last = whole
		return lines
	}
	return append(lines, p.Term(styled.Spaces(margin.Width()).Add("   = ", styled.Grey), j.Value)...)
}
