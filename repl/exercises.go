package repl

import (
	"context"

	"github.com/wae/wae/repl/internal/shell/exercisescmd"
	"github.com/wae/wae/repl/internal/teaching/exercise"
	"github.com/wae/wae/repl/internal/teaching/question"
)

// A Sheet says which exercises to make.
type Sheet struct {
	Topic   Topic
	Count   int // from 1 to 1,000
	Seed    uint64
	Answers bool
	// Difficulty, if it is set, also gives more varied problems. Without it, a seed gives the same sheet in every version.
	Difficulty Difficulty
	// Kind says what the problems ask for. Every kind has [TopicMixed]; only [KindReduce] has every other topic.
	Kind Kind
	// Link, if it is set, is the address of a playground. The link that opens the sheet there is then written in its place.
	Link string
}

// A Kind is what problems ask for.
type Kind uint8

// The kinds.
const (
	KindReduce     Kind = iota // every step
	KindModes                  // the outcome under eager and under lazy evaluation
	KindScopes                 // the outcome under static and under dynamic scope
	KindSubstitute             // the result of one substitution
	KindFree                   // the free names
	KindDeBruijn               // the program with de Bruijn indices
	KindNamed                  // the program with names in place of indices
	KindBreak                  // a program that a wrong rule gets wrong
)

// Kinds lists the kinds.
func Kinds() []Kind {
	return []Kind{KindReduce, KindModes, KindScopes, KindSubstitute, KindFree, KindDeBruijn, KindNamed, KindBreak}
}

func (k Kind) String() string {
	if k == KindReduce {
		return "reduce"
	}
	return k.question().String()
}

// question returns nil for KindReduce.
func (k Kind) question() *question.Kind {
	if k == KindReduce {
		return nil
	}
	return &question.Kinds()[k-KindModes]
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
	o := exercisescmd.Options{Kind: sheet.Kind.question(), Topic: exercise.Topics[sheet.Topic], Difficulty: exercise.Difficulty(sheet.Difficulty),
		Count: sheet.Count, Seed: sheet.Seed, Answers: sheet.Answers}
	if sheet.Link != "" {
		exercisescmd.WriteLink(ctx, s.runner.Out, o, sheet.Link)
	} else {
		exercisescmd.Write(ctx, s.runner.Out, o)
	}
}
