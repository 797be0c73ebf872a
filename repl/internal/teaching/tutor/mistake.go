package tutor

import "github.com/wae/wae/lang"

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
	KeptBinding
	NoSubstitution
	WrongLabel
	DynamicScope
	WrongParent
)

var mistakes = [...]struct{ name, gloss string }{
	Capture:        {"capture", "letting a binder capture a free name"},
	Arithmetic:     {"arithmetic", "miscalculating"},
	WrongMode:      {"wrong-mode", "taking another mode's step"},
	WrongOrder:     {"wrong-order", "reducing a part before its turn"},
	UnderFun:       {"under-fun", "reducing inside a function"},
	Take2:          {"take2", "replacing a name that an inner binder shadows"},
	Take1:          {"take1", "replacing a binding instance"},
	SkipRebound:    {"skip-rebound", "skipping all of a with that binds the same name"},
	SkipNamed:      {"skip-named", "skipping a named expression"},
	Take3:          {"take3", "not substituting inside another name's scope"},
	Partial:        {"partial", "replacing only some instances"},
	KeptBinding:    {"kept-binding", "keeping a binding after substituting for it"},
	NoSubstitution: {"no-substitution", "dropping a binding without substituting"},
	WrongLabel:     {"wrong-label", "naming the wrong rule"},
	DynamicScope:   {"dynamic-scope", "giving a name the value that it has where the function is called"},
	WrongParent:    {"wrong-parent", "extending the wrong environment"},
}

func (m Mistake) String() string { return mistakes[m].name }

// Mistakes lists the mistakes.
func Mistakes() []Mistake {
	all := make([]Mistake, len(mistakes))
	for i := range all {
		all[i] = Mistake(i)
	}
	return all
}

// A Diagnosis is a mistake that reproduces a line, with an explanation in the student's own names.
type Diagnosis struct {
	Mistake  Mistake
	Sentence string // "" if it fits only because, like Capture, it renames nothing
}

// A variant is a mistaken way to evaluate.
type variant struct {
	mistake Mistake
	config  lang.Config
}

// variants lists the beliefs that a lang.Config can hold, the likeliest first.
func variants(c lang.Config) []variant {
	var all []variant
	for _, belief := range [...]struct {
		mistake Mistake
		subst   lang.Subst
	}{{Capture, lang.Naive}, {Take2, lang.Take2}, {SkipRebound, lang.SkipRebound}, {SkipNamed, lang.SkipNamed}, {Take3, lang.Take3}, {Take1, lang.Take1}} {
		if other := c; belief.subst != c.Subst {
			other.Subst = belief.subst
			all = append(all, variant{belief.mistake, other})
		}
	}
	var modes []variant
	for _, mode := range []lang.Mode{lang.Eager, lang.Lazy} {
		if other := c; mode != c.Mode {
			other.Mode = mode
			modes = append(modes, variant{WrongMode, other})
		}
	}
	return append(append(all[:1:1], modes...), all[1:]...)
}
