package view

import (
	"github.com/wae/wae/lang"
	"github.com/wae/wae/trace"
)

// Derivation shows each judgement indented under the one that needs it. One that an error cut short ends in "?".
func Derivation(p trace.Printer, d lang.Derivation) []trace.Line {
	var lines []trace.Line
	for _, j := range d.Judgements {
		margin := indent(p, j.Depth)
		tight := p
		if p.Width > 0 {
			tight.Width = max(p.Width-len(")"), 1)
		}
		lines = append(lines, tight.Term(margin.Add("eval(", grey), j.Term)...)
		last := len(lines) - 1
		lines[last] = lines[last].Add(")", grey)
		value, style := "?", red
		if j.Value != nil {
			value, style = j.Value.String(), trace.Style{Hue: trace.Blue, Bold: true}
		}
		if whole := lines[last].Add(" = ", grey).Add(value, style); p.Width == 0 || whole.Width() <= p.Width || j.Value == nil {
			lines[last] = whole
		} else {
			lines = append(lines, p.Term(spaces(margin.Width()).Add("   = ", grey), j.Value)...)
		}
	}
	if d.Omitted > 0 && endless(d.Outcome) {
		lines = append(lines, text("; … and so on (--show 0 shows all)", grey))
	} else if d.Omitted > 0 {
		lines = append(lines, notShown(d.Omitted, "line"))
	}
	return lines
}
