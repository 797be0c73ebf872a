package trace

import "github.com/wae/wae/lang"

type textEncoder struct{ out *output }

func (e *textEncoder) begin(r *reduction) {
	if r.traced {
		e.block(r.Printer, r.Term(nil, r.State().Excerpt(lang.MaxPrinted)))
	}
}

func (e *textEncoder) step(r *reduction, step lang.Step) {
	if r.Color || r.Width > 0 || r.Explain {
		e.block(r.Printer, r.Step(step, r.Config()))
		return
	}
	// A pipe wants neither marks nor layout, and may want a hundred thousand steps.
	e.out.put(label(step.Rule).String(), step.After.String(), "\n")
}

func (e *textEncoder) end(r *reduction, outcome lang.Outcome) {
	if !r.traced {
		if outcome.Value != nil {
			e.block(r.Printer, r.Term(nil, outcome.Value))
		}
		return
	}
	e.block(r.Printer, r.rest(outcome))
}

// rest returns what follows the steps shown: a count of the others, and the value.
func (r *reduction) rest(outcome lang.Outcome) []Line {
	var lines []Line
	if note := r.omitted(outcome); note != "" {
		lines = r.comment(0, note)
	}
	if r.owesValue(outcome) {
		lines = append(lines, r.Term(label(0), outcome.Value)...)
	}
	return lines
}

// conclusion is rest for a document, which has no standard error to show a failure on.
func (r *reduction) conclusion(outcome lang.Outcome) []Line {
	if outcome.Err != nil {
		return append(r.rest(outcome), r.failure(outcome.Err)...)
	}
	return r.rest(outcome)
}

func (p Printer) failure(err *lang.Error) []Line {
	return p.wrap(label(0).Add("error ", Style{Hue: Red, Bold: true}).Add("; ", Style{}),
		spaces(labelWidth+len("= error ")).Add("; ", Style{}), err.Message, Style{})
}

func (e *textEncoder) problem(p Printer, program *lang.Term, _ lang.Mode) {
	e.block(p, p.Term(nil, program))
}

func (e *textEncoder) rejected(Printer, Rejection) {}

func (e *textEncoder) heading(p Printer, text string) {
	if e.out.written {
		e.out.put("\n")
	}
	e.paragraph(p, text)
}

func (e *textEncoder) paragraph(p Printer, text string) { e.block(p, p.comment(0, text)) }

func (e *textEncoder) block(p Printer, lines []Line) { e.out.put(p.Render(lines...)) }

func (e *textEncoder) close() {}
