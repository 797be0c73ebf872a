package diagnosis

import "github.com/wae/wae/repl/internal/semantics"

// Deeds says what each of two runs does where they part.
func Deeds(at semantics.Parting) (truth, belief string) {
	return deed(at.Truth.Move), deed(at.Belief.Move)
}
