package question

import (
	"context"
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/teaching/tutor"
)

// Of returns the question of a worksheet's entry, or why it is none.
func Of(ctx context.Context, c lang.Config, level lang.Level, entry worksheet.Question) (Question, *lang.Error) {
	kind, isKnown := KindNamed(entry.Kind)
	if !isKnown {
		return Question{}, unknownKind(entry.Kind, entry.At)
	}
	if entry.Argument.Source == nil {
		entry.Argument = entry.At.From(len(entry.At.Text()))
	}
	q, rest, fault := Read(ctx, c, level, kind, entry.Argument)
	if fault == nil && checkRemark(rest) != nil {
		fault = faultAt(trimmed(rest), "there is more here than the question", "put the answer after =")
	}
	return q, fault
}

// Same reports whether two entries, read at a level, are the same problem. One that cannot be read is like no other.
func Same(level lang.Level, a, b worksheet.Question) bool {
	if !strings.EqualFold(a.Kind, b.Kind) {
		return false
	}
	first, firstFault := Of(context.Background(), lang.Config{}, level, a)
	second, secondFault := Of(context.Background(), lang.Config{}, level, b)
	return firstFault == nil && secondFault == nil && first.Identity() == second.Identity()
}

// Mark judges an entry's answer. For a problem of a sheet, pass the sheet's entry with the student's Answer and
// Doubts; if the student has no such entry, pass no Answer, and set the report's Missing.
//
// The report's Program has the place of the question, and is Unreadable if that is faulty. An entry with no answer is
// not Finished, and has no verdicts. Where :quiz did not ask for two outcomes, one is enough.
func Mark(ctx context.Context, c lang.Config, level lang.Level, entry worksheet.Question) tutor.Report {
	report := tutor.Report{Reduction: worksheet.Reduction{Program: worksheet.Line{Span: entry.At}, Doubts: slices.Clone(entry.Doubts)}}
	q, fault := Of(ctx, c, level, entry)
	if fault != nil {
		report.Program.Unreadable = fault
		report.Doubts = append(report.Doubts, doubtOf(fault))
		return report
	}
	report.Config = q.configUsed()
	report.Program.Term, _ = q.task.subject()
	if blank().MatchString(entry.Answer.Text()) {
		return report
	}
	j := q.task.judge(entry.Answer, "")
	if j.verdicts == nil && j.doubt == nil {
		return report
	}
	for _, part := range q.task.parts() {
		if !j.answers(part) && j.doubt == nil && strings.Contains(entry.At.Text(), ":quiz") {
			missing := wrong(worksheet.Line{Span: entry.At}, entry.At, "you give no outcome for "+part)
			j.verdicts = append(j.verdicts, verdict{Verdict: missing, part: part})
		}
	}
	for _, v := range j.verdicts {
		report.Verdicts = append(report.Verdicts, q.withKey(v))
	}
	if j.doubt != nil {
		report.Doubts = append(report.Doubts, doubtOf(j.doubt))
		report.Verdicts = append(report.Verdicts, tutor.Verdict{Line: worksheet.Line{Span: j.doubt.Span, Unreadable: j.doubt}, Mark: tutor.Wrong})
	}
	report.Finished = true
	report.OK = !slices.ContainsFunc(report.Verdicts, func(v tutor.Verdict) bool { return v.Mark == tutor.Wrong })
	return report
}

func doubtOf(fault *lang.Error) worksheet.Doubt {
	return worksheet.Doubt{At: fault.Span, Reason: worksheet.Reason(fault.Message)}
}

// configUsed returns those of the settings in force on which the answer depends.
func (q Question) configUsed() lang.Config {
	switch q.Kind {
	case Scopes:
		return lang.Config{Mode: q.config.Mode}
	case Substitute:
		return lang.Config{Subst: q.config.Subst}
	}
	return lang.Config{}
}

// withKey ends the explanation of a wrong answer with the right one, since a worksheet gets no second try.
func (q Question) withKey(v verdict) tutor.Verdict {
	if v.Mark != tutor.Wrong || q.Kind == Break || !slices.Contains(q.task.parts(), v.part) {
		return v.Verdict
	}
	key := q.task.key(v.part)
	v.Expected = tutor.Move{Term: key.term}
	ending, _, _ := strings.Cut(". The answer is "+key.String(), " ;")
	switch {
	case v.Together:
		v.Diagnoses[1].Sentence += ending
	case v.Diagnoses != nil:
		v.Diagnoses[0].Sentence += ending
	default:
		v.Remark += ending
	}
	return v.Verdict
}
