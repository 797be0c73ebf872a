package browser

import (
	"strings"
	"unicode/utf16"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/text/words"
	"github.com/wae/wae/trace"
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
	if t.program.config.Model == lang.ModelSubst {
		return nil
	}
	drawn := t.printer.Picture(m.last.After, m.last.Number)
	p := &picture{More: drawn.More, Lookup: drawn.Lookup}
	for _, b := range drawn.Boxes {
		p.Boxes = append(p.Boxes, box{b.Name, b.Parent, b.Bindings, b.Current, b.OnPath, b.Found})
	}
	return p
}

func (t *timeline) detail(index int) (d detail) {
	m := t.moments[index]
	d.IsValue = m.last.After.IsValue()
	_, lines := t.layOut(m)
	if shown := place(m.last.After, lines); shown != nil {
		r := resolver{config: t.program.config, unfold: t.unfold}
		r.resolve(shown)
		d.scopes = r.scopes
	}
	if d.Picture = t.picture(m); index == 0 {
		return d
	}
	d.Explanation = t.printer.Explanation(m.first, t.program.config)

	_, before := t.layOut(t.moments[index-1])
	if shown := place(m.first.Before, before); shown != nil {
		d.RedexAt = shown.marked(lang.Redex)
	}
	made := m.first.After
	if m.first.Rule == lang.RuleRec || m.last.After.IsValue() { // Its row is the term after the steps that are not shown.
		made = m.last.After
	}
	if shown := place(made, lines); shown != nil {
		d.ResultAt = shown.marked(lang.Produced)
	}
	d.Redex, d.Result = quote(before, d.RedexAt), quote(lines, d.ResultAt)
	return d
}

const longestQuoted = 160

// quote returns the first of some stretches of lines, on one line.
func quote(lines []trace.Line, at []stretch) string {
	if at == nil {
		return ""
	}
	part := utf16.Encode([]rune(textOf(lines).Text))[at[0].From:at[0].To]
	return words.Shorten(strings.Join(strings.Fields(string(utf16.Decode(part))), " "), longestQuoted)
}

func (t *timeline) unfold(name string) string {
	const longest = 600
	p := t.printer
	p.Width = 0
	if where := p.Where([]trace.Line{{{Text: name, Style: trace.Style{Italic: true}}}}, nil); len(where) > 0 {
		return words.Shorten(strings.TrimPrefix(strings.TrimSpace(where[0].String()), "where "), longest)
	} else if body := t.program.config.Definitions[name]; body != nil {
		return name + " = " + words.Abridge(body, longest)
	}
	return name + " stands for a function"
}
