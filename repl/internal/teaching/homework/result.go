package homework

import (
	"fmt"
	"slices"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/teaching/homework/finder"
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

	beliefs   []string // under which it would pass, and which no command selects
	lacking   string   // the word of another language that the Reason names
	note      string
	malformed *lang.Error
}

func malformed(err *lang.Error) Result {
	return Result{Span: err.Span, Verdict: Failed, Got: err.Message, malformed: err}
}

func (r *Result) wouldPass(passing []alternative) {
	for _, other := range passing {
		if other.command != "" {
			r.PassesUnder = append(r.PassesUnder, other.command)
		} else {
			r.beliefs = append(r.beliefs, fmt.Sprintf("the belief that %s (%s)", other.Belief.Claim, other.Belief.Name))
		}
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
		text = words.Shorten(text, longest)
		lines = append(lines, p.Wrap(trace.Line{}.Add(fmt.Sprintf("  %-10s", title+":"), trace.Style{Hue: trace.Grey}), text, trace.Style{})...)
	}
	row("expected", r.Expected)
	row("got", r.Got)
	if ways := slices.Concat(r.PassesUnder, r.beliefs); ways != nil {
		row("note", "it would pass under "+english.WordSeries(ways, "or"))
	} else if r.note != "" {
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
