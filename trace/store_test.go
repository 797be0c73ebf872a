package trace_test

import (
	"strings"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/trace"
)

func TestAStoreInEveryFormat(t *testing.T) {
	const text = `(let ([b (box "<&>")]) (deffun (twice x) (defvar y x) (cond [(empty? y) (when #f 1)] [else (set-box! b (append y y))])) (twice '(1)) b)`
	program, err := lang.ParseOne(lang.NewSource("input", text), lang.SMoL)
	if err != nil {
		t.Fatal(err)
	}
	for format, want := range map[trace.Format]string{trace.Text: "; this prints as #&(1 1)\n", trace.Markdown: "where #1 = (box (list 1 1))",
		trace.JSON: `"store":{"#1":"(box (list 1 1))"}`, trace.HTML: "&lt;&amp;&gt;", trace.LaTeX: "twice"} {
		for _, width := range []int{0, 40} {
			var out strings.Builder
			w := trace.NewWriter(&out, format, trace.Printer{Width: width, Explain: true, Fold: true})
			w.Trace(lang.Config{}.Start(t.Context(), program))
			w.Close()
			if !strings.Contains(out.String(), want) {
				t.Errorf("%s at width %d lacks %q:\n%s", format, width, want, out.String())
			}
		}
	}
}
