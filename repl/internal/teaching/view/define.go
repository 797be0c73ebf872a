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

// Evaluated lays out a definition of the level smol and, if its text does not show that, what its name now holds.
func Evaluated(p trace.Printer, definition *lang.Term, store *lang.Store) []trace.Line {
	rows := p.Term(nil, definition)
	written, value := definition.Part(1), store.Defined(definition.Part(0).Name())
	if value == nil || value.Span() == written.Span() && written.IsValue() {
		return rows
	}
	now := "not yet evaluated"
	if value.IsValue() {
		now = "now " + outcomeText(lang.Outcome{Value: value, Store: store})
	}
	last := &rows[len(rows)-1]
	if whole := last.Add("   ; "+now, styled.Grey); p.Width == 0 || whole.Width() <= p.Width {
		*last = whole
		return rows
	}
	return append(rows, p.Wrap(styled.Text("  ; ", styled.Grey), now, styled.Grey)...)
}
