package trace_test

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/trace"
)

func TestASecondCloseWritesNothing(t *testing.T) {
	for _, format := range trace.Formats() {
		var out strings.Builder
		w := trace.NewWriter(&out, format, trace.Printer{})
		w.Trace(start(t, lang.Config{}, "{+ 1 2}"))
		w.Close()
		if once := out.String(); w.Close() != nil || out.String() != once {
			t.Errorf("%s: got %s", format, &out)
		}
	}
}

func TestAPageWithoutStepsHasItsOwnTitle(t *testing.T) {
	var out strings.Builder
	w := trace.NewWriter(&out, trace.HTML, trace.Printer{})
	w.Heading("Sheet <1>")
	w.Heading("Problem 1")
	w.Problem(parse(t, "{+ 1 2}"), lang.Eager)
	w.Close()
	for text, want := range map[string]int{"<title>Sheet &lt;1&gt;</title>": 1, "<h1>Sheet &lt;1&gt;</h1>": 1, "<h2>": 1, "1 2}": 1, "underlined": 0, "<script>": 0, "</html>": 1} {
		if got := strings.Count(out.String(), text); got != want {
			t.Errorf("%q stands %d times in %s", text, got, &out)
		}
	}
}

func TestAFoldedNameInHTMLCarriesItsFunctionAsText(t *testing.T) {
	got := write(t, trace.HTML, trace.Printer{Fold: true}, lang.Config{}, strings.ReplaceAll(factorial, "fact", "<i>"))
	if !strings.Contains(got, `tabindex="0" data-function="&lt;i&gt; = {fun {n} {if`) || strings.Contains(got, "<i>") {
		t.Errorf("got %s", got)
	}
}

func TestJSONEscapesWhatATerminalWouldObey(t *testing.T) {
	const text = "é\u007f\u009b\u202e\u2066\U000e0041"
	var out strings.Builder
	object, _ := json.Marshal(text)
	trace.NewWriter(&out, trace.JSON, trace.Printer{}).Record(object)
	var again string
	if err := json.Unmarshal([]byte(out.String()), &again); err != nil || again != text || out.String() != `"é\u007f\u009b\u202e\u2066\udb40\udc41"`+"\n" {
		t.Errorf("got %q, %v", &out, err)
	}
}

func TestLaTeXRowsAreFoldedAfterLettersAreSpeltOut(t *testing.T) {
	got := write(t, trace.LaTeX, trace.Printer{}, lang.Config{}, "{with {переменная 1} {+ переменная 2}}")
	for row := range strings.Lines(got) {
		if strings.Count(row, "U+") > 10 {
			t.Errorf("too wide: %s", row)
		}
	}
	if !strings.Contains(got, "<U+043F>") {
		t.Errorf("got %s", got)
	}
}

func TestAFractionThatIsTheResultShowsItsDecimal(t *testing.T) {
	for program, want := range map[string]string{
		"{/ 6 4}": "= 3/2  ; 1.5\n", "{/ -2 3}": "= -2/3  ; ≈ -0.666666666667\n", "{/ 1 10}": "= 1/10  ; 0.1\n",
		"{* {/ 1 2} 4}": "= {* 1/2 4}\n[mul]  = 2\n", "1/1" + strings.Repeat("0", 400): "0  ; 1e-400\n",
	} {
		if got := write(t, trace.Text, trace.Printer{Decimal: true}, lang.Config{}, program); !strings.HasSuffix(got, want) {
			t.Errorf("%s: got %s", program, got)
		}
	}
}
