package view

import (
	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

// Define lays out the definition of a name.
func Define(p trace.Printer, name string, body *lang.Term) []trace.Line {
	head := styled.Plain("{define ").Add(name, styled.Bold)
	rows := trace.Printer{}.Term(head.Add(" ", styled.Normal), body)
	if p.Width > 0 && rows[0].Width() >= p.Width {
		p.Width = max(p.Width-len("}"), 1)
		rows = append([]trace.Line{head}, p.Term(styled.Plain("  "), body)...)
	}
	rows[len(rows)-1] = rows[len(rows)-1].Add("}", styled.Normal)
	return rows
}
