package question

import (
	"fmt"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/notation"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/teaching/tutor"
)

// A substitution asks for B[A/x]. Its program is {with {x A} B}, as that notation is read.
type substitution struct {
	whole
	pending []lang.Span
	last    *lang.Term // the program, with all but its outermost substitution done
	result  *lang.Term
}

func readSubstitute(s setting, argument notation.Expr) (task, *lang.Error) {
	w, fault := s.readWhole(argument)
	if fault != nil {
		return nil, fault
	}
	q := substitution{whole: w, pending: argument.Pending}
	if !tutor.IsPending(w.program, q.pending) {
		return nil, faultAt(argument.Written, "there is no substitution after the expression", "for example, :quiz substitute "+Substitute.Example())
	}
	q.last = semantics.MapParts(w.program, func(part *lang.Term) *lang.Term { return q.done(part, q.pending) })
	q.result = q.done(w.program, q.pending)
	if !q.result.Fits(lang.MaxPrinted) {
		return nil, faultAt(argument.Written, "the result is too long to write out", "")
	}
	return q, nil
}

// done carries out the substitutions that are written in t.
func (q substitution) done(t *lang.Term, pending []lang.Span) *lang.Term {
	return tutor.CarryOut(lang.Config{Subst: q.config.Subst}, t, pending)
}

func (q substitution) subject() (t *lang.Term, suffix string) {
	for t = q.program; tutor.IsPending(t, q.pending); t = t.Part(2) {
		suffix = fmt.Sprintf("[%s/%s]", q.done(t.Part(1), q.pending), t.Part(0)) + suffix
	}
	return q.done(t, q.pending), suffix
}

func (q substitution) key(string) row { return row{term: q.result} }

func (q substitution) hints() []string {
	name, value, body := q.last.Part(0), q.last.Part(1), q.last.Part(2)
	count := len(semantics.FreeSites(body, name.Name()))
	hints := []string{
		fmt.Sprintf("Replace each free %s by %s, and nothing else. A binder of %[1]s hides it in that binder's scope, which for a with is only the body.", name, quote(value)),
		fmt.Sprintf("The number of free instances of %s is %d.", name, count),
	}
	if renamed, _ := (lang.Config{Subst: q.config.Subst}).Substitute(body, name, value); renamed != body {
		hints = append(hints, fmt.Sprintf("A binder would capture a name of %s. Rename it first: %s", quote(value), row{term: renamed}))
	}
	return hints
}

// judge allows working in which substitutions are still to be done, and steps of reduction after the result.
func (q substitution) judge(answer lang.Span, _ string) (j judgement) {
	chain, doubt := readChain(answer)
	if doubt != nil {
		return doubted(doubt)
	}
	var after *tutor.Checker
	for i, e := range chain {
		t, fault := notation.Parse(e.Datum, q.level, true)
		if fault != nil {
			return doubted(fault)
		}
		var v tutor.Verdict
		switch line := lineOf(e, q.done(t, e.Pending)); {
		case lang.AlphaEqual(line.Term, q.result) && e.Pending != nil && i == len(chain)-1:
			v = wrong(line, e.Pending[0], "this is right so far, but here a substitution is still to be done")
		case lang.AlphaEqual(line.Term, q.result):
			v, after = right(line), tutor.NewChecker(q.ctx, q.config, tutor.Rules{}, q.result)
		case after != nil:
			v = after.Judge(line)
			after.Accept(v)
		default:
			v = q.diagnose(line)
		}
		if v.Mark == tutor.Wrong && i < len(chain)-1 || v.Mark == tutor.Wrong && after != nil && e.Pending == nil {
			j.doubt = faultAt(e.Written, "only one of these terms is the answer, and this one is wrong", "give only the result of the substitution")
		}
		j.verdicts = []verdict{{Verdict: v}}
		if v.Mark == tutor.Wrong {
			break
		}
	}
	return j
}

func (q substitution) diagnose(line worksheet.Line) tutor.Verdict {
	if q.isReduced(line.Term) {
		return wrong(line, line.Span, "you went on to reduce; a substitution only replaces names, and leaves every other part as it is")
	}
	if v, found := tutor.DiagnoseSubstitution(q.ctx, q.config.Subst, q.last, line); found {
		return v
	}
	name, value, body := q.last.Part(0), q.last.Part(1), q.last.Part(2)
	if missed := semantics.FreeSites(line.Term, name.Name()); missed != nil && lang.AlphaEqual(line.Term, body) {
		return diagnosed(line, missed[0].Term.Span(), tutor.Diagnosis{Mistake: tutor.NoSubstitution,
			Sentence: fmt.Sprintf("you replaced nothing, but this %s is free, so it becomes %s", name, quote(value))})
	}
	return contrasted(line, q.result, asItIs)
}

// isReduced reports whether some steps lead from the result to t.
func (q substitution) isReduced(t *lang.Term) bool {
	checker := tutor.NewChecker(q.ctx, lang.Config{MaxSteps: semantics.Near}, tutor.Rules{AnyOrder: true}, q.result)
	return checker.Judge(worksheet.Line{Term: t}).Mark != tutor.Wrong
}
