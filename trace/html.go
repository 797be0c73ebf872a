package trace

import (
	_ "embed"
	"html/template"
	"slices"
	"strings"
	"sync"

	"github.com/wae/wae/lang"
)

//go:embed page.html
var pageSource string

var page = sync.OnceValue(func() *template.Template { return template.Must(template.New("").Parse(pageSource)) })

// An htmlEncoder holds back what comes before the first reduction, since a page without any has another head.
type htmlEncoder struct {
	out     *output
	started bool
	held    []htmlPart
}

// An htmlPart is the data of one of the page's templates.
type htmlPart struct {
	template     string
	Label, Class string
	Spans, Where []htmlSpan
	Text         string
	Picture      *htmlPicture
	Number       int  // of a step
	Steps, Folds bool // the page has steps; they are folded
}

// An htmlSpan is text in one style. A folded name opens to show its function.
type htmlSpan struct{ Class, Text, Function string }

// An htmlPicture is a Picture with each box inside its parent's tree.
type htmlPicture struct {
	Picture
	Trees []htmlTree
}

type htmlTree struct {
	Box
	Trees []htmlTree
}

func (r *reduction) htmlPicture(step lang.Step) *htmlPicture {
	if r.run.Config().Model == lang.ModelSubst {
		return nil
	}
	picture := r.Picture(step.After, step.Number)
	var trees func(parent string) []htmlTree
	trees = func(parent string) (all []htmlTree) {
		for _, box := range picture.children(parent) {
			all = append(all, htmlTree{box, trees(box.Name)})
		}
		return all
	}
	if picture.Boxes == nil {
		return nil
	}
	return &htmlPicture{picture, trees("")}
}

const htmlColumns = 72

func (e *htmlEncoder) render(name string, part htmlPart) {
	if part.template = name; !e.started {
		e.held = append(e.held, part)
	} else if err := page().ExecuteTemplate(e.out, name, part); e.out.err == nil {
		e.out.err = err
	}
}

func (e *htmlEncoder) start(head htmlPart) {
	e.started = true
	e.render("head", head)
	for _, part := range e.held {
		e.render(part.template, part)
	}
	e.held = nil
}

func htmlClass(style Style) string {
	class := ""
	if int(style.Hue) < len(palette) {
		class = palette[style.Hue].name
	}
	if style.Bold {
		class += " made"
	}
	if style.Underline {
		class += " redex"
	}
	if style.Italic {
		class += " folded"
	}
	return strings.TrimSpace(class)
}

func (p Printer) htmlSpans(lines []Line) []htmlSpan {
	var spans []htmlSpan
	for i, line := range lines {
		if i > 0 {
			line = append(Line{{Text: "\n"}}, line...)
		}
		for _, piece := range line.joined() {
			spans = append(spans, htmlSpan{htmlClass(piece.Style), piece.Text, p.opened(piece)})
		}
	}
	return spans
}

// opened returns the text of the function that a piece names, or "".
func (p Printer) opened(piece Piece) string {
	named := p.Folder.foldIn(piece)
	if named == nil {
		return ""
	}
	const mostLines = 16
	lines := p.layOut(styled(named.name+" = ", Style{}), p.Folder.textOf(named), 0)
	if len(lines) > mostLines {
		lines = append(lines[:mostLines], styled("…", Style{}))
	}
	return strings.TrimSuffix(Printer{}.Render(lines...), "\n")
}

func forScreen(p Printer) Printer {
	if p.Width == 0 {
		p.Width = htmlColumns
	}
	return p
}

func (e *htmlEncoder) begin(r *reduction, start, last lang.Step) {
	if r.Printer = forScreen(r.Printer); !e.started {
		e.start(htmlPart{Steps: true, Folds: r.Fold})
	}
	settings := r.run.Config().Mode.String() + " evaluation"
	switch c := r.run.Config(); {
	case c.Model == lang.ModelEnv:
		settings += ", with environments and closures"
	case c.Model == lang.ModelDynamic:
		settings += ", with environments and dynamic scope"
	case c.Subst != lang.Safe:
		settings += ", with the wrong substitution " + c.Subst.String()
	}
	e.render("begin", htmlPart{Text: settings})
	e.render("step", htmlPart{Spans: r.htmlSpans(r.after(nil, start, last))})
}

func (e *htmlEncoder) step(r *reduction, first, last lang.Step) bool {
	lines := r.after(nil, first, last)
	where := r.environmentLines(first)
	where = append(where, r.Where(slices.Concat(lines, where), r.given)...)
	e.render("step", htmlPart{Picture: r.htmlPicture(last), Label: "[" + first.Rule.String() + "]", Class: palette[hueOf(first.Rule)].name, Number: last.Number,
		Spans: r.htmlSpans(lines), Where: r.htmlSpans(where), Text: r.Explanation(first, r.run.Config())})
	return true
}

func (e *htmlEncoder) end(r *reduction, outcome lang.Outcome) {
	part := htmlPart{Number: outcome.Steps, Text: r.omitted(outcome)}
	switch {
	case outcome.Err != nil:
		part.Label, part.Class, part.Spans = "error", "red", r.htmlSpans([]Line{styled(outcome.Err.Message, Style{})})
		e.render("step", part)
	case r.owesValue(outcome):
		part.Label, part.Spans = "value", r.htmlSpans(r.result(nil, outcome.Value))
		e.render("step", part)
	}
	e.render("end", htmlPart{})
}

func (e *htmlEncoder) problem(p Printer, program *lang.Term, _ lang.Config) {
	e.block(p, forScreen(p).Term(nil, program))
}

func (e *htmlEncoder) rejected(p Printer, r Rejection) {
	e.block(p, forScreen(p).Error(r.Err))
}

func (e *htmlEncoder) heading(_ Printer, text string)   { e.render("heading", htmlPart{Text: text}) }
func (e *htmlEncoder) paragraph(_ Printer, text string) { e.render("paragraph", htmlPart{Text: text}) }
func (e *htmlEncoder) block(p Printer, lines []Line) {
	e.render("block", htmlPart{Spans: p.htmlSpans(lines)})
}

func (e *htmlEncoder) close() {
	hasSteps := e.started
	if !hasSteps && e.held == nil {
		return
	} else if !hasSteps {
		title := "wae"
		if i := slices.IndexFunc(e.held, func(part htmlPart) bool { return part.template == "heading" }); i >= 0 {
			title = e.held[i].Text
			e.held = slices.Delete(e.held, i, i+1)
		}
		e.start(htmlPart{Text: title})
	}
	e.render("foot", htmlPart{Steps: hasSteps})
}
