// Package machine takes the steps that nobody will see. It compiles a program
// for a register machine, keeps values in slots instead of rewriting terms,
// and counts the steps that the rules of the job's model would take.
//
// It words no error and finds no loop: it says at which redex it is stuck, or
// gives up, so that the rules stay the only definition of those.
package machine

import (
	"math"

	"github.com/wae/wae/lang/internal/number"
)

// A Form is a kind of expression.
type Form uint8

// The forms. Their parts are in reading order, binders among them.
const (
	Unsupported Form = iota
	Number
	True
	False
	Name
	Predefined // a name that has a meaning where nothing binds or defines it
	Operator
	If
	If0
	And
	Or
	With
	WithStar
	Rec
	Fun
	Call
	Primitive // the name of a predefined function, which nothing can hide

	// Only a job that has a Store has the rest.

	Define
	Set
	Begin
	Cond
	When
	Unless
	Block // like Rec; the binder of a plain expression is Unsupported

	String
	LiteralString // which is the very same as any other of its text
	Symbol
	Void
	Empty
	Pair // a list that is not empty, too
	Vector
	Box
	Unset
	Closure // the fun

	Environment // only a Value has this form
)

// An Expr is a term, as far as the machine needs it.
type Expr interface {
	Form() Form
	Len() int
	Part(i int) Expr
	Name() string // of an identifier or an operator; the text of a string or a symbol
	Number() number.Number
	IsHeadless() bool // of a fun: its definition closes it, in the same step
}

// A Model says how names get their values.
type Model uint8

// The models.
const (
	Substitution Model = iota
	Static             // from environments, which functions and delayed expressions keep
	Dynamic            // from the environment of the moment
)

// A Job is a program to run.
type Job struct {
	Program    Expr
	Definition func(name string) Expr // nil if there is none
	Model      Model
	Store      Store // nil if the level has none; with one, no argument is delayed
	Delays     bool  // an argument is not evaluated until it is used
	Shares     bool  // and then only once

	MaxSteps, MaxDepth int
	// The machine is stuck at an append, a string-append or an equal? that would pass these.
	MaxAppended, MaxString, MaxCompared int
	// Pause is called every few milliseconds, and reports whether to go on.
	Pause func(steps int) bool
	// Charge is told of each step that is dear.
	Charge func(work int)
}

// An Ending is why the machine stopped.
type Ending uint8

// The endings.
const (
	GaveUp     Ending = iota // the program loops, might need a renaming, or is too large
	Finished                 // with a value
	Stuck                    // at a redex to which no rule applies
	OutOfSteps               // past MaxSteps
	TooDeep                  // past MaxDepth
	Stopped                  // by Pause
)

// A Result is how a job ended.
type Result struct {
	Ending            Ending
	Redex             Expr    // at which it is stuck
	Values            []Value // the value; or those of the redex's first parts
	Unfolded          bool    // the redex is a call of Values, to which Redex has unfolded
	Unset             Expr    // the binder of the name that it is stuck on, if that has no value yet
	Steps, Arithmetic int
	Huge              bool // its stacks took tens of megabytes

	Environments, Addresses int // how many were made
	Writes                  []Write
	Escaped                 bool // at some time, a location of the Store held a function or data with parts
}

// Run does a job.
func Run(job Job) Result {
	main, links := compile(job)
	if main == nil {
		return Result{}
	}
	m := machine{Job: job, nextPause: pauseEvery}
	m.run(main)
	if m.Steps > job.MaxSteps {
		m.Ending, m.Steps, m.Values = OutOfSteps, job.MaxSteps, nil
	}
	m.unbind(math.MaxInt32)
	for _, l := range links {
		if *l.now != l.first {
			m.Writes = append(m.Writes, Write{l.ID, *l.now})
		}
	}
	const hugeStack = 1 << 20
	m.Huge = len(m.stack) > hugeStack
	return m.Result
}
