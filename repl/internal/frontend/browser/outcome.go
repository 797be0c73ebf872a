package browser

import (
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
	Steps      int     `json:"steps"`
	Arithmetic int     `json:"arithmetic"`
	Endless    bool    `json:"endless"`
	Summary    string  `json:"summary"` // in a few words
	Value      *text   `json:"value,omitempty"`
	Error      *remark `json:"error,omitempty"`
}

// outcome runs the program untraced, which may take long.
func (p program) outcome(ctx context.Context) outcome {
	ended := p.config.Eval(ctx, p.term)
	o := outcome{Steps: ended.Steps, Arithmetic: ended.Arithmetic, Endless: semantics.Endless(ended), Summary: words.Outcome(ended)}
	if ended.Err == nil {
		value := textOf(p.printer().Term(nil, ended.Value))
		o.Value = &value
		return o
	}
	fault := ended.Err.For(p.subject.audience())
	if fault.Span.Source != p.at.Source {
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
		if name, why, ok := view.ScopesPart(ctx, p.config, p.term); ok {
			line, column := name.Position()
			return fmt.Sprintf("%s part at line %d, column %d: %s.", who, line, column, why)
		} else if astray != "" {
			return astray
		}
		compare = view.Models
	}
	lines := compare(ctx, trace.Printer{Show: 1}, p.config, p.term)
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
	chosen := c.Eval(ctx, p.term)
	c.Subst = lang.Safe
	right := c.Eval(ctx, p.term)
	if semantics.SameOutcome(chosen, right) {
		return ""
	}
	return fmt.Sprintf("Substitution goes wrong here: its outcome with %s is “%s”, but with the right definition “%s”.",
		p.config.Subst, words.Outcome(chosen), words.Outcome(right))
}

// export returns the trace as a document.
func (p program) export(ctx context.Context, name string) (string, error) {
	format, known := words.Named(trace.Formats(), name)
	if !known {
		return "", fmt.Errorf("there is no format %q", name)
	}
	var document strings.Builder
	w := trace.NewWriter(&document, format, trace.Printer{Show: p.printer().Show, Fold: p.fold, By: p.by, Audience: p.subject.audience()})
	w.Trace(p.config.Start(ctx, p.term))
	err := w.Close()
	return document.String(), err
}

// failure shows an error after the lines that led to it.
func (p program) failure(lines []trace.Line, o lang.Outcome) []trace.Line {
	if o.Err == nil {
		return lines
	}
	return append(lines, p.printer().Error(o.Err)...)
}
