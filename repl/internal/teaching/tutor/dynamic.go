package tutor

import (
	"context"
	"fmt"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/teaching/models"
)

// dynamicReach is how many steps are followed under dynamic scope to account for a line.
const dynamicReach = 5000

// explainDynamic tells of the first name to which the two kinds of scope give different values, or returns "".
func explainDynamic(ctx context.Context, c lang.Config, program *lang.Term) string {
	c.MaxSteps = dynamicReach
	p, parts := models.Part(ctx, c, program)
	if !parts {
		return ""
	}
	text := func(t *lang.Term) string {
		if isKept(t) {
			t = t.Part(0)
		}
		return quote(t)
	}
	x := quote(p.Name)
	took, right := fmt.Sprintf("you let the binding of %s end before %[1]s is reached", x), "and there is none"
	if p.Dynamic.Found != nil {
		took = fmt.Sprintf("you took %s for %s, from the latest binding when it is reached", text(p.Dynamic.Found), x)
	}
	if p.Lexical.Found != nil {
		right = "which gives " + text(p.Lexical.Found)
	}
	return fmt.Sprintf("%s, as dynamic scope does; %s means the binding around the place where it is written, %s", took, x, right)
}

// dynamicScope explains a line of a reduction by substitution that dynamic scope gives, or returns "".
// It starts again from the program, since a step that was right has already put the other value in.
func (s slip) dynamicScope() string {
	const near = 200
	config := s.course.config
	if config.Subst != lang.Safe {
		return ""
	}
	config.MaxSteps = dynamicReach
	dynamic := config
	dynamic.Model = lang.ModelDynamic
	run := dynamic.Start(s.ctx, s.origin)
	fits := false
	if s.wrote.Term == nil || s.wrote.Term.IsValue() && s.wrote.Term.Kind() != lang.Fun {
		end := run.Finish()
		fits = s.wrote.Term == nil && isFailure(end.Err) || s.wrote.Term != nil && end.Err == nil && s.fits(end.Value)
	} else {
		for step := range run.Steps() {
			if fits = s.fits(substituted(step.After.Term(), step.Number)); fits || step.Number == near {
				break
			}
		}
		for step := range config.Start(s.ctx, s.origin).Steps() {
			if fits = fits && !s.fits(step.After.Term()); !fits || step.Number == near { // It is only an earlier line.
				break
			}
		}
	}
	if !fits || s.fits(s.origin) {
		return ""
	}
	return explainDynamic(s.ctx, config, s.origin)
}

// substituted returns a term of a run under dynamic scope as one who substitutes would write it.
func substituted(t *lang.Term, time int) *lang.Term {
	fuel := lang.MaxPrinted
	var visit func(t *lang.Term, in *lang.Environment, hidden []string) *lang.Term
	visit = func(t *lang.Term, in *lang.Environment, hidden []string) *lang.Term {
		if fuel--; fuel < 0 {
			return t
		} else if t.Kind() == lang.InEnv {
			return visit(t.Part(0), t.Environment(), nil)
		}
		if name := t.Name(); name != "" && !slices.Contains(hidden, name) {
			for _, b := range in.Holder(name).Bindings(time) {
				if b.Name == name {
					return visit(b.Value, in, append(slices.Clip(hidden), name))
				}
			}
		}
		form := t
		for i := form.Len() - 1; i >= 0; i-- {
			inner := slices.Clip(hidden)
			for binder := 0; form.Kind().Binds() && binder < form.Len(); binder++ {
				if form.Scopes(binder, i) {
					inner = append(inner, form.Part(binder).Name())
				}
			}
			if !form.IsBinder(i) {
				t = t.WithPart(i, visit(form.Part(i), in, inner))
			}
		}
		return t
	}
	return visit(t, nil, nil)
}
