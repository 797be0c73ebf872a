package trace

import (
	"strings"

	"github.com/wae/wae/lang"
)

// A markdownEncoder puts the text format in fenced blocks, where no name can be taken for markup.
type markdownEncoder struct{ textEncoder }

// fence is safe around a trace: only a string can hold a backquote, and no line starts inside one.
const fence = "```"

func (e *markdownEncoder) begin(r *reduction, _ *Stride) {
	r.Color = false
	e.out.put(fence, "text\n", r.Render(r.Term(nil, r.run.Program())...))
}

func (e *markdownEncoder) end(r *reduction, outcome lang.Outcome) {
	e.out.put(r.Render(r.conclusion(outcome)...), fence, "\n\n")
}

func (e *markdownEncoder) heading(p Printer, text string) {
	e.out.put("## ")
	e.paragraph(p, text)
}

func (e *markdownEncoder) paragraph(_ Printer, text string) {
	for i, r := range text {
		if strings.ContainsRune("\\`*_[]<>&#|~$", r) || i == 0 && strings.ContainsRune("+-=", r) {
			e.out.put(`\`)
		}
		e.out.put(string(r))
	}
	e.out.put("\n\n")
}

func (e *markdownEncoder) block(_ Printer, lines []Line) {
	text, longer := Printer{}.Render(lines...), fence
	for strings.Contains(text, longer) {
		longer += longer
	}
	e.out.put(longer, "text\n", text, longer, "\n\n")
}
