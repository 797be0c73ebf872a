// Package worksheet drives wae exercises: it writes a sheet of problems.
package worksheet

import (
	"context"
	"fmt"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/exercise"
	"github.com/wae/wae/repl/internal/report"
	"github.com/wae/wae/repl/internal/styled"
	"github.com/wae/wae/trace"
)

// Options say which exercises to make.
type Options struct {
	Topic   exercise.Topic
	Count   int
	Seed    uint64
	Answers bool
}

// Write writes a sheet of distinct problems, the same for the same seed.
func Write(ctx context.Context, out *report.Reporter, o Options) {
	const most = 1000
	if o.Count < 1 || o.Count > most {
		out.Error(report.Fault(lang.Span{}, fmt.Sprintf("a sheet has from 1 to %d problems, not %d", most, o.Count), ""))
		out.Raise(report.Misused)
		return
	}
	topic, w := o.Topic, out.Document()
	w.Heading(fmt.Sprintf("Exercises on %s (seed %d)", topic.Name, o.Seed))
	w.Paragraph(fmt.Sprintf("Reduce each program under %s evaluation, one labelled step a line. %s", topic.Mode, topic.Advice))
	if out.Format() == trace.Text { // so that wae check takes the sheet as it is
		w.Block([]trace.Line{styled.Plain(":" + topic.Mode.String())})
	}
	for i, program := range topic.Problems(o.Seed, o.Count) {
		if out.Interrupted(ctx) {
			return
		}
		if w.Heading(fmt.Sprintf("Problem %d", i+1)); o.Answers {
			report.TraceAlone(w, out.Format(), lang.Config{Mode: topic.Mode}.Start(ctx, program))
		} else {
			w.Problem(program, topic.Mode)
		}
	}
}
