package command

import (
	"context"
	"fmt"
	"math/rand/v2"
	"strconv"
	"strings"

	"github.com/wae/wae/repl/internal/shell/report"
	"github.com/wae/wae/repl/internal/shell/vocabulary"
	"github.com/wae/wae/repl/internal/teaching/predict"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

// newRound reads the call's topic and seed. It returns nil after a fault.
func newRound(c call) *predict.Round {
	text, _, _ := strings.Cut(c.Word.Text(), ";")
	text = strings.TrimSpace(text)
	last := strings.LastIndexAny(text, " \t") + 1
	seed, err := strconv.ParseUint(text[last:], 10, 64)
	if err == nil {
		text = strings.TrimSpace(text[:last])
	} else {
		seed = rand.Uint64()
	}
	c.Word = c.Word.Slice(0, len(text))
	switch topic, isTopic := predict.TopicNamed(strings.ToLower(text)); {
	case strings.ContainsAny(text, "{(["):
		c.out.Error(report.Fault(c.Word, ":predict takes a topic, and makes up its own programs", "to be asked about a program of yours, use :quiz"))
	case !isTopic:
		c.out.Error(vocabulary.UnknownWord(c.Word, "topic", predict.TopicNames()))
	case !topic.Suits(c.work.Level):
		c.out.Error(c.levelTooLow(c.Word, "questions on "+topic.Name))
	default:
		return predict.New(topic, c.work.Level, seed)
	}
	return nil
}

func askPredictions(ctx context.Context, c call) {
	round := newRound(c)
	if round == nil {
		return
	}
	ctx, done := c.awaitAnswers(ctx)
	defer done()
	c.out.PrintText(fmt.Sprintf("Say what each of %d programs gives: a number, function or error. You can also type hint, skip or quit.", predict.Length), styled.Grey)
	for shown := 0; !round.Finished(); {
		if q := round.Question(); q.Number != shown {
			shown, c.work.Last = q.Number, q.Program
			c.out.Print(nil)
			c.out.Print(q.Lines(c.out.Printer())...)
		}
		if !takePrediction(ctx, c, round) {
			break
		}
	}
	c.out.Print(nil)
	c.out.Print(round.Score().Lines(c.out.Printer())...)
}

// takePrediction reads one answer and responds, and reports whether to go on.
func takePrediction(ctx context.Context, c call, round *predict.Round) bool {
	skip := func(p trace.Printer) []trace.Line { return round.Skip().Lines(p) }
	answer, goesOn := c.nextAnswer(ctx, turn{sign: "outcome", history: []string{round.Question().Program.String()}, subject: "predictions", hint: round.Hint, skip: skip})
	if answer.Text() != "" {
		c.out.Print(round.Answer(answer.Text()).Lines(c.out.Printer())...)
	}
	return goesOn
}
