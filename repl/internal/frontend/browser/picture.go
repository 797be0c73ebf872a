package browser

import (
	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/text/words"
	"github.com/wae/wae/trace"
)

// A picture is the [trace.Diagram] of a row, with a place for each of its objects.
type picture struct {
	Berths  []*berth `json:"berths,omitempty"` // the same throughout a chapter
	Figures []figure `json:"figures,omitempty"`
	Omitted int      `json:"omitted"`
	AtLeast bool     `json:"atLeast"`
	Lookup  string   `json:"lookup,omitempty"`
	Text    string   `json:"text"` // all of it, in words
}

// A figure is a [trace.Object] as the page draws it.
type figure struct {
	ID      string   `json:"id"`
	Berth   int      `json:"berth"`
	Parent  string   `json:"parent,omitempty"`
	Lines   []string `json:"lines,omitempty"` // the function of a closure
	Fields  []field  `json:"fields,omitempty"`
	Omitted int      `json:"omitted,omitempty"`
	Current bool     `json:"current,omitempty"`
	Caller  bool     `json:"caller,omitempty"`
	OnPath  bool     `json:"onPath,omitempty"`
	New     bool     `json:"new,omitempty"`
	Dead    bool     `json:"dead,omitempty"`
}

// A field is a [trace.Cell] as the page draws it.
type field struct {
	Name    string   `json:"name"`
	Value   string   `json:"value"` // "" if an arrow says it all
	Longer  string   `json:"longer"`
	Was     string   `json:"was,omitempty"`
	Targets []string `json:"targets,omitempty"`
	Changed bool     `json:"changed,omitempty"`
	Delayed bool     `json:"delayed,omitempty"`
	Found   bool     `json:"found,omitempty"`
}

// Widths in columns, chosen so that an environment and a closure fit across a phone.
const (
	widestFunction = 22
	widestValue    = 18
	widestEarlier  = 10
)

func (t *timeline) picture(index int) picture {
	first := index - index%chapterLength
	if t.chapter == nil || t.chapter.first != first {
		t.chapter = t.newChapter(first)
	}
	d := t.chapter.withRemains(index)
	p := picture{Berths: t.chapter.berths, Omitted: d.Omitted, AtLeast: d.AtLeast, Lookup: d.Lookup, Text: d.String()}
	for i, o := range d.Objects {
		f := t.chapter.figure(o)
		f.Berth = d.stays[i].berth
		p.Figures = append(p.Figures, f)
	}
	return p
}

func (c *chapter) figure(o trace.Object) figure {
	f := figure{ID: o.ID, Parent: o.Parent, Omitted: o.Omitted, Current: o.Current, Caller: o.Caller, OnPath: o.OnPath, New: o.New, Dead: o.Dead}
	if o.Kind == trace.ClosureObject {
		f.Lines = c.linesOf(o)
	}
	// Under dynamic scope an argument is delayed as it is, with no environment.
	delaysBareTerms := c.config.Model == lang.ModelDynamic && c.config.Mode != lang.Eager && o.Kind == trace.EnvironmentObject && o.Parent != ""
	for _, cell := range o.Cells {
		shown := fieldOf(cell)
		shown.Delayed = cell.Term.Kind() == lang.Promise || delaysBareTerms && !cell.Term.IsValue()
		f.Fields = append(f.Fields, shown)
	}
	return f
}

// linesOf lays out the start of a closure's function, once in a chapter.
func (c *chapter) linesOf(closure trace.Object) []string {
	const mostLines = 4
	if c.functions[closure.ID] == nil {
		laidOut := trace.Printer{Width: widestFunction}.Term(nil, closure.Function.Excerpt(mostLines*widestFunction))
		var lines []string
		for _, line := range laidOut[:min(len(laidOut), mostLines)] {
			lines = append(lines, words.Shorten(line.String(), widestFunction))
		}
		if len(laidOut) > mostLines {
			lines[mostLines-1] = words.Shorten(lines[mostLines-1]+" …", widestFunction)
		}
		c.functions[closure.ID] = lines
	}
	return c.functions[closure.ID]
}

func fieldOf(c trace.Cell) field {
	f := field{Name: c.Name, Value: brief(c.Term, widestValue), Longer: c.Value, Targets: c.Targets, Found: c.Found, Changed: c.Earlier != nil}
	switch kind := c.Term.Kind(); {
	case kind == lang.Closure && c.Targets != nil:
		f.Value = ""
	case kind == lang.Promise:
		kept := " in " + c.Term.Environment().Name()
		f.Value = brief(c.Term, widestValue-len(kept)) + kept
	}
	if c.Earlier != nil && c.Earlier.Kind() != lang.Unset {
		f.Was = brief(c.Earlier, widestEarlier)
	}
	return f
}

// brief returns a value in about so many columns, without the environment that it keeps.
func brief(t *lang.Term, width int) string {
	switch t.Kind() {
	case lang.Closure:
		return "closure"
	case lang.Promise:
		t = t.Part(0)
	}
	return words.Shorten(trace.Printer{}.Wrap(nil, t.Excerpt(2*width).String(), trace.Style{})[0].String(), width)
}

func widthOf(text string) int { return trace.Line{{Text: text}}.Width() }

// width counts the columns of a field's value, with its earlier one and the dot from which its arrows start.
func (f field) width() int {
	width := widthOf(f.Value)
	if f.Was != "" {
		width += widthOf(f.Was) + 1
	}
	if f.Targets != nil {
		width += 2
	}
	return width
}
