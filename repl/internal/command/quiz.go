package command

import (
	"context"
	"fmt"
	"strings"

	"github.com/wae/wae/repl/internal/exercise"
	"github.com/wae/wae/repl/internal/quiz"
	"github.com/wae/wae/repl/internal/styled"
	"github.com/wae/wae/repl/internal/tutor"
)

func init() {
	register(command{name: "quiz", usage: "[E]", summary: "write the steps yourself, and have each checked", example: ":quiz" + shadow,
		alone: "Without E, it makes up a problem.", group: basics, place: 80, most: 1, run: holdQuiz})
}

func holdQuiz(ctx context.Context, c call) {
	if c.Args == nil {
		c.work.Last = exercise.Random(c.work.Mode, c.work.Level)
	}
	program := c.program()
	if program == nil {
		return
	}
	if program.IsValue() {
		c.out.PrintText(program.String()+" is a value already, so there is no step to ask for", styled.Normal)
		return
	}
	ctx, done := c.awaitAnswers(ctx)
	defer done()
	q := quiz.New(ctx, c.work.Config(), c.work.Level, program)
	c.out.PrintText(fmt.Sprintf(`Reduce this under %s evaluation. Type each next term, or "error" if there is none. You can also type hint, skip or quit.`, c.work.Mode), styled.Grey)
	c.printTerm(program)
	for !q.Finished() && takeQuizTurn(ctx, c, q) {
	}
	c.out.PrintText(q.Score().String(), styled.Bold)
	for _, mistake := range q.Score().Habits.Recurring() {
		c.out.PrintText("A mistake that recurred: "+mistake+".", styled.Normal)
	}
}

// takeQuizTurn reads one answer and responds, and reports whether to go on.
func takeQuizTurn(ctx context.Context, c call, q *quiz.Quiz) bool {
	answer, ok := c.readAnswer(ctx, fmt.Sprintf("step %d", q.Score().Asked+1), q.History())
	switch word := strings.TrimPrefix(strings.TrimSpace(answer.Text()), ":"); {
	case !ok || word == "quit" || word == "q" || word == "exit":
		q.Leave()
		return false
	case word == "":
	case word == "hint" || word == "?" || word == "help":
		c.out.Print(q.Hint(c.out.Printer())...)
	case word == "skip":
		c.out.Print(q.Skip().Show(c.out.Printer(), "answer")...)
	default:
		v, err := q.Answer(answer)
		if err != nil {
			return false
		}
		if v.Mark == tutor.Wrong {
			c.out.Print(append(v.Explain(c.out.Printer()), styled.Text("Try again, or type hint or skip.", styled.Grey))...)
		} else {
			c.out.Print(v.Praise(c.out.Printer())...)
		}
	}
	return true
}
