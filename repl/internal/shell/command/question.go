package command

import (
	"context"

	"github.com/wae/wae/lang"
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
	d := dialogue{subject: "questions", history: q.Drafts(), hint: round.Hint, skip: round.Skip}
	d.answer = func(entry lang.Span) { c.out.Print(round.Answer(c.out.Printer(), entry)...) }
	for !round.Finished() && c.takeTurn(ctx, &d, signFor(round.Awaited())) {
	}
	c.out.PrintText(round.Score(), styled.Bold)
}

func signFor(part string) string {
	if part == "" {
		return "answer"
	}
	return "under " + part
}
