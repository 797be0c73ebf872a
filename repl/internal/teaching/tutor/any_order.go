package tutor

import (
	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/semantics"
)

// findInAnyOrder looks for the line among the moments that other orders of reduction reach.
func (f *follower) findInAnyOrder(v *Verdict) bool {
	const most = 400
	if !f.rules.AnyOrder || f.ignoresSharing(f.course.Now(), v.Line) {
		return false
	}
	type reached struct {
		semantics.Moment
		steps int
	}
	seen := map[string]bool{}
	for queue := []reached{{f.course.Now(), 0}}; len(queue) > 0 && len(seen) < most; queue = queue[1:] {
		from := queue[0]
		for move := range f.course.OpenRedexes(from.Moment) {
			if move.Step == nil || !move.To.Term.Fits(lang.MaxPrinted) {
				continue
			}
			like := f.style.compare(move.To, from.steps+1, v.Line)
			if !like.same && f.sharesCopies() {
				move.To.Term = rewriteCopies(move)
				like = f.style.compare(move.To, from.steps+1, v.Line)
			}
			switch text := move.To.Term.String(); {
			case like.same && from.steps == 0:
				v.match = like.match
				f.checkLabel(v, labelling{rules: []lang.Rule{move.Step.Rule}, step: move.Step, required: move.Step.Rule != lang.RuleDef})
				return true
			case like.same && !v.Term.IsValue():
				v.match = like.match
				f.rules.skip(v, from.steps)
				return true
			case !seen[text] && f.right.Substitutes(): // With environments the text does not tell two moments apart, so the search stops at one step.
				seen[text] = true
				queue = append(queue, reached{move.To, from.steps + 1})
			}
		}
	}
	return false
}

// sharesCopies reports whether a step rewrites copies that the text of a term does not show to be shared.
func (f *follower) sharesCopies() bool { return f.right.Mode == lang.Need && f.right.Substitutes() }

// ignoresSharing reports whether a line would be the step from a moment, were nothing in its term shared.
func (f *follower) ignoresSharing(from semantics.Moment, line worksheet.Line) bool {
	return f.sharesCopies() && f.gives(f.course.From(from).Next(), line).same
}

// rewriteCopies returns the term after a move that also rewrites whatever reads like its redex.
func rewriteCopies(move semantics.Move) *lang.Term {
	redex, result := move.Site().Term, move.Step.After.Term()
	var visit func(*lang.Term) *lang.Term
	visit = func(t *lang.Term) *lang.Term {
		if t.Kind() == redex.Kind() && t.String() == redex.String() {
			return result
		}
		return semantics.MapParts(t, visit)
	}
	return visit(move.From.Term)
}

func (f *follower) hasFailingRedex() bool {
	for move := range f.course.OpenRedexes(f.course.Now()) {
		if semantics.IsFailure(move.Err) {
			return true
		}
	}
	return false
}
