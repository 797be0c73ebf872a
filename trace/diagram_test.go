package trace_test

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/trace"
)

const (
	shadowing   = "{with {x 3} {with {f {fun {y} {+ x y}}} {with {x 5} {call f 4}}}}"
	twoNames    = "(defvar v (mvec 1 2)) (defvar w v) (vec-set! w 0 9)"
	twoCounters = `(deffun (make) (defvar n 0) (lambda () (set! n (+ n 1)) n))
		(defvar a (make)) (defvar b (make)) (list (a) (a) (b))`
)

// eachRun calls use with the run of each item of a program.
func eachRun(t *testing.T, c lang.Config, level lang.Level, text string, use func(run *lang.Run, isLast bool)) {
	t.Helper()
	var data []lang.Datum
	for d, rest, err := lang.Read(lang.NewSource("", text).At(level)); err == nil; d, rest, err = lang.Read(rest) {
		data = append(data, d)
	}
	items, err := lang.ParseProgram(data, nil)
	if level != lang.SMoL {
		items = make([]*lang.Term, 1)
		items[0], err = lang.Parse(data[0], level)
	}
	if err != nil {
		t.Fatal(err)
	}
	for run := range c.Runs(t.Context(), items) {
		use(run, run.Program() == items[len(items)-1])
	}
}

// diagramsOf returns those of the last item's lines. They are made after the run has ended, as in stepping back.
func diagramsOf(t *testing.T, c lang.Config, level lang.Level, text string) (all []trace.Diagram) {
	t.Helper()
	eachRun(t, c, level, text, func(run *lang.Run, isLast bool) {
		if !isLast {
			return
		}
		for _, s := range slices.Collect(trace.Printer{}.Strides(run)) {
			all = append(all, trace.Printer{}.DiagramAhead(&s, run.Config()))
		}
	})
	return all
}

func TestTheDiagramsInTheManual(t *testing.T) {
	page, _ := os.ReadFile("../docs/students/environments.md")
	for _, d := range []trace.Diagram{
		diagramsOf(t, lang.Config{Model: lang.ModelEnv}, lang.PLAI, shadowing)[6],
		diagramsOf(t, lang.Config{}, lang.SMoL, twoNames)[2],
	} {
		if got := (trace.Printer{}).Render(d.Draw(80, 12)...); !strings.Contains(string(page), "```text\n"+got+"```") {
			t.Errorf("the manual lacks\n%s", got)
		}
	}
}

func TestTheCallerStaysUntilTheCallReturns(t *testing.T) {
	for step, d := range diagramsOf(t, lang.Config{Model: lang.ModelEnv}, lang.PLAI, "{+ "+shadowing+" 1}") {
		if got, want := strings.Contains(d.String(), "E3 in E2 (the caller) holds x := 5"), 6 <= step && step < 9; got != want {
			t.Errorf("step %d: %s", step, d)
		}
	}
}

func TestEachCounterKeepsItsOwnVariable(t *testing.T) {
	var changes []string
	ids := map[string]bool{}
	for _, d := range diagramsOf(t, lang.Config{}, lang.SMoL, twoCounters) {
		for _, o := range d.Objects {
			for _, c := range o.Cells {
				if c.Was != "" {
					changes = append(changes, o.ID+" "+c.Was+"→"+c.Value)
				}
			}
			if o.Kind == trace.ClosureObject {
				ids[o.ID] = true
			}
			if o.Dead && (o.ID == "E1" || o.ID == "E2" || o.Kind == trace.ClosureObject) {
				t.Errorf("%s is called dead in %s", o.ID, d)
			}
		}
	}
	if got := strings.Join(changes, ", "); got != "E1 0→1, E1 1→2, E2 0→1" || len(ids) != 3 {
		t.Errorf("got %s, and the closures %v", got, ids)
	}
}

func TestALargeStoreKeepsTheNearestAndCountsTheRest(t *testing.T) {
	const chain = "(deffun (chain n) (if (= n 0) 0 (let ([b (box (chain (- n 1)))]) (mvec b b))))"
	for length, want := range map[string]string{"20": "… and 17 more", "500": "… and at least"} {
		diagrams := diagramsOf(t, lang.Config{}, lang.SMoL, chain+"(defvar c (chain "+length+")) (vec-set! c 0 c)")
		d := diagrams[len(diagrams)-1]
		if text := d.String(); !strings.Contains(text, want) || strings.Contains(text, "out of reach") {
			t.Errorf("got %s", text)
		}
		for _, size := range [][2]int{{80, 11}, {40, 5}, {8, 2}, {0, 0}} {
			rows := d.Draw(size[0], size[1])
			text := trace.Printer{}.Render(rows...)
			isWide := slices.ContainsFunc(rows, func(row trace.Line) bool { return row.Width() > size[0] })
			if isWide || len(rows) > size[1] || size[0] == 80 && !strings.Contains(text, "(itself)") {
				t.Errorf("in %v:\n%s", size, text)
			}
		}
	}
}

func BenchmarkDiagram(b *testing.B) {
	program, _ := lang.ParseString(factorialOf + "150}}")
	c := lang.Config{Model: lang.ModelEnv}
	lines := slices.Collect(trace.Printer{}.Strides(c.Start(b.Context(), program)))
	for b.Loop() {
		trace.Printer{}.Diagram(&lines[1000], c)
	}
}
