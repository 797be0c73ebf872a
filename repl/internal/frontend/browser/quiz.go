package browser

import (
	"context"
	"slices"
	"strings"

	"github.com/wae/wae/repl/internal/teaching/quiz"
	"github.com/wae/wae/repl/internal/teaching/tutor"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

// A move is what a student types in a quiz: an answer, "hint", "skip" or a call of :help.
type move string

// A tone says how the page presents a reply.
type tone string

const (
	toneQuestion tone = "question"
	toneRight    tone = "right"
	toneWrong    tone = "wrong"
	toneHelp     tone = "help"
)

type reply struct {
	Tone tone `json:"tone"`
	Text text `json:"text"`
	// Settled is the program whose outcome the reply has told, if it is a prediction's.
	Settled *problem `json:"settled,omitempty"`
}

// A transcript is a quiz so far.
type transcript struct {
	Replies  []reply `json:"replies"`
	Accepted bool    `json:"accepted"`           // the last move needs no mending
	LastLine string  `json:"lastLine,omitempty"` // from which the student goes on
	Score    string  `json:"score,omitempty"`    // once it is over

	Kind      string `json:"kind,omitempty"`    // of question; or mystery, outcome or output. A quiz on steps has none.
	Task      string `json:"task,omitempty"`    // of a question or a mystery
	Awaited   string `json:"awaited,omitempty"` // the mode or the scope that the next answer is for
	IsRefused bool   `json:"isRefused"`         // there is nothing to ask
}

func (t *transcript) say(tone tone, lines ...[]trace.Line) {
	t.Replies = append(t.Replies, reply{Tone: tone, Text: textOf(slices.Concat(lines...))})
}

// A sitting is a quiz on the steps of a program, after some moves.
type sitting struct {
	transcript
	subject subject
	moves   []move
	quiz    *quiz.Quiz
	printer trace.Printer
}

func (e *Engine) quizAfter(ctx context.Context, p program, moves []move) transcript {
	s := e.sitting
	if s == nil || s.subject != p.subject || len(moves) < len(s.moves) || !slices.Equal(moves[:len(s.moves)], s.moves) {
		s = &sitting{subject: p.subject, quiz: quiz.New(ctx, p.config, p.level, p.term), printer: p.printer()}
		s.printer.Prose = true
		s.LastLine = p.term.String()
		s.say(toneQuestion, s.printer.Term(nil, p.term))
	}
	for _, m := range moves[len(s.moves):] {
		if !s.quiz.Finished() {
			s.play(m)
		}
	}
	e.sitting, s.moves = s, moves
	if s.quiz.Finished() {
		s.Score = describeScore(s.quiz.Score())
	}
	return s.transcript
}

func describeScore(score quiz.Score) string {
	if score.Asked == 0 {
		return "This is a value already, so there is no step to ask for."
	}
	text := score.String()
	for _, mistake := range score.Habits.Recurring() {
		text += " A mistake that recurred: " + mistake + "."
	}
	return text
}

func (s *sitting) play(m move) {
	switch {
	case s.helps(s.printer, m, "answers", s.quiz.Hint):
	case m.is("skip"):
		s.say(toneQuestion, s.quiz.Skip(s.printer))
		history := s.quiz.History()
		s.LastLine = history[len(history)-1]
	default:
		verdicts, _ := s.quiz.Answer(m.source()) // The page stops a worker; it cancels no context.
		for _, v := range verdicts {
			s.Accepted = v.Mark != tutor.Wrong
			if !s.Accepted {
				s.say(toneWrong, v.Explain(s.printer))
				continue
			}
			if v.IsAside {
				s.say(toneRight, s.subject.printer().Wrap(nil, strings.TrimSpace(v.Span.Text()), styled.Normal), v.Praise(s.printer))
				continue
			}
			// In the student's own words, which may use the name of a function.
			s.LastLine = strings.Join(strings.Fields(v.Span.Text()), " ")
			s.say(toneRight, s.subject.printer().Wrap(styled.Plain("= "), s.LastLine, styled.Normal), v.Praise(s.printer))
		}
	}
}
