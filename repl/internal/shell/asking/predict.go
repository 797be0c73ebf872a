package asking

import (
	"context"
	"hash/crc32"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/teaching/predict"
)

// PredictOwn starts the round of :predict E, by the right rules for the mode. The same program and answers give the same round.
func PredictOwn(ctx context.Context, c lang.Config, level lang.Level, program []*lang.Term) (*predict.Round, *lang.Error) {
	c.Subst, c.Model = lang.Safe, lang.ModelSubst
	first := program[0].Span()
	round, ok := predict.NewOn(semantics.Under(ctx, c), level, program, uint64(crc32.ChecksumIEEE([]byte(first.Text()))))
	if !ok {
		return nil, faultAt(first, "this program runs for too long to be asked about", "try it on smaller numbers")
	}
	return round, nil
}
