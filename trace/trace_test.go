package trace_test

import (
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"regexp"
	"strings"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/trace"
)

const factorial = "{rec {fact {fun {n} {if {= n 0} 1 {* n {call fact {- n 1}}}}}} {call fact 3}}"

func start(t testing.TB, c lang.Config, text string) *lang.Run {
	t.Helper()
	program, err := lang.ParseString(text)
	if err != nil {
		t.Fatal(err)
	}
	return c.Start(t.Context(), program)
}

func write(t testing.TB, format trace.Format, p trace.Printer, c lang.Config, text string) string {
	var out strings.Builder
	w := trace.NewWriter(&out, format, p)
	w.Trace(start(t, c, text))
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

// annotate shows bold text between stars, and underlined text between underscores.
func annotate(line trace.Line) string {
	var text strings.Builder
	var last trace.Style
	for _, piece := range append(line, trace.Piece{}) {
		if last.Bold && !piece.Style.Bold {
			text.WriteString("*")
		}
		if last.Underline != piece.Style.Underline {
			text.WriteString("_")
		}
		if !last.Bold && piece.Style.Bold {
			text.WriteString("*")
		}
		text.WriteString(piece.Text)
		last = piece.Style
	}
	return text.String()
}

func TestHighlights(t *testing.T) {
	for _, c := range []struct {
		mode          lang.Mode
		program, want string
	}{
		{lang.Eager, "{+ {+ 1 2} {+ 1 2}}", "[add]  = {+ *3* _{+ 1 2}_}|[add]  = _{+ 3 *3*}_|[add]  = *6*"},
		{lang.Eager, "{with {x 5} {+ 5 {* x x}}}", "[subst]= {+ 5 _{* *5* *5*}_}|[mul]  = _{+ 5 *25*}_|[add]  = *30*"},
		{lang.Need, "{with {x {+ 1 2}} {- x x}}", "[subst]= {- _*{+ 1 2}*_ _*{+ 1 2}*_}|[add]  = _{- *3* *3*}_|[sub]  = *0*"},
	} {
		config := lang.Config{Mode: c.mode}
		var got []string
		for step := range start(t, config, c.program).Steps() {
			got = append(got, annotate(trace.Printer{}.Step(step, config)[0]))
		}
		if strings.Join(got, "|") != c.want {
			t.Errorf("%s:\n got %s\nwant %s", c.program, strings.Join(got, "|"), c.want)
		}
	}
}

func TestColourChangesNoText(t *testing.T) {
	coloured := write(t, trace.Text, trace.Printer{Color: true}, lang.Config{}, factorial)
	plain := write(t, trace.Text, trace.Printer{}, lang.Config{}, factorial)
	if coloured == plain || regexp.MustCompile("\x1b\\[[0-9;]*m").ReplaceAllString(coloured, "") != plain {
		t.Errorf("got %q", coloured)
	}
}

func TestBrokenTermsFitAndReadBack(t *testing.T) {
	for width := 24; width <= 100; width += 7 {
		for step := range start(t, lang.Config{Mode: lang.Lazy}, factorial).Steps() {
			p := trace.Printer{Width: width}
			lines := p.Term(trace.Line{{Text: "    "}}, step.After.Term())
			for _, line := range lines {
				if line.Width() > width {
					t.Fatalf("width %d: %q", width, line)
				}
			}
			if again, err := lang.ParseString(p.Render(lines...)); err != nil || again.String() != step.After.String() {
				t.Fatalf("width %d: %s reads back as %v, %v", width, p.Render(lines...), again, err)
			}
		}
	}
}

func TestWrappingAfterAPrefixWiderThanTheWindow(t *testing.T) {
	p := trace.Printer{Width: 2}
	if got := p.Render(p.Wrap(trace.Line{{Text: "note: "}}, "{+ 1} a", trace.Style{})...); got != "note: {+\n      1}\n      a\n" {
		t.Errorf("got %q", got)
	}
}

func TestExplanationsAreShortAndQuoteNoFunction(t *testing.T) {
	for _, mode := range lang.Modes() {
		config := lang.Config{Mode: mode}
		for step := range start(t, config, factorial).Steps() {
			if sentence := trace.Explain(step, config); sentence == "" || len(sentence) > 130 || strings.Contains(sentence, "{fun") {
				t.Errorf("%s, step %d: %q", mode, step.Number, sentence)
			}
		}
	}
}

func TestAnErrorOnAHugeLineShowsOnlyItsSurroundings(t *testing.T) {
	padding := strings.Repeat("{+ 1 ", 5000)
	err := start(t, lang.Config{}, padding+"culprit"+strings.Repeat("}", 5000)).Finish().Err
	lines := trace.Printer{Width: 60}.Error(err)
	source, carets := []rune(lines[1].String()), lines[2].String()
	if at := strings.Index(carets, "^"); len(source) > 60 || string(source[at:len(carets)]) != "culprit" {
		t.Errorf("got\n%s\n%s", string(source), carets)
	}
}

func TestControlCharactersAreWrittenOut(t *testing.T) {
	_, err := lang.ParseString("{+ 1 \x1b]0;title\a \u202e}")
	p := trace.Printer{}
	if text := p.Render(p.Error(err.(*lang.Error))...); strings.ContainsAny(text, "\x1b\a\u202e") || !strings.Contains(text, "<U+001B>") {
		t.Errorf("got %q", text)
	}
}

func TestNamesStayText(t *testing.T) {
	const name = `<b>&a_b%$^~*x*`
	program := "{with {" + name + " 1} {+ " + name + " 2}}"
	for format, want := range map[trace.Format]string{
		trace.HTML:     "&lt;b&gt;&amp;a_b%$^~*x*",
		trace.LaTeX:    `<b>\&a\_b\%\$\symbol{94}\symbol{126}*x*`,
		trace.Markdown: "```text\n{with {" + name,
	} {
		got := write(t, format, trace.Printer{Explain: true}, lang.Config{}, program)
		if !strings.Contains(got, want) || format != trace.Markdown && strings.Contains(got, name) {
			t.Errorf("%s: got %s", format, got)
		}
	}
	var object struct{ Program string }
	if err := json.Unmarshal([]byte(write(t, trace.JSON, trace.Printer{}, lang.Config{}, program)), &object); err != nil || object.Program != program {
		t.Errorf("json: %v, %v", object, err)
	}
	var prose bytes.Buffer
	trace.NewWriter(&prose, trace.Markdown, trace.Printer{}).Paragraph("*x* <b>")
	if prose.String() != "\\*x\\* \\<b\\>\n\n" {
		t.Errorf("markdown prose: %q", &prose)
	}
}

func TestEveryFormatCountsHiddenStepsAndGivesTheOutcome(t *testing.T) {
	for format, want := range map[trace.Format][]string{
		trace.Text:     {"… 3 more steps not shown", "= 721"},
		trace.JSON:     {`"step_count":5,"value":"721"`},
		trace.Markdown: {"3 more steps", "= 721"},
		trace.LaTeX:    {"3~more~steps", "=~721"},
		trace.HTML:     {"3 more steps", "721"},
	} {
		got := write(t, format, trace.Printer{Show: 2}, lang.Config{}, "{+ 1 {* 6 {* 5 {* 4 {* 3 2}}}}}")
		for _, part := range want {
			if !strings.Contains(got, part) {
				t.Errorf("%s lacks %q: %s", format, part, got)
			}
		}
	}
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, io.ErrShortWrite }

func TestCloseReportsAFailedWrite(t *testing.T) {
	for _, format := range trace.Formats() {
		w := trace.NewWriter(fullDisk{}, format, trace.Printer{})
		w.Trace(start(t, lang.Config{}, factorial))
		if err := w.Close(); !errors.Is(err, io.ErrShortWrite) {
			t.Errorf("%s: %v", format, err)
		}
	}
}

func BenchmarkPrint(b *testing.B) {
	const again = "{call {call self self} {- n "
	const fib = "{with {f {fun {self} {fun {n} {if {< n 2} n {+ " + again + "1}} " + again + "2}}}}}}} {call {call f f} 12}}"
	for name, c := range map[string]struct {
		format trace.Format
		trace.Printer
	}{"pipe": {}, "terminal": {trace.Text, trace.Printer{Color: true, Width: 80}}, "json": {format: trace.JSON},
		"folded": {trace.Text, trace.Printer{Color: true, Width: 80, Fold: true}}} {
		b.Run(name, func(b *testing.B) {
			steps := 0
			for b.Loop() {
				steps += trace.NewWriter(io.Discard, c.format, c.Printer).Trace(start(b, lang.Config{}, fib)).Steps
			}
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(steps), "ns/step")
		})
	}
}
