package command

import (
	"context"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/shell/files"
	"github.com/wae/wae/repl/internal/teaching/orders"
	"github.com/wae/wae/trace"
)

// inAnyOrder returns the configuration for taking the steps of a program in other orders than the mode's, or else says why there is none.
// It warns of the settings that the view passes over.
func inAnyOrder(ctx context.Context, c call, view string, config lang.Config, program *lang.Term) (_ lang.Config, ok bool) {
	rules, fault := semantics.Under(ctx, config).Stateless(program)
	if fault != nil {
		c.cannotShow(fault.Span, fault.Message)
		return config, false
	}
	c.warnOfIdleBelief()
	switch {
	case c.work.Model != lang.ModelSubst:
		c.out.Warning(&lang.Error{Message: view + " always substitutes, so the model " + c.work.Model.String() + " has no effect here"})
	case c.work.Subst != lang.Safe:
		c.out.Warning(&lang.Error{Message: view + " always uses the right definition of substitution, so " + c.work.Subst.String() + " has no effect here"})
	}
	return rules.Config, true
}

func printNormalForm(ctx context.Context, c call, config lang.Config, program *lang.Term) {
	config, ok := inAnyOrder(ctx, c, ":normal", config, program)
	if !ok {
		return
	}
	config.Mode = lang.Normal
	c.runner.StartReductionUnder(config, program)
	write := c.out.Document().Result
	if c.work.Trace {
		write = c.out.Document().Trace
	}
	outcome := write(config.Start(ctx, program))
	if outcome.Err != nil {
		c.out.RunError(outcome.Err)
		return
	}
	if !c.out.IsTextAtTerminal() {
		return
	}
	var names []string
	for _, d := range c.work.Definitions.All() {
		if config.Definitions[d.Name] != nil { // One of the level smol is there only if the program leads to it.
			names = append(names, d.Name)
		}
	}
	if comment := orders.Recognise(ctx, config, names, program, outcome.Value); comment != "" {
		c.out.Document().Paragraph(comment)
	}
}

func printGraph(ctx context.Context, c call, config lang.Config, program *lang.Term) {
	switch graph := explore(ctx, c, config, program); {
	case graph == nil:
	case c.out.Format() == trace.JSON:
		c.out.JSON().Encode(graph.Record())
	default:
		c.out.PrintLong(ctx, slices.Values(graph.Lines(c.out.Printer())))
	}
}

// exportGraph writes the file that the call names, with what render makes of the graph.
func exportGraph(ctx context.Context, c call, config lang.Config, program *lang.Term, render func(*orders.Graph) string) {
	graph := explore(ctx, c, config, program)
	if graph == nil {
		return
	}
	name := c.Word.Text()
	if !c.writeFile(ctx, files.ExpandHome(name), files.Text(render(graph))) {
		return
	}
	text := "wrote a graph of " + graph.Size() + " to " + name
	if !graph.IsComplete() {
		text += "; it stops there, but there are more"
	}
	c.confirm(text)
}

// explore returns the graph of a program, or else says why there is none and returns nil.
func explore(ctx context.Context, c call, config lang.Config, program *lang.Term) *orders.Graph {
	config, ok := inAnyOrder(ctx, c, "a graph", config, program)
	if !ok {
		return nil
	}
	graph, err := orders.Explore(ctx, config, program)
	if err != nil {
		c.out.Interrupted(ctx)
	}
	return graph
}
