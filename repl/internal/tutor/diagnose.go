package tutor

import (
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/terms"
)

// A Mistake is a misunderstanding that can be run.
type Mistake uint8

// The mistakes, the simplest first.
const (
	Capture Mistake = iota
	Arithmetic
	WrongMode
	WrongOrder
	UnderFun
	Take2
	Take1
	SkipRebound
	SkipNamed
	Take3
	Partial
	WrongLabel
)

var mistakes = [...]struct{ name, gloss string }{
	Capture:     {"capture", "letting a binder capture a free name"},
	Arithmetic:  {"arithmetic", "miscalculating"},
	WrongMode:   {"wrong-mode", "taking another mode's step"},
	WrongOrder:  {"wrong-order", "reducing a part before its turn"},
	UnderFun:    {"under-fun", "reducing inside a function"},
	Take2:       {"take2", "replacing a name that an inner binder shadows"},
	Take1:       {"take1", "replacing a binding instance"},
	SkipRebound: {"skip-rebound", "skipping all of a with that binds the same name"},
	SkipNamed:   {"skip-named", "skipping a named expression"},
	Take3:       {"take3", "not substituting inside another name's scope"},
	Partial:     {"partial", "replacing only some instances"},
	WrongLabel:  {"wrong-label", "naming the wrong rule"},
}

func (m Mistake) String() string { return mistakes[m].name }

// A Diagnosis is a mistake that reproduces a line, with an explanation in the student's own names.
type Diagnosis struct {
	Mistake  Mistake
	Sentence string // "" if it fits only because, like Capture, it renames nothing
}

// A slip is a wrong line beside the right one.
type slip struct {
	config lang.Config
	before *lang.Term
	right  Move
	wrote  *lang.Term // nil for "error"
}

// A variant is a mistaken way to evaluate.
type variant struct {
	mistake Mistake
	config  lang.Config
}

func variants(c lang.Config) []variant {
	var all []variant
	for mistake, subst := range map[Mistake]lang.Subst{Capture: lang.Naive, Take1: lang.Take1, Take2: lang.Take2,
		Take3: lang.Take3, SkipNamed: lang.SkipNamed, SkipRebound: lang.SkipRebound} {
		if other := c; subst != c.Subst {
			other.Subst = subst
			all = append(all, variant{mistake, other})
		}
	}
	for _, mode := range []lang.Mode{lang.Eager, lang.Lazy} {
		if other := c; mode != c.Mode {
			other.Mode = mode
			all = append(all, variant{WrongMode, other})
		}
	}
	return all
}

func (c *Checker) diagnose(v *Verdict) {
	s := slip{c.config, c.term, v.Expected, v.Term}
	if v.Term != nil && v.Expected.Step != nil {
		v.At = terms.At(v.Term, s.parting()).Span()
	}
	add := func(mistake Mistake, sentence string) {
		if !slices.ContainsFunc(v.Diagnoses, func(d Diagnosis) bool { return d.Mistake == mistake }) {
			v.Diagnoses = append(v.Diagnoses, Diagnosis{mistake, sentence})
		}
	}
	addIf := func(mistake Mistake, sentence string) {
		if sentence != "" {
			add(mistake, sentence)
		}
	}
	if c.config.Mode == lang.Need && c.moveFrom(c.term, c.config).matches(v.Term) {
		// The line is right but for sharing. Every variant starts from the text, which shares nothing, so all would fit.
		add(WrongMode, s.explainMode(lang.Lazy))
		return
	}
	for _, other := range variants(c.config) {
		if c.moveFrom(c.term, other.config).matches(v.Term) {
			add(other.mistake, c.explain(s, other))
		}
	}
	if v.Term != nil {
		addIf(c.outOfTurn(s))
	}
	if v.Term != nil && v.Expected.Step != nil {
		addIf(Arithmetic, s.miscalculation())
		addIf(Partial, s.omission())
	}
	if len(v.Diagnoses) == 0 && v.Term != nil {
		for _, other := range variants(c.config) {
			addIf(other.mistake, c.followOn(other, v.Term))
		}
	}
	slices.SortFunc(v.Diagnoses, func(a, b Diagnosis) int { return int(a.Mistake) - int(b.Mistake) })
	if len(v.Diagnoses) == 0 {
		v.Remark = s.contrast()
	}
}

// parting returns the path to where the student's term first differs from the right one.
func (s slip) parting() []int {
	path, _ := lang.Difference(s.right.Term, s.wrote)
	return path
}

// followOn finds a line that is several steps along a mistaken trace, and explains the first wrong one of them.
func (c *Checker) followOn(other variant, wrote *lang.Term) (sentence string) {
	const most = 30
	mistaken := NewChecker(c.ctx, other.config, c.term)
	for range most {
		move := mistaken.Next()
		if move.Step == nil || !move.Term.Fits(lang.MaxPrinted) {
			break
		}
		if sentence == "" {
			if right := c.moveFrom(mistaken.term, c.config); !right.matches(move.Term) {
				sentence = c.explain(slip{c.config, mistaken.term, right, move.Term}, other)
			}
		}
		if sentence != "" && move.matches(wrote) {
			return "on the way to this line, " + sentence
		}
		mistaken.Reveal()
	}
	return ""
}

// outOfTurn tries each redex that encloses the first thing the student changed.
func (c *Checker) outOfTurn(s slip) (Mistake, string) {
	const deepest = 200
	path, _ := lang.Difference(s.before, s.wrote)
	path = path[:min(len(path), deepest)]
	for depth := len(path); depth >= 0; depth-- {
		redex := terms.At(s.before, path[:depth])
		inner := NewChecker(c.ctx, c.config, redex)
		isBound := redex.Kind() == lang.Id && enclosing(s.before, path[:depth], func(form *lang.Term, part int) bool {
			return form.Kind().Scopes(part) && form.Part(0).Name() == redex.Name()
		}) != nil
		if isBound || inner.run.State().Depth() > 0 {
			continue
		}
		if move := inner.Next(); move.Step != nil && lang.AlphaEqual(terms.Replace(s.before, path[:depth], move.Term), s.wrote) {
			return s.explainOrder(path[:depth])
		}
	}
	return WrongOrder, ""
}

// enclosing returns the innermost form on the path that matches, given the part by which the path leaves it.
func enclosing(t *lang.Term, path []int, matches func(form *lang.Term, part int) bool) (found *lang.Term) {
	for _, part := range path {
		if matches(t, part) {
			found = t
		}
		t = t.Part(part)
	}
	return found
}

// differsOnly returns what the student has at each place where the terms differ, or nil unless allowed passes them all.
func (s slip) differsOnly(allowed func(right, wrote *lang.Term) bool) (places []*lang.Term) {
	for t := s.right.Step.After.Excerpt(lang.MaxPrinted); ; {
		path, differ := lang.Difference(t, s.wrote)
		if !differ {
			return places
		}
		wrote := terms.At(s.wrote, path)
		if !allowed(terms.At(t, path), wrote) {
			return nil
		}
		t, places = terms.Replace(t, path, wrote), append(places, wrote)
	}
}

func (s slip) miscalculation() string {
	if s.right.Step.Rule > lang.RuleNot {
		return ""
	}
	var result *lang.Term
	places := s.differsOnly(func(right, wrote *lang.Term) bool {
		result = right
		return right.Marks()&lang.Produced != 0 && wrote.Kind() == right.Kind()
	})
	if places == nil {
		return ""
	}
	return s.explainCalculation(result, places[0])
}

func (s slip) omission() string {
	name, _ := s.substitution()
	places := s.differsOnly(func(right, wrote *lang.Term) bool {
		return right.Marks()&lang.Received != 0 && wrote.Name() == name
	})
	if name == "" || places == nil || len(places) == s.right.Step.Replaced {
		return ""
	}
	return s.explainOmission(len(places))
}
