package trace

import (
	"encoding/json"
	"fmt"
	"io"
	"strings"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang"
)

// A Format is a kind of output. The zero Format is Text.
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
// The zero Writer is of no use: call [NewWriter].
type Writer struct {
	Printer // may be changed between calls
	out     *output
	encoder encoder
	format  Format
	closed  bool
}

// An encoder writes one format.
type encoder interface {
	begin(r *reduction, program *Stride)
	step(r *reduction, s *Stride) (hadRoom bool)
	end(r *reduction, outcome lang.Outcome)
	heading(p Printer, text string)
	paragraph(p Printer, text string)
	block(p Printer, lines []Line)
	close()
}

// A reduction is a run that is being written.
type reduction struct {
	Printer
	run      *lang.Run
	traced   bool
	abridged bool          // it goes by call, though steps were asked for
	loop     *lang.Outcome // of a run that is shown beyond its loop; otherwise nil
	shown    int           // how many strides have been printed
	reached  int           // how many steps they cover
	lines    int
	given    map[string]bool // the names that have had their where line
}

// omitted returns the line that counts the steps that a trace did not show, or "".
func (r *reduction) omitted(outcome lang.Outcome) string {
	if !r.traced || outcome.Steps <= r.reached {
		return ""
	}
	return fmt.Sprintf("… %s not shown (%s)", english.Plural(outcome.Steps-r.reached, "more step", ""), r.Audience.Advise(lang.LimitShown))
}

// owesValue reports whether the outcome is a value that no step has shown.
func (r *reduction) owesValue(outcome lang.Outcome) bool {
	return outcome.Value != nil && outcome.Steps > r.reached
}

// An output remembers its first error, so that encoders need not check each write.
type output struct {
	io.Writer
	err     error
	written bool
}

func (o *output) Write(b []byte) (n int, err error) {
	o.written = true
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

// NewWriter returns a Writer, which does no buffering of its own, except that
// HTML waits for its first reduction, to know what kind of page it is.
func NewWriter(w io.Writer, format Format, p Printer) *Writer {
	out := &output{Writer: w}
	encoders := [...]encoder{Text: &textEncoder{out: out}, JSON: &jsonEncoder{out}, Markdown: &markdownEncoder{textEncoder{out: out}},
		LaTeX: &latexEncoder{out: out}, HTML: &htmlEncoder{out: out}}
	return &Writer{Printer: p, out: out, encoder: encoders[format], format: format}
}

// Trace takes a new run to its end, and writes its steps.
func (w *Writer) Trace(run *lang.Run) lang.Outcome { return w.reduce(run, true) }

// Result takes a new run to its end, and writes only the outcome.
func (w *Writer) Result(run *lang.Run) lang.Outcome { return w.reduce(run, false) }

func (w *Writer) reduce(run *lang.Run, traced bool) lang.Outcome {
	r := &reduction{Printer: w.forPage(), run: run, traced: traced}
	if !traced || w.format == JSON {
		r.Fold, r.By = false, ByStep
	}
	if w.format != Text {
		r.Lines, r.Decimal = 0, false
	}
	start, steps := run.State(), run.Steps()
	if traced && r.Width > 0 && r.Lines > 0 { // How much to show depends on how the run ends.
		outcome := run.Finish()
		steps = run.Replay()
		if isCutOff(outcome) {
			r.keepToOpening(start, steps, outcome)
		}
	}
	r.startFolding()
	for s := range r.strides(start, steps) {
		if s.Number == 0 {
			w.encoder.begin(r, s)
		} else if !w.encoder.step(r, s) {
			break
		}
		r.shown, r.reached = s.Number, s.Last.Number
		if !traced || r.Show > 0 && r.shown == r.Show || w.out.err != nil {
			break
		}
	}
	outcome := run.Finish()
	w.encoder.end(r, outcome)
	return outcome
}

// forPage returns the printer for terms, which keeps to the width of the format's page if it has one.
func (w *Writer) forPage() Printer {
	p := w.Printer
	switch {
	case w.format == HTML && p.Width == 0:
		p.Width = htmlColumns
	case w.format == LaTeX && (p.Width == 0 || p.Width > latexColumns):
		p.Width = latexColumns
	}
	return p
}

// startFolding prepares r to lay out the run from its start.
func (r *reduction) startFolding() {
	r.Folder, r.cache = nil, nil
	if r.Fold {
		r.Folder, r.given = NewFolder(r.run.Config(), r.run.Program()), map[string]bool{}
	}
	if r.traced && r.Folder == nil { // Folded terms are small, and their lines must outlast their where lines.
		r.cache = &layoutCache{}
	}
}

// Problem writes a program without running it.
func (w *Writer) Problem(program *lang.Term, mode lang.Mode) {
	w.ProblemUnder(program, lang.Config{Mode: mode})
}

// ProblemUnder is Problem for a program that is to be run under other settings than a mode alone.
func (w *Writer) ProblemUnder(program *lang.Term, c lang.Config) {
	if e, isJSON := w.encoder.(*jsonEncoder); isJSON {
		e.problem(program, c)
	} else {
		w.Block(w.forPage().Term(nil, program))
	}
}

// A Rejection is a program that could not be read or parsed.
type Rejection struct {
	Program string
	Mode    lang.Mode
	Traced  bool // its steps were asked for
	Err     *lang.Error
	Model   lang.Model
}

// Rejected writes a program that never ran.
func (w *Writer) Rejected(r Rejection) {
	if e, isJSON := w.encoder.(*jsonEncoder); isJSON {
		e.rejected(r)
	} else if w.format != Text {
		w.Block(w.forPage().Error(r.Err))
	}
}

// Heading writes a title; as text, a comment; as JSON, nothing.
func (w *Writer) Heading(text string) { w.encoder.heading(w.Printer, harmless(text)) }

// Paragraph writes prose; as text, a comment; as JSON, nothing.
func (w *Writer) Paragraph(text string) { w.encoder.paragraph(w.Printer, harmless(text)) }

// Block writes lines that are already laid out; as JSON, an object with the field "output".
func (w *Writer) Block(lines []Line) { w.encoder.block(w.Printer, lines) }

// Record writes the caller's own JSON among the objects, with the characters that a terminal would obey or hide escaped.
//
// Deprecated: It serves only package repl. Encode your own objects to the underlying writer.
func (w *Writer) Record(object json.RawMessage) {
	w.out.put(escapeUnsafe(strings.TrimSpace(string(object))), "\n")
}

// Close ends the document, and returns the first error in writing it. A second Close writes nothing.
func (w *Writer) Close() error {
	if !w.closed {
		w.closed = true
		w.encoder.close()
	}
	return w.out.err
}
