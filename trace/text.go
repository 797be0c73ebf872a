package trace

import "github.com/wae/wae/lang"

type textEncoder struct {
	out    *output
	buffer []byte
}

func (e *textEncoder) begin(r *reduction, start, last lang.Step) {
	if r.traced {
		e.step(r, start, last)
	}
}

func (e *textEncoder) step(r *reduction, first, last lang.Step) bool {
	if first.Rule != 0 && !r.Color && r.Width == 0 && !r.Explain && !r.Decimal && r.Folder == nil && first.Made == nil && first.Updated == nil {
		// A pipe wants neither marks nor layout, and may want a hundred thousand steps.
		name := first.Rule.String()
		text := append(append(append(e.buffer[:0], '['), name...), ']')
		text, _ = first.After.AppendText(append(text, afterLabel[len(text):]...))
		e.flush(append(text, '\n'))
		return true
	}
	lines := r.stepLines(first, last)
	r.lines += len(lines)
	if r.Width > 0 && r.Lines > 0 && r.lines > r.Lines && first.Rule != 0 {
		return false
	}
	e.flush(r.appendLines(e.buffer[:0], lines, true))
	return true
}

func (e *textEncoder) end(r *reduction, outcome lang.Outcome) {
	if r.traced {
		e.block(r.Printer, r.rest(outcome))
	} else if outcome.Value != nil {
		e.block(r.Printer, r.result(nil, outcome.Value))
		if r.Width > 0 { // For a pipe, a value is one line.
			e.block(r.Printer, r.keptLines(outcome.Value))
		}
	}
}

// stepLines returns a step, and the where lines of the names that it is the first to use.
func (r *reduction) stepLines(first, last lang.Step) []Line {
	lines := r.Steps(first, last, r.run.Config())
	return append(lines, r.Where(lines, r.given)...)
}

// rest returns what follows the steps shown: a count of the others, and the value.
func (r *reduction) rest(outcome lang.Outcome) []Line {
	var lines []Line
	if note := r.omitted(outcome); note != "" {
		lines = r.comment(0, note)
	}
	if outcome.Err != nil && outcome.Err.Kind == lang.ErrLoop && r.reached > r.shown {
		note := "steps that only unfold a name count too"
		if r.Audience == lang.InShell {
			note += "; to see them, use --fold never"
		} else if !r.Audience.IsPage() {
			note += "; to see them, type :fold never"
		}
		lines = append(lines, r.comment(0, note)...)
	}
	if r.owesValue(outcome) {
		lines = append(lines, r.result(label(0), outcome.Value)...)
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
		spaces(labelWidth+len("= error ")).Add("; ", Style{}), err.For(p.Audience).Message, Style{})
}

func (e *textEncoder) problem(p Printer, program *lang.Term, _ lang.Config) {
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

func (e *textEncoder) block(p Printer, lines []Line) {
	e.flush(p.appendLines(e.buffer[:0], lines, false))
}

func (e *textEncoder) flush(text []byte) {
	e.buffer = text
	e.out.Write(text)
}

func (e *textEncoder) close() {}
