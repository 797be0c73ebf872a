package main

import (
	"context"
	"fmt"
	"math/rand/v2"

	"github.com/spf13/pflag"

	"github.com/wae/wae/repl"
)

// exercisesCommand is wae exercises.
type exercisesCommand struct{ sheet repl.Sheet }

func (*exercisesCommand) name() string { return "exercises" }

func (c *exercisesCommand) declareFlags(f *pflag.FlagSet) {
	choice(f, &c.sheet.Kind, "kind", "exercises: set problems of the `KIND`", repl.Kinds())
	choice(f, &c.sheet.Topic, "topic", "exercises: test the `TOPIC`", repl.Topics())
	choice(f, &c.sheet.Difficulty, "difficulty", "", []repl.Difficulty{repl.DifficultyEasy, repl.DifficultyMedium, repl.DifficultyHard})
	f.Lookup("difficulty").Usage = "exercises: make varied problems of the `GRADE`: easy, medium or hard"
	c.sheet.Count = 5
	count(f, &c.sheet.Count, "count", 0, "exercises: make `N` problems (default 5)")
	f.Func("seed", "exercises: the same `N` gives the same sheet (default: at random)", func(word string) (err error) {
		c.sheet.Seed, err = wholeNumber(word, 64)
		return err
	})
	f.BoolVar(&c.sheet.Answers, "answers", false, "exercises: print each answer too")
}

func (c *exercisesCommand) prepare(f *pflag.FlagSet, paths []string) error {
	if len(paths) > 0 {
		return fmt.Errorf("%s takes no file; choose a topic with --topic", title(c))
	}
	if c.sheet.Kind != repl.KindReduce && !f.Changed("topic") {
		c.sheet.Topic = repl.TopicMixed
	}
	if !f.Changed("seed") {
		c.sheet.Seed = rand.Uint64N(100_000)
	}
	return nil
}

func (c *exercisesCommand) run(ctx context.Context, session *repl.Session) {
	session.Exercises(ctx, c.sheet)
}
