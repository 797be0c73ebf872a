package trace_test

import (
	"strings"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/trace"
)

func pictureAt(t *testing.T, model lang.Model, text string, steps int) trace.Picture {
	t.Helper()
	program, err := lang.ParseOne(lang.NewSource("", text), lang.PLAI)
	if err != nil {
		t.Fatal(err)
	}
	c := lang.Config{Model: model}
	run, p := c.Start(t.Context(), program), trace.Printer{Folder: trace.NewFolder(c, program)}
	for step := range run.Steps() {
		if p.Folder.Note(step); step.Number == steps {
			break
		}
	}
	return p.Picture(run.State(), steps)
}

const factorialOf = "{rec {fact {fun {n} {if {= n 0} 1 {* n {call fact {- n 1}}}}}} {call fact "

func TestOnlyEnvironmentsThatCanBeReachedAreDrawn(t *testing.T) {
	const text = "{with {f {with {a 1} {fun {} a}}} {+ {with {dead 2} dead} {with {b 3} b}}}"
	var names []string
	for _, box := range pictureAt(t, lang.ModelEnv, text, 6).Boxes {
		names = append(names, box.Name+" in "+box.Parent)
	}
	if got := strings.Join(names, ", "); got != "E1 in E0, E2 in E0, E4 in E2" {
		t.Errorf("got %s", got)
	}
}

func TestThePictureKeepsToItsRoomAndShowsTheCurrentBox(t *testing.T) {
	for _, model := range []lang.Model{lang.ModelEnv, lang.ModelDynamic} {
		for steps := 1; steps < 330; steps += 23 {
			picture := pictureAt(t, model, factorialOf+"40}}", steps)
			for _, size := range [][2]int{{80, 12}, {44, 7}, {10, 3}, {1, 0}} {
				rows := picture.Draw(size[0], size[1])
				text := trace.Printer{}.Render(rows...)
				for _, row := range rows {
					if row.Width() > size[0] || len(rows) > size[1] || size[1] > 3 && !strings.Contains(text, "current") {
						t.Fatalf("%s, step %d, in %v:\n%s", model, steps, size, text)
					}
				}
			}
		}
	}
}

func TestEnvironmentsInEveryFormat(t *testing.T) {
	program, _ := lang.ParseString("{with {<b>&x 1} {+ <b>&x 2}}")
	for format, want := range map[trace.Format]string{
		trace.JSON: `"frame":{"name":"E1","parent":"E0","bindings":{"<b>&x":"1"}}`, trace.Text: "  where E1 = [<b>&x := 1]\n", trace.Markdown: "where E1 = [<b>&x := 1]",
		trace.LaTeX: `where~E1~=~[<b>\&x~:=~1]`, trace.HTML: `›&lt;b&gt;&amp;x := 1</tspan>`,
	} {
		var out strings.Builder
		w := trace.NewWriter(&out, format, trace.Printer{})
		w.Trace(lang.Config{Model: lang.ModelEnv}.Start(t.Context(), program))
		if w.Close(); !strings.Contains(out.String(), want) {
			t.Errorf("%s lacks %s:\n%s", format, want, &out)
		}
	}
}
