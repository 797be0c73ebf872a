package paper_test

import (
	"strings"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/script"
	"github.com/wae/wae/repl/internal/shell/paper"
	"github.com/wae/wae/repl/internal/shell/vocabulary"
	"github.com/wae/wae/repl/internal/shell/workspace"
	"github.com/wae/wae/repl/internal/teaching/tutor"
)

func TestEachProblemHasTheSettingsOfItsPlace(t *testing.T) {
	const ifLazy, ifOne = "\n{with {x {/ 1 0}} 7}\n= 7\n", "\n{+ a 1}\n= 2\n"
	eager := workspace.Fixed{vocabulary.Mode.In(workspace.Settings{})}
	for _, c := range []struct {
		text  string
		fixed workspace.Fixed
		want  string
	}{
		{":lazy" + ifLazy + ":reset" + ifLazy, nil, "right wrong"},
		{":lazy {+ 1 2}" + ifLazy, nil, "wrong"},
		{":lazzy" + ifLazy + ":model lazy" + ifLazy, nil, "fault wrong wrong"},
		{"Reduce this program under lazy evaluation." + ifLazy, nil, "right"},
		{"{define a 1}" + ifOne + "{define a 2}" + ifOne, nil, "right wrong"},
		{"{define a 1}\n:reset" + ifOne, nil, "wrong"},
		{":lazy" + ifLazy + ":need\n:lazy" + ifLazy, eager, "wrong wrong :lazy :need"},
		{"Reduce this program under lazy evaluation." + ifLazy, eager, "wrong :lazy"},
	} {
		var got []string
		reader := paper.Reader{Work: workspace.New(workspace.Settings{}), Fixed: c.fixed,
			Fault: func(*lang.Error) { got = append(got, "fault") }, FollowUp: func(script.Item, vocabulary.Effect) {}}
		p := reader.Read(t.Context(), lang.NewSource("", c.text))
		for report := range p.Reports(t.Context(), tutor.Rules{}) {
			got = append(got, map[bool]string{true: "right", false: "wrong"}[report.OK])
		}
		if got := strings.Join(append(got, p.Overruled...), " "); got != c.want {
			t.Errorf("%q: got %s, want %s", c.text, got, c.want)
		}
	}
}
