package tutor

import (
	"fmt"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/semantics"
)

// A labelling says how a line may be labelled.
type labelling struct {
	rules    []lang.Rule // its own first
	step     *lang.Step  // whose rule that is, if it takes one
	required bool        // it takes a step that may not be left out
	isFree   bool        // no rule does what the line does, so any word may be its label
}

// after returns the labelling of a line that takes one more step.
func (l labelling) after(next *semantics.Step) labelling {
	const mostOptional = 3
	rules := []lang.Rule{next.Rule}
	switch {
	case l.required:
		return l
	case next.Rule == lang.RuleSubst && slices.Contains(l.rules, lang.RuleRec): // One line may stand for a rec and its subst.
		rules = append(rules, lang.RuleRec)
	case next.Optional:
		rules = append(rules, l.rules[:min(len(l.rules), mostOptional-1)]...)
	}
	return labelling{rules: rules, step: &next.Step, required: !next.Optional}
}

func (l labelling) allows(label worksheet.Label) bool {
	return l.isFree || label.Rule == "" || label.Guessed || hasLabel(l.rules, label.Rule)
}

func (l labelling) isRenaming() bool { return len(l.rules) > 0 && l.rules[0] == lang.RuleAlpha }

func hasLabel(rules []lang.Rule, name string) bool {
	return slices.ContainsFunc(rules, func(rule lang.Rule) bool { return rule.String() == name })
}

// checkLabel gives the mark of a line whose term is right, and which leaves out no step.
func (f *follower) checkLabel(v *Verdict, l labelling) {
	v.Mark = OK
	if len(l.rules) == 0 {
		return
	}
	v.rule = l.rules[0]
	switch label, right := f.style.synonyms(v, l); {
	case hasLabel(right, label.Rule):
	case label.Rule != "" && !label.Guessed:
		v.At = label.Span
		v.faultLabel(fmt.Sprintf("this step is [%s], not [%s]", v.rule, label.Span.Text()))
	case f.rules.Labels && l.required:
		v.faultLabel(fmt.Sprintf("each step needs its label, and this one is [%s]", v.rule))
	}
}

// skip gives the mark of a line that is right, but leaves out so many steps. Its label may be that of any step.
func (r Rules) skip(v *Verdict, passed int) {
	v.Mark, v.Passed = Skipped, passed
	if passed == 0 {
		v.Mark = OK
	}
	if r.Labels && v.Term != nil && v.Label.Rule == "" {
		v.faultLabel("each step needs its label")
	}
}

func (v *Verdict) faultLabel(complaint string) {
	v.Mark, v.Diagnoses = Wrong, []Diagnosis{{WrongLabel, "the term is right, but " + complaint}}
}
