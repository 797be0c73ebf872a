package main

import (
	"errors"
	"fmt"
	"slices"

	"github.com/spf13/pflag"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl"
	"github.com/wae/wae/trace"
)

// declareOptions declares the flags that go with every subcommand.
func declareOptions(f *pflag.FlagSet, o *repl.Options) {
	f.BoolVar(&o.Trace, "trace", false, "show every step")
	f.BoolVar(&o.Explain, "explain", false, "trace, with a sentence under each step")
	choice(f, &o.Mode, "mode", "evaluate in the `MODE`", lang.Modes())
	f.Func("subst", "substitute by the definition `NAME`: "+list(lang.Substs())+" (default safe)", func(name string) error {
		var known bool
		o.Subst, known = lang.SubstNamed(name)
		if !known {
			return errors.New("choose " + list(lang.Substs()))
		}
		return nil
	})
	choice(f, &o.Model, "model", "give names their values by the `MODEL`", lang.Models())
	f.Func("belief", "run as if the mistaken belief `NAME` were true; :believe lists them", oneOf(&o.Belief, lang.Beliefs()))
	choice(f, &o.Level, "lang", "keep to the `LEVEL`", lang.Levels())
	choice(f, &o.Format, "format", "write the `FORMAT`", trace.Formats())
	choice(f, &o.Color, "color", "use colour `WHEN`", []repl.Color{repl.ColorAuto, repl.ColorAlways, repl.ColorNever})
	choice(f, &o.Fold, "fold", "print long functions as their names `WHEN`", []repl.Fold{repl.FoldAuto, repl.FoldAlways, repl.FoldNever})
	choice(f, &o.By, "by", "trace with one line for each `UNIT`", []trace.By{trace.ByStep, trace.ByCall})
	count(f, &o.Width, "width", 0, "break terms to fit `N` columns (default: the terminal's)")
	count(f, &o.MaxSteps, "max-steps", -1, fmt.Sprintf("stop a run after `N` steps; 0 for no limit (default %d)", lang.DefaultMaxSteps))
	count(f, &o.Show, "show", -1, fmt.Sprintf("print at most `N` steps; 0 for all (default %d, or 500 lines at a width)", repl.DefaultShow))
}

// settleOptions fills in what follows from the flags that were given.
func settleOptions(f *pflag.FlagSet, o *repl.Options) {
	// An explanation, a line for each call or a document is of little use without the steps.
	o.Trace = o.Trace || !f.Changed("trace") &&
		(o.Explain || o.By == trace.ByCall || slices.Contains([]trace.Format{trace.Markdown, trace.LaTeX, trace.HTML}, o.Format))
}
