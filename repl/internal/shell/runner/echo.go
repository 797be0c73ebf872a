package runner

import (
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

// echo shows the text from one place up to another: comments as they are, and an item as if it were typed.
func (r *Runner) echo(from, to lang.Span) {
	if r.Out.Format() == trace.JSON {
		return
	}
	start, _ := lang.SkipSpace(from)
	var rows []trace.Line
	for line := range strings.Lines(strings.TrimPrefix(from.Text()[:start.Start-from.Start], "\n")) {
		rows = append(rows, styled.Text(strings.TrimSuffix(line, "\n"), styled.Grey))
	}
	sign := "> "
	for line := range strings.Lines(start.Text()[:max(to.Start-start.Start, 0)]) {
		rows, sign = append(rows, styled.Text(sign, styled.Blue).Add(strings.TrimSuffix(line, "\n"), styled.Bold)), "  "
	}
	if rows != nil {
		r.Out.Print(rows...)
	}
}
