// Package exercisescmd drives wae exercises: it writes a sheet of problems.
package exercisescmd

import (
	"context"
	"fmt"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/shell/report"
	"github.com/wae/wae/repl/internal/teaching/exercise"
	"github.com/wae/wae/repl/internal/teaching/question"
	"github.com/wae/wae/repl/internal/teaching/view"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

// Options say which exercises to make.
type Options struct {
	Kind       *question.Kind // nil for reductions
	Topic      exercise.Topic
	Difficulty exercise.Difficulty
	Count      int
	Seed       uint64
	Answers    bool
}

func (o Options) title() string {
	subject := "Exercises on " + o.Topic.Name
	if o.Topic.IsMixed() && o.Kind != nil {
		subject = "Exercises"
	} else if o.Topic.IsMixed() {
		subject = "Mixed exercises"
	}
	if o.Kind != nil {
		subject += ": " + o.Kind.String()
	}
	if o.Difficulty == exercise.Classic {
		return fmt.Sprintf("%s (seed %d)", subject, o.Seed)
	}
	return fmt.Sprintf("%s (%s, seed %d)", subject, o.Difficulty, o.Seed)
}

func rules(mode lang.Mode, model lang.Model) string {
	if model == lang.ModelEnv {
		return mode.String() + " evaluation, with environments"
	}
	return mode.String() + " evaluation"
}

// settings returns the commands that choose a mode and, if it is not the one in force, a model.
func settings(mode lang.Mode, model, inForce lang.Model) []trace.Line {
	lines := []trace.Line{styled.Plain(":" + mode.String())}
	if model != inForce {
		lines = append(lines, styled.Plain(":model "+model.String()))
	}
	return lines
}

// Write writes a sheet of distinct problems, the same for the same seed. It
// states the mode and the model so that wae check takes the sheet as it is: as text by a
// setting, and otherwise in a sentence that the reader of worksheets knows.
func Write(ctx context.Context, out *report.Reporter, o Options) {
	const most = 1000
	if o.Count < 1 || o.Count > most {
		refuse(out, fmt.Sprintf("a sheet has from 1 to %d problems, not %d", most, o.Count), "")
		return
	}
	if o.Kind != nil {
		writeQuestions(ctx, out, o)
		return
	}
	topic, w, isText := o.Topic, out.Document(), out.Format() == trace.Text
	w.Heading(o.title())
	if topic.IsMixed() {
		w.Paragraph("Reduce each program in the mode given with it, one labelled step a line. " + topic.Advice)
	} else {
		w.Paragraph(fmt.Sprintf("Reduce each program under %s, one labelled step a line. %s", rules(topic.Mode, topic.Model), topic.Advice))
		if isText {
			w.Block(settings(topic.Mode, topic.Model, lang.ModelSubst))
		}
	}
	model := topic.Model
	for i, problem := range topic.Problems(o.Difficulty, o.Seed, o.Count) {
		if out.Interrupted(ctx) {
			return
		}
		w.Heading(fmt.Sprintf("Problem %d", i+1))
		if topic.IsMixed() && isText {
			w.Block(settings(problem.Mode, problem.Model, model))
			model = problem.Model
		} else if topic.IsMixed() {
			w.Paragraph(fmt.Sprintf("Reduce this program under %s.", rules(problem.Mode, problem.Model)))
		}
		if o.Answers {
			view.TraceAlone(w, out.Format(), problem.Config().Start(ctx, problem.Program))
		} else {
			w.ProblemUnder(problem.Program, problem.Config())
		}
	}
}

func refuse(out *report.Reporter, message, hint string) {
	out.Error(report.Fault(lang.Span{}, message, hint))
	out.Raise(report.Misused)
}
