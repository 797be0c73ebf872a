package main

import (
	"errors"
	"fmt"
	"math/rand/v2"

	"github.com/spf13/pflag"

	"github.com/wae/wae/repl"
)

func (c *invocation) declareSheet(f *pflag.FlagSet) {
	choice(f, &c.sheet.Kind, "kind", "exercises: set problems of the `KIND`", repl.Kinds())
	choice(f, &c.sheet.Topic, "topic", "exercises: test the `TOPIC`", repl.Topics())
	f.Func("difficulty", "exercises: make varied problems of the `GRADE`: easy, medium or hard",
		oneOf(&c.sheet.Difficulty, []repl.Difficulty{repl.DifficultyEasy, repl.DifficultyMedium, repl.DifficultyHard}))
	c.sheet.Count = 5
	count(f, &c.sheet.Count, "count", 0, "exercises: make `N` problems (default 5)")
	f.Func("seed", "exercises: the same `N` gives the same sheet (default: at random)", func(word string) (err error) {
		c.sheet.Seed, err = wholeNumber(word, 64)
		return err
	})
	f.BoolVar(&c.sheet.Answers, "answers", false, "exercises: print each answer too")
	f.StringVar(&c.sheet.Link, "link", "", "exercises: print the link to the sheet in the playground at `URL`")
}

func (c *invocation) settleSheet() error {
	if len(c.paths) > 0 {
		return fmt.Errorf("%s takes no file; choose a topic with --topic", c.subcommand)
	}
	if c.flags.Changed("link") && c.sheet.Link == "" {
		return errors.New("--link needs the address of the playground, such as https://example.edu/wae/")
	}
	if c.sheet.Kind != repl.KindReduce && !c.flags.Changed("topic") {
		c.sheet.Topic = repl.TopicMixed
	}
	if !c.flags.Changed("seed") {
		c.sheet.Seed = rand.Uint64N(100_000)
	}
	return nil
}
