package orders

import (
	"context"
	"fmt"
	"strings"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
)

// Recognise says whether the normal form of a program is a Church numeral, or that of some of the
// named definitions, other than the one that the program just names. It returns "" if it is neither.
func Recognise(ctx context.Context, c lang.Config, names []string, program, normal *lang.Term) string {
	var facts []string
	if n, ok := churchNumeral(normal); ok {
		facts = append(facts, fmt.Sprint("the Church numeral ", n))
	}
	if same := definedAs(ctx, c, names, program.Name(), normal); same != nil {
		facts = append(facts, "the same as your "+english.PluralWord(len(same), "definition", "")+" of "+english.WordSeries(same, "and"))
	}
	return strings.Join(facts, "; ")
}

// churchNumeral returns how many times {fun {f} {fun {x} …}} applies f to x, if that is all that it does.
func churchNumeral(t *lang.Term) (n int, ok bool) {
	var parameters [2]string
	for i := range parameters {
		if t.Kind() != lang.Fun || t.Len() != 2 {
			return 0, false
		}
		parameters[i], t = t.Part(0).Name(), semantics.Body(t)
	}
	f, x := parameters[0], parameters[1]
	for ; f != x && t.Kind() == lang.Call && t.Len() == 2 && t.Part(0).Name() == f; t = t.Part(1) {
		n++
	}
	return n, t.Name() == x
}

// definedAs returns the first few names that have the given normal form. Many a definition has none, so each gets only so many steps.
func definedAs(ctx context.Context, c lang.Config, names []string, except string, normal *lang.Term) (same []string) {
	const most, stepsForEach, stepsForAll = 3, 2000, 100_000
	trial := lang.Config{Mode: lang.Normal, Definitions: c.Definitions, MaxSteps: stepsForEach}
	steps := 0
	for _, name := range names {
		if len(same) == most || steps > stepsForAll || ctx.Err() != nil {
			break
		}
		o := trial.Eval(ctx, c.Definitions[name])
		steps += o.Steps + 1
		if name != except && o.Value != nil && lang.AlphaEqual(o.Value, normal) {
			same = append(same, name)
		}
	}
	return same
}
