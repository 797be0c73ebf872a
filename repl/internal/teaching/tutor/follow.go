package tutor

import (
	"fmt"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/worksheet"
)

// A reading is a way in which a line is right.
type reading struct {
	taken    int
	labels   []lang.Rule // that it may have, its own first
	required bool        // it takes a step that may not be left out
	exact    bool        // it has no name in place of a text
}

// readings finds a line among the terms that are at most one required step on.
func (c *substChecker) readings(v *Verdict) (all []reading) {
	const most = 1000
	var labels []lang.Rule
	required := false
	for taken := 0; taken < most; taken++ {
		next := c.course.leg(taken)
		if t := c.course.at(taken); c.same(t, v.Line) {
			all = append(all, reading{taken, labels, required, lang.AlphaEqual(t, v.Term)})
		}
		switch {
		case next == nil, required && !next.optional:
			return all
		case required:
		case next.Rule == lang.RuleSubst && slices.Contains(labels, lang.RuleRec): // One line may stand for a rec and its subst.
			labels, required = []lang.Rule{next.Rule, lang.RuleRec}, !next.optional
		case next.optional:
			labels = append([]lang.Rule{next.Rule}, labels...)
			labels = labels[:min(len(labels), 3)]
		default:
			labels, required = []lang.Rule{next.Rule}, true
		}
	}
	return all
}

// findNext looks for the line as the next step, or as the line before in other words.
func (c *substChecker) findNext(v *Verdict) bool {
	all := c.readings(v)
	if all == nil {
		return false
	}
	if all[0].taken == 0 && v.Pending == nil && c.last.Pending == nil && isRewriting(c.last.Term, v.Term) {
		v.Mark, v.onCourse, v.Restates = OK, true, true // No rule does this, so any word may be its label.
		return true
	}
	isRepeat := c.last.Term.String() == v.Term.String() && c.last.Pending == nil && v.Pending == nil
	isRenaming := !isRepeat && v.Pending == nil && lang.AlphaEqual(c.last.Term, v.Term)
	if all[0].taken == 0 {
		if next, _ := c.course.nextRequired(); v.Pending != nil && next.Step != nil && isSubstitution(next.Step.Rule) {
			all[0].labels = []lang.Rule{next.Step.Rule, lang.RuleSubst}
		} else if isRenaming {
			all[0].labels = []lang.Rule{lang.RuleAlpha}
		} else if !isRepeat {
			all[0].labels = []lang.Rule{lang.RuleDef, lang.RuleRec}
		}
	}
	best := slices.MaxFunc(all, func(a, b reading) int { return a.merit(v, isRepeat) - b.merit(v, isRepeat) })
	v.onCourse, v.taken = true, best.taken
	if v.Restates = best.taken == 0 && !(isRenaming && v.Expected.renamed != nil); best.taken == 0 && v.Pending == nil && !best.fits(v) && v.Expected.Step != nil {
		// It claims a step by its label, so it is a step gone wrong.
		v.Restates = false
		c.diagnose(v)
		return true
	}
	c.checkLabel(v, best.labels, best.required)
	return true
}

func isSubstitution(rule lang.Rule) bool { return rule == lang.RuleSubst || rule == lang.RuleCall }

func (r reading) fits(v *Verdict) bool {
	return v.Label.Rule == "" || v.Label.Guessed || hasLabel(r.labels, v.Label.Rule)
}

// merit ranks the readings of a line; of equals, the nearest is taken.
func (r reading) merit(v *Verdict, isRepeat bool) (merit int) {
	for _, isSo := range [...]bool{r.fits(v), isRepeat && r.required, r.exact} {
		if merit *= 2; isSo {
			merit++
		}
	}
	return merit
}

func hasLabel(labels []lang.Rule, name string) bool {
	return slices.ContainsFunc(labels, func(rule lang.Rule) bool { return rule.String() == name })
}

// checkLabel gives the mark of a line whose term is right.
func (c *substChecker) checkLabel(v *Verdict, labels []lang.Rule, required bool) {
	if len(labels) == 0 {
		v.Mark = OK
		return
	}
	label := v.Label
	if (c.last.Pending != nil || c.rewrites) && isSubstitution(labels[0]) {
		// B[A/x] is a with or a call alike, and may have had the label already.
		if labels = append(labels[:1:1], lang.RuleSubst, lang.RuleCall); label.Rule == "" && c.last.Pending != nil && hasLabel(labels, c.last.Label.Rule) {
			label = c.last.Label
		}
	}
	c.rules.checkLabel(v, label, labels, required)
}

func (r Rules) checkLabel(v *Verdict, label worksheet.Label, labels []lang.Rule, required bool) {
	complaint := ""
	switch v.rule = labels[0]; {
	case hasLabel(labels, label.Rule):
	case label.Rule != "" && !label.Guessed:
		v.At, complaint = label.Span, fmt.Sprintf("the term is right, but this step is [%s], not [%s]", v.rule, label.Span.Text())
	case r.Labels && required:
		complaint = fmt.Sprintf("the term is right, but each step needs its label, and this one is [%s]", v.rule)
	}
	if complaint != "" {
		v.Diagnoses = []Diagnosis{{WrongLabel, complaint}}
	} else if v.Passed == 0 {
		v.Mark = OK
	} else {
		v.Mark = Skipped
	}
}

// skip gives the mark of a line that is right, but further on. Its label may be that of any step.
func (r Rules) skip(v *Verdict, passed int) {
	if v.Mark, v.Passed = Skipped, passed; passed == 0 {
		v.Mark = OK
	}
	if r.Labels && v.Term != nil && v.Label.Rule == "" {
		v.Mark, v.Diagnoses = Wrong, []Diagnosis{{WrongLabel, "the term is right, but each step needs its label"}}
	}
}

// findPartway takes a line in the middle of a substitution, such as {+ x[5/x] x[5/x]}, to stand just before that step.
func (c *substChecker) findPartway(v *Verdict) bool {
	const reach = 30
	if v.Pending == nil {
		return false
	}
	done := v.Line
	if done.Term, done.Pending = c.carriedOut(v.Line), nil; c.same(c.course.term, done) {
		v.Mark, v.onCourse, v.Restates = OK, true, true
		return true
	}
	required := 0
	for i := 0; i < reach && c.course.leg(i) != nil; i++ {
		l := c.course.leg(i)
		if isSubstitution(l.Rule) && c.same(l.after(), done) {
			v.Mark, v.onCourse, v.taken, v.Restates = OK, true, i, required == 0
			if required > 1 {
				c.rules.skip(v, required-1)
			}
			return true
		} else if !l.optional {
			required++
		}
	}
	return false
}

const lookahead = 5000

// findLater looks for the line further along the right trace.
func (c *substChecker) findLater(v *Verdict) bool {
	const near = 100 // Past that, only terms whose redex is as deep as the line's are built.
	if v.Term.IsValue() {
		if end := c.course.end(); end.Err != nil || !c.same(end.Value, v.Line) {
			return false
		}
	}
	depth, passed := -1, 0
	if move, _ := newCourse(c.ctx, c.ownConfig(), v.Term).nextRequired(); move.Step != nil {
		depth = move.Step.Before.Depth()
	}
	ownDepth := c.config.Start(c.ctx, v.Term).State().Depth()
	for i := 0; i < lookahead; i++ {
		l := c.course.leg(i)
		if l == nil {
			return false
		}
		if !l.optional {
			passed++
		}
		if (i < near || l.After.Depth() == depth || l.After.Depth() == ownDepth) && c.same(l.After.Term(), v.Line) {
			v.onCourse, v.taken = true, i+1
			c.rules.skip(v, max(passed-1, 0))
			return true
		}
	}
	if v.Term.IsValue() {
		c.rules.skip(v, c.stepsToEnd()-1)
	}
	return v.Term.IsValue()
}

// findFailure looks for the error that a line claims.
func (c *substChecker) findFailure(v *Verdict) bool {
	if v.failure = c.course.end().Err; !isFailure(v.failure) {
		return false
	}
	v.checkReason()
	if c.rules.skip(v, c.stepsToEnd()); c.rules.AnyOrder && c.hasFailingRedex() {
		v.Mark, v.Passed = OK, 0
	}
	return true
}

// stepsToEnd counts the steps ahead, but for the optional ones that are near.
func (c *substChecker) stepsToEnd() int {
	steps := c.course.end().Steps - c.course.behind
	for i := 0; i < lookahead && c.course.leg(i) != nil; i++ {
		if c.course.leg(i).optional {
			steps--
		}
	}
	return max(steps, 0)
}
