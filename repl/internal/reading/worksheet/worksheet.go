// Package worksheet reads reductions as people write them: on a worksheet, in a
// word processor or in Markdown, among headings, numbering and prose. It judges nothing.
//
// It reads in stages: text to plain text, that to tokens, tokens to the pieces of
// a row (terms, signs, labels, words), and rows to problems. Words and punctuation
// are furniture. Any other piece is a doubt until a rule claims it.
package worksheet

import (
	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/notation"
)

// A Line is a program, or one claim of a student: that it goes on to this term, or fails.
type Line struct {
	Span       lang.Span
	Label      Label
	Term       *lang.Term  // nil for the word "error"
	Pending    []lang.Span // of each with in Term that was written B[A/x]
	Where      []Name      // the "where" lines under it
	Unreadable *lang.Error

	Frames []*notation.Env // the "where" lines under it that are about environments
	Envs   notation.Envs   // of all its terms
	// Placed is the term in what may be its environment, or else a remark or a substitution: T in A, T [x := 3].
	Placed *lang.Term
	// Reason is what the row says of an error: its words, or "???".
	Reason lang.Span
	// IsAside says that it is only "where" lines, given apart from any step. It then has no Term.
	IsAside bool

	// At the level smol:
	Forms   []lang.Datum // of a program, whose Term is the last of them
	Printed lang.Span    // the text that may be all that the program prints, even if it is Unreadable as a term
	Cells   []Name       // the "where" lines under it that are about addresses

	Certainty Certainty
	// IsBare says that it has no sign, so that on a sheet it would be the next program.
	IsBare bool
}

// A Certainty says how sure it is that a line is meant as a step. A right line is
// right either way, so a guess is a doubt only if the line turns out wrong.
type Certainty uint8

// The certainties.
const (
	Certain  Certainty = iota
	Likely             // it counts
	Possible           // it may be a remark, so it does not count against a reduction that is right without it
)

// A Label names the rule of a step. The zero Label is none.
type Label struct {
	Span lang.Span
	Rule string // in lower case; the rule's own name, if it is a known word for one
	// Guessed says that it is the first word of a remark, which may be about something else.
	Guessed bool
}

// A Name stands for a term in the lines of one reduction.
type Name struct {
	Name string
	Term *lang.Term
}

// An Entry is a Reduction, a Question, a Directive, Definitions, an Instruction, an Unposed or an Unread.
type Entry interface{ isEntry() }

func (Reduction) isEntry()   {}
func (Question) isEntry()    {}
func (Directive) isEntry()   {}
func (Instruction) isEntry() {}
func (Unposed) isEntry()     {}
func (Unread) isEntry()      {}

// A Reduction is a program and the lines that follow it.
type Reduction struct {
	Number  string     // under which it stands, such as "2" or "2b"; or ""
	Mode    *lang.Mode // of the command that it stands after, as in ":normal E"; or nil
	Program Line
	Lines   []Line
	// Asides are the side calculations. They earn nothing, but one that is false is a doubt.
	Asides []Reduction
	// Below is the term on the very next line, if that has no sign. It is no part of the reduction.
	Below *Line
	// Sequel is the first remark after the last line. If the reduction is unfinished, it may hold the rest.
	Sequel      lang.Span
	Suggestions []Suggestion
	Doubts      []Doubt
}

// An Unposed is steps or an answer with no program before them. Only a sheet can say what they are about.
type Unposed struct {
	Reduction
	Err *lang.Error
}

// A Suggestion is a word in the prose that may ask for another mode or scope.
type Suggestion struct {
	At    lang.Span
	Apply func(*lang.Mode, *lang.Model)
}

// A Question is ":quiz KIND ARG" and its answer, or an answer that shows by its form which question it is to.
type Question struct {
	Number   string    // as of a reduction
	Kind     string    // the word after :quiz, such as "modes"
	At       lang.Span // the question as it is written, without its answer
	Argument lang.Span // the program, E[v/x] or the name of a belief
	// Answer is what follows the first sign, or else the outcomes with their names, which may
	// take several lines: "eager: error\nlazy: 7". It is empty if the question has no answer.
	Answer lang.Span
	Doubts []Doubt
}

// A Directive is a command, a definition or a test, and all the text after it. See [Reader.Resume].
type Directive struct{ Text lang.Span }

// An Instruction is the sentence in which a sheet that is no script gives its mode and model.
type Instruction struct {
	Mode  lang.Mode
	Model lang.Model // ModelSubst if it names none
}

// An Unread is text that looks like work, but is no reduction.
type Unread struct{ Err *lang.Error }

// A Language is what a reader must know to tell a program from prose.
type Language struct {
	Level     lang.Level
	IsDefined func(name string) bool // nil if no name is
	// Asked returns the question that a sheet has under a number, or nil. It may be nil itself.
	Asked func(number string) *Question
}

func (l Language) defines(name string) bool { return l.IsDefined != nil && l.IsDefined(name) }

func (l Line) isError() bool { return l.Term == nil && l.Unreadable == nil && !l.IsAside }

func (l Line) isName() bool { return l.Term != nil && l.Term.Kind() == lang.Id }

// isAtom reports whether the line is a number, a truth value or a name.
func (l Line) isAtom() bool { return l.Term != nil && l.Term.Len() == 0 }

// isOutcome reports whether a reduction can end with the line.
func (l Language) isOutcome(line Line) bool {
	if line.isName() {
		return line.Term.IsPredefined() || l.defines(line.Term.Name())
	}
	return line.isError() || line.IsValue() || line.Term == nil && line.Printed.Source != nil
}

func unreadable(at lang.Span, message, hint string) *lang.Error {
	return &lang.Error{Kind: lang.ErrSyntax, Span: at, Message: message, Hint: hint}
}
