package repl

import (
	"context"

	"github.com/wae/wae/repl/internal/shell/exercisescmd"
	"github.com/wae/wae/repl/internal/teaching/exercise"
)

// A Sheet says which exercises to make.
type Sheet struct {
	Topic   Topic
	Count   int // from 1 to 1,000
	Seed    uint64
	Answers bool
	// Difficulty, if it is set, also gives more varied problems. Without it, a seed gives the same sheet in every version.
	Difficulty Difficulty
}

// A Difficulty says how long problems are. The zero Difficulty is none.
type Difficulty uint8

// The difficulties.
const (
	DifficultyEasy   = Difficulty(exercise.Easy)
	DifficultyMedium = Difficulty(exercise.Medium)
	DifficultyHard   = Difficulty(exercise.Hard)
)

func (d Difficulty) String() string { return exercise.Difficulty(d).String() }

// A Topic is the idea that exercises test.
type Topic uint8

// The topics.
const (
	TopicShadowing Topic = iota
	TopicScope
	TopicCapture
	TopicLaziness
	TopicFunctions
	TopicMixed    // all the others, each problem in its own topic's mode and model
	TopicClosures // reduced with environments
)

// Topics lists the topics.
func Topics() []Topic {
	return []Topic{TopicShadowing, TopicScope, TopicCapture, TopicLaziness, TopicFunctions, TopicMixed, TopicClosures}
}

func (t Topic) String() string { return exercise.Topics[t].Name }

// Exercises writes a sheet of distinct problems, the same for the same seed. Each topic has its own mode and model.
func (s *Session) Exercises(ctx context.Context, sheet Sheet) {
	exercisescmd.Write(ctx, s.runner.Out, exercisescmd.Options{Topic: exercise.Topics[sheet.Topic], Difficulty: exercise.Difficulty(sheet.Difficulty),
		Count: sheet.Count, Seed: sheet.Seed, Answers: sheet.Answers})
}
