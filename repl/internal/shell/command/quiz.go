package command

import (
	"context"
	"fmt"
	"strconv"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/lines"
	"github.com/wae/wae/repl/internal/shell/report"
	"github.com/wae/wae/repl/internal/shell/vocabulary"
	"github.com/wae/wae/repl/internal/teaching/exercise"
	"github.com/wae/wae/repl/internal/teaching/quiz"
	"github.com/wae/wae/repl/internal/teaching/tutor"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/repl/internal/text/words"
)

// quizProblem returns the call's expression or a new problem, and how to reduce it. The program is nil after a fault.
func quizProblem(ctx context.Context, c call) (*lang.Term, lang.Config) {
	config, word := c.work.Config(), ""
	if c.Args != nil {
		word = c.Args[0].Symbol()
	}
	topic, isTopic := exercise.TopicNamed(strings.ToLower(word))
	switch isName := config.Definitions[word] != nil || config.Store.Defined(word) != nil; {
	case c.Args == nil:
		c.work.Last = exercise.Random(config.Mode, c.work.Level)
	case isTopic && !isName && !c.work.Level.Includes(topic.Level):
		c.out.Error(c.levelTooLow(c.Args[0].Span, "problems on "+topic.Name))
		return nil, config
	case isTopic && !isName:
		problem := topic.Random()
		if seed, ok := takeSeed(c); ok {
			problem = topic.Problems(exercise.Medium, seed, 1)[0]
		}
		c.work.Last = problem.Program
		if (problem.Mode == lang.Eager) != (config.Mode == lang.Eager) {
			config.Mode = problem.Mode
		}
		if problem.Model != lang.ModelSubst {
			config.Model = problem.Model
		}
	case len(word) > len("False") && !isName:
		c.out.Error(report.Fault(c.Args[0].Span, "there is no topic "+words.Shorten(word, 40),
			words.Suggest(word, quizWords(), ":quiz ",
				"the topics are "+strings.Join(exercise.TopicNames(), ", ")+"; :help questions lists other things to ask")))
		return nil, config
	default:
		program := c.program()
		if program != nil {
			config, program = c.subject(program).lastItem(ctx)
		}
		return program, config
	}
	config.Definitions, config.Store = nil, nil // They could give a meaning to a name that the problem leaves free.
	return c.work.Last, config
}

// takeSeed takes a number that is all that is left of the call's line.
func takeSeed(c call) (seed uint64, found bool) {
	row := lines.First(c.from.Rest).Text()
	word, _, _ := strings.Cut(row, ";")
	seed, err := strconv.ParseUint(strings.TrimSpace(word), 10, 64)
	if err == nil {
		c.from.Rest = c.from.Rest.From(len(row))
	}
	return seed, err == nil
}

func holdQuiz(ctx context.Context, c call) {
	kind, isKind := kindCalled(c)
	switch {
	case callsMystery(c):
		playMystery(ctx, c)
		return
	case isKind && c.work.Level == lang.SMoL:
		c.out.Error(vocabulary.NotAtSMoL(c.At, "this kind of question cannot be asked"))
		return
	case isKind:
		askQuestion(ctx, c, kind)
		return
	}
	program, config := quizProblem(ctx, c)
	if program == nil {
		return
	}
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
	for !q.Finished() && takeQuizTurn(ctx, c, q) {
	}
	c.out.PrintText(q.Score().String(), styled.Bold)
	for _, mistake := range q.Score().Habits.Recurring() {
		c.out.PrintText("A mistake that recurred: "+mistake+".", styled.Normal)
	}
}

// takeQuizTurn reads one answer and responds, and reports whether to go on.
func takeQuizTurn(ctx context.Context, c call, q *quiz.Quiz) bool {
	answer, goesOn := c.nextAnswer(ctx, turn{sign: fmt.Sprintf("step %d", q.Score().Asked+1), history: q.History(), subject: "answers", hint: q.Hint, skip: q.Skip})
	if !goesOn {
		q.Leave()
	}
	if answer.Text() == "" {
		return goesOn
	}
	p := c.out.Printer()
	verdicts, err := q.Answer(answer)
	for _, v := range verdicts {
		if v.Mark == tutor.Wrong {
			c.out.Print(append(v.Explain(p), styled.Text("Try again, or type hint or skip.", styled.Grey))...)
		} else {
			c.out.Print(v.Praise(p)...)
		}
	}
	return err == nil
}
