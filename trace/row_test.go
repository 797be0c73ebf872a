package trace_test

import (
	"regexp"
	"strings"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/trace"
)

func TestEachPartOfARowReadsAsItsTerm(t *testing.T) {
	spacing := regexp.MustCompile(`\s|#\|\+\d+\|#`)
	const sum = "{rec {名前 {fun {n} {if {= n 0} 0 {+ n {call 名前 {- n 1}}}}}} {call 名前 20}}"
	folded, unseen := 0, 0
	for _, c := range []lang.Config{{}, {Model: lang.ModelEnv}} {
		for _, p := range []trace.Printer{{}, {Width: 24}, {Width: 24, Lines: 100}, {Width: 60, Fold: true}} {
			run := start(t, c, sum)
			if p.Fold {
				p.Folder = trace.NewFolder(c, run.State().Term())
			}
			for s := range p.Strides(run) {
				row := p.Row(&s)
				text := p.Render(row.Lines...)
				var check func(part *trace.Part) (reads string)
				check = func(part *trace.Part) (reads string) {
					for i, inner := range part.Parts {
						reads += part.Term.Gap(i) + check(inner)
					}
					if name, _ := part.Folded(); name != "" {
						reads = name
						folded++
					} else if len(part.Parts) == 0 {
						reads = part.Term.String()
					} else {
						reads += part.Term.Gap(len(part.Parts))
					}
					if shown := text[part.From:part.To]; shown == "" && p.Lines > 0 {
						unseen++
					} else if spacing.ReplaceAllString(shown, "") != strings.ReplaceAll(reads, " ", "") {
						t.Fatalf("step %d shows %s as %q in\n%s", s.Number, reads, shown, text)
					}
					return reads
				}
				check(row.Whole)
			}
		}
	}
	if folded == 0 || unseen == 0 {
		t.Errorf("%d parts were folded, and %d out of sight; want some of each", folded, unseen)
	}
}
