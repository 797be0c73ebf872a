package runner_test

import (
	"context"
	"strings"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/shell/input"
	"github.com/wae/wae/repl/internal/shell/report"
)

func TestStepsGoOnFromTheLastExpression(t *testing.T) {
	for _, c := range []struct {
		entries, shows string
		status         report.Status
	}{
		{"{with {x 5} {+ x x}}|--> {+ 5 5}|:help ok|[add] = 10", "right:  [add]", report.OK},
		{"{with {x 1} y} = y|= error!", "right:  free identifier: y", report.OK},
		{"z|{+ 1 2} = 3", "right:  [add]", report.Failed},
		{":lazy {with {x {+ 1 2}} x}|= {+ 1 2}", "right:  [subst]", report.OK},
		{":normal {fun {y} {call {fun {x} x} y}}|= {fun {y} y}", "right:  [call]", report.OK},
		{"{+ {* 2 3} 1}|= {+ 6 1} since {* 2 3} is 6|= 7.0", "right:  [add]", report.OK},
		{"{+ {* 2 3} 1}|= {+ 6 1} so 8", "a step or a remark", report.Failed},
		{"{+ x x}[5/x] = {+ 5 5}", "right:", report.OK},
		{"{+ {* 2 3} 1}|= {+ 5 1}|= 6", "going on from your line, this is right: [add]", report.Failed},
		{"{+ 1 {* 2 3}} --> {+ 1 6} {* 2 3} --> 6", "6\nright:  [mul]", report.OK},
		{`> (trace eval) > (run "{+ 1 2}")`, "[add]  = 3", report.OK},
		{":env|{with {x 1} {+ x x}}|= {+ x x} @e|where e = [x := 1]|= {+ 1 x} @e", "right:  that is what it holds\nright:  [look]", report.OK},
		{":env|{with {x 1} x}|where e = [x := 1]|= x @e", "right:  [bind]", report.OK},
		{":env|{with {x 1} {+ x x}}|= {+ x x} @e|e = [x := 2]|= {+ 2 x} @e", "this is right: [look]", report.Failed},
		{"{with {x 1} x}|= x @E1|= 1", "in a script, :model env", report.Failed},
		{"{+ 1 2}|:lazy|= 3", "no program before it", report.Failed},
		{`(run "{+ 1") {define k {fun {fun [1]}}} {call {call k (Num 42)} 2}`, "42", report.Failed},
	} {
		r, screen := newRunner("")
		for entry := range strings.SplitSeq(c.entries, "|") {
			ctx, cancel := context.WithCancel(t.Context())
			r.Run(ctx, &input.Script{Rest: lang.NewSource("input", entry)})
			cancel()
		}
		if status := r.Out.Close(); status != c.status || !strings.Contains(screen.String(), c.shows) {
			t.Errorf("%s: status %d:\n%s", c.entries, status, screen)
		}
	}
}
