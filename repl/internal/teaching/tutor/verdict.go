package tutor

import (
	"fmt"
	"slices"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/teaching/diagnosis"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

// A Mark is what a line earns.
type Mark uint8

// The marks.
const (
	OK      Mark = iota
	Skipped      // a later term of the right trace
	Wrong
)

func (m Mark) String() string { return [...]string{"ok", "skipped", "wrong"}[m] }

// A Verdict is the judgement of one line.
type Verdict struct {
	worksheet.Line
	Mark      Mark
	Expected  Move
	Passed    int         // how many steps a skipped line left out
	Restates  bool        // it is the line before in other words
	At        lang.Span   // where a wrong line goes wrong
	Diagnoses []Diagnosis // the simplest first
	Together  bool        // the diagnoses are not alternatives: it takes them all to give the line
	Remark    string      // about a wrong line that no diagnosis fits

	// FollowsSlip makes Praise say that it is right only as a step from the wrong line before it.
	FollowsSlip bool

	unsure   worksheet.Reason // why a wrong line may be right
	rule     lang.Rule        // of the step that it takes
	failure  *lang.Error      // that a line "error" rightly claims
	onCourse bool             // its term is one of the right trace,
	taken    int              // so many steps on

	// At the level smol:
	isOutput  bool               // the line gives all that the program prints
	parting   *diagnosis.Parting // of the first diagnosis of that
	addresses addressBook        // after the line

	// Under environments:
	match     *match   // beside the moment to go on from
	unslipped *Verdict // its verdict if a wrong "where" line is overlooked, when that is as good
	returns   bool     // it is right only if that line is overlooked
}

// Sentence says what is amiss with a line, or "".
func (v Verdict) Sentence() string {
	switch {
	case v.Unreadable != nil:
		return v.Unreadable.Message
	case v.Mark == Skipped:
		return "this is right, but leaves out " + english.Plural(v.Passed, "step", "")
	case v.Together:
		return v.Diagnoses[0].Sentence + "; and " + v.Diagnoses[1].Sentence
	case len(v.Diagnoses) > 0:
		return v.Diagnoses[0].Sentence
	}
	return v.Remark
}

// namesItsError reports whether the words of a line "error" fit the error that comes, and says why if they do not.
func (v *Verdict) namesItsError() bool {
	kinds := v.NamedErrors()
	if kinds == nil || slices.Contains(kinds, v.failure.Kind) {
		return true
	}
	v.Remark = "it does fail, but for another reason: " + v.failure.Message
	if !slices.Equal(kinds, []lang.ErrorKind{lang.ErrDivisionByZero}) && !slices.Equal(kinds, []lang.ErrorKind{lang.ErrFreeIdentifier}) {
		v.unsure = vagueError
	}
	return false
}

// Mistakes returns the names of the diagnoses.
func (v Verdict) Mistakes() []string {
	names := []string{}
	for _, d := range v.Diagnoses {
		names = append(names, d.Mistake.String())
	}
	return names
}

// Explain points at the place of a wrong line, and says why it is wrong.
func (v Verdict) Explain(p trace.Printer) []trace.Line {
	if v.Unreadable != nil {
		return p.Error(v.Unreadable)
	}
	if v.Together {
		first, second := v.Diagnoses[0], v.Diagnoses[1]
		return append(p.Point(v.At, fmt.Sprintf("wrong (%s and %s)", first.Mistake, second.Mistake), trace.Red, first.Sentence),
			p.Wrap(styled.Title("and"), second.Sentence, styled.Bold)...)
	}
	verdict := "wrong"
	if len(v.Diagnoses) > 0 {
		verdict += " (" + v.Diagnoses[0].Mistake.String() + ")"
	}
	lines := p.Point(v.At, verdict, trace.Red, v.Sentence())
	if v.parting != nil {
		lines = append(lines, v.parting.Lines(p)...)
	}
	for _, d := range v.Diagnoses[min(1, len(v.Diagnoses)):] {
		if d.Sentence != "" && d.Mistake != NoSubstitution { // Beside a wrong definition, that says nothing new.
			lines = append(lines, p.Wrap(styled.Title("or"), fmt.Sprintf("(%s) %s", d.Mistake, d.Sentence), styled.Grey)...)
		}
	}
	return lines
}

// Praise acknowledges a line that is not wrong.
func (v Verdict) Praise(p trace.Printer) []trace.Line {
	var text string
	switch {
	case v.Mark == Skipped:
		text = "but it leaves out " + english.Plural(v.Passed, "step", "")
	case v.isOutput:
		return p.Wrap(styled.Title("right"), "that is what it prints", styled.Normal)
	case v.IsAside && v.Cells == nil && (v.match == nil || len(v.match.frames) > 0):
		return p.Wrap(styled.Title("noted"), "the next lines may use that name", styled.Normal)
	case v.IsAside:
		text = "that is what it holds"
	case v.Restates:
		text = "that is the line before, in other words"
	case v.Term == nil:
		text = v.failure.Message
	case v.rule == 0:
		text = "a substitution is still to be done"
	default:
		text = "[" + v.rule.String() + "]"
	}
	if v.FollowsSlip {
		return p.Wrap(styled.Title("then"), "going on from your line, this is right: "+text, styled.Normal)
	}
	return p.Wrap(styled.Title("right"), text, styled.Normal)
}
