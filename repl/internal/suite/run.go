package suite

import (
	"context"
	"fmt"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/words"
	"github.com/wae/wae/trace"
)

// A Result is how a test went.
type Result struct {
	Test
	Passed        bool
	Expected, Got string
	Err           *lang.Error // what the program gave instead of a value
	PassesUnder   []string    // other modes and definitions of substitution, as commands
}

// Run runs the test and, if it fails, looks for settings under which it would pass.
func (t Test) Run(ctx context.Context, c lang.Config, level lang.Level) Result {
	r := Result{Test: t}
	var meets func(lang.Outcome) bool
	r.Expected, meets = t.expectation(ctx, c)
	program, err := lang.ParseOne(t.program, level)
	var outcome lang.Outcome
	if err != nil {
		outcome.Err = err.(*lang.Error)
	} else {
		outcome = c.Eval(ctx, program)
	}
	if r.Passed = meets(outcome); r.Passed {
		return r
	}
	r.Got, r.Err = t.describe(outcome), outcome.Err
	if program == nil {
		return r
	}
	const enough = 200_000 // Many of the other runs never end.
	c.MaxSteps = enough
	try := func(other lang.Config, command string) {
		if outcome := other.Eval(ctx, program); meets(outcome) && (outcome.Err == nil || outcome.Err.Kind != lang.ErrLimit) {
			r.PassesUnder = append(r.PassesUnder, command)
		}
	}
	for _, mode := range lang.Modes() {
		if other := c; mode != c.Mode {
			other.Mode = mode
			try(other, ":"+mode.String())
		}
	}
	for _, subst := range lang.Substs() {
		if other := c; subst != c.Subst {
			other.Subst = subst
			try(other, ":subst "+subst.String())
		}
	}
	return r
}

// isValue reports whether the outcome is a value to the test: run refuses a function.
func (t Test) isValue(o lang.Outcome) bool {
	return o.Err == nil && (!t.viaRun || o.Value.Kind() != lang.Fun)
}

func (t Test) describe(o lang.Outcome) string {
	if t.isValue(o) {
		return o.Value.String()
	}
	return "the error: " + wordings(o)[0]
}

func (t Test) expectation(ctx context.Context, c lang.Config) (description string, meets func(lang.Outcome) bool) {
	text := t.expected.Span
	switch {
	case t.wantError:
		pattern := t.expected.Contents().Text()
		return "an error that matches " + text.Text(), func(o lang.Outcome) bool {
			return !t.isValue(o) && (o.Err == nil || o.Err.Kind != lang.ErrInterrupted) && matchesAny(pattern, wordings(o))
		}
	case text.Source == nil:
		return "any value but False", func(o lang.Outcome) bool { return t.isValue(o) && o.Value.String() != "False" }
	case text.Text() == "true" || text.Text() == "false":
		text = lang.NewSource("test", "#"+text.Text())
	}
	// The expected value may be an expression, such as (/ 1 3).
	var want *lang.Term
	if expression, err := lang.ParseOne(text, lang.Full); err == nil {
		want = lang.Config{Mode: c.Mode, Definitions: c.Definitions, MaxSteps: c.MaxSteps}.Eval(ctx, expression).Value
	}
	if want == nil {
		return text.Text() + ", which is no value of this language", func(lang.Outcome) bool { return false }
	}
	return want.String(), func(o lang.Outcome) bool { return t.isValue(o) && lang.AlphaEqual(o.Value, want) }
}

// Report explains a failure.
func (r Result) Report(p trace.Printer) []trace.Line {
	const longest = 400
	lines := p.Point(r.Span, "failed", trace.Red, "this test does not hold")
	row := func(title, text string) {
		text = words.Shorten(text, longest)
		lines = append(lines, p.Wrap(trace.Line{}.Add(fmt.Sprintf("  %-10s", title+":"), trace.Style{Hue: trace.Grey}), text, trace.Style{})...)
	}
	row("expected", r.Expected)
	row("got", r.Got)
	switch {
	case r.PassesUnder != nil:
		row("note", "it would pass under "+english.WordSeries(r.PassesUnder, "or"))
	case r.Err == nil:
	case r.wantError:
		row("note", "wae knows the course's wordings of an error, but not those of your own interpreter")
	case r.Err.Kind == lang.ErrSyntax:
		row("note", "this may be an extension that wae lacks; if not: "+r.Err.Hint)
	case r.Err.Kind == lang.ErrRead && r.Err.Related.Source == nil:
		row("hint", r.Err.Hint)
	}
	return lines
}

// A Tally counts tests.
type Tally struct {
	Passed  int `json:"passed"`
	Failed  int `json:"failed"`
	Skipped int `json:"skipped"`
}

func (t Tally) String() string {
	text := fmt.Sprintf("%d passed, %d failed", t.Passed, t.Failed)
	if t.Skipped > 0 {
		text += fmt.Sprintf(", %d skipped", t.Skipped)
	}
	return text
}
