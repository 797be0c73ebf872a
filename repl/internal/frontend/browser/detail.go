package browser

import (
	"github.com/wae/wae/lang"
)

// A detail is what is shown of a row only while it is looked at.
type detail struct {
	scopes
	IsValue     bool      `json:"isValue"`
	Explanation string    `json:"explanation,omitempty"`
	Redex       string    `json:"redex,omitempty"`
	Result      string    `json:"result,omitempty"`
	RedexAt     []stretch `json:"redexAt,omitempty"` // in the row before
	ResultAt    []stretch `json:"resultAt,omitempty"`
	WrittenAt   *stretch  `json:"writtenAt,omitempty"` // of the redex, in the editor
}

func (t *timeline) detail(index int) detail {
	m := t.moments[index]
	row := m.layOut()
	r := resolver{config: m.config, measure: newRuler(textOf(row.Lines).Text)}
	r.resolve(row.Whole)
	d := detail{scopes: r.scopes, IsValue: m.Last.After.IsValue()}
	if m.Number > 0 {
		d.Explanation = m.printer.StrideExplanation(&m.Stride, m.config)
		d.RedexAt, d.Redex = findMarked(t.moments[index-1].layOut(), lang.Redex)
		d.WrittenAt = t.writtenAt(m.First)
	}
	if m.Rule() != 0 { // By call, what the last step made is not what the redex became.
		d.ResultAt, d.Result = findMarked(row, lang.Produced)
	}
	return d
}

// writtenAt returns where the editor's text has the redex of a step, or nil. The inside of map and its kin has the place of the call.
func (t *timeline) writtenAt(step lang.Step) *stretch {
	at := step.Before.Redex(lang.MaxPrinted).Span()
	if at.Source == nil || at.Start == at.End || at.Source.Text() != t.subject.Text {
		return nil
	}
	place := newRuler(t.subject.Text[:at.End]).stretch(at.Start, at.End)
	return &place
}
