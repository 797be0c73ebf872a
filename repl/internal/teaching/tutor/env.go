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

// An envStyle reads the lines of a reduction with environments.
type envStyle struct {
	*follower
	envs          notation.Envs
	waiting       []*notation.Env // "where" lines about environments that no step has made yet
	described     map[string]bool // the environments that have one
	writesParents bool
	writesLists   bool // of all the bindings in sight

	knowsAll  bool                   // of the reduction, so that the next two are complete
	mentioned map[string]bool        // in some line's term
	moved     map[*notation.Env]bool // from a later line
}

func newEnvStyle(f *follower) *envStyle {
	return &envStyle{follower: f, envs: notation.Envs{}, described: map[string]bool{}, mentioned: map[string]bool{}, moved: map[*notation.Env]bool{}}
}

func (c *envStyle) admit(v *Verdict) {
	c.note(v.Line)
	if c.right.Mode != lang.Lazy && slices.ContainsFunc(v.Frames, func(f *notation.Env) bool { return c.moved[f] }) {
		c.course.Step(semantics.Near) // They may give the values that promises come to have.
	}
}

// note takes in the environments that a line speaks of.
func (c *envStyle) note(line worksheet.Line) {
	maps.Copy(c.envs, line.Envs)
	for _, said := range slices.AppendSeq(slices.Clip(line.Frames), maps.Values(line.Envs)) {
		c.writesParents = c.writesParents || said.Parent != nil
	}
}

func (c *envStyle) compare(m semantics.Moment, taken int, line worksheet.Line) likeness {
	if m.Names == nil { // The run was too long to follow, so only its outcome is known.
		if line.Term == nil {
			return likeness{same: true}
		}
		m.Names, line.Frames = map[string]*lang.Environment{}, nil
		found := c.match(m, 0, line, true)
		return likeness{same: found.termFits(), match: found, addresses: found.addresses}
	}
	found := c.match(m, taken, line, false)
	return likeness{same: found.fits(), exact: taken > 0, match: found, addresses: found.addresses}
}

func (c *envStyle) checkWhere(v *Verdict, m semantics.Moment, taken int) bool {
	if m.Names == nil {
		return true
	}
	found := c.match(m, taken, v.Line, true)
	if v.IsAside {
		v.match = found
	}
	if !found.fits() {
		account, remark := found.explain()
		v.Diagnoses, v.At, v.Remark = account.diagnoses, account.at, remark
	}
	return found.fits()
}

// findRestated takes a with for the call of a fun, or the reverse.
func (c *envStyle) findRestated(v *Verdict) bool {
	now, line := c.course.Now(), v.Line
	if !now.Term.Fits(lang.MaxPrinted) {
		return false
	}
	now.Term, line.Term = lang.Desugar(now.Term), lang.Desugar(line.Term)
	if !c.match(now, 0, line, false).fits() {
		return false
	}
	v.match, v.Mark, v.Restates = c.match(c.course.Now(), 0, v.Line, true), OK, true
	return true
}

func (c *envStyle) restatement(_ *Verdict, isRepeat bool) labelling {
	return labelling{isFree: !isRepeat}
}

func (c *envStyle) synonyms(v *Verdict, l labelling) (worksheet.Label, []lang.Rule) {
	switch word := strings.ToLower(v.Label.Span.Text()); {
	case l.step.Rule == lang.RuleBind && (word == "with" || word == "let"):
		return v.Label, []lang.Rule{lang.RuleBind, lang.RuleSubst}
	case l.step.Rule == lang.RuleLook && l.step.Found == nil:
		return v.Label, []lang.Rule{lang.RuleLook, lang.RuleDef}
	}
	return v.Label, l.rules
}

// reread tries the line's term in the environment that is written beside it or spelt out under it.
func (c *envStyle) reread(v Verdict) Verdict {
	if v.Term == nil || v.Mark != Wrong && v.Pending == nil {
		return v
	}
	placed := v.Line
	placed.Term, placed.Pending = c.placedTerm(v.Line), nil
	if placed.Term == nil {
		return v
	}
	other := c.judge(placed)
	if other.Mark != Wrong || v.Mark == Wrong && (v.Placed != nil || other.match != nil && other.match.termFits()) {
		return other
	}
	return v
}

func (c *envStyle) placedTerm(line worksheet.Line) *lang.Term {
	if line.Placed != nil || len(line.Frames) == 0 || line.HasEnvironments() {
		return line.Placed
	}
	standIn := emptyEnvironment(line.Frames[len(line.Frames)-1].Name)
	c.envs[standIn] = &notation.Env{Span: line.Span, Name: standIn.Name()}
	return line.Term.In(standIn)
}

func (c *envStyle) moveOn(v Verdict) {
	m := v.match
	if m == nil {
		return
	}
	if v.onCourse {
		c.course.Name(m.added)
	} else {
		c.restart(c.right, m.studentsMoment())
	}
	c.waiting, c.writesLists = m.frames, c.writesLists || m.listsAll
	for _, frame := range v.Frames {
		c.described[frame.Name] = true
	}
}

// overlooked returns a follower that goes on from the right moment, under the student's names for its environments.
func (m *match) overlooked() *follower {
	f, style, right := *m.follower, *m.envStyle, m.moment
	f.style, style.follower, style.waiting, right.Names = &style, &f, m.frames, m.names()
	f.restart(f.right, right)
	if !m.line.IsAside {
		f.last = m.line
	}
	return &f
}

func (c *envStyle) word(m semantics.Move) Move {
	return c.newWording(m.From.Names).move(m, c.right.Config)
}
