package runner

import (
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

// commentRows keeps the lines of comments as they are, but fills anew a paragraph that is too wide for the window.
func commentRows(p trace.Printer, text string) (rows []trace.Line) {
	const mark = "; "
	var paragraph []trace.Line
	var words []string
	endParagraph := func() {
		if p.Width > 0 && slices.ContainsFunc(paragraph, func(row trace.Line) bool { return row.Width() > p.Width }) {
			paragraph = nil
			for _, row := range (trace.Printer{Width: max(p.Width-len(mark), 1)}).Wrap(nil, strings.Join(words, " "), styled.Grey) {
				paragraph = append(paragraph, styled.Text(mark+row.String(), styled.Grey))
			}
		}
		rows, paragraph, words = append(rows, paragraph...), nil, nil
	}
	for line := range strings.Lines(text) {
		line = strings.TrimSuffix(line, "\n")
		if sentence, isComment := strings.CutPrefix(line, mark); isComment {
			paragraph, words = append(paragraph, styled.Text(line, styled.Grey)), append(words, sentence)
		} else {
			endParagraph()
			rows = append(rows, styled.Text(line, styled.Grey))
		}
	}
	endParagraph()
	return rows
}

// echo shows the text from one place up to another: its comments, and an item as if it were typed.
func (r *Runner) echo(from, to lang.Span) {
	if r.Out.Format() == trace.JSON {
		return
	}
	start, _ := lang.SkipSpace(from)
	rows := commentRows(r.Out.Printer(), strings.TrimPrefix(from.Text()[:start.Start-from.Start], "\n"))
	sign := "> "
	for line := range strings.Lines(start.Text()[:max(to.Start-start.Start, 0)]) {
		rows, sign = append(rows, styled.Text(sign, styled.Blue).Add(strings.TrimSuffix(line, "\n"), styled.Bold)), "  "
	}
	if rows != nil {
		r.Out.Print(rows...)
	}
}
