package trace

import (
	_ "embed"
	"html/template"
	"strings"
	"sync"

	"github.com/wae/wae/lang"
)

//go:embed page.html
var pageSource string

var page = sync.OnceValue(func() *template.Template { return template.Must(template.New("").Parse(pageSource)) })

type htmlEncoder struct {
	out     *output
	started bool
}

// An htmlPart is the data of each of the page's templates.
type htmlPart struct {
	Label, Class string
	Spans        []htmlSpan
	Text         string
}

type htmlSpan struct{ Class, Text string }

const htmlColumns = 72

func (e *htmlEncoder) render(name string, part htmlPart) {
	if !e.started {
		e.started = true
		e.render("head", htmlPart{})
	}
	if err := page().ExecuteTemplate(e.out, name, part); e.out.err == nil {
		e.out.err = err
	}
}

func htmlSpans(lines []Line) []htmlSpan {
	var spans []htmlSpan
	var text strings.Builder
	var current Style
	flush := func() {
		class := palette[current.Hue].name
		if current.Bold {
			class += " made"
		}
		if current.Underline {
			class += " redex"
		}
		spans = append(spans, htmlSpan{strings.TrimSpace(class), text.String()})
		text.Reset()
	}
	for i, line := range lines {
		if i > 0 {
			line = append(Line{{Text: "\n"}}, line...)
		}
		for _, piece := range line {
			if piece.Style != current {
				flush()
				current = piece.Style
			}
			text.WriteString(piece.Text)
		}
	}
	flush()
	return spans
}

func forScreen(p Printer) Printer {
	if p.Width == 0 {
		p.Width = htmlColumns
	}
	return p
}

func (e *htmlEncoder) begin(r *reduction) {
	r.Printer = forScreen(r.Printer)
	settings := r.Config().Mode.String() + " evaluation"
	if subst := r.Config().Subst; subst != lang.Safe {
		settings += ", with the wrong substitution " + subst.String()
	}
	e.render("begin", htmlPart{Text: settings})
	e.render("step", htmlPart{Spans: htmlSpans(r.Term(nil, r.State().Excerpt(lang.MaxPrinted)))})
}

func (e *htmlEncoder) step(r *reduction, step lang.Step) {
	e.render("step", htmlPart{Label: "[" + step.Rule.String() + "]", Class: palette[hueOf(step.Rule)].name,
		Spans: htmlSpans(r.layOut(nil, step.After.Excerpt(lang.MaxPrinted), step.Rule)), Text: Explain(step, r.Config())})
}

func (e *htmlEncoder) end(r *reduction, outcome lang.Outcome) {
	switch {
	case outcome.Err != nil:
		e.render("step", htmlPart{Label: "error", Class: "red", Text: r.omitted(outcome),
			Spans: htmlSpans([]Line{styled(outcome.Err.Message, Style{})})})
	case r.owesValue(outcome):
		e.render("step", htmlPart{Label: "value", Spans: htmlSpans(r.Term(nil, outcome.Value)), Text: r.omitted(outcome)})
	}
	e.render("end", htmlPart{})
}

func (e *htmlEncoder) problem(p Printer, program *lang.Term, _ lang.Mode) {
	e.block(p, forScreen(p).Term(nil, program))
}

func (e *htmlEncoder) rejected(p Printer, r Rejection) {
	e.block(p, forScreen(p).Error(r.Err))
}

func (e *htmlEncoder) heading(_ Printer, text string)   { e.render("heading", htmlPart{Text: text}) }
func (e *htmlEncoder) paragraph(_ Printer, text string) { e.render("paragraph", htmlPart{Text: text}) }
func (e *htmlEncoder) block(_ Printer, lines []Line) {
	e.render("block", htmlPart{Spans: htmlSpans(lines)})
}

func (e *htmlEncoder) close() {
	if e.started {
		e.render("foot", htmlPart{})
	}
}
