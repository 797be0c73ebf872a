package tutor

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/trace"
)

// Sentence says what is amiss with a line, or "".
func (v Verdict) Sentence() string {
	switch {
	case v.Unreadable != nil:
		return v.Unreadable.Message
	case v.Mark == Skipped:
		return strings.TrimSuffix("this is right, but leaves out "+english.Plural(v.Passed, "step", "")+"; "+v.Remark, "; ")
	case v.Together:
		return v.Diagnoses[0].Sentence + "; and " + v.Diagnoses[1].Sentence
	case len(v.Diagnoses) > 0:
		return v.Diagnoses[0].Sentence
	}
	return v.Remark
}

// checkReason remarks on a right "error" whose words name another kind of error.
func (v *Verdict) checkReason() {
	words := strings.ToLower(v.Reason.Text())
	division, free := strings.Contains(words, "zero"), strings.Contains(words, "free") || strings.Contains(words, "unbound")
	if division != free && (division && v.failure.Kind != lang.ErrDivisionByZero || free && v.failure.Kind != lang.ErrFreeIdentifier) {
		v.Remark = "it does fail, but for another reason: " + v.failure.Message
	}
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
			p.Wrap(margin("and"), second.Sentence, trace.Style{Bold: true})...)
	}
	verdict := "wrong"
	if len(v.Diagnoses) > 0 {
		verdict += " (" + v.Diagnoses[0].Mistake.String() + ")"
	}
	lines := p.Point(v.At, verdict, trace.Red, v.Sentence())
	for _, d := range v.Diagnoses[min(1, len(v.Diagnoses)):] {
		if d.Sentence != "" && d.Mistake != NoSubstitution { // Beside a wrong definition, that says nothing new.
			lines = append(lines, p.Wrap(margin("or"), fmt.Sprintf("(%s) %s", d.Mistake, d.Sentence), trace.Style{Hue: trace.Grey})...)
		}
	}
	return lines
}

func margin(title string) trace.Line {
	return trace.Line{}.Add(fmt.Sprintf("%-8s", title+":"), trace.Style{Hue: trace.Blue})
}

// Show lays the move out after a title.
func (m Move) Show(p trace.Printer, title string) []trace.Line {
	switch {
	case m.Err != nil:
		return p.Wrap(margin(title), "= error ; "+m.Err.Message, trace.Style{})
	case m.Step == nil:
		return nil
	}
	lines := p.Term(margin(title).Add("["+m.Step.Rule.String()+"] = ", trace.Style{}), m.Term)
	for _, e := range m.frames {
		lines = append(lines, p.Environment(e, m.Step.Number)...)
	}
	return lines
}

// Hint gives the move away bit by bit: first the redex, then the rule, and then what the rule does.
func (m Move) Hint(p trace.Printer, c lang.Config, nth int) []trace.Line {
	var hint string
	switch {
	case m.Step == nil && nth == 1:
		hint = "look at the part that would be reduced next: does any rule apply to it?"
	case m.Step == nil:
		hint = `no rule applies, so type "error": ` + m.Err.Message
	case nth == 1:
		return p.Term(margin("hint").Add("the next redex is ", trace.Style{}), cmp.Or(m.redex, m.Step.Before.Redex(lang.MaxPrinted)))
	case nth == 2 && m.renamed != nil:
		hint = fmt.Sprintf("the rule is [%s], but first rename the binder %s", m.Step.Rule, m.renamed[0].From)
	case nth == 2:
		hint = fmt.Sprintf("the rule is [%s]", m.Step.Rule)
	case m.explain != nil:
		hint = m.explain()
	default:
		hint = trace.Explain(*m.Step, c)
	}
	return p.Wrap(margin("hint"), hint, trace.Style{})
}

// Praise acknowledges a line that is not wrong.
func (v Verdict) Praise(p trace.Printer) []trace.Line {
	var text string
	switch {
	case v.Mark == Skipped:
		text = "but it leaves out " + english.Plural(v.Passed, "step", "")
	case v.IsAside && (v.match == nil || len(v.match.frames) > 0):
		return p.Wrap(margin("noted"), "the next lines may use that name", trace.Style{})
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
		return p.Wrap(margin("then"), "going on from your line, this is right: "+text, trace.Style{})
	}
	return p.Wrap(margin("right"), text, trace.Style{})
}
