package worksheet

import "github.com/wae/wae/lang"

// A Doubt is a place that a person should look at before the mark is trusted.
type Doubt struct {
	At     lang.Span
	Reason Reason
}

// A Reason says why there is a doubt, in a sentence for the student and the teacher alike.
type Reason string

// The reasons that reading gives.
const (
	Unmarked      Reason = "this looks like work, but it was not marked"
	Unreadable    Reason = "this could not be read"
	Undecodable   Reason = "some characters here could not be decoded; save the file as UTF-8"
	Unsigned      Reason = "this has no sign; if it is a step of the reduction above, put = before it"
	NoProgram     Reason = "this has no program before it"
	MayBeRemark   Reason = "this was marked as a problem of its own, but it may be a remark"
	MayAnswer     Reason = "if this is the answer, put = before it"
	SecondTry     Reason = "this may be meant to replace the try above, but both were marked"
	SecondThought Reason = "these words may change the answer above, but they were not marked"
	NoWork        Reason = `no work was found; write a program, then lines that start with "="`
)

// A Use is what became of a stretch of text.
type Use uint8

// The uses. Text that nothing has claimed is in doubt.
const (
	Doubtful  Use = iota
	Work          // it is marked, or obeyed
	Furniture     // it cannot be work: a name, a heading, a remark
)

func (u Use) String() string { return [...]string{"doubt", "work", "furniture"}[u] }

// A Stretch is a part of a worksheet that has one use.
type Stretch struct {
	At  lang.Span
	Use Use
	// Problem counts the reductions and questions of the text from 1. It is 0 for a stretch that belongs to none.
	Problem int
}
