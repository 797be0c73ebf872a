package homework

import (
	"fmt"
	"slices"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/teaching/homework/finder"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/repl/internal/text/words"
	"github.com/wae/wae/trace"
)

// A Verdict is what becomes of a test.
type Verdict uint8

// The verdicts.
const (
	Skipped Verdict = iota
	Passed
	Failed
)

func (v Verdict) String() string { return [...]string{"skipped", "passed", "failed"}[v] }

// A Result is how a test went.
type Result struct {
	Span          lang.Span
	Verdict       Verdict
	Reason        finder.Reason // for skipping it
	Expected, Got string
	PassesUnder   []string    // other settings, as commands
	Uncompared    finder.Part // of what a test that passed expects
	Misplaced     *lang.Error // a script holds this test, which is Racket's
	Store         *lang.Store // that a script's test leaves, at the level smol

	lacking   string // the word of another language that the Reason names
	note      string // on a failure
	malformed *lang.Error
}

func malformed(err *lang.Error) Result {
	return Result{Span: err.Span, Verdict: Failed, Got: err.Message, malformed: err}
}

// wouldPass notes the alternatives under which a failed test holds, if there are any, in place of any other note.
func (r *Result) wouldPass(passing []alternative) {
	var beliefs []string // that no command selects
	for _, other := range passing {
		if other.command != "" {
			r.PassesUnder = append(r.PassesUnder, other.command)
		} else {
			beliefs = append(beliefs, fmt.Sprintf("the belief that %s (%s)", other.Belief.Claim, other.Belief.Name))
		}
	}
	if len(passing) > 0 {
		r.note = "it would pass under " + english.WordSeries(slices.Concat(r.PassesUnder, beliefs), "or")
	}
}

const notFalse = "any value but False"

func anErrorLike(pattern lang.Span) string { return "an error that matches " + pattern.Text() }

// Report explains a failure.
func (r Result) Report(p trace.Printer) []trace.Line {
	if r.malformed != nil {
		return p.Error(r.malformed)
	}
	const longest = 400
	lines := p.Point(r.Span, "failed", trace.Red, "this test does not hold")
	row := func(title, text string) {
		margin := styled.Text(fmt.Sprintf("  %-10s", title+":"), styled.Grey)
		lines = append(lines, p.Wrap(margin, words.Shorten(text, longest), styled.Normal)...)
	}
	row("expected", r.Expected)
	row("got", r.Got)
	if r.note != "" {
		row("note", r.note)
	}
	return lines
}

// A Tally counts tests.
type Tally struct {
	Passed  int `json:"passed"`
	Failed  int `json:"failed"`
	Skipped int `json:"skipped"`
	Unread  int `json:"unread,omitempty"` // files, which may hold more tests
}

// Count counts one test.
func (t *Tally) Count(v Verdict) {
	switch v {
	case Passed:
		t.Passed++
	case Failed:
		t.Failed++
	case Skipped:
		t.Skipped++
	}
}

// Plus returns the sum of two tallies.
func (t Tally) Plus(u Tally) Tally {
	return Tally{t.Passed + u.Passed, t.Failed + u.Failed, t.Skipped + u.Skipped, t.Unread + u.Unread}
}

func (t Tally) String() string {
	text := fmt.Sprintf("%d passed, %d failed", t.Passed, t.Failed)
	if t.Skipped > 0 {
		text += fmt.Sprintf(", %d skipped", t.Skipped)
	}
	if t.Unread > 0 {
		text += ", " + english.Plural(t.Unread, "file", "") + " not read in full"
	}
	return text
}
