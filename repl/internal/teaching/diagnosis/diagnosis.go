// Package diagnosis judges an answer that gives all that a program of the level smol prints, and traces a wrong one
// to the beliefs that give it. At every level it words where a belief parts from the truth. It reads and writes nothing.
package diagnosis

import (
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/guess"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/text/words"
)

// A Diagnosis is what is made of an answer.
type Diagnosis struct {
	// Doubt says why the answer is neither right nor wrong: it cannot be read, or the run was stopped.
	Doubt   string
	IsRight bool
	Given   guess.Output
	Output  semantics.Output // the right one
	Causes  []Cause          // the beliefs that give a wrong answer, the likeliest first
}

// A Cause is a belief under which a program prints something else.
type Cause struct {
	semantics.WrongOutput
	truth   semantics.Rules
	program []*lang.Term
}

// Of judges an answer, such as "1 #(2) error", by the right rules.
func Of(rules semantics.Rules, program []*lang.Term, answer string) Diagnosis {
	right := rules.Output(program)
	given, advice := Read(program, right, answer)
	d := Diagnosis{Given: given, Output: right, Doubt: advice}
	switch {
	case !d.Output.IsKnown():
		d.Doubt = stopped
	case advice != "":
	case given.Fits(d.Output):
		d.IsRight = true
	default:
		d.Causes = slices.DeleteFunc(Causes(rules, program), func(c Cause) bool { return !given.Fits(c.Output) })
		d.Causes = slices.CompactFunc(d.Causes, func(a, b Cause) bool { return a.Belief == b.Belief })
	}
	return d
}

// Read is [guess.ReadOutput], but takes a word for prose if neither the program nor its output has it.
func Read(program []*lang.Term, right semantics.Output, answer string) (guess.Output, string) {
	given, advice := guess.ReadOutput(answer)
	known := right.String()
	for _, item := range program {
		known += " " + item.Span().Text()
	}
	if slices.ContainsFunc(given.Words, func(word string) bool { return !strings.Contains(known, word) }) {
		return given, guess.HowToGiveOutput
	}
	return given, advice
}

// Causes lists the beliefs under which a program prints something else, the likeliest first.
func Causes(rules semantics.Rules, program []*lang.Term) (causes []Cause) {
	for _, wrong := range rules.WrongOutputs(program) {
		causes = append(causes, Cause{wrong, rules, program})
	}
	return causes
}

// NewCause returns the cause for a belief under which a program is known to print something else.
func NewCause(rules semantics.Rules, program []*lang.Term, wrong semantics.WrongOutput) Cause {
	return Cause{wrong, rules, program}
}

// Printed spells an output for a sentence.
func Printed(o semantics.Output) string {
	if o.String() == "" {
		return "nothing"
	}
	return words.Shorten(o.String(), 200)
}
