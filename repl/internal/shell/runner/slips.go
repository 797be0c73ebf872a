package runner

import (
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/lines"
	"github.com/wae/wae/repl/internal/reading/script"
	"github.com/wae/wae/repl/internal/shell/input"
	"github.com/wae/wae/repl/internal/shell/report"
	"github.com/wae/wae/repl/internal/shell/workspace"
)

// otherOperators are those of other languages, each with what to write in its place.
var otherOperators = []struct{ spellings, advice string }{
	{"** ^", "for a power, multiply: {* 2 {* 2 2}}"},
	{"% mod", "the level plai has {modulo 7 2}"},
	{"// div", "the level plai has {quotient 7 2}"},
	{"== ===", "the level full has {= 1 2}"},
	{"!= <> /=", "the level plai has {not {= 1 2}}"},
	{"&&", "the level plai has {and A B}"},
}

// slipIn returns the fault of a word that was meant as a command, or of a typed line such as 2 ** 3, which would otherwise run as three expressions.
func (r *Runner) slipIn(e script.Expression, sc *input.Script) *lang.Error {
	if hint := r.adviseOnWord(e.Symbol()); hint != "" {
		return &lang.Error{Kind: lang.ErrFreeIdentifier, Span: e.Span, Message: "free identifier: " + e.String(), Hint: hint}
	}
	if !sc.Typed {
		return nil
	}
	operator, rest, err := lang.Read(lines.First(sc.Rest))
	word := operator.Symbol()
	if err != nil || strings.TrimSpace(rest.Text()) == "" || r.Work.IsDefined(word) {
		return nil
	}
	for _, other := range otherOperators {
		if slices.Contains(strings.Fields(other.spellings), word) {
			return report.Fault(operator.Span, "there is no operator "+word, "an operator goes first, inside brackets; "+other.advice)
		}
	}
	return nil
}

// recallDropped gives a better hint for a free name that was defined until the last :reset.
func (r *Runner) recallDropped(err *lang.Error) *lang.Error {
	name := err.Span.Text()
	if err.Kind == lang.ErrFreeIdentifier && r.Work.Definitions.Store.Defined(name) != nil {
		fault := &lang.Error{Kind: err.Kind, Span: err.Span, Message: err.Message}
		return fault.Offer("it was defined at the level smol, and has a value only there: ", lang.SMoL)
	}
	wasDefined := slices.ContainsFunc(r.Work.Dropped, func(d workspace.Definition) bool { return d.Name == name })
	if err.Kind != lang.ErrFreeIdentifier || err.Related.Source != nil || !wasDefined {
		return err
	}
	return &lang.Error{Kind: err.Kind, Span: err.Span, Message: err.Message, Hint: ":reset forgot its definition; :restore brings it back"}
}
