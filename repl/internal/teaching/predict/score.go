package predict

import (
	"fmt"
	"slices"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/repl/internal/text/words"
	"github.com/wae/wae/trace"
)

// A Score counts the questions that are behind the student.
type Score struct {
	Asked, Right, Skipped, Hints int
	Finished                     bool
	Beliefs                      []Finding // in the order in which they were met
}

// A Finding is a belief to which a wrong answer was traced.
type Finding struct {
	Belief *semantics.Belief

	suspects []suspect // that give those answers, and that no right answer has gone against since
	misses   int       // since it was last put right
}

// IsPutRight reports whether later answers have gone against the belief, and against every other that could be behind its misses.
func (f Finding) IsPutRight() bool { return len(f.suspects) == 0 }

// noteMiss charges a wrong answer to the first of the beliefs that give it, and returns how many that one now has.
// It also casts doubt on the others, if they were met before.
func (s *Score) noteMiss(beliefs []semantics.Prediction, suspects []suspect) (misses int) {
	charged := slices.IndexFunc(s.Beliefs, func(f Finding) bool { return f.Belief == beliefs[0].Belief })
	if charged < 0 {
		charged = len(s.Beliefs)
		s.Beliefs = append(s.Beliefs, Finding{Belief: beliefs[0].Belief})
	}
	for i, f := range s.Beliefs {
		if slices.ContainsFunc(beliefs, func(p semantics.Prediction) bool { return p.Belief == f.Belief }) {
			s.Beliefs[i].suspects = joined(f.suspects, suspects)
		}
	}
	s.Beliefs[charged].misses++
	return s.Beliefs[charged].misses
}

// clear drops the suspects that a right answer goes against.
func (s *Score) clear(isRefuted func(suspect) bool) {
	for i := range s.Beliefs {
		f := &s.Beliefs[i]
		f.suspects = slices.DeleteFunc(slices.Clone(f.suspects), isRefuted)
		if f.IsPutRight() {
			f.misses = 0
		}
	}
}

func (s Score) String() string {
	return words.Score(fmt.Sprintf("%d of %s right", s.Right, english.Plural(s.Asked, "prediction", "")), s.Hints, s.Skipped, "skipped", s.Finished)
}

// Lines gives the score, and says what became of each belief.
func (s Score) Lines(p trace.Printer) []trace.Line {
	lines := p.Wrap(nil, s.String(), styled.Bold)
	for _, f := range s.Beliefs {
		title := "To look at again: "
		if f.IsPutRight() {
			title = "Put right: "
		}
		lines = append(lines, p.Wrap(styled.Plain(title), fmt.Sprintf("the belief that %s (:help %s).", f.Belief.Claim, f.Belief), styled.Normal)...)
	}
	return lines
}
