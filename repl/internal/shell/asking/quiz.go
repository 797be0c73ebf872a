// Package asking says what the calls of :quiz and :predict ask for, at the prompt and on the page alike. It does no input or output.
package asking

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/lines"
	"github.com/wae/wae/repl/internal/reading/script"
	"github.com/wae/wae/repl/internal/shell/vocabulary"
	"github.com/wae/wae/repl/internal/shell/workspace"
	"github.com/wae/wae/repl/internal/teaching/exercise"
	"github.com/wae/wae/repl/internal/teaching/question"
	"github.com/wae/wae/repl/internal/text/words"
)

// A Quiz is a Problem, a Question or a Mystery.
type Quiz interface{ isQuiz() }

type (
	// A Problem is a made-up program to reduce. It uses no definitions, which could give a meaning to a name that it leaves free.
	Problem struct {
		Program *lang.Term
		Mode    lang.Mode
		Model   lang.Model
	}
	// A Question asks for something other than a reduction.
	Question struct{ question.Question }
	// A Mystery hides a belief.
	Mystery struct{ Seed uint64 }
)

func (Problem) isQuiz()  {}
func (Question) isQuiz() {}
func (Mystery) isQuiz()  {}

// MysteryWord follows :quiz to ask for a [Mystery].
const MysteryWord = "mystery"

// QuizWords lists what may follow :quiz in place of an expression.
func QuizWords() []string {
	return slices.Concat(exercise.TopicNames(), words.Names(question.Kinds()), []string{MysteryWord})
}

// A reader takes what follows the first word of a call.
type reader struct {
	work *workspace.Workspace
	word lang.Span
	rest lang.Span
	seed uint64
}

// ReadQuiz reads a call of :quiz, which may take some of the text after it, and returns what is left of that.
// The seed is for a call that names none. If the call has an expression or nothing at all, the quiz is nil.
func ReadQuiz(ctx context.Context, work *workspace.Workspace, call script.Call, after lang.Span, seed uint64) (_ Quiz, rest lang.Span, _ *lang.Error) {
	if call.Args == nil {
		return nil, after, nil
	}
	r := &reader{work, call.Args[0].Span, after, seed}
	quiz, fault := r.quiz(ctx, call)
	return quiz, r.rest, fault
}

func (r *reader) quiz(ctx context.Context, call script.Call) (Quiz, *lang.Error) {
	word := call.Args[0].Symbol()
	kind, isKind := question.KindNamed(word)
	topic, isTopic := exercise.TopicNamed(strings.ToLower(word))
	isMystery := strings.EqualFold(word, MysteryWord)
	switch {
	case r.work.IsDefined(word) && (!isKind && !isMystery || r.nextWord().Text() == ""):
		return nil, nil
	case isMystery:
		return r.mystery()
	case isKind && r.work.Level == lang.SMoL:
		return nil, vocabulary.NotAtSMoL(call.At, "this kind of question cannot be asked")
	case isKind:
		return r.question(ctx, kind)
	case isTopic:
		return r.problem(topic)
	case len(word) > len("False"):
		fallback := "the topics are " + strings.Join(exercise.TopicNames(), ", ") + "; :help questions lists other things to ask"
		return nil, faultAt(r.word, "there is no topic "+words.Shorten(word, 40), words.Suggest(word, QuizWords(), ":quiz ", fallback))
	}
	return nil, nil
}

// nextWord returns what the call's line has next, up to a space or a comment.
func (r *reader) nextWord() lang.Span {
	row := lines.First(lines.SkipBlanks(r.rest))
	if end := strings.IndexAny(row.Text(), " \t;"); end >= 0 {
		return row.Slice(0, end)
	}
	return row
}

// takeSeed takes a number that is all that is left of the call's line.
func (r *reader) takeSeed() {
	row := lines.First(r.rest).Text()
	word, _, _ := strings.Cut(row, ";")
	seed, err := strconv.ParseUint(strings.TrimSpace(word), 10, 64)
	if err == nil {
		r.seed, r.rest = seed, r.rest.From(len(row))
	}
}

// problem keeps the mode and the model in force, as far as they suit the topic.
func (r *reader) problem(topic exercise.Topic) (Quiz, *lang.Error) {
	if !r.work.Level.Includes(topic.Level) {
		return nil, LevelTooLow(r.work.Level, r.word, "problems on "+topic.Name)
	}
	r.takeSeed()
	made := topic.Problems(exercise.Medium, r.seed, 1)[0]
	p := Problem{made.Program, r.work.Mode, r.work.Model}
	if (made.Mode == lang.Eager) != (p.Mode == lang.Eager) {
		p.Mode = made.Mode
	}
	if made.Model != lang.ModelSubst {
		p.Model = made.Model
	}
	return p, nil
}

// question takes an argument, or else a topic and a seed, which may be left out.
func (r *reader) question(ctx context.Context, kind question.Kind) (Quiz, *lang.Error) {
	word := r.nextWord()
	topic, isTopic := exercise.TopicNamed(strings.ToLower(word.Text()))
	if isTopic && kind != question.Break {
		r.rest.Start = word.End
	} else {
		topic, _ = exercise.TopicNamed("mixed")
	}
	r.takeSeed()
	if r.nextWord().Text() != "" {
		q, rest, fault := question.Read(ctx, r.work.Snapshot(), r.work.Level, kind, r.rest)
		if fault != nil {
			r.rest = lines.Rest(rest)
			return nil, fault
		}
		r.rest = rest
		return Question{q}, nil
	}
	if topics := exercise.TopicsOf(kind); !slices.Contains(topics, topic.Name) {
		return nil, faultAt(word, fmt.Sprintf("the kind %s has no problems on %s", kind, topic.Name), "choose "+english.WordSeries(topics, "or"))
	}
	made := exercise.Series{Kind: kind, Topic: topic, Level: r.work.Level}.Questions(ctx, r.seed, 1)
	if len(made) == 0 {
		return nil, LevelTooLow(r.work.Level, r.word, "such a question")
	}
	return Question{made[0]}, nil
}

func (r *reader) mystery() (Quiz, *lang.Error) {
	const seeds = 100_000 // few enough to tell to a friend
	r.seed %= seeds
	r.takeSeed()
	if extra := r.nextWord(); extra.Text() != "" {
		r.rest = lines.Rest(r.rest)
		return nil, faultAt(extra, "only a seed may follow mystery", "for example, :quiz mystery 7")
	}
	return Mystery{r.seed}, nil
}

// LevelTooLow returns the fault of asking for what a level cannot express.
func LevelTooLow(level lang.Level, at lang.Span, what string) *lang.Error {
	return faultAt(at, fmt.Sprintf("the level %s has too little for %s", level, what), "").Offer("", lang.Full)
}

// OnlyOneExpression returns the fault of giving a command a second expression, below the level smol.
func OnlyOneExpression(command string, second lang.Span) *lang.Error {
	return faultAt(second, ":"+command+" takes one expression at this level", "").Offer("for a program of several, ", lang.SMoL)
}

func faultAt(at lang.Span, message, hint string) *lang.Error {
	return &lang.Error{Kind: lang.ErrSyntax, Span: at, Message: message, Hint: hint}
}
