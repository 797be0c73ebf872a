package command

import (
	"context"
	"iter"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/shell/report"
	"github.com/wae/wae/repl/internal/shell/workspace"
	"github.com/wae/wae/repl/internal/teaching/view"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

func drawScopes(_ context.Context, c call, s workspace.Program) {
	c.out.Print(view.Scope(c.out.Printer(), s.Config, s.Items...)...)
}

func compareBinders(_ context.Context, c call) {
	if len(c.Args) < 2 {
		c.out.Error(c.lacks("two expressions"))
	} else if a, b := c.runner.Parse(c.Args[0]), c.runner.Parse(c.Args[1]); a != nil && b != nil {
		c.out.Print(view.Alpha(c.out.Printer(), a, b)...)
	}
}

func printRules(_ context.Context, c call) {
	c.warnOfIdleBelief()
	c.out.Print(view.Rules(c.out.Printer(), c.work.Config(), c.work.Level)...)
}

func printDerivation(ctx context.Context, c call, config lang.Config, program *lang.Term) {
	if redex := view.FirstUseOfStore(ctx, config, program); redex != nil {
		c.cannotShow(redex.Span(), view.NoDerivation)
		return
	}
	c.warnOfIdleBelief()
	lines, outcome := view.Derive(ctx, c.out.Printer(), config, program)
	printTree(ctx, c, lines, outcome.Err)
}

func printTakes(ctx context.Context, c call, config lang.Config, program *lang.Term) {
	if why := config.BeyondSubstitution([]*lang.Term{program}); why != "" {
		c.cannotShow(program.Span(), why)
		return
	}
	c.warnOfIdleBelief()
	c.out.PrintLong(ctx, slices.Values(view.Takes(ctx, c.out.Printer(), config, program)))
}

func printCalls(ctx context.Context, c call, s workspace.Program) {
	config, program := view.LastItem(ctx, s.Config.Believing(c.work.Belief), s.Items)
	if belief := semantics.Describe(c.work.Belief); belief != nil {
		c.out.PrintText("; as if "+belief.Claim+" ("+belief.Name+")", styled.Grey)
	}
	p := c.out.Printer()
	p.Fold = c.work.Fold.Applies(true) // Calls are told apart by their names, so they fold in a pipe too.
	lines, outcome := view.Calls(ctx, p, config, program)
	printTree(ctx, c, slices.Values(lines), outcome.Err)
}

// printTree prints a view of a run, and then the error that ended the run, if any.
func printTree(ctx context.Context, c call, lines iter.Seq[trace.Line], err *lang.Error) {
	if err != nil && err.Kind == lang.ErrInterrupted {
		c.out.Error(err)
		return
	}
	printed := c.out.PrintLong(ctx, lines)
	if printed && err != nil {
		c.out.Error(err)
	}
}

func printAST(_ context.Context, c call, program *lang.Term) {
	c.out.Print(view.ASTLines(c.out.Printer(), program)...)
}

func printDesugared(_ context.Context, c call, program *lang.Term) {
	c.printTerm(lang.Desugar(program))
}

func printNameless(_ context.Context, c call, program *lang.Term) {
	if name := view.FirstDefinition(program); name != nil {
		c.out.Error(report.Fault(name.Span(), view.NoIndices, "bind the name with let or letrec"))
		return
	}
	c.printTerm(lang.Nameless(program))
}

func printNamed(_ context.Context, c call) {
	if c.Args == nil {
		c.out.Error(c.lacks("a term with indices"))
	} else if t, fault := c.Args[0].ParseNameless(c.work.Level); fault != nil {
		c.out.ReadError(c.Args[0].String(), fault)
	} else {
		c.printTerm(t)
	}
}

func listDefinitions(ctx context.Context, c call) {
	if len(c.work.Definitions.All()) == 0 {
		example := "{define double {fun {x} {* 2 x}}}"
		if c.work.Level == lang.SMoL {
			example = "(deffun (double x) (* 2 x))"
		}
		c.out.PrintText("nothing is defined yet; try "+example, styled.Grey)
		return
	}
	var rows []trace.Line
	p := c.out.Printer()
	for _, d := range c.work.Definitions.All() {
		if d.IsEvaluated() {
			rows = append(rows, view.Evaluated(p, d.Body, c.work.Definitions.Store)...)
		} else {
			rows = append(rows, view.Define(p, d.Name, d.Body)...)
		}
	}
	c.out.PrintLong(ctx, slices.Values(rows))
}

// viewOfRuns makes a command of a view that runs the program.
func viewOfRuns(draw func(context.Context, trace.Printer, lang.Config, ...*lang.Term) []trace.Line) func(context.Context, call) {
	return onSubject(func(ctx context.Context, c call, s workspace.Program) {
		c.warnOfIdleBelief()
		c.out.PrintLong(ctx, slices.Values(draw(ctx, c.out.Printer(), s.Config, s.Items...)))
	})
}
