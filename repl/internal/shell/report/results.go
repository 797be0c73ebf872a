package report

import (
	"context"
	"encoding/csv"
	"encoding/json"
	"iter"

	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

// Document returns the writer of the results, for traces and headings.
func (r *Reporter) Document() *trace.Writer {
	r.writer.Printer = r.Printer()
	return r.writer
}

// JSON returns an encoder that writes objects among the results.
func (r *Reporter) JSON() *json.Encoder {
	encoder := json.NewEncoder(recorder{r.writer})
	encoder.SetEscapeHTML(false)
	return encoder
}

// A recorder takes one whole object at each write, as an encoder gives them.
type recorder struct{ document *trace.Writer }

func (r recorder) Write(object []byte) (int, error) {
	//lint:ignore SA1019 It is kept for this use.
	r.document.Record(object)
	return len(object), nil
}

// PrintCSV writes a row of a table among the results.
func (r *Reporter) PrintCSV(cells []string) {
	csv.NewWriter(r.buffered).WriteAll([][]string{cells}) // The buffer keeps any error for Close.
}

// Print writes a result.
func (r *Reporter) Print(lines ...trace.Line) { r.Document().Block(lines) }

// PrintText wraps text to the window, and writes it as a result.
func (r *Reporter) PrintText(text string, style trace.Style) {
	r.Print(r.Printer().Wrap(nil, text, style)...)
}

// PrintLong is like Print, for what took long to make or takes long to print. It reports whether it was left to finish.
func (r *Reporter) PrintLong(ctx context.Context, lines iter.Seq[trace.Line]) bool {
	w := r.Document()
	var block []trace.Line
	for line := range lines {
		if ctx.Err() != nil {
			break
		}
		block = append(block, line)
		if r.Format() == trace.Text {
			w.Block(block)
			block = block[:0]
		}
	}
	if len(block) > 0 {
		w.Block(block)
	}
	return !r.Interrupted(ctx)
}

// PrintSummary writes a line about a file. JSON has only objects, so there it goes with the faults.
func (r *Reporter) PrintSummary(text string) {
	if r.Format() == trace.JSON {
		r.ErrorText(styled.Plain(text))
	} else {
		r.PrintText(text, styled.Normal)
	}
}
