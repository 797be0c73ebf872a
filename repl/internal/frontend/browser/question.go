package browser

import (
	"context"
	"slices"
	"strings"

	"github.com/wae/wae/repl/internal/shell/asking"
	"github.com/wae/wae/repl/internal/teaching/mystery"
	"github.com/wae/wae/repl/internal/teaching/question"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

// quizOn plays the quiz that the subject's program sets.
func (e *Engine) quizOn(ctx context.Context, s subject, moves []move) (transcript, error) {
	p, err := s.runnable()
	switch asked := p.asked.(type) {
	case asking.Question:
		return askQuestion(ctx, s.speaker(), asked.Question, moves), nil
	case asking.Mystery:
		return playMystery(s.speaker(), mystery.New(ctx, p.level, asked.Seed), moves), nil
	}
	if err != nil {
		return transcript{}, err
	}
	return e.quizAfter(ctx, p.rightly().lastItem(ctx), moves), nil
}

// askQuestion plays a question from its start.
func askQuestion(ctx context.Context, p trace.Printer, q question.Question, moves []move) transcript {
	round := question.NewRound(ctx, q)
	t := transcript{Kind: q.Kind.String(), Task: round.Task(), LastLine: strings.Join(q.Drafts(), "")}
	t.say(toneQuestion, round.Subject(p))
	d := dialogue{topic: "questions", isFinished: round.Finished, hint: round.Hint}
	d.skip = func() { t.say(toneHelp, round.Skip(p)) }
	d.answer = func(m move) {
		settled, wrong := round.Tally()
		lines := round.Answer(p, m.source())
		nowSettled, nowWrong := round.Tally()
		tone := toneHelp
		if nowWrong > wrong {
			tone = toneWrong
		} else if nowSettled > settled {
			tone = toneRight
		}
		t.Accepted = tone == toneRight
		if t.Accepted { // Any other reply quotes the answer itself.
			lines = append(m.echo(p), lines...)
		}
		t.say(tone, lines)
	}
	t.play(p, d, moves)
	if round.Finished() {
		t.Score = round.Score()
	} else {
		t.Awaited = round.Awaited()
	}
	return t
}

// playMystery plays a game from its start.
func playMystery(p trace.Printer, game *mystery.Game, moves []move) transcript {
	t := transcript{Kind: asking.MysteryWord, Task: "This evaluator holds one mistaken belief. Type programs to see what it makes of them, and then the name of the belief."}
	t.say(toneQuestion, p.Wrap(styled.Plain("It is one of: "), strings.Join(game.Names(), ", "), styled.Normal))
	d := dialogue{topic: asking.MysteryWord, isFinished: game.Finished, hint: game.Hint}
	d.skip = func() { t.say(toneHelp, game.GiveUp(p)) }
	d.answer = func(m move) {
		lines, tone := game.Answer(p, m.source()), toneQuestion
		if isGuess := slices.ContainsFunc(game.Names(), m.is); isGuess && game.Finished() {
			tone = toneRight
		} else if isGuess {
			tone = toneWrong
		}
		t.say(tone, m.echo(p), lines)
	}
	t.play(p, d, moves)
	if game.Finished() {
		t.Score = game.Score()
	}
	return t
}
