package tutor

import (
	"context"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/semantics"
)

// DiagnoseSubstitution explains a line that is not B[A/x], given {with {x A} B}. It keeps to the
// mistakes that can be made in substituting, and reports false for a line that none of those explains.
func DiagnoseSubstitution(ctx context.Context, definition lang.Subst, with *lang.Term, line worksheet.Line) (v Verdict, found bool) {
	v = Verdict{Line: line, Mark: Wrong, At: line.Span}
	NewChecker(ctx, lang.Config{Mode: lang.Lazy, Subst: definition}, Rules{}, with).diagnose(&v)
	kept := slices.DeleteFunc(v.Diagnoses, func(d Diagnosis) bool { return d.Sentence == "" || !isInSubstituting(d.Mistake) })
	if len(kept) == 0 || v.Together && len(kept) < 2 {
		return v, false
	}
	return Verdict{Line: line, Mark: Wrong, At: v.At, Diagnoses: kept, Together: v.Together}, true
}

func isInSubstituting(m Mistake) bool {
	return m == Partial || slices.ContainsFunc(semantics.Beliefs(), func(b *semantics.Belief) bool { return b.ChangesSubstitution() && m == mistakeOf(b) })
}
