package trace

import (
	"strings"
	"testing"

	"github.com/wae/wae/lang"
)

func TestProseMarksTheCulpritAndLeavesSentencesWhole(t *testing.T) {
	const head = "¶error: a sentence that is wider than the printer\n"
	for _, c := range []struct{ before, culprit, after, want string }{
		{"{+ 1 ", "y", "}\n", "{+ 1 «y»}\n"},
		{"{+ 1", "", "", "{+ 1« »\n"},
		{"1\n{+ ", "{f\n  2}", " 3}\n4", "line 2  {+ «{f»\nline 3    «2}» 3}\n"},
	} {
		at := lang.NewSource("program", c.before+c.culprit+c.after).Slice(len(c.before), len(c.before+c.culprit))
		var got strings.Builder
		for _, line := range (Printer{Prose: true, Width: 20}).Error(&lang.Error{Span: at, Message: "a sentence that is wider than the printer"}) {
			if line[len(line)-1].IsProse() {
				got.WriteString("¶")
			}
			for _, piece := range line {
				if piece.IsCulprit() {
					piece.Text = "«" + piece.Text + "»"
				}
				got.WriteString(piece.Text)
			}
			got.WriteString("\n")
		}
		if got.String() != head+c.want {
			t.Errorf("got %q, want %q", got.String(), head+c.want)
		}
	}
}
