package trace

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/wae/wae/lang"
)

// An htmlEncoder holds back what comes before the first reduction, since a page without any has another head.
type htmlEncoder struct {
	out     *output
	started bool
	held    []markup
	title   string // the first heading, which heads a page that has no steps
}

const htmlColumns = 72

func (e *htmlEncoder) write(part markup) {
	if !e.started {
		e.held = append(e.held, part)
	} else {
		e.out.put(string(part), "\n")
	}
}

func (e *htmlEncoder) start(top markup) {
	e.started = true
	e.write(top)
	for _, part := range e.held {
		e.write(part)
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

func (p Printer) htmlSpans(lines []Line) markup {
	var spans strings.Builder
	for i, line := range lines {
		if i > 0 {
			line = append(Line{{Text: "\n"}}, line...)
		}
		for _, piece := range line.joined() {
			span, class := escaped(piece.Text), htmlClass(piece.Style)
			if function := p.opened(piece); function != "" {
				span = element("span", span, attribute{"class", class}, focusable, attribute{"data-function", function})
			} else if class != "" {
				span = element("span", span, attribute{"class", class})
			}
			spans.WriteString(string(span))
		}
	}
	return markup(spans.String())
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

func (e *htmlEncoder) begin(r *reduction, program *Stride) {
	if !e.started {
		e.start(headOfSteps(r.Fold))
	}
	settings := r.run.Config().Mode.String() + " evaluation"
	switch c := r.run.Config(); {
	case c.Mode == lang.Normal:
		settings = "normal order"
	case c.Model == lang.ModelEnv:
		settings += ", with environments and closures"
	case c.Model == lang.ModelDynamic:
		settings += ", with environments and dynamic scope"
	case c.Subst != lang.Safe:
		settings += ", with the wrong substitution " + c.Subst.String()
	}
	if belief := r.run.Config().Belief; belief != lang.NoBelief {
		settings += ", under the wrong belief " + belief.String()
	}
	e.write("<section>\n" + element("p", escaped(settings), attribute{"class", "note"}) + "\n<ol>")
	e.row(0, "", r.htmlSpans(r.after(nil, program)), htmlPicture(r.Diagram(program, r.run.Config())))
}

func (e *htmlEncoder) row(number int, label, term, notes markup) {
	content := element("span", label, attribute{"class", "label"}) + " " + element("code", term) + notes
	e.write(element("li", content, attribute{"data-step", strconv.Itoa(number)}))
}

func htmlLabel(text, class string) markup {
	return element("span", escaped(text), attribute{"class", class}) + " <span>=</span>"
}

func htmlReason(text string) markup {
	if text == "" {
		return ""
	}
	return " " + element("p", escaped(text), attribute{"class", "why"})
}

func (e *htmlEncoder) step(r *reduction, s *Stride) bool {
	lines := r.after(nil, s)
	where := r.Changes(s)
	where = append(where, r.Where(slices.Concat(lines, where), r.given)...)
	var notes markup
	if len(where) > 0 {
		notes = " " + element("code", r.htmlSpans(where), attribute{"class", "where"})
	}
	notes += htmlReason(r.StrideExplanation(s, r.run.Config())) + htmlPicture(r.Diagram(s, r.run.Config()))
	rule := htmlLabel("", "")
	if s.Rule() != 0 {
		rule = htmlLabel("["+s.Rule().String()+"]", palette[hueOf(s.Rule())].name)
	}
	e.row(s.Number, rule, r.htmlSpans(lines), notes)
	return true
}

func (e *htmlEncoder) end(r *reduction, outcome lang.Outcome) {
	omitted, number := htmlReason(r.omitted(outcome)), r.shown+outcome.Steps-r.reached
	switch {
	case outcome.Err != nil:
		e.row(number, htmlLabel("error", "red"), r.htmlSpans([]Line{styled(outcome.Err.For(r.Audience).Message, Style{})}), omitted)
	case r.owesValue(outcome):
		e.row(number, htmlLabel("value", ""), r.htmlSpans(r.result(nil, outcome.Value)), omitted)
	}
	e.write("</ol>")
	if note := printedNote(outcome); note != "" {
		e.write(element("p", escaped(note), attribute{"class", "note"}))
	}
	e.write("</section>")
}

func (e *htmlEncoder) heading(_ Printer, text string) {
	e.title = cmp.Or(e.title, text)
	e.write(element("h2", escaped(text)))
}

func (e *htmlEncoder) paragraph(_ Printer, text string) { e.write(element("p", escaped(text))) }

func (e *htmlEncoder) block(p Printer, lines []Line) {
	e.write(element("div", element("pre", p.htmlSpans(lines)), attribute{"class", "block"}))
}

func (e *htmlEncoder) close() {
	switch {
	case e.started:
		e.write(foot(markup(pageControls)))
	case e.held != nil:
		if i := slices.Index(e.held, element("h2", escaped(e.title))); i >= 0 {
			e.held = slices.Delete(e.held, i, i+1)
		}
		title := cmp.Or(e.title, "wae")
		e.start(head(title, title))
		e.write(foot(""))
	}
}
