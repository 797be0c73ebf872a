package command

import (
	"context"
	"math/rand/v2"
	"strconv"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/shell/asking"
	"github.com/wae/wae/repl/internal/shell/report"
	"github.com/wae/wae/repl/internal/shell/vocabulary"
	"github.com/wae/wae/repl/internal/teaching/predict"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

// newRound reads the call's topic and seed, or its program. It returns nil after a fault.
func newRound(ctx context.Context, c call) *predict.Round {
	args, seed := c.Args, rand.Uint64()
	if len(args) > 0 {
		given, err := strconv.ParseUint(args[len(args)-1].Span.Text(), 10, 64)
		if err == nil {
			args, seed = args[:len(args)-1], given
		}
	}
	if len(args) == 0 {
		return predict.New(predict.Mixed(c.work.Level), c.work.Level, seed)
	}
	word := args[0].Symbol()
	switch topic, isTopic := predict.TopicNamed(strings.ToLower(word)); {
	case word == "" || !isTopic && c.work.IsDefined(word):
		return roundOnProgram(ctx, c)
	case !isTopic:
		c.out.Error(vocabulary.UnknownWord(args[0].Span, "topic", predict.TopicNames()))
	case len(args) > 1:
		c.out.Error(report.Fault(args[1].Span, "only a seed may follow the topic", "for example, :predict "+topic.Name+" 7"))
	case !topic.Suits(c.work.Level):
		c.out.Error(asking.LevelTooLow(c.work.Level, args[0].Span, "questions on "+topic.Name))
	default:
		return predict.New(topic, c.work.Level, seed)
	}
	return nil
}

func roundOnProgram(ctx context.Context, c call) *predict.Round {
	p := c.wholeProgram()
	if p.Items == nil {
		return nil
	}
	round, fault := asking.PredictOwn(ctx, p.Config, c.work.Level, p.Items)
	if fault != nil {
		c.out.Error(fault)
	}
	return round
}

func askPredictions(ctx context.Context, c call) {
	round := newRound(ctx, c)
	if round == nil {
		return
	}
	ctx, done := c.awaitAnswers(ctx)
	defer done()
	c.out.PrintText(round.Opening(), styled.Grey)
	d := dialogue{subject: "predictions", hint: round.Hint}
	d.skip = func(p trace.Printer) []trace.Line { return round.Skip().Lines(p) }
	d.answer = func(entry lang.Span) { c.out.Print(round.Answer(entry.Text()).Lines(c.out.Printer())...) }
	for shown := 0; !round.Finished(); {
		if q := round.Question(); q.Number != shown {
			shown = q.Number
			if q.Program != nil && c.work.Level != lang.SMoL {
				c.work.Last = q.Program
			}
			c.out.Print(nil)
			c.out.Print(q.Lines(c.out.Printer())...)
		}
		d.history = []string{round.Question().Text()}
		if !c.takeTurn(ctx, &d, "outcome") {
			break
		}
	}
	c.out.Print(nil)
	c.out.Print(round.Score().Lines(c.out.Printer())...)
}
