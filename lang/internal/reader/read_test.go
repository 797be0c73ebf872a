package reader

import (
	"strings"
	"testing"
)

func TestReadBuildsNestedData(t *testing.T) {
	const text = "{a #;(b) [1 \"c\"]} rest"
	got, end, fault := Read(text, false, func(token Token, items []string) string {
		if token.Kind == Open {
			return "<" + strings.Join(items, ",") + ">"
		}
		return text[token.Start:token.End]
	})
	if got != `<a,<1,"c">>` || text[end:] != " rest" || fault != nil {
		t.Errorf("got %s, then %q, %v", got, text[end:], fault)
	}
}

func TestAFaultInACommentedDatumIsPlacedInTheWholeText(t *testing.T) {
	if _, fault := SkipSpace("; x\n #;(a]"); fault == nil || fault.At != (Place{9, 10}) || fault.Related != (Place{7, 8}) {
		t.Errorf("got %+v", fault)
	}
}

func TestADatumCommentPassesOverAnyOfRacketsData(t *testing.T) {
	for _, datum := range []string{`#\)`, `#\"`, `#\;`, `#\space`, `#(1 2)`, `#hash((a . 1))`, `#rx"["`, `#"a"`, `|a b|`, `#'a`, `a\ b`, `',@(a #\( |)|)`, `#t`} {
		if length, fault := SkipSpace("#;" + datum + " (next)"); fault != nil || length != len(datum)+3 {
			t.Errorf("%s: passed over %d bytes, %+v", datum, length, fault)
		}
	}
}
