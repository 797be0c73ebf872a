package repl

import (
	"context"
	"fmt"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/exercise"
	"github.com/wae/wae/trace"
)

// A Sheet says which exercises to make.
type Sheet struct {
	Topic   Topic
	Count   int // from 1 to 1,000
	Seed    uint64
	Answers bool
}

// A Topic is the idea that exercises test.
type Topic uint8

// The topics.
const (
	TopicShadowing Topic = iota
	TopicScope
	TopicCapture
	TopicLaziness
	TopicFunctions
)

// Topics lists the topics.
func Topics() []Topic {
	return []Topic{TopicShadowing, TopicScope, TopicCapture, TopicLaziness, TopicFunctions}
}

func (t Topic) String() string { return exercise.Topics[t].Name }

// Exercises writes a sheet of distinct problems, the same for the same seed. Each topic has its own mode.
func (s *Session) Exercises(ctx context.Context, sheet Sheet) {
	const most = 1000
	if sheet.Count < 1 || sheet.Count > most {
		s.refuse(StatusMisused, fmt.Sprintf("a sheet has from 1 to %d problems, not %d", most, sheet.Count))
		return
	}
	topic, w := exercise.Topics[sheet.Topic], s.results()
	w.Heading(fmt.Sprintf("Exercises on %s (seed %d)", topic.Name, sheet.Seed))
	w.Paragraph(fmt.Sprintf("Reduce each program under %s evaluation, one labelled step a line. %s", topic.Mode, topic.Advice))
	if s.options.Format == trace.Text { // so that wae check takes the sheet as it is
		w.Block([]trace.Line{plain(":" + topic.Mode.String())})
	}
	for i, program := range topic.Problems(sheet.Seed, sheet.Count) {
		if s.interrupted(ctx) {
			return
		}
		if w.Heading(fmt.Sprintf("Problem %d", i+1)); sheet.Answers {
			traceWithError(w, s.options.Format, lang.Config{Mode: topic.Mode}.Start(ctx, program))
		} else {
			w.Problem(program, topic.Mode)
		}
	}
}
