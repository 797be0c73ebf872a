package homework

import (
	"context"

	"github.com/wae/wae/lang"
)

// outcomeOf evaluates a program for a test. A test cannot spell a closure, so an outcome that may show one
// gives way to that of substitution, which is the same but has the environment's values in the function's text.
func outcomeOf(ctx context.Context, c lang.Config, program *lang.Term) lang.Outcome {
	o := c.Eval(ctx, program)
	if c.Model != lang.ModelEnv || !failsWith(o, lang.ErrNotANumber) && (o.Err != nil || o.Value.Kind() != lang.Closure) {
		return o
	}
	c.Model, c.Subst = lang.ModelSubst, lang.Safe
	if plain := c.Eval(ctx, program); faultOf(plain) == faultOf(o) {
		return plain
	}
	return o
}
