package trace_test

import (
	"regexp"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/trace"
)

var lineStart = regexp.MustCompile(`^ *(?:#\|\+(\d+)\|# *)?`)

// checkShape holds that each line fits, and starts to the right of the bracket around it, or else closes that bracket.
func checkShape(t rapid.TB, lines []trace.Line, width int) {
	var open []int
	for _, line := range lines {
		text := line.String()
		start := lineStart.FindStringSubmatch(text)
		shift, _ := strconv.Atoi(start[1])
		indent := len(start[0])
		if line.Width() > width || len(open) > 0 && text[indent] != '}' && indent+shift <= open[len(open)-1] {
			t.Fatalf("width %d: %q is out of place in\n%s", width, text, trace.Printer{}.Render(lines...))
		}
		for column, r := range text {
			if r == '{' {
				open = append(open, column+shift)
			} else if r == '}' {
				open = open[:len(open)-1]
			}
		}
	}
}

func TestIndentationFollowsTheBrackets(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		_, program := drawProgram(t)
		term := parse(t, program)
		for range rapid.IntRange(0, 12).Draw(t, "depth") {
			term = parse(t, "{call {if {* 2 "+term.String()+"} 1 2} 3}")
		}
		p := trace.Printer{Width: rapid.IntRange(36, 100).Draw(t, "width")}
		lines := p.Term(nil, term)
		checkShape(t, lines, p.Width)
		if again := parse(t, p.Render(lines...)); again.String() != term.String() {
			t.Fatalf("%s reads back as %s", p.Render(lines...), again)
		}
	})
}

func TestAWriterLaysOutEachStepAsAPrinterDoes(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c, program := drawProgram(t)
		p := trace.Printer{Width: rapid.IntRange(30, 80).Draw(t, "width"), Color: true, Show: 20}
		got, _ := traceOf(t, p, c, program)
		for step := range c.Start(t.Context(), parse(t, program)).Steps() {
			if want := p.Render(p.Step(step, c)...); step.Number <= p.Show && !strings.Contains(got, want) {
				t.Fatalf("step %d is not\n%sin\n%s", step.Number, want, got)
			} else if step.Number > p.Show {
				break
			}
		}
	})
}

func TestOnlyWhatDecidesALargeRedexIsUnderlined(t *testing.T) {
	const large = "{+ 1000000000000000 {* 2000000000000000 3000000000000000}}"
	for program, want := range map[string]string{
		"{if True " + large + " 0}":        "_{if True_",
		"{with {x 5} " + large + "}":       "_{with {x 5}_",
		"{call {fun {x} " + large + "} 7}": "_{call {fun {x}_|      _7_}",
	} {
		var got []string
		for _, line := range (trace.Printer{Width: 50}).Term(nil, start(t, lang.Config{}, program).State().Excerpt(lang.MaxPrinted)) {
			if text := annotate(line); strings.Contains(text, "_") {
				got = append(got, text)
			}
		}
		if strings.Join(got, "|") != want {
			t.Errorf("%s: got %q", program, got)
		}
	}
}

func TestALaidOutTraceStopsAtItsLines(t *testing.T) {
	program := strings.Replace(factorial, "3", "20", 1)
	got := write(t, trace.Text, trace.Printer{Width: 80, Lines: 50}, lang.Config{}, program)
	if n := strings.Count(got, "\n"); n < 40 || n > 52 || !strings.HasSuffix(got, "not shown (--show 0 shows all)\n       = 2432902008176640000\n") {
		t.Errorf("%d lines:\n%s", n, got)
	}
	if got := write(t, trace.Text, trace.Printer{Lines: 50}, lang.Config{}, program); strings.Contains(got, "not shown") {
		t.Error("a trace without a width was stopped")
	}
}

func TestADeepRedexKeepsOnlyItsNearContext(t *testing.T) {
	deep := strings.Repeat("{+ 1 ", 100) + "{* 6 7}" + strings.Repeat("}", 100)
	got, _, _ := strings.Cut(write(t, trace.Text, trace.Printer{Width: 80, Lines: 500}, lang.Config{}, deep), "\n")
	if want := "… " + strings.Repeat("{+ 1 ", 6) + "{* 6 7}}}}}}} …"; got != want {
		t.Errorf("got %s", got)
	}
}
