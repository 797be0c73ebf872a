package browser

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/shell/asking"
	"github.com/wae/wae/repl/internal/teaching/predict"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

// predictions plays a round of :predict TOPIC SEED.
func predictions(r request) (transcript, error) {
	topic, ok := predict.TopicNamed(strings.ToLower(r.Name))
	work, _ := r.Settings.start()
	if !ok {
		return transcript{}, unknownTopic(r.Name, predict.TopicNames())
	} else if !topic.Suits(work.Level) {
		return transcript{}, fmt.Errorf("the level %s has too little for questions on %s", work.Level, topic.Name)
	}
	seed, err := r.seed()
	if err != nil {
		return transcript{}, err
	}
	return playRound(r.speaker(), predict.New(topic, work.Level, seed), r.Moves), nil
}

// predictOwn plays a round of :predict E, on the subject's program. If that cannot be asked about, the transcript says why.
func predictOwn(ctx context.Context, s subject, moves []move) transcript {
	refusal := func(why []trace.Line) transcript {
		t := transcript{IsRefused: true}
		t.say(toneHelp, why)
		return t
	}
	p, err := s.runnable()
	var fault *lang.Error
	if errors.As(err, &fault) {
		return refusal(s.speaker().Error(fault))
	} else if err != nil {
		return refusal(s.speaker().Wrap(nil, "Type a program in the editor, and you will be asked what it gives.", styled.Normal))
	}
	p = p.rightly()
	round, fault := asking.PredictOwn(ctx, p.config, p.level, p.items)
	if fault != nil {
		return refusal(s.speaker().Error(fault))
	}
	return playRound(s.speaker(), round, moves)
}

// playRound plays a round from its start. Its runs are short, so that is quick.
func playRound(p trace.Printer, round *predict.Round, moves []move) transcript {
	t := transcript{Kind: "outcome"}
	if round.Question().Items != nil {
		t.Kind = "output"
	}
	t.say(toneQuestion, round.Question().Lines(p))
	tell := func(v predict.Verdict, echo []trace.Line) {
		t.say([...]tone{predict.Unclear: toneHelp, predict.Right: toneRight, predict.Wrong: toneWrong, predict.Skipped: toneHelp}[v.Mark], echo, v.Lines(p))
		t.Accepted = v.Mark != predict.Unclear
		if !t.Accepted {
			return
		}
		t.Replies[len(t.Replies)-1].Settled = settled(v.Question)
		if round.Finished() {
			t.Score = textOf(round.Score().Lines(trace.Printer{})).Text
			return
		}
		t.say(toneQuestion, round.Question().Lines(p))
	}
	d := dialogue{topic: "predictions", isFinished: round.Finished, hint: round.Hint}
	d.skip = func() { tell(round.Skip(), nil) }
	d.answer = func(m move) { tell(round.Answer(string(m)), m.echo(p)) }
	t.play(p, d, moves)
	return t
}

// settled returns a question's program, for the student to step through.
func settled(q predict.Question) *problem {
	var chosen settings
	if q.Mode != lang.Eager {
		chosen.Mode = q.Mode.String()
	}
	if q.Items == nil {
		return &problem{forEditor(q.Program), chosen}
	}
	chosen.Lang = lang.SMoL.String()
	return &problem{forEditor(q.Items...), chosen}
}
