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

func TestALinkReplacesTheAddressesOwn(t *testing.T) {
	text, status := writeSheet(t, repl.Sheet{Count: 1, Link: "https://example.edu/week 3/?a=1#p=5"})
	if status != repl.StatusOK || !strings.HasPrefix(text, "https://example.edu/week%203/?a=1#view=sheet&length=") || strings.ContainsAny(strings.TrimSpace(text), " \n+(){}") {
		t.Errorf("status %d: %s", status, text)
	}
}

func TestALongLinkGetsAWarning(t *testing.T) {
	text, status := writeSheet(t, repl.Sheet{Count: 50, Link: "http://127.0.0.1:8000"})
	if status != repl.StatusOK || !strings.Contains(text, "cut off long ones") {
		t.Errorf("status %d: %s", status, text)
	}
}

func TestNoLinkIsMadeOfABadAddressOrWithAnswers(t *testing.T) {
	const address = "https://example.edu/"
	for sheet, want := range map[repl.Sheet]string{
		{Count: 1, Link: "example.edu/wae"}:      "is none",
		{Count: 1, Link: "javascript:alert(1)"}:  "is none",
		{Count: 1, Link: "file:///index.html"}:   "is none",
		{Count: 1, Link: "https://a b/"}:         "is none",
		{Count: 1, Link: address, Answers: true}: "never has the answers",
		{Count: 0, Link: address}:                "from 1 to",
	} {
		text, status := writeSheet(t, sheet)
		if status != repl.StatusMisused || !strings.Contains(text, want) || strings.Contains(text, "view=") {
			t.Errorf("%+v: status %d: %s", sheet, status, text)
		}
	}
}
