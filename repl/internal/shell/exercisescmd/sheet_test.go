package exercisescmd_test

import (
	"strings"
	"testing"

	"github.com/wae/wae/repl"
)

func writeSheet(t *testing.T, sheet repl.Sheet) (string, repl.Status) {
	var out strings.Builder
	s := repl.New(nil, &out, &out, repl.Options{})
	s.Exercises(t.Context(), sheet)
	status := s.Close()
	return out.String(), status
}

func TestTheAnswersPassTheCheck(t *testing.T) {
	for _, topic := range repl.Topics() {
		text, _ := writeSheet(t, repl.Sheet{Topic: topic, Count: 15, Seed: 1, Answers: true})
		var out strings.Builder
		s := repl.New(strings.NewReader(text), &out, &out, repl.Options{})
		s.Check(t.Context(), repl.CheckOptions{Strict: true}, "-")
		if s.Close() != repl.StatusOK || !strings.Contains(out.String(), "15 of 15 reductions right") {
			t.Errorf("%s: %s", topic, &out)
		}
	}
}

func TestTheCountIsBounded(t *testing.T) {
	for _, count := range []int{-1, 0, 1001} {
		if text, status := writeSheet(t, repl.Sheet{Count: count}); status != repl.StatusMisused || strings.Contains(text, "Problem") {
			t.Errorf("%d: status %d: %s", count, status, text)
		}
	}
}

func TestAKindRefusesWhatItLacks(t *testing.T) {
	for want, sheet := range map[string]repl.Sheet{
		"no problems on capture": {Kind: repl.KindScopes, Topic: repl.TopicCapture, Count: 1},
		"no difficulties":        {Kind: repl.KindBreak, Topic: repl.TopicMixed, Count: 1, Difficulty: repl.DifficultyHard},
		"problems, not 100":      {Kind: repl.KindBreak, Topic: repl.TopicMixed, Count: 100},
	} {
		if text, status := writeSheet(t, sheet); status != repl.StatusMisused || !strings.Contains(text, want) {
			t.Errorf("status %d: %s", status, text)
		}
	}
}
