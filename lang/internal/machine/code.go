package machine

import "github.com/wae/wae/lang/internal/primitive"

// An opcode is what an instruction does. Its operands a and b are slots of the frame, and it writes the slot to.
type opcode uint8

const (
	opStep     opcode = iota // only counts
	opConstant               //
	opMove                   //
	opCaptured               // slot a of the running closure
	opClosure                // of the site's function
	opGroup                  // a new group of b members
	opJoin                   // makes a the member b of the group or the environment in to
	opMember                 // member b of the group in a
	opCopy                   // a delayed expression of its own, so that a's is never overwritten by a value

	opCount    // a new environment
	opExtend   // makes it, with room for b variables; its parent is in to
	opLook     // variable b of the environment that is so many hops from a
	opSet      // gives that variable the value in to
	opLookCell // the site's cell
	opSetCell  // gives it the value in to
	opBind     // hides its value by that in a
	opUnbind   // ends the bindings that were made while b or more forms of the function waited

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
	opIfBound     // jumps to b if the site's cell has a binding
	opIfEmpty     // jumps to b if a is the empty list
	opSplit       // the first item of the list in a, which becomes its rest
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
	defines  bool  // of opSet and opSetCell: the variable need not have a value yet
	hops     uint16
	depth    int32 // how many forms of the function wait for its redex
	to, a, b int32
	constant Value
	site     *site
}

// A site holds what an instruction seldom needs.
type site struct {
	redex     Expr
	primitive primitive.Function
	function  *function // to close; or, of a call of a predefined function, the code that forces its arguments or unfolds it
	cell      *cell
	datum     *Datum // of an environment
	unfolded  bool   // as in Result
}

// A function is the code of a fun, a delayed argument, a rec's named expression, a definition or the program.
// Its closure is in the slot before its frame, which starts with its parameters.
type function struct {
	code       []instruction
	parameters int32
	slots      int
	callable   bool
	delayed    bool
	unique     bool // each closure is an object of its own, since it will be overwritten or may be compared
	primitive  primitive.Function
	builtin    builtin
	makes      *Datum // if it makes vectors or boxes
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
