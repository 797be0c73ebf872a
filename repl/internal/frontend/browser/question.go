package browser

import (
	"context"
	"slices"
	"strings"

	"github.com/wae/wae/lang"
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
	for _, m := range moves {
		if round.Finished() || t.helps(p, m, "questions", round.Hint) {
			continue
		} else if m.is("skip") {
			t.say(toneHelp, round.Skip(p))
			continue
		}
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
	for _, m := range moves {
		if game.Finished() || t.helps(p, m, asking.MysteryWord, game.Hint) {
			continue
		} else if m.is("skip") {
			t.say(toneHelp, game.GiveUp(p))
			continue
		}
		lines, tone := game.Answer(p, m.source()), toneQuestion
		if isGuess := slices.ContainsFunc(game.Names(), m.is); isGuess && game.Finished() {
			tone = toneRight
		} else if isGuess {
			tone = toneWrong
		}
		t.say(tone, m.echo(p), lines)
	}
	if game.Finished() {
		t.Score = game.Score()
	}
	return t
}

// helps answers a move that asks for help or a hint, and reports whether it was one.
func (t *transcript) helps(p trace.Printer, m move, topic string, hint func(trace.Printer) []trace.Line) bool {
	t.Accepted = true
	lines := m.aside(p, topic)
	if m.is("hint") {
		lines = hint(p)
	}
	if lines != nil {
		t.say(toneHelp, lines)
	}
	return lines != nil
}

func (m move) source() lang.Span { return lang.NewSource("answer", string(m)) }

func (m move) echo(p trace.Printer) []trace.Line {
	return p.Wrap(styled.Text("you: ", styled.Grey), strings.Join(strings.Fields(string(m)), " "), styled.Normal)
}
