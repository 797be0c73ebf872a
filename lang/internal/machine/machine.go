// Package machine takes the steps that nobody will see. It compiles a program
// for a register machine, keeps values in slots instead of substituting them,
// and counts the steps that the rules would take.
//
// It words no error and finds no loop: it says at which redex it is stuck, or
// gives up, so that the rules stay the only definition of those.
package machine

import (
	"github.com/wae/wae/lang/internal/number"
	"github.com/wae/wae/lang/internal/primitive"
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
)

// An Expr is a term, as far as the machine needs it.
type Expr interface {
	Form() Form
	Len() int
	Part(i int) Expr
	Name() string // of an identifier or an operator
	Number() number.Number
}

// A Job is a program to run.
type Job struct {
	Program    Expr
	Definition func(name string) Expr // nil if there is none
	Delays     bool                   // an argument is not evaluated until it is used
	Shares     bool                   // and then only once

	MaxSteps, MaxDepth int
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
	Steps, Arithmetic int
	Huge              bool // its stacks took tens of megabytes
}

// Run does a job.
func Run(job Job) Result {
	main := compile(job)
	if main == nil {
		return Result{}
	}
	m := machine{Job: job, nextPause: pauseEvery}
	m.run(main)
	if m.Steps > job.MaxSteps {
		m.Result = Result{Ending: OutOfSteps, Steps: job.MaxSteps}
	}
	const hugeStack = 1 << 20
	m.Huge = len(m.stack) > hugeStack
	return m.Result
}

// An opcode is what an instruction does. Its operands a and b are slots of the frame, and it writes the slot to.
type opcode uint8

const (
	opStep     opcode = iota // only counts
	opConstant               //
	opMove                   //
	opCaptured               // slot a of the running closure
	opClosure                // of the site's function
	opGroup                  // a new group of b members
	opJoin                   // makes a the member b of the group in to
	opMember                 // member b of the group in a
	opCopy                   // a delayed expression of its own, so that a's is never overwritten by a value

	opAdd         // and the three after it: b is a slot
	opSub         //
	opLess        //
	opEqual       //
	opAddConstant // and the three after it: the second operand is the instruction's constant
	opSubConstant
	opLessConstant
	opEqualConstant
	opOperate // the site's primitive, on the b slots from a on
	opApply   // the primitive in a, on the b slots after it

	opJump        // to instruction b
	opIfFalse     // jumps to b if a is False
	opIfTrue      // jumps to b unless a is False
	opIfNotZero   // jumps to b unless a is zero
	opExpectCalls // is stuck unless a is a function
	opCall        // the function in to, on the b slots after it
	opEnter       // the code of the object in to: a definition or a rec's named expression
	opForce       // gives the value of a, which may be delayed
	opForceShared // likewise, and skips the opKeep after it if there is nothing to evaluate
	opKeep        // stores the value in to+1 in the shared argument in to
	opReturn
	opStuck
)

type instruction struct {
	op       opcode
	steps    uint8 // that the rules take for it
	tail     bool  // of a call: the frame is not needed afterwards
	decides  bool  // of a comparison: the next instruction is the opIfFalse that tests it
	depth    int32 // how many forms of the function wait for its redex
	to, a, b int32
	constant Value
	site     *site
}

// A site holds what an instruction seldom needs.
type site struct {
	redex     Expr
	primitive primitive.Function
	function  *function // to close; or, of a call, the code that forces the arguments of a primitive
}

// A function is the code of a fun, a delayed argument, a rec's named expression, a definition or the program.
// Its closure is in the slot before its frame, which starts with its parameters.
type function struct {
	code       []instruction
	parameters int32
	slots      int
	callable   bool
	delayed    bool
	primitive  primitive.Function
	captures   []capture
	gives      *function // its body, if that is a fun, as in every function of two arguments at the level full
	last       *object   // its latest closure, for reuse

	source Expr
	free   []freeVariable
}

// A capture says where a slot of a closure comes from, in the function that makes it.
type capture struct {
	slot     int32
	captured bool
}

// A freeVariable is a name that a function's text uses and does not bind.
type freeVariable struct {
	*variable
	captured int32
}
