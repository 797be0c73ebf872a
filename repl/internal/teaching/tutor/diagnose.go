package tutor

import (
	"cmp"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/semantics"
)

// A slip is a wrong line beside the right move.
type slip struct {
	*substChecker
	right Move
	wrote worksheet.Line
}

// A finding is an account of a slip.
type finding struct {
	diagnoses []Diagnosis
	together  bool
	at        *lang.Term // in the student's line; nil for where it parts from the right term
}

func (f *finding) add(mistake Mistake, sentence string) {
	if !slices.ContainsFunc(f.diagnoses, func(d Diagnosis) bool { return d.Mistake == mistake }) {
		f.diagnoses = append(f.diagnoses, Diagnosis{mistake, sentence})
	}
}

// diagnose takes the simplest account that fits: one mistake, one that was made on the way, or two at once.
func (c *substChecker) diagnose(v *Verdict) {
	slips := []slip{{c, v.Expected, v.Line}}
	if required, _ := c.course.nextRequired(); required.from != v.Expected.from && (required.Step != nil || required.Err != nil) {
		slips = append(slips, slip{c, required, v.Line})
		if v.Term == nil || c.usesNames(v.Term) {
			slices.Reverse(slips)
		}
	}
	s, f := slips[0], finding{}
search:
	for _, find := range []func(slip) finding{slip.oneMistake, slip.beliefsOnTheWay, slip.twoMistakes, slip.laterMiscalculation} {
		for _, other := range slips {
			if f = find(other); f.diagnoses != nil {
				s = other
				break search
			}
		}
	}
	v.Expected, v.Diagnoses, v.Together = s.right, f.diagnoses, f.together
	if f.diagnoses == nil {
		v.Remark, f.at = s.contrast()
	}
	if f.at == nil && v.Term != nil && s.right.Step != nil {
		f.at = s.parting().wrote
	}
	if f.at != nil && f.at.Span().Source == v.Span.Source {
		v.At = f.at.Span()
	}
}

// parting returns where the student's term first differs from the right one.
func (s slip) parting() difference { return s.differenceFrom(s.right.Term) }

func (s slip) differenceFrom(t *lang.Term) difference {
	d, _ := s.names.compare(t, s.wrote.Term, s.wrote.Pending)
	return d
}

func (s slip) fits(t *lang.Term) bool { return s.same(t, s.wrote) }

// moveFrom returns the first move from a term under other rules.
func (c *substChecker) moveFrom(t *lang.Term, config lang.Config) Move {
	move, _ := newCourse(c.ctx, config, t).next()
	return move
}

// isUnshared reports whether a line is right under need but for sharing, which the text of a term does not show.
func (c *substChecker) isUnshared(line worksheet.Line) bool {
	return c.config.Mode == lang.Need && c.gives(c.moveFrom(c.course.term, c.course.config), line)
}

func (s slip) oneMistake() (f finding) {
	if s.config.Mode == lang.Need && s.gives(s.moveFrom(s.right.from, s.course.config), s.wrote) {
		// Every variant starts from the text too, so all would fit.
		f.add(WrongMode, s.explainMode(lang.Lazy))
		return f
	}
	for _, other := range variants(s.course.config) {
		if s.gives(s.moveFrom(s.right.from, other.config), s.wrote) {
			f.add(other.mistake, s.explain(other))
		}
	}
	if s.wrote.Term == nil {
		return f
	}
	for _, a := range s.otherAttempts() {
		if a.choice.Mistake != WrongMode && s.fits(a.result) {
			if f.add(a.choice.Mistake, a.choice.Sentence); len(f.diagnoses) == 1 {
				f.at = s.writtenAt(a.site)
			}
			break
		}
	}
	if s.right.Step != nil {
		errors := s.errorsIn(s.rightAttempt())
		if f.diagnoses == nil {
			f.at = errors.at
		}
		f.diagnoses = append(f.diagnoses, errors.diagnoses...)
	}
	// A name that an earlier slip has left behind is now given to the caller's binder.
	if s.origin != s.program && slices.ContainsFunc(f.diagnoses, func(d Diagnosis) bool { return d.Mistake == Capture }) {
		if sentence := s.dynamicScope(); sentence != "" {
			f.add(DynamicScope, sentence)
		}
	}
	slices.SortStableFunc(f.diagnoses, func(a, b Diagnosis) int { return cmp.Compare(a.Mistake, b.Mistake) })
	return f
}

// writtenAt returns what the student has at a site of the line before, or as near to it as their term goes.
func (s slip) writtenAt(at site) *lang.Term {
	before, t := at.whole, s.wrote.Term
	for _, part := range at.path {
		if t.Kind() != before.Kind() || t.Len() != before.Len() {
			break
		}
		before, t = before.Part(part), t.Part(part)
	}
	return t
}

// beliefsOnTheWay finds the mistaken traces that lead to the line, such as a bare final answer.
func (s slip) beliefsOnTheWay() (f finding) {
	if sentence := s.dynamicScope(); sentence != "" {
		f.add(DynamicScope, sentence)
	}
	for _, other := range variants(s.course.config) {
		if sentence := s.followOn(other); sentence != "" {
			f.add(other.mistake, sentence)
		}
	}
	if f.diagnoses == nil && s.wrote.Term == nil {
		if name := s.strandedName(); name != "" {
			f.add(NoSubstitution, s.explainStranded(name))
		}
	}
	return f
}

// strandedName returns a function's name in the line before, which the student took for a free identifier.
func (s slip) strandedName() string {
	for name := range s.names.bound {
		if s.last.Term.HasFree(name) && s.names.stated[name] == nil && s.config.Definitions[name] == nil {
			return name
		}
	}
	return ""
}

// followOn finds the line along a mistaken trace, and explains the first wrong step of that trace.
func (s slip) followOn(other variant) (sentence string) {
	const near, far = 30, 2000
	other.config.MaxSteps = far
	mistaken := newCourse(s.ctx, other.config, s.right.from)
	isFinal := s.wrote.Term == nil || s.wrote.Term.IsValue()
	if isFinal {
		if end := mistaken.end(); s.wrote.Term == nil && !isFailure(end.Err) || s.wrote.Term != nil && (end.Err != nil || !s.fits(end.Value)) {
			return ""
		}
	}
	for i := 0; i < near || isFinal && i < far; i++ {
		move, steps := mistaken.next()
		if move.Term != nil && !move.Term.Fits(lang.MaxPrinted) {
			break
		}
		if line := (worksheet.Line{Term: move.Term}); sentence == "" {
			if right := s.moveFrom(move.from, s.course.config); !s.gives(right, line) && (move.Step != nil || move.Err != nil) {
				sentence = slip{s.substChecker, right, line}.explain(other)
			}
		}
		if sentence != "" && (isFinal || s.gives(move, s.wrote)) {
			return "on the way to this line, " + sentence
		} else if move.Step == nil {
			break
		}
		mistaken.advance(steps)
	}
	return ""
}

// twoMistakes tries a wrong choice of redex with each error in its step, and each pair of errors in a substitution.
func (s slip) twoMistakes() finding {
	if s.wrote.Term == nil {
		return finding{}
	}
	if s.right.Step != nil {
		if f := s.twoBeliefs(s.rightAttempt()); f.diagnoses != nil {
			return f
		}
	}
	for _, a := range s.otherAttempts() {
		f := s.errorsIn(a)
		if f.diagnoses == nil {
			f = s.oneBelief(a)
		}
		if f.diagnoses != nil {
			return finding{[]Diagnosis{a.choice, f.diagnoses[0]}, true, f.at}
		}
	}
	return finding{}
}

// laterMiscalculation finds wrong arithmetic in a line that also leaves out a few steps.
func (s slip) laterMiscalculation() finding {
	const reach = 6
	for i := 1; i < reach && s.wrote.Term != nil && !s.wrote.Term.IsValue() && s.course.leg(i) != nil; i++ {
		l := s.course.leg(i)
		later := slip{s.substChecker, Move{Step: &l.Step, Term: l.after(), from: s.course.at(i)}, s.wrote}
		if f := later.miscalculation(later.rightAttempt()); f.diagnoses != nil {
			return f
		}
	}
	return finding{}
}

// differences lists the places where the student's term is not t, or returns nil unless allowed passes them all.
func (s slip) differences(t *lang.Term, allowed func(difference) bool) (all []difference) {
	const most = 100
	for len(all) < most {
		d, differ := s.names.compare(t, s.wrote.Term, s.wrote.Pending)
		if !differ {
			return all
		} else if !allowed(d) || slices.ContainsFunc(all, func(e difference) bool { return slices.Equal(d.path, e.path) }) {
			break
		}
		t, all = semantics.At(t, d.path).With(d.wrote), append(all, d)
	}
	return nil
}
