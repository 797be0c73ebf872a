package words

import (
	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang"
)

// Abridge returns t in about most characters, even if it is a number.
func Abridge(t *lang.Term, most int) string { return Shorten(t.Excerpt(most).String(), most) }

// Outcome says in a few words how a run ended.
func Outcome(o lang.Outcome) string {
	const short = 60
	switch {
	case o.Err == nil:
		return Abridge(o.Value, short)
	case o.Err.Kind == lang.ErrLoop:
		return "never finishes"
	case o.Err.Passed == lang.LimitSteps:
		return "no value after " + english.Plural(o.Steps, "step", "")
	}
	return "error: " + Shorten(o.Err.Message, 2*short)
}
