package semantics

import (
	"slices"

	"github.com/wae/wae/lang"
)

// A Belief is a wrong idea of evaluation that can be run.
type Belief struct {
	Name  string // also a topic of :help
	Claim string // completes "the belief that"
	Truth string // the rule that it gets wrong
	Habit string // what someone who holds it is seen doing

	NeedsState bool // it bears only on the level smol

	id lang.Belief // whose departure from the rules lang knows
}

// The beliefs about names, which bear on every level.
var (
	DynamicScope = aboutNames(lang.BeliefDynamicScope, "a function sees the names of its caller",
		"A name in a function means the binding around the place where the function is written, wherever it is called.",
		"giving a name the value that it has where the function is called")
	DeadEnvironment = aboutNames(lang.BeliefDeadEnvironment, "a function loses its names once the with or call that made it returns",
		"A function keeps the bindings around it for as long as it lives, even after their with or call has returned.",
		"letting a function lose its names when their with or call returns")
	Capture = aboutNames(lang.BeliefCapture, "a free name may be caught by a binder that it is moved under",
		"A name that is free where it is written stays free: substitution renames a binder that would capture it.",
		"letting a binder capture a free name")
	WrongMode = aboutNames(lang.BeliefWrongMode, "the mode makes no difference to what is evaluated",
		"Eager evaluates every named expression and argument first, used or not. Lazy evaluates one only where it is needed.",
		"taking another mode's step")
	Take2 = aboutNames(lang.BeliefTake2, "an outer binding wins over an inner one of the same name",
		"An inner binding shadows an outer one: in its body, the name means the inner one.",
		"replacing a name that an inner binder shadows")
	SkipRebound = aboutNames(lang.BeliefSkipRebound, "an outer name is hidden in all of a with that binds it again",
		"The scope of a with is its body alone, so its named expression still sees the outer binding.",
		"skipping all of a with that binds the same name")
	SkipNamed = aboutNames(lang.BeliefSkipNamed, "a named expression cannot see the names around its with",
		"A named expression is in the scope of every binding around its with.",
		"skipping a named expression")
	Take3 = aboutNames(lang.BeliefTake3, "a name does not reach into the scope of another",
		"A binding reaches all of its body, into inner withs and functions too, unless they bind the same name.",
		"not substituting inside another name's scope")
	Take1 = aboutNames(lang.BeliefTake1, "substitution replaces binders too, so a name cannot be bound twice",
		"A name may be bound again. Substitution leaves the inner binder, and its scope, alone.",
		"replacing a binding instance")
)

// The likeliest come first. Lu and Krishnamurthi found and named those about state.
var beliefs = []*Belief{
	aboutState(lang.BeliefDefsCopyStructs, "a definition or a let copies the vector that it names",
		"A definition gives another name to the very same vector, so a change through one name shows through both.",
		"copying a vector when it is given a name"),
	aboutState(lang.BeliefLazy, "a definition or an argument is evaluated only when its value is first needed",
		"A definition is evaluated where it stands, and an argument before the call, whether or not they are used.",
		"putting off a definition or an argument until it is used"),
	aboutState(lang.BeliefFunNotVal, "a function can only be called by its name",
		"A function is a value like any other: it can be passed, stored and returned.",
		"refusing to pass, store or return a function"),
	aboutState(lang.BeliefDeepClosure, "a function keeps copies of the variables around it",
		"A function keeps the variables themselves, so it sees later assignments to them, and its own last from call to call.",
		"giving a function its own copies of variables"),
	aboutState(lang.BeliefFlatEnv, "there is one environment, to which every function and let adds its names for good",
		"Each call and each let has an environment of its own, which nothing outside it can see.",
		"letting a local name live on outside its scope"),
	aboutState(lang.BeliefStructByRef, "a vector holds the variable that was put in it, and follows its changes",
		"A vector holds the value that the variable had. A later set! changes only the variable.",
		"tying a place in a vector to a variable"),
	aboutState(lang.BeliefIsolatedFun, "a function sees only its own names and the predefined ones",
		"A function sees every name that is in scope where it is written.",
		"hiding the outer names from a function"),
	aboutState(lang.BeliefDefOrSet, "a definition and set! do the same: both make the name in the innermost scope",
		"A definition makes a variable. set! never does: it changes the nearest one of that name, wherever that was made.",
		"letting set! make a new variable"),
	aboutState(lang.BeliefNoCircularity, "a vector cannot come to hold itself",
		"A vector can hold any value, even itself, since it holds other vectors by their addresses.",
		"refusing an update that makes a cycle"),
	aboutState(lang.BeliefDefByRef, "defining one variable as another ties the two together",
		"A definition makes a new variable, which starts with the other's value. A set! of either leaves the other alone.",
		"tying a defined variable to another"),
	aboutState(lang.BeliefCallByRef, "a parameter is tied to the variable that was passed for it",
		"A call passes values. Each parameter is a new variable, so a set! of it leaves the caller's alone.",
		"tying a parameter to the caller's variable"),
	aboutState(lang.BeliefCallsCopyStructs, "a call copies the vectors that it is given",
		"A function is given the very same vector, so the caller sees the changes that it makes.",
		"copying a vector when it is passed"),
	aboutState(lang.BeliefStructsCopyStructs, "a vector is copied when it is put in another",
		"The outer vector holds the very same inner one, so a change to that shows in both places.",
		"copying a vector when it is stored"),
	aboutState(lang.BeliefNestedDef, "a definition can be seen only from where it stands onwards",
		"All the definitions of a body or a program share one scope, which is the whole of it.",
		"starting a new scope at each definition"),
	DynamicScope, DeadEnvironment, Capture, WrongMode, Take2, SkipRebound, SkipNamed, Take3, Take1,
}

func aboutNames(id lang.Belief, claim, truth, habit string) *Belief {
	return &Belief{Name: id.String(), Claim: claim, Truth: truth, Habit: habit, id: id}
}

func aboutState(id lang.Belief, claim, truth, habit string) *Belief {
	return &Belief{Name: id.String(), Claim: claim, Truth: truth, Habit: habit, id: id, NeedsState: true}
}

// Beliefs lists the beliefs, the likeliest first. [Rules.Alternatives] has those that bear on some rules.
func Beliefs() []*Belief { return slices.Clone(beliefs) }

// Describe returns the row of one of lang's beliefs, or nil for lang.NoBelief.
func Describe(belief lang.Belief) *Belief {
	for _, b := range beliefs {
		if b.id == belief {
			return b
		}
	}
	return nil
}

func (b *Belief) String() string { return b.Name }

// ChangesSubstitution reports whether the belief is a wrong definition of substitution.
func (b *Belief) ChangesSubstitution() bool { return lang.Config{}.Believing(b.id).Subst != lang.Safe }
