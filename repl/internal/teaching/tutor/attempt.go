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
	site
	result *lang.Term // the whole term after it
	choice Diagnosis  // what is wrong with taking it now, unless it is the right step
}

func (s slip) rightAttempt() attempt {
	return attempt{site: redexOf(s.right, s.config.Mode), result: s.right.Term}
}

// otherAttempts lists the step of another mode, and each redex around the first thing that the student changed.
func (s slip) otherAttempts() (all []attempt) {
	const deepest = 200
	var right site
	if s.right.Step != nil {
		right = s.rightAttempt().site
	}
	isNew := func(at site) bool { return right.whole == nil || !slices.Equal(at.path, right.path) }
	for _, other := range variants(s.course.config) {
		if other.mistake != WrongMode {
			continue
		}
		if m := s.moveFrom(s.right.from, other.config); m.Step != nil && isNew(redexOf(m, other.config.Mode)) {
			all = append(all, attempt{redexOf(m, other.config.Mode), m.Term, Diagnosis{WrongMode, s.explainMode(other.config.Mode)}})
		}
	}
	path := s.differenceFrom(s.right.from).path
	for depth := min(len(path), deepest); depth >= 0; depth-- {
		at := site{s.right.from, path[:depth]}
		if m, isRedex := s.moveAt(at, s.course.config); isRedex && m.Step != nil && isNew(at) {
			all = append(all, attempt{at, at.with(m.Term), explainOrder(at, s.redexIfAny(), s.config.Mode, "a body waits until its name has been substituted")})
		}
	}
	return all
}

// made returns what the redex became, if the path still leads there.
func (a attempt) made() *lang.Term {
	t := a.result
	for _, part := range a.path {
		if part >= t.Len() {
			return a.term()
		}
		t = t.Part(part)
	}
	return t
}

// substitution returns the one that the attempt makes, if it is small enough to redo.
func (a attempt) substitution() (substitution, bool) {
	s, ok := substitutionIn(a.term())
	return s, ok && s.body != nil && s.body.Fits(lang.MaxPrinted)
}

// errorsIn finds the slips of the hand that turn an attempt into the student's line.
func (s slip) errorsIn(a attempt) finding {
	f := s.miscalculation(a)
	sub, isSubstitution := a.substitution()
	if !isSubstitution || lang.AlphaEqual(sub.body, a.made()) {
		return f
	}
	if missed := s.omissions(sub, a.result); missed != nil && !s.fits(a.with(sub.body)) {
		f.add(Partial, explainOmission(sub, missed))
		f.at = missed[0].wrote
	}
	if s.takesOneAtATime(a, sub) {
		f.add(Partial, fmt.Sprintf("you substituted only some of the names, and kept the %s for the rest; one step replaces all of them at once", formName(a.term())))
		f.at = s.writtenAt(a.site)
	}
	if slices.ContainsFunc(keptForms(a.term(), a.made()), func(t *lang.Term) bool { return s.fits(a.with(t)) }) {
		f.add(KeptBinding, explainKept(a.term(), sub))
		f.at = s.writtenAt(a.site)
	}
	if s.fits(a.with(sub.body)) {
		d := s.differenceFrom(a.result)
		f.add(NoSubstitution, explainDropped(a.term(), sub, d.wrote))
		f.at = d.wrote
	}
	return f
}

// takesOneAtATime reports whether the student has the redex with fewer names, and that leads to the result.
func (s slip) takesOneAtATime(a attempt, sub substitution) bool {
	left := s.writtenAt(a.site)
	rest, ok := substitutionIn(left)
	if !ok || left.Kind() != a.term().Kind() || len(rest.replacements) >= len(sub.replacements) || !s.fits(a.with(left)) {
		return false
	}
	done := s.moveFrom(left, s.lazily(lang.Safe))
	return done.Step != nil && lang.AlphaEqual(done.Term, a.made())
}

func (s slip) miscalculation(a attempt) (f finding) {
	redex, made := a.term(), a.made()
	isOperator := redex.Len() > 0 && !redex.Kind().Binds() && !isBranch(redex, 1) && (redex.Kind() != lang.Call || redex.Part(0).IsPredefined())
	if !isOperator || made.Kind() != lang.Num && made.Kind() != lang.Bool {
		return f
	}
	places := s.differences(a.result, func(d difference) bool {
		isCopy := s.config.Mode == lang.Need && d.right == made
		return (isCopy || slices.Equal(d.path, a.path)) && d.wrote.Kind() == made.Kind()
	})
	if places != nil {
		f.add(Arithmetic, explainCalculation(redex, made, places[0].wrote, a.choice.Sentence == ""))
		f.at = places[0].wrote
	}
	return f
}

// omissions lists the names that the student left, if their term is the result but for those.
func (s slip) omissions(sub substitution, result *lang.Term) []difference {
	isLeft := func(d difference) bool {
		value := sub.valueOf(d.wrote.Name())
		return value != nil && lang.AlphaEqual(value, semantics.At(result, d.path).Term)
	}
	return s.differences(result, isLeft)
}

// beliefs lists the wrong definitions that change what a substitution gives.
func (s slip) beliefs(sub substitution) []variant {
	naive := sub.under()
	return slices.DeleteFunc(variants(s.course.config), func(v variant) bool {
		return v.mistake == WrongMode || v.mistake == Capture || lang.AlphaEqual(sub.under(v.config.Subst), naive)
	})
}

// believing explains a belief by what it alone makes of an attempt.
func (s slip) believing(a attempt, sub substitution, belief variant) Diagnosis {
	right := s.moveFrom(a.term(), s.lazily(lang.Naive))
	return Diagnosis{belief.mistake, slip{s.substChecker, right, worksheet.Line{Term: sub.under(belief.config.Subst)}}.explain(belief)}
}

// lazily returns the rules under which every with, and every call of a fun, is a redex.
func (s slip) lazily(subst lang.Subst) lang.Config {
	config := s.course.config
	config.Mode, config.Subst = lang.Lazy, subst
	return config
}

func (s slip) oneBelief(a attempt) finding {
	sub, ok := a.substitution()
	if !ok {
		return finding{}
	}
	at := s.differenceFrom(a.result).wrote
	if captured := sub.under(); !lang.AlphaEqual(captured, a.made()) && s.fits(a.with(captured)) {
		inner := slip{s.substChecker, s.moveFrom(a.term(), s.lazily(lang.Safe)), worksheet.Line{Term: captured}}
		return finding{diagnoses: []Diagnosis{{Capture, inner.explain(variant{Capture, s.lazily(lang.Naive)})}}, at: at}
	}
	for _, belief := range s.beliefs(sub) {
		if s.fits(a.with(sub.under(belief.config.Subst))) {
			return finding{diagnoses: []Diagnosis{s.believing(a, sub, belief)}, at: at}
		}
	}
	return finding{}
}

// twoBeliefs tries two wrong definitions at once, and then one with a slip of the hand.
func (s slip) twoBeliefs(a attempt) finding {
	sub, ok := a.substitution()
	if !ok {
		return finding{}
	}
	beliefs := s.beliefs(sub)
	for i, first := range beliefs {
		for _, second := range beliefs[i+1:] {
			if s.fits(a.with(sub.under(first.config.Subst, second.config.Subst))) {
				return finding{diagnoses: []Diagnosis{s.believing(a, sub, first), s.believing(a, sub, second)}, together: true}
			}
		}
	}
	for _, belief := range beliefs {
		mistaken := attempt{site: a.site, result: a.with(sub.under(belief.config.Subst))}
		if f := s.errorsIn(mistaken); f.diagnoses != nil {
			return finding{diagnoses: []Diagnosis{s.believing(a, sub, belief), f.diagnoses[0]}, together: true}
		}
	}
	for _, kept := range keptForms(a.term(), a.made()) {
		if missed := s.omissions(sub, a.with(kept)); missed != nil && !s.fits(a.whole) {
			return finding{diagnoses: []Diagnosis{{KeptBinding, explainKept(a.term(), sub)}, {Partial, explainOmission(sub, missed)}}, together: true}
		}
	}
	return finding{}
}
