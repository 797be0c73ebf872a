package orders_test

import (
	"context"
	"encoding/json"
	"encoding/xml"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/teaching/orders"
	"github.com/wae/wae/trace"
)

const (
	square  = "{with {x {+ 4 2}} {* x x}}"
	omega   = "{{fun {x} {x x}} {fun {x} {x x}}}"
	growing = "{with {w {fun {x} {{x x} x}}} {w w}}"
)

func parsed(t *testing.T, text string) *lang.Term {
	t.Helper()
	term, err := lang.ParseOne(lang.NewSource("input", text), lang.PLAI)
	if err != nil {
		t.Fatal(err)
	}
	return term
}

// withDefinitions has names that the binders of random programs hide, and would capture.
func withDefinitions(t *testing.T) lang.Config {
	return lang.Config{Definitions: map[string]*lang.Term{"y": parsed(t, "{add1 1}"), "z": parsed(t, "{+ y 1}")}}
}

func explored(t *testing.T, text string) *orders.Graph {
	t.Helper()
	g, err := orders.Explore(t.Context(), withDefinitions(t), parsed(t, text))
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func TestWhatIsSaidOfAGraph(t *testing.T) {
	for _, c := range []struct{ program, summary, eager, lazy string }{
		{square, "7 terms and 8 arrows. Every order ends in 36.", "eager takes 3 steps to 36", "lazy takes 4 steps to 36"},
		{"{with {x {/ 8 0}} 7}", "2 terms and 1 arrow. Every order ends in 7, if errors are passed over.", "eager fails at once: division by zero", "lazy takes 1 step to 7"},
		{"{+ {/ 8 0} " + omega + "}", "1 term and 1 arrow. No order ends, if errors are passed over: there is no normal form.",
			"eager fails at once: division by zero", "lazy fails at once: division by zero"},
		{"{{fun {x} 7} " + omega + "}", "2 terms and 2 arrows. Some orders go round for ever; all the others end in 7.", "eager never finishes", "lazy takes 1 step to 7"},
		{omega, "1 term and 1 arrow. No order ends: there is no normal form.", "eager never finishes", "lazy never finishes"},
		{growing, "The graph stops at 200 terms, but there are more. Steps that were left out are marked …", "eager never finishes", "lazy never finishes"},
		{"{with {x {+ 1 2}} {fun {a} x}}", "4 terms and 4 arrows. Every order ends in {fun {a} 3}.", "eager takes 2 steps to {fun {a} 3}",
			"lazy takes 1 step to {fun {a} {+ 1 2}}, and stops there: it never reduces inside a function"},
		{"{with {f {fun {a} x}} {fun {x} f}}", "2 terms and 1 arrow. Every order ends in {fun {x1} {fun {a} x}}.",
			"eager takes 2 steps to {fun {x1} {fun {a} x}} (no arrow is drawn for 1 step of renaming)",
			"lazy takes 2 steps to {fun {x1} {fun {a} x}} (no arrow is drawn for 1 step of renaming)"},
	} {
		g := explored(t, c.program)
		if got, want := []string{g.Summary(), g.Describe(g.Eager), g.Describe(g.Lazy)}, []string{c.summary, c.eager, c.lazy}; !slices.Equal(got, want) {
			t.Errorf("%s:\n got %q\nwant %q", c.program, got, want)
		}
	}
}

func TestAGraphAsJSON(t *testing.T) {
	for program, want := range map[string]string{
		"{+ 1 2}": `{"program":"{+ 1 2}","nodes":["{+ 1 2}","3"],"edges":[{"from":0,"to":1,"rule":"add"}],"complete":true}`,
		"x":       `{"program":"x","nodes":["x"],"edges":[],"complete":true}`,
	} {
		if got, _ := json.Marshal(explored(t, program).Record()); string(got) != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestAGraphThatIsCutShortKeepsBothPaths(t *testing.T) {
	g := explored(t, "{rec {f {fun {n} {if {= n 0} 1 {* n {f {- n 1}}}}}} {f 3}}")
	if len(g.Nodes) != orders.MaxTerms || g.IsComplete() {
		t.Errorf("it has %s", g.Size())
	}
	for _, path := range []orders.Path{g.Eager, g.Lazy} {
		if end := g.Nodes[path.Nodes[len(path.Nodes)-1]].Term; end.String() != "6" || len(path.Nodes) != path.Outcome.Steps+1 {
			t.Errorf("%s reaches %s by %d terms", path.Mode, end, len(path.Nodes))
		}
	}
}

func TestATermTooLargeToPrintIsLeftOut(t *testing.T) {
	g := explored(t, "{with {x {f"+strings.Repeat(" 1", 200)+"}} {g"+strings.Repeat(" x", 200)+"}}")
	if !g.TooLarge || g.IsComplete() || len(g.Nodes) != 1 || g.Nodes[0].IsNormal || !g.Nodes[0].HasMore {
		t.Errorf("got %s", g.Summary())
	}
}

func TestExploringStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := orders.Explore(ctx, lang.Config{}, parsed(t, growing)); err != context.Canceled {
		t.Errorf("got %v", err)
	}
}

func randomProgram(random *rand.Rand, depth int) string {
	pick := func(choices ...string) string { return choices[random.IntN(len(choices))] }
	if depth == 0 {
		return pick("0", "2", "3", "x", "x", "y", "z", "true")
	}
	text := pick("{+ E E}", "{/ E E}", "{with {N E} E}", "{with {N E} E}", "{{fun {N} E} E}", "{fun {N} E}", "{if {< E 3} E E}", "{add1 E}",
		"{let {{x E} {y E}} E}", "{let* {{N E} {N E}} E}", "{or E E}", "{if0 E E E}", "{with {f {fun {N} E}} {f E}}", "{with {f max} {f E E}}",
		"{rec {f {fun {N} E}} {f E}}", "{letrec {{a E} {b E}} a}", "{with {x {fun {x} {x x}}} {if E 1 {x x}}}")
	for strings.Contains(text, "N") {
		text = strings.Replace(text, "N", pick("x", "x", "y", "add1"), 1)
	}
	for strings.Contains(text, "E") {
		text = strings.Replace(text, "E", randomProgram(random, random.IntN(depth)), 1)
	}
	return text
}

func forGraphs(t *testing.T, count int, property func(*orders.Graph)) {
	random := rand.New(rand.NewPCG(1, 2))
	for range count {
		text := randomProgram(random, 3)
		property(explored(t, text))
		if t.Failed() {
			t.Fatal("in the graph of", text)
		}
	}
}

func TestEveryOrderEndsInTheSameNormalForm(t *testing.T) {
	c, numbers := withDefinitions(t), 0
	c.Mode, c.MaxSteps = lang.Normal, 1000
	forGraphs(t, 300, func(g *orders.Graph) {
		if !g.IsComplete() {
			return
		}
		normal, ends := c.Eval(t.Context(), g.Nodes[0].Term).Value, 0
		for i, node := range g.Nodes {
			if node.IsNormal == slices.ContainsFunc(g.Edges, func(e orders.Edge) bool { return e.From == i }) {
				t.Errorf("%s is normal: %v", node.Term, node.IsNormal)
			}
			if node.IsNormal {
				ends++
				if normal == nil || !lang.AlphaEqual(node.Term, normal) {
					t.Errorf("an order ends in %s, but normal order in %v", node.Term, normal)
				}
			}
		}
		if normal != nil && ends != 1 {
			t.Errorf("%d terms are the normal form %s", ends, normal)
		}
		for _, path := range []orders.Path{g.Eager, g.Lazy} {
			value := path.Outcome.Value
			if value == nil || value.Kind() != lang.Num {
				continue
			}
			numbers++
			end := g.Nodes[path.Nodes[len(path.Nodes)-1]]
			if !end.IsNormal || !lang.AlphaEqual(end.Term, value) || len(path.Nodes)-1+path.Renamings != path.Outcome.Steps {
				t.Errorf("%s, but its path has %d terms and ends in %s", g.Describe(path), len(path.Nodes), end.Term)
			}
		}
	})
	if numbers < 100 {
		t.Errorf("only %d runs gave a number", numbers)
	}
}

func TestADrawing(t *testing.T) {
	const want = `
        {with {x {+ 4 2}} {* x x}}
         ┃ add               ║ subst
         ▼                   ▼
{with {x 6} {* x x}}   {* {+ 4 2} {+ 4 2}}
         ┃ subst        ║ add          │ add
         ┃              ▼              ▼
         ┃        {* 6 {+ 4 2}}   {* {+ 4 2} 6}
         ┃              ║ add      │ add
         ┗━━━━━━━━━━━━┓ ║ ┌────────┘
                      ▼ ▼ ▼
                     {* 6 6}
                       ┃║ mul
                       ▼▼
                       36

7 terms and 8 arrows. Every order ends in 36.
┃ eager takes 3 steps to 36
║ lazy takes 4 steps to 36
`
	p := trace.Printer{Width: 80}
	if got := p.Render(explored(t, square).Lines(p)...); "\n"+got != want {
		t.Errorf("got\n%s", got)
	}
}

func TestEveryArrowIsShownWithinTheWidth(t *testing.T) {
	p := trace.Printer{Width: 80}
	forGraphs(t, 120, func(g *orders.Graph) {
		lines, arrows := g.Lines(p), 0
		text := p.Render(lines...)
		for _, e := range g.Edges {
			arrows++
			if e.Eager && e.Lazy && e.From != e.To && !strings.Contains(text, "→") { // A drawing has one for each path.
				arrows++
			}
		}
		points := 0
		for _, point := range []string{"▼", "▲", "↺", "→"} {
			points += strings.Count(text, point)
		}
		if points != arrows || slices.ContainsFunc(lines, func(l trace.Line) bool { return l.Width() > p.Width }) {
			t.Errorf("want %d arrows within %d columns, got\n%s", arrows, p.Width, text)
		}
	})
}

func TestTextStaysTextInFiles(t *testing.T) {
	const program = `{with {<b>&amp 1} {</text> <b>&amp é}}`
	g := explored(t, program)
	var picture struct {
		Texts []string `xml:"g>text"`
	}
	if err := xml.Unmarshal([]byte(g.SVG()), &picture); err != nil || !slices.Contains(picture.Texts, program) {
		t.Errorf("the picture has %q, and the fault %v", picture.Texts, err)
	}
	for _, want := range []string{`0 [label="{with {<b>&amp;amp 1} {</text> <b>&amp;amp é}}\l"]`, `0 -> 1 [label="subst (eager, lazy)"`} {
		if !strings.Contains(g.Dot(), want) {
			t.Errorf("no %s in\n%s", want, g.Dot())
		}
	}
}

func TestRecognise(t *testing.T) {
	c := lang.Config{Definitions: map[string]*lang.Term{
		"one":   parsed(t, "{{fun {n} n} {fun {s} {fun {z} {s z}}}}"),
		"id":    parsed(t, "{fun {x} x}"),
		"never": parsed(t, "{fun {n} {never {+ n 1}}}"),
	}}
	for _, test := range []struct{ program, normal, want string }{
		{"0", "{fun {f} {fun {x} {f {f x}}}}", "the Church numeral 2"},
		{"0", "{fun {f} {fun {f} f}}", "the Church numeral 0"},
		{"0", "{fun {f} {fun {f} {f f}}}", ""},
		{"0", "{fun {f} {fun {x} {f f}}}", ""},
		{"0", "{fun {f} {fun {x} {f x}}}", "the Church numeral 1; the same as your definition of one"},
		{"one", "{fun {f} {fun {x} {f x}}}", "the Church numeral 1"},
		{"0", "{fun {y} y}", "the same as your definition of id"},
	} {
		got := orders.Recognise(t.Context(), c, []string{"never", "one", "id"}, parsed(t, test.program), parsed(t, test.normal))
		if got != test.want {
			t.Errorf("%s is %q, want %q", test.normal, got, test.want)
		}
	}
}
