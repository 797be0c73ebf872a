package view

import (
	"context"
	"fmt"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/repl/internal/text/words"
	"github.com/wae/wae/trace"
)

// ModelSummary says in a few words how a model gives names their values.
func ModelSummary(m lang.Model) string {
	return [...]string{
		lang.ModelSubst:   "replace each name by what it stands for",
		lang.ModelEnv:     "look names up in environments; a function keeps its own",
		lang.ModelDynamic: "look names up in environments; a function uses its caller's",
	}[m]
}

// Models shows the program's outcome under each model and, if they differ, the lookup at which they part.
func Models(ctx context.Context, p trace.Printer, c lang.Config, program ...*lang.Term) []trace.Line {
	const patience = 200_000 // steps
	var lines []trace.Line
	var results []semantics.Output
	chosen := c.Subst
	c.Subst = lang.Safe
	obstacle := c.BeyondSubstitution(program)
	for _, c.Model = range lang.Models() {
		r := outputOf(ctx, c, program)
		if semantics.Endless(r.Outcome) { // The others are far slower, and would hardly do better.
			c = semantics.Under(ctx, c).Within(patience).Config
		}
		results = append(results, r)
		text := outputText(r)
		if c.Model == lang.ModelSubst && obstacle != "" {
			text = "cannot run it, since " + obstacle
		}
		lines = append(lines, p.Wrap(styled.Pad(styled.Text(c.Model.String(), styled.Bold), len("dynamic  ")), text, styled.Normal)...)
	}
	if chosen != lang.Safe {
		lines = append(lines, p.Wrap(nil, "subst is the right definition here, not "+chosen.String()+".", styled.Grey)...)
	}
	substituted, lexical, dynamic := results[lang.ModelSubst].Outcome, results[lang.ModelEnv].Outcome, results[lang.ModelDynamic].Outcome
	printAlike := slices.Equal(results[lang.ModelEnv].Values, results[lang.ModelDynamic].Values)
	isFunction := printAlike && lexical.Err == nil && lexical.Value.Kind() == lang.Closure && semantics.Alike(lexical, dynamic)
	note := "They agree."
	switch {
	case printAlike && semantics.Endless(lexical) && semantics.Endless(dynamic) && semantics.Endless(substituted):
		note = "None gives a value."
	case isFunction:
		note = "Each gives a function. Only under dynamic does it forget where it was made: call it to see a difference."
	case !sameOutput(results[lang.ModelEnv], results[lang.ModelDynamic]):
		if name, why, ok := ScopesPart(ctx, c, program...); ok {
			return append(append(lines, nil), p.Point(name, "they part here", trace.Orange, why)...)
		}
		note = "They differ, but no lookup in the first steps shows why."
	case semantics.Endless(lexical) != semantics.Endless(substituted):
		note = "The models take different numbers of steps, so only some passed a limit."
	}
	return append(lines, p.Wrap(nil, note, styled.Grey)...)
}

// ScopesPart returns the first name that means one thing under lexical scope and another
// under dynamic scope, and a sentence on what each finds. It reports false if it meets none.
func ScopesPart(ctx context.Context, c lang.Config, program ...*lang.Term) (at lang.Span, why string, ok bool) {
	lexical, dynamic := semantics.Under(ctx, c), semantics.Under(ctx, c)
	lexical.Model, dynamic.Model = lang.ModelEnv, lang.ModelDynamic
	parting, ok := semantics.PartPrograms(lexical, dynamic, program)
	if !ok {
		return lang.Span{}, "", false
	}
	name := words.Abridge(parting.Name, 40)
	finding := func(l semantics.Lookup) string {
		if l.Found == nil {
			return "there is none"
		}
		return fmt.Sprintf("finds %s := %s in %s", name, words.Abridge(semantics.Text(l.Found), 40), l.In.Name())
	}
	why = fmt.Sprintf("with lexical scope this %s means the binding around the place where it is written, and %s; "+
		"with dynamic scope it means the latest binding of %[1]s that is still in force when it is reached, and %[3]s",
		name, finding(parting.Truth.Lookup), finding(parting.Belief.Lookup))
	return parting.Name.Span(), why, true
}
