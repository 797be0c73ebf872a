package command

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/lines"
	"github.com/wae/wae/repl/internal/shell/report"
	"github.com/wae/wae/repl/internal/teaching/exercise"
	"github.com/wae/wae/repl/internal/teaching/question"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/repl/internal/text/words"
)

// quizWords lists what may follow :quiz in place of an expression.
func quizWords() []string {
	return slices.Concat(exercise.TopicNames(), words.Names(question.Kinds()), []string{mysteryWord})
}

// kindCalled returns the kind of question that a call of :quiz names. A defined name that stands alone is an expression.
func kindCalled(c call) (question.Kind, bool) {
	if c.Args == nil {
		return 0, false
	}
	word := c.Args[0].Symbol()
	kind, isKind := question.KindNamed(word)
	return kind, isKind && (c.work.Config().Definitions[word] == nil || nextWord(c).Text() != "")
}

// nextWord returns what the call's line has next, up to a space or a comment.
func nextWord(c call) lang.Span {
	row := lines.First(lines.SkipBlanks(c.from.Rest))
	if end := strings.IndexAny(row.Text(), " \t;"); end >= 0 {
		return row.Slice(0, end)
	}
	return row
}

// questionCalled reads the rest of the call: an argument, or else a topic and a seed, which may be left out.
func questionCalled(ctx context.Context, c call, kind question.Kind) (question.Question, *lang.Error) {
	word := nextWord(c)
	topic, isTopic := exercise.TopicNamed(strings.ToLower(word.Text()))
	if isTopic && kind != question.Break {
		c.from.Rest.Start = word.End
	} else {
		topic, _ = exercise.TopicNamed("mixed")
	}
	seed, hasSeed := takeSeed(c)
	if !hasSeed {
		seed = rand.Uint64()
	}
	if nextWord(c).Text() != "" {
		return readQuestion(ctx, c, kind)
	}
	if topics := exercise.TopicsOf(kind); !slices.Contains(topics, topic.Name) {
		return question.Question{}, report.Fault(word, fmt.Sprintf("the kind %s has no problems on %s", kind, topic.Name), "choose "+english.WordSeries(topics, "or"))
	}
	made := exercise.Series{Kind: kind, Topic: topic, Level: c.work.Level}.Questions(ctx, seed, 1)
	if len(made) == 0 {
		return question.Question{}, c.levelTooLow(c.Args[0].Span, "such a question")
	}
	return made[0], nil
}

// readQuestion takes the argument from the script. After a fault it drops the rest of the line.
func readQuestion(ctx context.Context, c call, kind question.Kind) (question.Question, *lang.Error) {
	for {
		q, rest, fault := question.Read(ctx, c.work.Config(), c.work.Level, kind, c.from.Rest)
		if fault != nil && fault.Unfinished && c.in.Extend(ctx, c.from) {
			continue
		}
		if fault != nil {
			rest = lines.Rest(rest)
		}
		c.from.Rest = rest
		return q, fault
	}
}

func askQuestion(ctx context.Context, c call, kind question.Kind) {
	q, fault := questionCalled(ctx, c, kind)
	if fault != nil {
		c.out.Error(fault)
		return
	}
	ctx, done := c.awaitAnswers(ctx)
	defer done()
	round := question.NewRound(ctx, q)
	if program := q.Program(); program != nil {
		c.work.Last = program
	}
	c.out.Print(round.Opening(c.out.Printer())...)
	history := q.Drafts()
	for !round.Finished() {
		sign := "answer"
		if part := round.Awaited(); part != "" {
			sign = "under " + part
		}
		answer, goesOn := c.nextAnswer(ctx, turn{sign: sign, history: history, subject: "questions", hint: round.Hint, skip: round.Skip})
		if !goesOn {
			break
		}
		if answer.Text() != "" {
			history = append(history, strings.TrimSpace(answer.Text()))
			c.out.Print(round.Answer(c.out.Printer(), answer)...)
		}
	}
	c.out.PrintText(round.Score(), styled.Bold)
}
