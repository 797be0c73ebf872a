package tutor

import (
	"fmt"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/semantics"
)

// An attempt is a step that the student may have meant to take, with what it rightly gives.
type attempt struct {
	*semantics.Site
	move   semantics.Move
	result *lang.Term // the whole term after it
	choice Diagnosis  // what is wrong with taking it now, unless it is the right step
}

func attemptOf(m semantics.Move) attempt { return attempt{Site: m.Site(), move: m, result: m.To.Term} }

// otherAttempts lists the step of each other mode, and that at each other redex.
func (s substSlip) otherAttempts() (all []attempt) {
	consider := func(m semantics.Move, choice Diagnosis) {
		if isElsewhere(m, s.move) {
			a := attemptOf(m)
			a.choice = choice
			all = append(all, a)
		}
	}
	for _, other := range s.course.Alternatives() {
		if other.Belief != semantics.WrongMode {
			continue
		}
		if m := other.From(s.move.From).Next(); m.Step != nil {
			consider(m, Believing(other.Belief, s.explain(other)))
		}
	}
	for m := range s.course.Redexes(s.move.From) {
		if m.Step != nil {
			consider(m, s.explainOrder(m, s.move))
		}
	}
	return all
}

// made returns what the redex became, if its path still leads there.
func (a attempt) made() *lang.Term {
	t := a.result
	for _, part := range a.Path() {
		if part >= t.Len() {
			return a.Term
		}
		t = t.Part(part)
	}
	return t
}

// substitution returns the one that the attempt makes, if it is small enough to redo.
func (s substSlip) substitution(a attempt) (substitution, bool) {
	sub, ok := substitutionIn(a.Term)
	return sub, ok && sub.body != nil && sub.body.Fits(lang.MaxPrinted) && s.moveUnder(lang.Naive, a.Term).Step != nil
}

// moveUnder returns what a definition of substitution makes of a with, or of the call of a fun, whatever the mode.
func (s substSlip) moveUnder(definition lang.Subst, redex *lang.Term) semantics.Move {
	rules := s.course.Rules
	rules.Mode, rules.Subst = lang.Lazy, definition
	return rules.From(semantics.Start(redex)).Next()
}

func (s substSlip) resultUnder(definition lang.Subst, a attempt) *lang.Term {
	return s.moveUnder(definition, a.Term).To.Term
}

// errorsIn finds the slips of the hand that turn an attempt into the student's line.
func (s substSlip) errorsIn(a attempt) finding {
	f := s.miscalculation(a)
	sub, isSubstitution := s.substitution(a)
	if !isSubstitution || lang.AlphaEqual(sub.body, a.made()) {
		return f
	}
	isDropped, inPlace := s.fits(a.With(sub.body)), writtenAt(s.wrote.Term, a.move)
	if missed := s.omissions(sub, a.result); missed != nil && !isDropped {
		f.add(Partial, explainOmission(sub, missed))
		f.at = missed[0].wrote.Span()
	}
	if s.takesOneAtATime(a, sub, inPlace) {
		f.add(Partial, fmt.Sprintf("you substituted only some of the names, and kept the %s for the rest; one step replaces all of them at once", formName(a.Term)))
		f.at = inPlace.Span()
	}
	if slices.ContainsFunc(keptForms(a.Term, a.made()), func(t *lang.Term) bool { return s.fits(a.With(t)) }) {
		f.add(KeptBinding, explainKept(a.Term, sub))
		f.at = inPlace.Span()
	}
	if isDropped {
		left := s.differenceFrom(a.result).wrote
		f.add(NoSubstitution, explainDropped(a.Term, sub, left))
		f.at = spanOf(left)
	}
	return f
}

// takesOneAtATime reports whether what the student has in its place is the redex with fewer names, which leads to the result.
func (s substSlip) takesOneAtATime(a attempt, sub substitution, inPlace *lang.Term) bool {
	rest, ok := substitutionIn(inPlace)
	if !ok || inPlace.Kind() != a.Term.Kind() || len(rest.replacements) >= len(sub.replacements) || !s.fits(a.With(inPlace)) {
		return false
	}
	done := s.moveUnder(lang.Safe, inPlace)
	return done.Step != nil && lang.AlphaEqual(done.To.Term, a.made())
}

func (s substSlip) miscalculation(a attempt) (f finding) {
	redex, made := a.Term, a.made()
	isOperator := redex.Len() > 0 && !redex.Kind().Binds() && !semantics.InBranch(redex, 1) && (redex.Kind() != lang.Call || redex.Part(0).IsPredefined())
	if !isOperator || made.Kind() != lang.Num && made.Kind() != lang.Bool {
		return f
	}
	places := s.differences(a.result, func(d difference) bool {
		isCopy := s.right.Mode == lang.Need && d.right == made
		return (isCopy || slices.Equal(d.path, a.Path())) && d.wrote.Kind() == made.Kind()
	})
	if places != nil {
		f.add(Arithmetic, explainCalculation(redex, made, places[0].wrote, a.choice.Sentence == ""))
		f.at = places[0].wrote.Span()
	}
	return f
}

// omissions lists the names that the student left, if their term is the result but for those.
func (s substSlip) omissions(sub substitution, result *lang.Term) []difference {
	return s.differences(result, func(d difference) bool {
		value := sub.valueOf(d.wrote.Name())
		return value != nil && lang.AlphaEqual(value, semantics.At(result, d.path).Term)
	})
}

// wrongDefinitions lists those that do more to an attempt than to capture.
func (s substSlip) wrongDefinitions(a attempt) []semantics.Alternative {
	naive := s.resultUnder(lang.Naive, a)
	return slices.DeleteFunc(s.course.Alternatives(), func(other semantics.Alternative) bool {
		return other.Subst == s.course.Subst || lang.AlphaEqual(s.resultUnder(other.Subst, a), naive)
	})
}

// believing explains a definition by what it makes of an attempt, beside what a better one does.
func (s substSlip) believing(a attempt, belief semantics.Alternative, better lang.Subst) Diagnosis {
	alone := substSlip{s.substStyle, s.moveUnder(better, a.Term), worksheet.Line{Term: s.resultUnder(belief.Subst, a)}}
	return Believing(belief.Belief, alone.explain(belief))
}

func (s substSlip) oneBelief(a attempt) finding {
	if _, ok := s.substitution(a); !ok {
		return finding{}
	}
	at := spanOf(s.differenceFrom(a.result).wrote)
	if captured := s.resultUnder(lang.Naive, a); !lang.AlphaEqual(captured, a.made()) && s.fits(a.With(captured)) {
		capture := semantics.Alternative{Belief: semantics.Capture, Rules: s.course.Rules}
		capture.Subst = lang.Naive
		return finding{diagnoses: []Diagnosis{s.believing(a, capture, lang.Safe)}, at: at}
	}
	for _, belief := range s.wrongDefinitions(a) {
		if s.fits(a.With(s.resultUnder(belief.Subst, a))) {
			return finding{diagnoses: []Diagnosis{s.believing(a, belief, lang.Naive)}, at: at}
		}
	}
	return finding{}
}

// twoBeliefs tries two wrong definitions at once, and then one with a slip of the hand.
func (s substSlip) twoBeliefs(a attempt) finding {
	sub, ok := s.substitution(a)
	if !ok {
		return finding{}
	}
	both := func(first, second Diagnosis) finding {
		return finding{diagnoses: []Diagnosis{first, second}, together: true}
	}
	beliefs, naive := s.wrongDefinitions(a), s.resultUnder(lang.Naive, a)
	for i, first := range beliefs {
		for _, second := range beliefs[i+1:] {
			if s.fits(a.With(overlay(naive, s.resultUnder(first.Subst, a), s.resultUnder(second.Subst, a)))) {
				return both(s.believing(a, first, lang.Naive), s.believing(a, second, lang.Naive))
			}
		}
	}
	for _, belief := range beliefs {
		mistaken := a
		mistaken.result = a.With(s.resultUnder(belief.Subst, a))
		if f := s.errorsIn(mistaken); f.diagnoses != nil {
			return both(s.believing(a, belief, lang.Naive), f.diagnoses[0])
		}
	}
	for _, kept := range keptForms(a.Term, a.made()) {
		if missed := s.omissions(sub, a.With(kept)); missed != nil && !s.fits(a.move.From.Term) {
			return both(Diagnosis{KeptBinding, explainKept(a.Term, sub)}, Diagnosis{Partial, explainOmission(sub, missed)})
		}
	}
	return finding{}
}

// overlay returns the usual term with the departures of two others from it. Where both depart, the first wins.
func overlay(usual, first, second *lang.Term) *lang.Term {
	if lang.AlphaEqual(first, usual) {
		return second
	}
	for _, t := range []*lang.Term{first, second} {
		if t.Kind() != usual.Kind() || t.Len() != usual.Len() {
			return first
		}
	}
	both := first
	for i := usual.Len() - 1; i >= 0; i-- {
		both = both.WithPart(i, overlay(usual.Part(i), first.Part(i), second.Part(i)))
	}
	return both
}

// spanOf returns where t stands, and no place for nil.
func spanOf(t *lang.Term) lang.Span {
	if t == nil {
		return lang.Span{}
	}
	return t.Span()
}
