package tutor

import (
	"cmp"
	"slices"

	"github.com/wae/wae/repl/internal/semantics"
)

// A Mistake is a belief of package semantics, or one of the slips below.
type Mistake struct {
	name  string // also a topic of :help
	habit string // what someone who makes it is seen doing
}

// The slips, which are no way to run a whole program.
var (
	Arithmetic     = Mistake{"arithmetic", "miscalculating"}
	WrongOrder     = Mistake{"wrong-order", "reducing a part before its turn"}
	UnderFun       = Mistake{"under-fun", "reducing inside a function"}
	Partial        = Mistake{"partial", "replacing only some instances"}
	KeptBinding    = Mistake{"kept-binding", "keeping a binding after substituting for it"}
	NoSubstitution = Mistake{"no-substitution", "dropping a binding without substituting"}
	WrongLabel     = Mistake{"wrong-label", "naming the wrong rule"}
	WrongParent    = Mistake{"wrong-parent", "extending the wrong environment"}
	WrongBinder    = Mistake{"wrong-binder", "tying a name to the wrong binder, or to none"} // in an answer about scope alone
)

// WrongMode is the one belief that is also a wrong choice of redex.
var WrongMode = mistakeOf(semantics.WrongMode)

func mistakeOf(b *semantics.Belief) Mistake { return Mistake{b.Name, b.Habit} }

func (m Mistake) String() string { return m.name }

// Mistakes lists the mistakes, the simplest first. Beliefs that are not ranked here come last.
func Mistakes() []Mistake {
	all := []Mistake{mistakeOf(semantics.Capture), Arithmetic, WrongMode, WrongOrder, UnderFun,
		mistakeOf(semantics.Take2), mistakeOf(semantics.Take1), mistakeOf(semantics.SkipRebound), mistakeOf(semantics.SkipNamed), mistakeOf(semantics.Take3),
		Partial, KeptBinding, NoSubstitution, WrongLabel, mistakeOf(semantics.DynamicScope), WrongParent, WrongBinder}
	for _, b := range semantics.Beliefs() {
		if !slices.Contains(all, mistakeOf(b)) {
			all = append(all, mistakeOf(b))
		}
	}
	return all
}

// compare orders two mistakes as Mistakes does.
func (m Mistake) compare(other Mistake) int {
	all := Mistakes()
	return cmp.Compare(slices.Index(all, m), slices.Index(all, other))
}

// A Diagnosis is a mistake that reproduces a line, with an explanation in the student's own names.
type Diagnosis struct {
	Mistake  Mistake
	Sentence string // "" if it fits only because, like capture, it renames nothing
}

// Believing returns the diagnosis that a belief is behind an answer.
func Believing(b *semantics.Belief, sentence string) Diagnosis {
	return Diagnosis{mistakeOf(b), sentence}
}
