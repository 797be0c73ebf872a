package predict

import (
	"fmt"
	"slices"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/repl/internal/text/styled"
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
	Belief Belief
	Mended bool // a later question on it was answered rightly
}

func (s *Score) has(b Belief) bool { return s.index(b) >= 0 }

func (s *Score) index(b Belief) int {
	return slices.IndexFunc(s.Beliefs, func(f Finding) bool { return f.Belief == b })
}

func (s *Score) note(b Belief, mended bool) {
	if !s.has(b) {
		s.Beliefs = append(s.Beliefs, Finding{Belief: b})
	}
	s.Beliefs[s.index(b)].Mended = mended
}

func (s Score) String() string {
	text := fmt.Sprintf("Score: %d of %s right", s.Right, english.Plural(s.Asked, "prediction", ""))
	if s.Hints > 0 {
		text += ", with " + english.Plural(s.Hints, "hint", "")
	}
	if s.Skipped > 0 {
		text += fmt.Sprintf("; %d skipped", s.Skipped)
	}
	if !s.Finished {
		text += "; left unfinished"
	}
	return text + "."
}

// Lines gives the score, and says what became of each belief.
func (s Score) Lines(p trace.Printer) []trace.Line {
	lines := p.Wrap(nil, s.String(), styled.Bold)
	for _, f := range s.Beliefs {
		title := "To look at again: "
		if f.Mended {
			title = "Put right: "
		}
		lines = append(lines, p.Wrap(styled.Plain(title), fmt.Sprintf("the belief that %s (:help %s).", f.Belief.Claim(), f.Belief), styled.Normal)...)
	}
	return lines
}
