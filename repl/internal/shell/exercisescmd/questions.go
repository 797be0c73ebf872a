package exercisescmd

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/repl/internal/shell/report"
	"github.com/wae/wae/repl/internal/teaching/exercise"
	"github.com/wae/wae/repl/internal/teaching/question"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

// A questionRecord is a question as JSON has it.
type questionRecord struct {
	Kind     string `json:"kind"`
	Argument string `json:"argument"`
	Answer   string `json:"answer,omitempty"`
}

// writeQuestions writes a sheet of one kind of question.
func writeQuestions(ctx context.Context, out *report.Reporter, o Options) {
	kind := *o.Kind
	if topics := exercise.TopicsOf(kind); !slices.Contains(topics, o.Topic.Name) {
		refuse(out, fmt.Sprintf("the kind %s has no problems on %s", kind, o.Topic.Name), "choose the topic "+english.WordSeries(topics, "or"))
		return
	}
	if kind == question.Break && o.Difficulty != exercise.Classic {
		refuse(out, "the kind break has no difficulties", "each problem names a wrong rule, and the student chooses the program")
		return
	}
	questions := exercise.Series{Kind: kind, Topic: o.Topic, Difficulty: o.Difficulty}.Questions(ctx, o.Seed, o.Count)
	switch {
	case out.Interrupted(ctx):
	case len(questions) < o.Count:
		refuse(out, fmt.Sprintf("the kind %s has %d problems, not %d", kind, len(questions), o.Count), "there is one for each wrong rule, besides that of the worked example")
	case out.Format() == trace.JSON:
		writeRecords(out, questions, o.Answers)
	default:
		writeDocument(ctx, out, o, questions)
	}
}

func writeRecords(out *report.Reporter, questions []question.Question, withAnswers bool) {
	var plain trace.Printer
	for _, q := range questions {
		record := questionRecord{Kind: q.Kind.String(), Argument: q.Argument()}
		if withAnswers {
			record.Answer = strings.TrimPrefix(strings.TrimSpace(plain.Render(q.Key(plain)...)), "= ")
		}
		out.JSON().Encode(record)
	}
}

// paperColumns is how many characters a line of a printed sheet holds.
const paperColumns = 76

func writeDocument(ctx context.Context, out *report.Reporter, o Options, questions []question.Question) {
	w, p := out.Document(), out.Printer()
	if out.Format() == trace.LaTeX && (p.Width == 0 || p.Width > paperColumns) {
		p.Width = paperColumns
	}
	w.Heading(o.title())
	w.Paragraph(o.Kind.Instruction() + " Write each answer under its question, as in the example, and not after a semicolon.")
	w.Heading("Example")
	example := question.Made(ctx, *o.Kind, o.Kind.Example())
	w.Block(commented(p, func(p trace.Printer) []trace.Line { return append(example.Lines(p), example.Key(p)...) }))
	for i, q := range questions {
		w.Heading(fmt.Sprintf("Problem %d", i+1))
		var lines []trace.Line
		if gloss := q.Gloss(); gloss != "" {
			lines = commented(p, func(p trace.Printer) []trace.Line { return p.Wrap(nil, gloss, styled.Grey) })
		}
		lines = append(lines, q.Lines(p)...)
		if o.Answers {
			lines = append(lines, q.Key(p)...)
		}
		w.Block(lines)
	}
}

// commented lays lines out as comments, so that they are not taken for a problem or its answer.
func commented(p trace.Printer, layOut func(trace.Printer) []trace.Line) (lines []trace.Line) {
	const mark = "; "
	p.Width = max(cmp.Or(p.Width, paperColumns)-len(mark), 1)
	for _, line := range layOut(p) {
		lines = append(lines, append(styled.Text(mark, styled.Grey), line...))
	}
	return lines
}
