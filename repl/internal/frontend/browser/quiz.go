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
	s.play(s.printer, dialogue{"answers", s.quiz.Finished, s.quiz.Hint, s.skip, s.answer}, moves[len(s.moves):])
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
	return strings.Join(append([]string{score.String()}, score.Remarks()...), " ")
}

func (s *sitting) skip() {
	s.say(toneQuestion, s.quiz.Skip(s.printer))
	history := s.quiz.History()
	s.LastLine = history[len(history)-1]
}

func (s *sitting) answer(m move) {
	verdicts, _ := s.quiz.Answer(m.source())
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
