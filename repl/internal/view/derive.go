package view

import (
	"iter"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/styled"
	"github.com/wae/wae/repl/internal/terms"
	"github.com/wae/wae/trace"
)

// Derivation shows each judgement indented under the one that needs it. One that an error cut short ends in "?".
func Derivation(p trace.Printer, d lang.Derivation) iter.Seq[trace.Line] {
	return func(yield func(trace.Line) bool) {
		for _, j := range d.Judgements {
			for _, line := range judgement(p, j) {
				if !yield(line) {
					return
				}
			}
		}
		if d.Omitted > 0 && terms.Endless(d.Outcome) {
			yield(styled.Text("; … and so on (--show 0 shows all)", styled.Grey))
		} else if d.Omitted > 0 {
			yield(notShown(d.Omitted, "line"))
		}
	}
}

func judgement(p trace.Printer, j lang.Judgement) []trace.Line {
	margin, tight := indent(p, j.Depth), p
	if p.Width > 0 {
		tight.Width = max(p.Width-len(") = ?"), 1)
	}
	lines := tight.Term(margin.Add("eval(", styled.Grey), j.Term)
	last := &lines[len(lines)-1]
	*last = last.Add(")", styled.Grey)
	value, style := "?", styled.Red
	if j.Value != nil {
		value, style = j.Value.String(), trace.Style{Hue: trace.Blue, Bold: true}
	}
	if whole := last.Add(" = ", styled.Grey).Add(value, style); p.Width == 0 || whole.Width() <= p.Width || j.Value == nil {
		*last = whole
		return lines
	}
	return append(lines, p.Term(styled.Spaces(margin.Width()).Add("   = ", styled.Grey), j.Value)...)
}
