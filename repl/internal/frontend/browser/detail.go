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
	Picture     *picture  `json:"picture,omitempty"`
}

// A picture is a [trace.Picture].
type picture struct {
	Boxes  []box  `json:"boxes,omitempty"`
	More   bool   `json:"more"`
	Lookup string `json:"lookup,omitempty"`
}

type box struct {
	Name     string   `json:"name"`
	Parent   string   `json:"parent"`
	Bindings []string `json:"bindings,omitempty"`
	Current  bool     `json:"current"`
	OnPath   bool     `json:"onPath"`
	Found    int      `json:"found"`
}

func (t *timeline) picture(m moment) *picture {
	if m.config.Model == lang.ModelSubst {
		return nil
	}
	drawn := m.printer.Picture(m.Last.After, m.Last.Number)
	p := &picture{More: drawn.More, Lookup: drawn.Lookup}
	for _, b := range drawn.Boxes {
		p.Boxes = append(p.Boxes, box{b.Name, b.Parent, b.Bindings, b.Current, b.OnPath, b.Found})
	}
	return p
}

func (t *timeline) detail(index int) detail {
	m := t.moments[index]
	row := t.layOut(m)
	r := resolver{config: m.config, measure: newRuler(textOf(row.Lines).Text)}
	r.resolve(row.Whole)
	d := detail{scopes: r.scopes, IsValue: m.Last.After.IsValue(), Picture: t.picture(m)}
	if m.Number > 0 {
		d.Explanation = m.printer.StrideExplanation(&m.Stride, m.config)
		d.RedexAt, d.Redex = findMarked(t.layOut(t.moments[index-1]), lang.Redex)
	}
	if m.Rule() != 0 { // By call, what the last step made is not what the redex became.
		d.ResultAt, d.Result = findMarked(row, lang.Produced)
	}
	return d
}
