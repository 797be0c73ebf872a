package trace

import (
	"fmt"
	"io"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang"
)

// A Format is a kind of output.
type Format uint8

// The formats.
const (
	Text     Format = iota // the lecture's layout
	JSON                   // one object a line
	Markdown               // fenced blocks
	LaTeX                  // a document for pdflatex
	HTML                   // a self-contained page
)

// Formats lists the formats.
func Formats() []Format { return []Format{Text, JSON, Markdown, LaTeX, HTML} }

func (f Format) String() string { return [...]string{"text", "json", "markdown", "latex", "html"}[f] }

// A Writer streams reductions, and the prose around them, in one format. As
// text it leaves errors out, for the caller to show with [Printer.Error].
type Writer struct {
	Printer // may be changed between calls
	out     *output
	encoder encoder
}

// An encoder writes one format.
type encoder interface {
	begin(r *reduction)
	step(r *reduction, step lang.Step)
	end(r *reduction, outcome lang.Outcome)
	problem(p Printer, program *lang.Term, mode lang.Mode)
	rejected(p Printer, r Rejection)
	heading(p Printer, text string)
	paragraph(p Printer, text string)
	block(p Printer, lines []Line)
	close()
}

// A reduction is a run that is being written.
type reduction struct {
	Printer
	*lang.Run
	traced bool
	shown  int
}

// omitted returns the line that counts the steps that a trace did not show, or "".
func (r *reduction) omitted(outcome lang.Outcome) string {
	if !r.traced || outcome.Steps == r.shown {
		return ""
	}
	return fmt.Sprintf("… %s not shown (--show 0 shows all)", english.Plural(outcome.Steps-r.shown, "more step", ""))
}

// owesValue reports whether the outcome is a value that no step has shown.
func (r *reduction) owesValue(outcome lang.Outcome) bool {
	return outcome.Value != nil && outcome.Steps > r.shown
}

// An output remembers its first error, so that encoders need not check each write.
type output struct {
	io.Writer
	err     error
	written bool
}

func (o *output) Write(b []byte) (n int, err error) {
	if o.err == nil {
		n, o.err = o.Writer.Write(b)
	}
	return n, o.err
}

func (o *output) put(texts ...string) {
	o.written = true
	for _, text := range texts {
		if o.err == nil {
			_, o.err = io.WriteString(o.Writer, text)
		}
	}
}

// NewWriter returns a Writer, which does no buffering of its own.
func NewWriter(w io.Writer, format Format, p Printer) *Writer {
	out := &output{Writer: w}
	encoders := [...]encoder{Text: &textEncoder{out}, JSON: &jsonEncoder{out}, Markdown: &markdownEncoder{textEncoder{out}},
		LaTeX: &latexEncoder{out: out}, HTML: &htmlEncoder{out: out}}
	return &Writer{p, out, encoders[format]}
}

// Trace takes a new run to its end, and writes its steps.
func (w *Writer) Trace(run *lang.Run) lang.Outcome { return w.reduce(run, true) }

// Result takes a new run to its end, and writes only the outcome.
func (w *Writer) Result(run *lang.Run) lang.Outcome { return w.reduce(run, false) }

func (w *Writer) reduce(run *lang.Run, traced bool) lang.Outcome {
	r := &reduction{Printer: w.Printer, Run: run, traced: traced}
	w.encoder.begin(r)
	if traced {
		for step := range run.Steps() {
			w.encoder.step(r, step)
			if r.shown++; r.shown == w.Show || w.out.err != nil {
				break
			}
		}
	}
	outcome := run.Finish()
	w.encoder.end(r, outcome)
	return outcome
}

// Problem writes a program without running it.
func (w *Writer) Problem(program *lang.Term, mode lang.Mode) {
	w.encoder.problem(w.Printer, program, mode)
}

// A Rejection is a program that could not be read or parsed.
type Rejection struct {
	Program string
	Mode    lang.Mode
	Traced  bool // its steps were asked for
	Err     *lang.Error
}

// Rejected writes a program that never ran.
func (w *Writer) Rejected(r Rejection) { w.encoder.rejected(w.Printer, r) }

// Heading writes a title; as text, a comment; as JSON, nothing.
func (w *Writer) Heading(text string) { w.encoder.heading(w.Printer, harmless(text)) }

// Paragraph writes prose; as text, a comment; as JSON, nothing.
func (w *Writer) Paragraph(text string) { w.encoder.paragraph(w.Printer, harmless(text)) }

// Block writes lines that are already laid out; as JSON, an object with the field "output".
func (w *Writer) Block(lines []Line) { w.encoder.block(w.Printer, lines) }

// Close ends the document, and returns the first error in writing it.
func (w *Writer) Close() error {
	w.encoder.close()
	return w.out.err
}
