package trace

import "github.com/wae/wae/lang"

type textEncoder struct {
	out    *output
	buffer []byte
}

func (e *textEncoder) begin(r *reduction, program *Stride) {
	if r.abridged {
		e.paragraph(r.Printer, "one line for each call, to keep this short")
	}
	if r.traced {
		e.step(r, program)
	}
}

func (e *textEncoder) step(r *reduction, s *Stride) bool {
	first := &s.First
	if s.Rule() != 0 && !r.Color && r.Width == 0 && !r.Explain && !r.Decimal && r.Folder == nil && first.Made == nil && first.Updated == nil && first.Changes == nil {
		// A pipe wants neither marks nor layout, and may want a hundred thousand steps.
		name := first.Rule.String()
		text := append(append(append(e.buffer[:0], '['), name...), ']')
		text, _ = first.After.AppendText(append(text, afterLabel[len(text):]...))
		e.flush(append(text, '\n'))
		return true
	}
	lines := r.strideLines(s)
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
	} else if outcome.Value != nil && outcome.Store != nil {
		e.block(r.Printer, r.written(nil, outcome))
	} else if outcome.Value != nil {
		e.block(r.Printer, r.result(nil, outcome.Value))
		if r.Width > 0 && r.run.State().Store() == nil { // For a pipe, a value is one line.
			e.block(r.Printer, r.keptLines(outcome.Value))
		}
	}
}

// strideLines returns a line of the trace, and the where lines of the names that it is the first to use.
func (r *reduction) strideLines(s *Stride) []Line {
	if r.loop != nil && s.now() > r.loop.Steps {
		return r.beyondLoop(s)
	}
	lines := r.Stride(s, r.run.Config())
	return append(lines, r.Where(lines, r.given)...)
}

// rest returns what follows the steps shown: a count of the others, and the value.
func (r *reduction) rest(outcome lang.Outcome) []Line {
	var lines []Line
	if note := r.omitted(outcome); note != "" {
		lines = r.comment(0, note)
	}
	if outcome.Err != nil && outcome.Err.Kind == lang.ErrLoop {
		if r.reached > outcome.Steps {
			lines = r.comment(0, "… and so on, for ever")
		}
		if r.reached > r.shown {
			lines = append(lines, r.comment(0, r.hiddenStepsNote())...)
		}
	}
	if r.owesValue(outcome) {
		lines = append(lines, r.result(label(0), outcome.Value)...)
	}
	if note := printedNote(outcome); note != "" {
		lines = append(lines, r.comment(0, note)...)
	}
	return lines
}

// hiddenStepsNote says why the numbers in the message of a loop are not those of the lines.
func (r *reduction) hiddenStepsNote() string {
	const note = "steps that only unfold a name count too"
	switch {
	case r.By == ByCall:
		return "the steps between these lines count too"
	case r.Audience == lang.InShell:
		return note + "; to see them, use --fold never"
	case r.Audience == lang.OnPage, r.Audience == lang.OnCompactPage:
		return note
	}
	return note + "; to see them, type :fold never"
}

// conclusion is rest for a document, which has no standard error to show a failure on.
func (r *reduction) conclusion(outcome lang.Outcome) []Line {
	if outcome.Err == nil {
		return r.rest(outcome)
	}
	first := label(0).Add("error ", Style{Hue: Red, Bold: true})
	failure := r.wrap(first.Add("; ", Style{}), spaces(first.Width()).Add("; ", Style{}), outcome.Err.For(r.Audience).Message, Style{})
	return append(r.rest(outcome), failure...)
}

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
