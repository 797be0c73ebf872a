package worksheet

import "github.com/wae/wae/lang"

// AsTyped returns an answer from outside any worksheet in the characters that one would be read in: x' is a name, and − is a minus.
func AsTyped(text lang.Span) lang.Span { return plain(text) }
