package browser

import (
	"fmt"
	"strings"

	"github.com/wae/wae/repl/internal/teaching/predict"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

// predictions plays a round of :predict from its start. Its programs are small, so that is quick.
func predictions(r request) (t transcript, err error) {
	topic, ok := predict.TopicNamed(strings.ToLower(r.Name))
	work, _ := r.Settings.start()
	if !ok {
		return t, unknownTopic(r.Name, predict.TopicNames())
	} else if !topic.Suits(work.Level) {
		return t, fmt.Errorf("the level %s has too little for questions on %s", work.Level, topic.Name)
	}
	seed, err := r.seed()
	if err != nil {
		return t, err
	}
	round, p := predict.New(topic, work.Level, seed), r.speaker()
	t.say(toneQuestion, round.Question().Lines(p))
	for _, m := range r.Moves {
		t.Accepted = true
		if aside := m.aside(p, "predictions"); aside != nil {
			t.say(toneHelp, aside)
			continue
		} else if m.is("hint") {
			t.say(toneHelp, round.Hint(p))
			continue
		}
		var v predict.Verdict
		var echo []trace.Line
		if m.is("skip") {
			v = round.Skip()
		} else {
			v, echo = round.Answer(string(m)), p.Wrap(styled.Text("you: ", styled.Grey), string(m), styled.Normal)
		}
		t.say([...]tone{predict.Unclear: toneHelp, predict.Right: toneRight, predict.Wrong: toneWrong, predict.Skipped: toneHelp}[v.Mark], echo, v.Lines(p))
		t.Accepted = v.Mark != predict.Unclear
		if round.Finished() {
			t.Score = textOf(round.Score().Lines(trace.Printer{})).Text
			break
		} else if t.Accepted {
			t.say(toneQuestion, round.Question().Lines(p))
		}
	}
	return t, nil
}
