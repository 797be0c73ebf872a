package tutor

import (
	"cmp"
	"fmt"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/semantics"
)

func (c *envStyle) slips(line worksheet.Line) []slip {
	nearest, next := c.nearest(line), c.course.Next()
	next.From.Names = nearest.names()
	return []slip{{right: next, wrote: line, nearest: nearest}}
}

// nearest compares a line with the next few moments.
func (c *envStyle) nearest(line worksheet.Line) *match {
	const reach = 30
	if c.course.Step(0) == nil {
		return c.match(c.course.Now(), 0, line, true)
	}
	best := c.match(c.course.At(1), 1, line, true)
	for taken := 0; taken <= reach && line.Term != nil && (taken == 0 || c.course.Step(taken-1) != nil); taken++ {
		m := c.match(c.course.At(taken), taken, line, true)
		if m.distance() < best.distance() && (taken > 0 || m.termFits()) {
			best = m
		}
	}
	return best
}

// isNearMiss reports whether the line's faults beside the nearest moment are worth telling.
func (s slip) isNearMiss() bool {
	isLeap := s.isFinal() && s.nearest.taken > 1 && !s.nearest.termFits()
	return s.wrote.Term != nil && !s.nearest.fits() && !isLeap
}

func (c *envStyle) evident(s slip) (found finding) {
	if s.isNearMiss() {
		found, _ = s.nearest.explain()
	}
	return found
}

// The faults beside the nearest moment are all evident, so these two have nothing to add.
func (c *envStyle) slipsOfHand(slip) finding { return finding{} }
func (c *envStyle) rare(slip) finding        { return finding{} }

func (c *envStyle) theories(slip) (all []theory) {
	now := c.course.Now()
	if now.Store != nil { // The beliefs are tried on the whole program.
		return nil
	}
	if c.right.Model == lang.ModelEnv { // The calls so far may have extended the caller's environment: those not spelt out, or all.
		described := map[*lang.Environment]bool{}
		for name, e := range now.Names {
			described[e] = described[e] || c.described[name]
		}
		for _, onlyUnsaid := range []bool{true, false} {
			copier := semantics.NewCopier(now)
			copier.ExtendsCaller = func(e *lang.Environment) bool { return !onlyUnsaid || !described[e] }
			all = append(all, theory{semantics.Alternative{Belief: semantics.DynamicScope, Rules: c.right}, copier.Moment(), onlyUnsaid})
		}
	}
	for _, other := range c.right.Alternatives() {
		all = append(all, theory{other, other.Recall(now), other.Model == c.right.Model})
	}
	return all
}

func (c *envStyle) conclude(v *Verdict, s slip, found finding) {
	m := s.nearest
	v.match = cmp.Or(found.match, m)
	expected := s.right
	if m.taken > 1 && m.textFits() && !m.fits() {
		expected = c.course.Move(m.taken - 1)
	}
	v.Expected = c.newWording(m.names()).move(expected, c.right.Config)
	if s.isNearMiss() {
		account, remark := m.explain()
		v.At, v.Remark = account.at, remark
	}
	if v.Remark == "" && found.diagnoses == nil {
		v.Remark = cmp.Or(c.contrast(s), fmt.Sprintf("%s%s is neither the next term nor the outcome", noMistake, v.Span.Text()))
	}
	if found.diagnoses == nil && s.isFinal() && c.right.Model == lang.ModelDynamic {
		lexical := theory{start: semantics.Start(c.program)}
		lexical.Rules = c.right.Within(semantics.Near)
		lexical.Model = lang.ModelEnv
		if like, _ := c.follow(lexical, v.Line); like.same {
			v.Remark = "this is the outcome under lexical scope; under dynamic scope a call extends the caller's environment"
		}
	}
}

// distance weighs the faults: a wrong "where" line is least, and a part of the term counts by its size.
func (m *match) distance() (sum int) {
	const ofTerm = 1000
	for _, f := range m.faults {
		switch {
		case f.in != nil:
			sum++
		case f.kind == otherTerm && (f.right.Kind() != f.wrote.Kind() || f.right.Len() > 0):
			sum += ofTerm * (2 + depthOf(f.right) + depthOf(f.wrote))
		default:
			sum += ofTerm
		}
	}
	return sum
}

// calculation returns the redex of which a fault is a wrong result, if a step on the way to the moment had one.
func (m *match) calculation(f fault) (latest *lang.Term) {
	if f.kind != otherTerm || f.right.Kind() != f.wrote.Kind() || f.right.Kind() != lang.Num && f.right.Kind() != lang.Bool {
		return nil
	}
	for _, step := range m.course.Steps(m.taken) {
		if redex := step.Before.Redex(lang.MaxPrinted); redex.Span() == f.right.Span() && redex.Len() > 0 {
			latest = redex
		}
	}
	return latest
}
