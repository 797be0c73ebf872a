package question

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/teaching/tutor"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/repl/internal/text/words"
	"github.com/wae/wae/trace"
)

// A Round asks one question until each of its parts is right or skipped. Any front end can drive it.
type Round struct {
	Question
	open   []string        // the parts that wait for an answer
	missed map[string]bool // those that have had a wrong one

	right, wrong, skipped, hints int
}

// NewRound starts to ask a question. Its runs now stop if ctx is cancelled.
func NewRound(ctx context.Context, q Question) *Round {
	q.ctx = ctx
	q.task, _ = q.Kind.describe().read(q.setting, q.argument)
	return &Round{Question: q, open: q.task.parts(), missed: map[string]bool{}}
}

// Finished reports whether nothing waits for an answer. Awaited, Answer, Hint and Skip are for before that.
func (r *Round) Finished() bool { return len(r.open) == 0 }

// Awaited names the mode or the scope for which an answer is taken if it names none, or returns "".
func (r *Round) Awaited() string { return r.open[0] }

// Task says what to do.
func (r *Round) Task() string {
	if used := (tutor.Report{Config: r.configUsed()}).Settings(); used != "" {
		return r.Kind.Instruction() + " The setting " + used + " is in force."
	}
	return r.Kind.Instruction()
}

// Subject lays out what the question is about.
func (r *Round) Subject(p trace.Printer) []trace.Line {
	if gloss := r.Gloss(); gloss != "" {
		return p.Wrap(nil, gloss, styled.Normal)
	}
	return r.subjectLines(p, nil)
}

// Tally counts the parts that are settled, and the wrong answers so far.
func (r *Round) Tally() (settled, wrong int) { return len(r.task.parts()) - len(r.open), r.wrong }

// Answer judges an answer, and says what it made of it. One that cannot be read costs nothing.
func (r *Round) Answer(p trace.Printer, text lang.Span) (lines []trace.Line) {
	text = worksheet.AsTyped(text)
	j := r.task.judge(text, r.Awaited())
	switch {
	case blank().MatchString(text.Text()), j.doubt == nil && j.verdicts == nil:
		return p.Wrap(nil, "There is no answer here. Type hint if you are stuck.", styled.Grey)
	case j.doubt != nil:
		return append(p.Error(j.doubt), p.Wrap(nil, "That costs nothing. Try again, or type hint or skip.", styled.Grey)...)
	}
	isWrong := false
	for _, v := range j.verdicts {
		if v.Mark == tutor.Wrong {
			isWrong, r.missed[v.part] = true, true
			r.wrong++
			lines = append(lines, v.Explain(p)...)
			continue
		}
		lines = append(lines, r.praise(p, v)...)
		if slices.Contains(r.open, v.part) && !r.missed[v.part] {
			r.right++
		}
		r.open = slices.DeleteFunc(r.open, func(part string) bool { return part == v.part })
	}
	if isWrong && !r.Finished() {
		lines = append(lines, p.Wrap(nil, "Try again, or type hint or skip.", styled.Grey)...)
	}
	return lines
}

func (r *Round) praise(p trace.Printer, v verdict) []trace.Line {
	margin := styled.Title("right")
	switch {
	case v.part == "":
		return p.Wrap(margin, cmp.Or(v.praise, "that is the answer"), styled.Normal)
	case slices.Contains(r.task.parts(), v.part):
		return r.task.key(v.part).lines(p, margin)
	}
	return p.Wrap(margin, "that is what "+v.part+" gives", styled.Normal)
}

// Hint gives away a little more each time.
func (r *Round) Hint(p trace.Printer) []trace.Line {
	hints := r.task.hints()
	if r.hints == len(hints) {
		return p.Wrap(styled.Title("hint"), "There are no more hints. Type skip to see the answer.", styled.Normal)
	}
	r.hints++
	return p.Wrap(styled.Title("hint"), hints[r.hints-1], styled.Normal)
}

// Skip gives up on the awaited part, and shows its answer.
func (r *Round) Skip(p trace.Printer) []trace.Line {
	part := r.Awaited()
	r.open = r.open[1:]
	r.skipped++
	return r.task.key(part).lines(p, styled.Title("answer"))
}

// Score says how it has gone so far. A part that is still open counts only if it was tried.
func (r *Round) Score() string {
	asked := len(r.task.parts())
	for _, part := range r.open {
		if !r.missed[part] {
			asked--
		}
	}
	right := fmt.Sprintf("%d of %s right at the first try", r.right, english.Plural(asked, "answer", ""))
	return words.Score(right, r.hints, r.skipped, "skipped", r.Finished())
}
