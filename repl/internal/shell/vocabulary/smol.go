package vocabulary

import (
	"github.com/wae/wae/lang"
)

// NotAtSMoL returns the fault of what has no meaning at the level smol.
func NotAtSMoL(at lang.Span, what string) *lang.Error {
	fault := &lang.Error{Kind: lang.ErrSyntax, Span: at, Message: what + " at the level smol"}
	return fault.Offer("for a program without state or data, ", lang.PLAI)
}
