package command

import (
	"context"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"github.com/dustin/go-humanize"
	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/shell/files"
	"github.com/wae/wae/repl/internal/shell/report"
	"github.com/wae/wae/repl/internal/teaching/orders"
	"github.com/wae/wae/repl/internal/teaching/view"
	"github.com/wae/wae/trace"
)

func formatOfFile(name string) (format trace.Format, known bool) {
	format, known = map[string]trace.Format{
		".html": trace.HTML, ".htm": trace.HTML, ".tex": trace.LaTeX, ".latex": trace.LaTeX, ".md": trace.Markdown, ".markdown": trace.Markdown,
		".json": trace.JSON, ".jsonl": trace.JSON, ".txt": trace.Text,
	}[strings.ToLower(filepath.Ext(name))]
	return format, known
}

// graphRenderer returns what writes a graph to a file of that name, or nil.
func graphRenderer(name string) func(*orders.Graph) string {
	return map[string]func(*orders.Graph) string{".dot": (*orders.Graph).Dot, ".gv": (*orders.Graph).Dot, ".svg": (*orders.Graph).SVG}[strings.ToLower(filepath.Ext(name))]
}

func exportTrace(ctx context.Context, c call) {
	name := c.Word.Text()
	format, ok := formatOfFile(name)
	render := graphRenderer(name)
	if !ok && render == nil {
		c.out.Error(report.Fault(c.Word, "the file's ending names no format", "end its name in .html, .tex, .md, .json or .txt for the trace, or in .svg or .dot for the graph"))
		return
	}
	if c.items() == nil {
		return
	}
	s := c.work.LastProgram()
	if render != nil {
		config, item := view.LastItem(ctx, s.Config, s.Items)
		exportGraph(ctx, c, config, item, render)
		return
	}
	var ends []lang.Outcome
	write := func(out io.Writer) error {
		w := trace.NewWriter(out, format, c.out.FilePrinter(format))
		ends = view.Export(ctx, w, format, s.Config, c.work.Belief, s.Items)
		return errors.Join(ctx.Err(), w.Close())
	}
	if c.writeFile(ctx, files.ExpandHome(name), write) {
		c.confirm(describeExport(name, ends, c.out.FilePrinter(format).Show))
	}
}

func describeExport(name string, ends []lang.Outcome, show int) string {
	steps, isCut := 0, false
	for _, item := range ends {
		steps += item.Steps
		isCut = isCut || show > 0 && item.Steps > show
	}
	text := fmt.Sprintf("wrote %s to %s", english.Plural(steps, "step", ""), name)
	if isCut && len(ends) > 1 {
		text = fmt.Sprintf("wrote a trace to %s; it prints at most %s of each expression", name, english.Plural(show, "step", ""))
	} else if isCut {
		text = fmt.Sprintf("wrote a trace to %s; it prints at most %s of its %s", name, humanize.Comma(int64(show)), english.Plural(steps, "step", ""))
	}
	if ends[len(ends)-1].Err != nil {
		text += ", and ends in an error"
	}
	return text
}
