package tutor

import (
	"context"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/semantics"
)

// WrongBinder is a slip in an answer about scope alone: an index, a name for a binder, or a list of free names.
var WrongBinder = Mistake{"wrong-binder", "tying a name to the wrong binder, or to none"}

// Believing returns the diagnosis that a belief is behind an answer.
func Believing(b *semantics.Belief, sentence string) Diagnosis {
	return Diagnosis{mistakeOf(b), sentence}
}

// DiagnoseSubstitution explains a line that is not B[A/x], given {with {x A} B}. It keeps to the
// mistakes that can be made in substituting, and gives no diagnosis for a line that none of those explains.
func DiagnoseSubstitution(ctx context.Context, definition lang.Subst, with *lang.Term, line worksheet.Line) Verdict {
	v := Verdict{Line: line, Mark: Wrong, At: line.Span}
	NewChecker(ctx, lang.Config{Mode: lang.Lazy, Subst: definition}, Rules{}, with).diagnose(&v)
	var kept []Diagnosis
	for _, d := range v.Diagnoses {
		if d.Sentence != "" && isInSubstituting(d.Mistake) {
			kept = append(kept, d)
		}
	}
	if v.Together && len(kept) < 2 {
		kept = nil
	}
	return Verdict{Line: line, Mark: Wrong, At: v.At, Diagnoses: kept, Together: v.Together && kept != nil}
}

func isInSubstituting(m Mistake) bool {
	return m == Partial || slices.ContainsFunc(semantics.Beliefs(), func(b *semantics.Belief) bool { return b.ChangesSubstitution() && m == mistakeOf(b) })
}
