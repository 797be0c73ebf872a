package terms

import (
	"strings"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/words"
)

// SameOutcome reports whether two runs gave the same value, or the same kind of error at the same place.
func SameOutcome(a, b lang.Outcome) bool {
	if a.Err != nil || b.Err != nil {
		return a.Err != nil && b.Err != nil && (Endless(a) && Endless(b) || a.Err.Kind == b.Err.Kind && a.Err.Span == b.Err.Span)
	}
	return lang.AlphaEqual(a.Value, b.Value)
}

// Endless reports whether a run was found to loop, or was stopped by a limit.
func Endless(o lang.Outcome) bool {
	return o.Err != nil && (o.Err.Kind == lang.ErrLoop || o.Err.Kind == lang.ErrLimit)
}

// Describe returns an outcome in a few words.
func Describe(o lang.Outcome) string {
	const short = 60
	switch {
	case o.Err == nil:
		return Abridge(o.Value, short)
	case o.Err.Kind == lang.ErrLoop:
		return "never finishes"
	case o.Err.Kind == lang.ErrLimit && strings.Contains(o.Err.Message, "--max-steps"):
		return "no value after " + english.Plural(o.Steps, "step", "")
	}
	return "error: " + words.Shorten(o.Err.Message, 2*short)
}
