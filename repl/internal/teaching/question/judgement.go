package question

import (
	"fmt"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/teaching/tutor"
)

// A judgement is what an answer earns. With a doubt, it is not to be trusted.
type judgement struct {
	verdicts []verdict
	doubt    *lang.Error
}

// A verdict is on one part of the question, or on a line that leads up to the answer.
type verdict struct {
	tutor.Verdict
	part   string
	praise string // for a right answer, if there is more to say than that
}

func doubted(doubt *lang.Error) judgement { return judgement{doubt: doubt} }

func judged(v tutor.Verdict) judgement { return judgement{verdicts: []verdict{{Verdict: v}}} }

func right(line worksheet.Line) tutor.Verdict { return tutor.Verdict{Line: line, Mark: tutor.OK} }

// wrong returns the verdict on a line that no known mistake explains.
func wrong(line worksheet.Line, at lang.Span, remark string) tutor.Verdict {
	if at.Source != line.Span.Source {
		at = line.Span
	}
	return tutor.Verdict{Line: line, Mark: tutor.Wrong, At: at, Remark: remark}
}

func diagnosed(line worksheet.Line, at lang.Span, d tutor.Diagnosis) tutor.Verdict {
	v := wrong(line, at, "")
	v.Diagnoses = []tutor.Diagnosis{d}
	return v
}

func wrongBinder(format string, args ...any) tutor.Diagnosis {
	return tutor.Diagnosis{Mistake: tutor.WrongBinder, Sentence: fmt.Sprintf(format, args...)}
}

// contrasted points at the first place where a line is not the right term. show gives a term as the answer should be written.
func contrasted(line worksheet.Line, want *lang.Term, show func(*lang.Term) *lang.Term) tutor.Verdict {
	path, _ := lang.Difference(want, line.Term)
	wrote, wanted := semantics.At(show(line.Term), path).Term, semantics.At(show(want), path).Term
	if quote(wrote) == quote(wanted) {
		return diagnosed(line, wrote.Span(), wrongBinder("here your %s refers to another binder than it should", quote(wrote)))
	}
	return wrong(line, wrote.Span(), fmt.Sprintf("here you have %s where the right term has %s", quote(wrote), quote(wanted)))
}

func asItIs(t *lang.Term) *lang.Term { return t }

// answers reports whether there is a verdict on a part.
func (j judgement) answers(part string) bool {
	return slices.ContainsFunc(j.verdicts, func(v verdict) bool { return v.part == part })
}
