package browser

import (
	"cmp"
	"context"
	"fmt"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/teaching/view"
	"github.com/wae/wae/repl/internal/text/words"
	"github.com/wae/wae/trace"
)

// An outcome is how a run ends.
type outcome struct {
	Steps      int     `json:"steps"` // as the rows count them
	Arithmetic int     `json:"arithmetic"`
	Endless    bool    `json:"endless"`
	Summary    string  `json:"summary"`          // in a few words
	Value      *text   `json:"value,omitempty"`  // of the last item, unless there is an error
	Output     *output `json:"output,omitempty"` // at the level smol
	Error      *remark `json:"error,omitempty"`
}

// An output is all that a program prints, even if an error follows.
type output struct {
	Values []string `json:"values,omitempty"`
}

// printedBy returns what an item prints as it ends: nothing below the level smol, and nothing for void.
func printedBy(item lang.Outcome) string {
	const longest = 10_000
	if item.Store == nil || item.Err != nil || item.Value.Kind() == lang.Void {
		return ""
	}
	return words.Shorten(item.Text(), longest)
}

// summary puts the output, and then how it ends, in a few words.
func (o output) summary(ended lang.Outcome) string {
	const longest = 200
	values := words.Shorten(strings.Join(o.Values, " "), longest)
	switch {
	case ended.Err == nil:
		return cmp.Or(values, "prints nothing")
	case values == "":
		return words.Outcome(ended)
	}
	return values + ", then " + words.Outcome(ended)
}

// outcome runs the program untraced, which may take long.
func (p program) outcome(ctx context.Context) outcome {
	var ended lang.Outcome
	var printed output
	o := outcome{Steps: -1} // Going on to each item but the first is a step.
	for run := range p.runs(ctx) {
		ended = run.Finish()
		o.Steps += 1 + ended.Steps
		o.Arithmetic += ended.Arithmetic
		if value := printedBy(ended); value != "" {
			printed.Values = append(printed.Values, value)
		}
	}
	o.Endless, o.Summary = semantics.Endless(ended), words.Outcome(ended)
	if p.level == lang.SMoL {
		o.Output, o.Summary = &printed, printed.summary(ended)
	}
	if ended.Err == nil {
		value := textOf(p.printer().Term(nil, ended.Value))
		o.Value = &value
		return o
	}
	fault := ended.Err.For(p.subject.audience())
	if !isInText(fault.Span, p.at) {
		fault.Span = p.at
	}
	at := newRuler(p.at.Source.Text()).remark(asError, fault)
	o.Error = &at
	return o
}

// contrast returns the sentence in which :compare sums up the modes, or :models the models.
func (p program) contrast(ctx context.Context, command string) string {
	compare := view.Compare
	if command == "models" {
		astray, who := p.astray(ctx), "They"
		if astray != "" {
			who = astray + " Environments and dynamic scope"
		}
		if name, why, ok := view.ScopesPart(ctx, p.config, p.items...); ok {
			line, column := name.Position()
			return fmt.Sprintf("%s part at line %d, column %d: %s.", who, line, column, why)
		} else if astray != "" {
			return astray
		}
		compare = view.Models
	}
	lines := compare(ctx, trace.Printer{Show: 1}, p.config, p.items...)
	return lines[len(lines)-1].String()
}

// astray says how a wrong definition changes the outcome of substitution, if it does.
// The page's column uses the chosen definition, but [view.Models] the right one.
func (p program) astray(ctx context.Context) string {
	if p.config.Subst == lang.Safe {
		return ""
	}
	c := p.config
	c.Model = lang.ModelSubst
	chosen := semantics.Under(ctx, c).Output(p.items)
	c.Subst = lang.Safe
	right := semantics.Under(ctx, c).Output(p.items)
	if chosen.IsLike(right) || !chosen.IsKnown() || !right.IsKnown() {
		return ""
	}
	return fmt.Sprintf("Substitution goes wrong here: its outcome with %s is “%s”, but with the right definition “%s”.",
		p.config.Subst, chosen.Summary(), right.Summary())
}

// export returns the trace as a document.
func (p program) export(ctx context.Context, name string) (string, error) {
	format, known := words.Named(trace.Formats(), name)
	if !known {
		return "", fmt.Errorf("there is no format %q", name)
	}
	var document strings.Builder
	w := trace.NewWriter(&document, format, trace.Printer{Show: p.printer().Show, Fold: p.fold, By: p.by, Audience: p.subject.audience()})
	view.Export(ctx, w, format, p.config, p.belief, p.items)
	err := w.Close()
	return document.String(), err
}
