package tutor

import (
	"maps"
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/notation"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/semantics"
)

// A substStyle reads the lines of a reduction by substitution.
type substStyle struct {
	*follower
	names         glossary
	noted         int  // how many steps of the course noteFunctions has seen
	literal       bool // a name that a step has substituted away stands for nothing
	usedBoundName bool // some line has had such a name free
	rewrites      bool // the student's term may have a call where the course has a with, or the reverse
}

func newSubstStyle(f *follower) *substStyle {
	return &substStyle{follower: f, names: glossary{definitions: definitionsOf(f.right), stated: f.stated, bound: map[string][]*lang.Term{}, addresses: &f.addresses, rewrites: true}}
}

// definitionsOf adds the functions that programs of the level smol have defined.
func definitionsOf(rules semantics.Rules) map[string]*lang.Term {
	if rules.Store == nil {
		return rules.Definitions
	}
	all := map[string]*lang.Term{}
	maps.Copy(all, rules.Definitions)
	for _, b := range rules.Store.Bindings(nil) {
		if b.Value.Kind() == lang.Fun {
			all[b.Name] = b.Value
		}
	}
	return all
}

func (c *substStyle) arrange(r worksheet.Reduction) []worksheet.Line {
	// A name may be given at the end, after the lines that use it.
	for _, line := range slices.Backward(r.Lines) {
		c.Learn(line.Where)
	}
	c.Learn(r.Program.Where)
	return r.Lines
}

func (c *substStyle) admit(v *Verdict) {
	c.noteFunctions()
	for name := range c.names.bound {
		c.usedBoundName = c.usedBoundName || v.Term != nil && v.Term.HasFree(name)
	}
	if v.Unreadable == nil && !v.IsAside && needsEnvironments(v.Line) {
		v.Term, v.Unreadable = nil, otherModel(v.Line)
	}
}

// needsEnvironments reports whether a line has one, or ends in "in E1", which can be no remark.
func needsEnvironments(line worksheet.Line) bool {
	if line.Placed == nil || line.Term == nil {
		return line.HasEnvironments()
	}
	name := line.Envs[line.Placed.Environment()].Name
	return line.HasEnvironments() || notation.IsEnvName(name) && strings.ContainsAny(name, "0123456789") ||
		slices.ContainsFunc(line.Frames, func(f *notation.Env) bool { return f.Name == name })
}

func otherModel(line worksheet.Line) *lang.Error {
	err := &lang.Error{Kind: lang.ErrSyntax, Span: line.Span, Message: "this is written with environments, but the model is subst, so it is not marked"}
	return err.Offer("to have it marked, ", lang.ModelEnv)
}

// same reports whether a line has the given term.
func (c *substStyle) same(right *lang.Term, line worksheet.Line) bool {
	return c.names.compare(right, line.Term, line.Pending).isSame
}

func (c *substStyle) compare(m semantics.Moment, _ int, line worksheet.Line) likeness {
	if line.Term == nil { // It says nothing of the term that fails.
		return likeness{same: true}
	}
	found := c.names.compare(m.Term, line.Term, line.Pending)
	return likeness{same: found.isSame, exact: found.isSame && lang.AlphaEqual(m.Term, line.Term), addresses: found.book}
}

// checkWhere has nothing to check, since here a "where" line only gives a name.
func (c *substStyle) checkWhere(*Verdict, semantics.Moment, int) bool { return true }

func (c *substStyle) reread(v Verdict) Verdict { return v }

// findRestated takes a line in the middle of a substitution, such as {+ x[5/x] x[5/x]}, to stand just before that step.
func (c *substStyle) findRestated(v *Verdict) bool {
	const reach = 30
	if v.Pending == nil {
		return false
	}
	done := v.Line
	done.Term, done.Pending = CarryOut(c.right.Config, v.Term, v.Pending), nil
	if c.same(c.course.Now().Term, done) {
		v.Mark, v.onCourse, v.Restates = OK, true, true
		return true
	}
	for i, step := range c.course.Steps(reach) {
		if isSubstitution(step.Rule) && c.same(step.Term(), done) {
			required, _ := c.course.Count(i)
			v.Mark, v.onCourse, v.taken, v.Restates = OK, true, i, required == 0
			if required > 1 {
				c.rules.skip(v, required-1)
			}
			return true
		}
	}
	return false
}

func isSubstitution(rule lang.Rule) bool { return rule == lang.RuleSubst || rule == lang.RuleCall }

func (c *substStyle) restatement(v *Verdict, isRepeat bool) labelling {
	switch next := c.course.NextRequired(); {
	case v.Pending == nil && c.last.Pending == nil && isRewriting(c.last.Term, v.Term):
		return labelling{isFree: true}
	case v.Pending != nil && next.Step != nil && isSubstitution(next.Step.Rule):
		return labelling{rules: []lang.Rule{next.Step.Rule, lang.RuleSubst}}
	case isRepeat:
		return labelling{}
	case v.Pending == nil && lang.AlphaEqual(c.last.Term, v.Term):
		return labelling{rules: []lang.Rule{lang.RuleAlpha}}
	}
	return labelling{rules: []lang.Rule{lang.RuleDef, lang.RuleRec}}
}

// synonyms allows for B[A/x], which is a with or a call alike, and may have had the label already.
func (c *substStyle) synonyms(v *Verdict, l labelling) (worksheet.Label, []lang.Rule) {
	if c.last.Pending == nil && !c.rewrites || !isSubstitution(l.rules[0]) {
		return v.Label, l.rules
	}
	either := []lang.Rule{lang.RuleSubst, lang.RuleCall}
	if v.Label.Rule == "" && c.last.Pending != nil && hasLabel(either, c.last.Label.Rule) {
		return c.last.Label, either
	}
	return v.Label, either
}

func (c *substStyle) moveOn(v Verdict) {
	switch {
	case v.IsAside:
	case v.onCourse:
		c.adoptSpelling(v.Line)
	default:
		rules := c.withOwnNames()
		c.names.definitions, c.origin, c.noted = definitionsOf(rules), v.Term, 0
		c.restart(rules, semantics.Start(v.Term))
	}
}

// adoptSpelling takes over the student's names for binders and choice of with or call, unless the run knows more than the text shows.
func (c *substStyle) adoptSpelling(line worksheet.Line) {
	right, wrote := c.course.Now().Term, line.Term
	isRewritten := line.Pending == nil && isRewriting(right, wrote)
	isRenamed := lang.AlphaEqual(right, wrote)
	c.rewrites = isRewritten || c.rewrites && !isRenamed
	if !isRewritten && !isRenamed || !right.Fits(lang.MaxPrinted) || right.String() == wrote.String() {
		return
	}
	if c.right.Mode != lang.Need && c.right.Store == nil && !semantics.Contains(wrote, lang.Rec) && !c.course.IsUnfolding() {
		c.rewrites, c.noted = false, 0
		c.restart(c.course.Rules, semantics.Start(wrote))
	}
}

// isRewriting reports whether two terms differ just in that one has a with where the other calls a fun.
func isRewriting(a, b *lang.Term) bool {
	return a.Fits(lang.MaxPrinted) && !lang.AlphaEqual(a, b) && lang.AlphaEqual(lang.Desugar(a), lang.Desugar(b))
}

func (c *substStyle) word(m semantics.Move) Move {
	shown := Move{Step: m.Step, Term: m.To.Term, Err: m.Err, renamed: m.Renamed}
	if m.Renamed != nil {
		shown.redex = m.Redex
	}
	if m.To.Store != nil && m.Step != nil && m.To.Term.Fits(lang.MaxPrinted) {
		w := c.newWording(nil)
		shown.Term, shown.redex, shown.cells = w.term(shown.Term), w.term(m.Redex), w.cells(m)
		shown.addresses = w.addresses
	}
	return shown
}
