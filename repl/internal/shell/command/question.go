package command

import (
	"context"
	"strings"

	"github.com/wae/wae/repl/internal/teaching/question"
	"github.com/wae/wae/repl/internal/text/styled"
)

func askQuestion(ctx context.Context, c call, q question.Question) {
	ctx, done := c.awaitAnswers(ctx)
	defer done()
	round := question.NewRound(ctx, q)
	if program := q.Program(); program != nil {
		c.work.Last = program
	}
	c.out.PrintText(round.Task()+" You can also type hint, skip or quit.", styled.Grey)
	c.out.Print(round.Subject(c.out.Printer())...)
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
