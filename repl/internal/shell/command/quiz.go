package command

import (
	"context"
	"fmt"
	"math/rand/v2"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/shell/asking"
	"github.com/wae/wae/repl/internal/teaching/exercise"
	"github.com/wae/wae/repl/internal/teaching/quiz"
	"github.com/wae/wae/repl/internal/teaching/tutor"
	"github.com/wae/wae/repl/internal/text/styled"
)

// readQuiz takes what a call of :quiz has in place of an expression from the script, and asks for more while that is unfinished.
func readQuiz(ctx context.Context, c call) (asking.Quiz, *lang.Error) {
	for {
		asked, rest, fault := asking.ReadQuiz(ctx, c.work, c.Call, c.from.Rest, rand.Uint64())
		if fault == nil || !fault.Unfinished || !c.in.Extend(ctx, c.from) {
			c.from.Rest = rest
			return asked, fault
		}
	}
}

func holdQuiz(ctx context.Context, c call) {
	asked, fault := readQuiz(ctx, c)
	if fault != nil {
		c.out.Error(fault)
		return
	}
	if c.Args == nil {
		asked = asking.Problem{Program: exercise.Random(c.work.Mode, c.work.Level), Mode: c.work.Mode, Model: c.work.Model}
	}
	switch asked := asked.(type) {
	case asking.Mystery:
		playMystery(ctx, c, asked.Seed)
	case asking.Question:
		askQuestion(ctx, c, asked.Question)
	case asking.Problem:
		config := c.work.Config()
		config.Mode, config.Model, config.Definitions, config.Store = asked.Mode, asked.Model, nil, nil
		c.work.Last = asked.Program
		askSteps(ctx, c, config, asked.Program)
	default:
		onLastItem(askSteps)(ctx, c)
	}
}

func askSteps(ctx context.Context, c call, config lang.Config, program *lang.Term) {
	ctx, done := c.awaitAnswers(ctx)
	defer done()
	q := quiz.New(ctx, config, c.work.Level, program)
	if q.Finished() {
		c.out.PrintText(program.String()+" is a value already, so there is no step to ask for", styled.Normal)
		return
	}
	config = q.Config()
	rules := config.Mode.String() + " evaluation"
	if config.Model == lang.ModelEnv {
		rules += ", with environments (write T @E1; where lines are optional)"
	} else if config.Model == lang.ModelDynamic {
		rules += ", with environments and dynamic scope (write T @E1; where lines are optional)"
	} else if config.Subst != lang.Safe {
		rules += ", substituting as " + config.Subst.String() + " does"
	}
	c.out.PrintText(fmt.Sprintf(`Reduce this under %s. Type each next term, or "error" if there is none. You can also type hint, skip or quit.`, rules), styled.Grey)
	c.printTerm(program)
	var err error
	d := dialogue{subject: "answers", hint: q.Hint, skip: q.Skip}
	d.answer = func(entry lang.Span) { err = judgeSteps(c, q, entry) }
	for !q.Finished() && err == nil {
		d.history = q.History()
		if !c.takeTurn(ctx, &d, fmt.Sprintf("step %d", q.Score().Asked+1)) {
			q.Leave()
			break
		}
	}
	c.out.PrintText(q.Score().String(), styled.Bold)
	for _, remark := range q.Score().Remarks() {
		c.out.PrintText(remark, styled.Normal)
	}
}

func judgeSteps(c call, q *quiz.Quiz, answer lang.Span) error {
	p := c.out.Printer()
	verdicts, err := q.Answer(answer)
	for _, v := range verdicts {
		if v.Mark == tutor.Wrong {
			c.out.Print(append(v.Explain(p), styled.Text("Try again, or type hint or skip.", styled.Grey))...)
		} else {
			c.out.Print(v.Praise(p)...)
		}
	}
	return err
}
