package homework

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/repl/internal/teaching/homework/finder"
)

// Skips counts the reasons for which tests were skipped. Its zero value is ready for use.
type Skips struct {
	reasons map[finder.Reason]int
	lacking map[string]int
}

// Count counts a result, if it is a skip.
func (s *Skips) Count(r Result) {
	if s.reasons == nil {
		s.reasons, s.lacking = map[finder.Reason]int{}, map[string]int{}
	}
	if r.lacking != "" {
		s.lacking["`"+r.lacking+"`"]++
	} else if r.Verdict == Skipped {
		s.reasons[r.Reason]++
	}
}

// Summary returns a few sentences such as "14 use `withcc`", the commonest reason first.
func (s *Skips) Summary() (sentences []string) {
	const mostSentences, mostWords = 6, 4
	counts := maps.Clone(s.reasons)
	if words := commonestFirst(s.lacking); len(words) > 0 {
		total := sum(s.lacking, words)
		if len(words) > mostWords {
			words = append(words[:mostWords-1], fmt.Sprintf("%d other words", len(words)-mostWords+1))
		}
		counts[finder.Reason("use "+english.WordSeries(words, "or"))] += total
	}
	reasons := commonestFirst(counts)
	for i, reason := range reasons {
		switch {
		case i == mostSentences-1 && len(reasons) > mostSentences:
			return append(sentences, fmt.Sprintf("%d have other reasons; the JSON report of wae test gives each test's", sum(counts, reasons[i:])))
		case counts[reason] == 1:
			sentences = append(sentences, "1 "+reason.Singular())
		default:
			sentences = append(sentences, fmt.Sprintf("%d %s", counts[reason], reason))
		}
	}
	return sentences
}

func commonestFirst[Key ~string](counts map[Key]int) []Key {
	return slices.SortedFunc(maps.Keys(counts), func(a, b Key) int { return cmp.Or(counts[b]-counts[a], cmp.Compare(a, b)) })
}

func sum[Key ~string](counts map[Key]int, keys []Key) (total int) {
	for _, key := range keys {
		total += counts[key]
	}
	return total
}
