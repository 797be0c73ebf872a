package tutor

import (
	"fmt"
	"maps"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/semantics"
)

// A substSlip is a slip in a reduction by substitution.
type substSlip struct {
	*substStyle
	move  semantics.Move // the right one
	wrote worksheet.Line
}

func (c *substStyle) examine(s slip) substSlip { return substSlip{c, s.right, s.wrote} }

// slips allows for a student who leaves out the steps that only unfold a name.
func (c *substStyle) slips(line worksheet.Line) []slip {
	next, required := c.course.Next(), c.course.NextRequired()
	all := []slip{{right: next, wrote: line}}
	if required.From.Term == next.From.Term || required.Step == nil && required.Err == nil {
		return all
	}
	all = append(all, slip{right: required, wrote: line})
	if line.Term == nil || c.usesNames(line.Term) {
		slices.Reverse(all)
	}
	return all
}

// evident finds a step that forgets what is shared. Every theory starts from the text too, so all would fit that.
func (c *substStyle) evident(s slip) (found finding) {
	if c.ignoresSharing(s.right.From, s.wrote) {
		found.add(WrongMode, explainMode(c.right, lang.Lazy, ""))
	}
	return found
}

func (c *substStyle) slipsOfHand(s slip) finding {
	if s.right.Step == nil {
		return finding{}
	}
	return c.examine(s).errorsIn(attemptOf(s.right))
}

func (c *substStyle) theories(s slip) (all []theory) {
	for _, other := range c.course.Alternatives() {
		start := s.right.From
		if start.Store != nil && (other.Belief.NeedsState || !other.Substitutes()) { // Those are tried on the whole program.
			continue
		}
		if !other.Substitutes() { // A step that was right has already put the other value in.
			start = semantics.Start(c.origin)
		}
		all = append(all, theory{Alternative: other, start: start})
	}
	return all
}

func (c *substStyle) rare(s slip) finding {
	if s.wrote.Term == nil {
		return c.strandedName()
	}
	if found := c.examine(s).twoMistakes(); found.diagnoses != nil {
		return found
	}
	return c.examine(s).laterMiscalculation()
}

// strandedName finds a function's name in the line before, which the student took for a free identifier.
func (c *substStyle) strandedName() (found finding) {
	for _, name := range slices.Sorted(maps.Keys(c.names.bound)) {
		if c.last.Term.HasFree(name) && c.stated[name] == nil && c.right.Definitions[name] == nil {
			found.add(NoSubstitution, fmt.Sprintf("%s is no free identifier: the step that dropped its binding replaced it by %s", name, quote(c.names.bound[name][0])))
		}
	}
	return found
}

// twoMistakes tries each pair of errors in a substitution, and a wrong choice of redex with each error in its step.
func (s substSlip) twoMistakes() finding {
	if s.move.Step != nil {
		if found := s.twoBeliefs(attemptOf(s.move)); found.diagnoses != nil {
			return found
		}
	}
	for _, a := range s.otherAttempts() {
		found := s.errorsIn(a)
		if found.diagnoses == nil {
			found = s.oneBelief(a)
		}
		if found.diagnoses != nil {
			return finding{diagnoses: []Diagnosis{a.choice, found.diagnoses[0]}, together: true, at: found.at}
		}
	}
	return finding{}
}

// laterMiscalculation finds wrong arithmetic in a line that also leaves out a few steps.
func (s substSlip) laterMiscalculation() finding {
	const reach = 6
	for i := 1; i < reach && !s.wrote.Term.IsValue() && s.course.Step(i) != nil; i++ {
		if found := s.miscalculation(attemptOf(s.course.Move(i))); found.diagnoses != nil {
			return found
		}
	}
	return finding{}
}

func (c *substStyle) conclude(v *Verdict, s slip, found finding) {
	v.Expected = c.word(s.right)
	if found.diagnoses == nil {
		v.Remark, found.at = c.contrast(s), v.Span
		if v.Remark == "" {
			v.Remark, found.at = c.examine(s).contrastClosely()
		}
	}
	if found.at.Source == nil && v.Term != nil && s.right.Step != nil {
		found.at = spanOf(c.examine(s).parting().wrote)
	}
	if found.at.Source == v.Span.Source {
		v.At = found.at
	}
}

// parting returns where the student's term first differs from the right one. It is zero if they do not differ.
func (s substSlip) parting() difference { return s.differenceFrom(s.move.To.Term) }

func (s substSlip) differenceFrom(t *lang.Term) difference {
	return s.names.compare(t, s.wrote.Term, s.wrote.Pending).found
}

func (s substSlip) fits(t *lang.Term) bool { return s.same(t, s.wrote) }

// differences lists the places where the student's term is not t, or returns nil unless allowed passes them all.
func (s substSlip) differences(t *lang.Term, allowed func(difference) bool) (all []difference) {
	const most = 100
	for len(all) < most {
		d := s.differenceFrom(t)
		if d.wrote == nil {
			return all
		}
		if !allowed(d) || slices.ContainsFunc(all, func(e difference) bool { return slices.Equal(d.path, e.path) }) {
			break
		}
		t, all = semantics.At(t, d.path).With(d.wrote), append(all, d)
	}
	return nil
}
