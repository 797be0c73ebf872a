package browser

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"hash/crc32"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/script"
	"github.com/wae/wae/repl/internal/shell/asking"
	"github.com/wae/wae/repl/internal/shell/vocabulary"
	"github.com/wae/wae/repl/internal/shell/workspace"
	"github.com/wae/wae/repl/internal/text/words"
	"github.com/wae/wae/trace"
)

// A problem is a text for the editor, with its settings.
type problem struct {
	Text     string   `json:"text"`
	Settings settings `json:"settings"`
}

func layOutItems(p trace.Printer, items []*lang.Term) (lines []trace.Line) {
	for _, item := range items {
		lines = append(lines, p.Term(nil, item)...)
	}
	return lines
}

func forEditor(items ...*lang.Term) string {
	p := trace.Printer{Width: 40}
	return p.Render(layOutItems(p, items)...)
}

// newProblem returns what :quiz TOPIC SEED sets under the request's settings. A kind of question, or mystery, may stand for the topic or before it.
func newProblem(ctx context.Context, r request) (problem, error) {
	names := strings.Fields(strings.ToLower(cmp.Or(strings.TrimSpace(r.Name), "mixed")))
	for _, name := range names {
		if !slices.Contains(asking.QuizWords(), name) {
			return problem{}, unknownTopic(name, asking.QuizWords())
		}
	}
	seed, err := r.seed()
	if err != nil {
		return problem{}, err
	}
	text := ":quiz " + strings.Join(names, " ")
	if r.Seed != "" {
		text += fmt.Sprint(" ", seed)
	}
	work, _ := r.Settings.start()
	call, after, _ := script.Read(lang.NewSource("", text), vocabulary.Signature)
	quiz, rest, fault := asking.ReadQuiz(ctx, work, call.(script.Call), after, seed)
	if fault != nil {
		return problem{}, errors.New(fault.Message)
	} else if rest.Text() != "" {
		return problem{}, unknownTopic(r.Name, asking.QuizWords())
	}
	switch quiz := quiz.(type) {
	case asking.Question: // It was made under the usual settings.
		return problem{Text: quiz.String() + "\n"}, nil
	case asking.Mystery:
		return problem{Text: fmt.Sprintln(":quiz mystery", quiz.Seed), Settings: settings{Lang: r.Settings.Lang}}, nil
	}
	made := quiz.(asking.Problem)
	for _, choice := range choicesFor(made, work.Settings) {
		r.Settings.set(choice)
	}
	return problem{Text: forEditor(made.Program), Settings: r.Settings}, nil
}

// choicesFor lists how a problem's settings differ from those in force.
func choicesFor(p asking.Problem, inForce workspace.Settings) (choices []workspace.Choice) {
	for _, setting := range []*workspace.Setting{vocabulary.Mode, vocabulary.Model} {
		if choice := setting.In(workspace.Settings{Mode: p.Mode, Model: p.Model}); choice != setting.In(inForce) {
			choices = append(choices, choice)
		}
	}
	return choices
}

// takeQuiz lists what a call of :quiz sets in place of an expression, and returns the text after that. Any other item it passes to take.
func (s *source) takeQuiz(item script.Item, after lang.Span) lang.Span {
	call, isCall := item.(script.Call)
	if !isCall || call.Name != "quiz" {
		s.take(item)
		return after
	}
	seed := uint64(crc32.ChecksumIEEE([]byte(s.Text))) // The text is read again for each move, and must set the same quiz.
	quiz, rest, fault := asking.ReadQuiz(context.Background(), s.work, call, after, seed)
	p := program{at: call.At, command: call.Name, fault: fault}
	p.at.End += len(strings.TrimRight(s.whole.Source.Text()[call.At.End:rest.Start], " \t\r\n"))
	switch quiz := quiz.(type) {
	case nil:
		if fault == nil {
			s.take(item)
		} else {
			s.add(p)
		}
	case asking.Problem:
		before, written := s.work.Settings, s.written
		for _, choice := range choicesFor(quiz, before) {
			s.choose(choice)
		}
		p.items = []*lang.Term{quiz.Program}
		s.add(p)
		s.work.Settings, s.written = before, written
		added := &s.programs[len(s.programs)-1]
		added.config.Definitions, added.config.Store = nil, nil
	default:
		// It has no term, so that neither the editor nor another view can give its answer away.
		p.asked, p.level, p.written, p.subject = quiz, s.work.Level, s.written, s.subject
		p.fault = &lang.Error{Span: p.at, Message: "this is a question, and not a program", Hint: "answer it under Practice, with Type the answer"}
		s.programs, s.work.Last = append(s.programs, p), nil
	}
	return rest
}

func unknownTopic(name string, all []string) error {
	return fmt.Errorf("there is no topic %s; the topics are %s", words.Shorten(name, 40), strings.Join(all, ", "))
}

// seed returns the request's seed, or a random one if it has none.
func (r request) seed() (uint64, error) {
	if r.Seed == "" {
		return rand.Uint64(), nil
	}
	seed, err := strconv.ParseUint(r.Seed, 10, 64)
	if err != nil {
		return 0, fmt.Errorf("a seed is a whole number, such as 7, and %s is not one that fits", words.Shorten(r.Seed, 40))
	}
	return seed, nil
}
