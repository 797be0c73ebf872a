package tutor

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
)

// explain goes by a line's first fault. It names the mistake, if the fault shows one, and says what is wrong.
func (m *match) explain() (found finding, remark string) {
	f, w := m.faults[0], m.newWording(m.names())
	if i := slices.IndexFunc(m.faults, func(f fault) bool { return f.kind == otherParent }); i >= 0 && m.termFits() {
		f = m.faults[i]
	}
	switch {
	case f.said != nil:
		found.at = f.said.Span
	case f.wrote != nil:
		found.at = f.wrote.Span()
	default:
		found.at = f.in.Span
	}
	dynamicScope := mistakeOf(semantics.DynamicScope)
	add := func(mistake Mistake, format string, args ...any) { found.add(mistake, fmt.Sprintf(format, args...)) }
	switch f.kind {
	case otherParent:
		found.diagnoses = m.explainParent(f, w)
	case bareFunction:
		add(dynamicScope, "you left %s without its environment, as dynamic scope does; its value is the closure that keeps %s, where it was made",
			quote(f.wrote), w.name(f.right.Environment()))
	case otherKept:
		what := map[lang.Kind]string{lang.Closure: "a closure keeps the environment in which its function was made", lang.Promise: "a promise keeps the environment in which its expression was written"}[f.right.Kind()]
		remark = fmt.Sprintf("%s, which is %s, not %s", what, w.name(f.env), f.said.Span.Text())
		if e, known := m.meaning(f.said.Name); known && f.in == nil && m.taken == 1 && e == m.course.State(0).Environment() {
			add(dynamicScope, "you took the environment in which it is used, as dynamic scope does; %s", remark)
		}
	case otherPlace:
		remark = m.explainPlace(f, w)
		if caller, isCall := m.moment.Caller(f.env); isCall && f.said != nil && !m.isNamed(f.env) && m.right.Model == lang.ModelEnv && caller != f.env.Parent() {
			if e, known := m.meaning(f.said.Name); known && e == caller {
				add(dynamicScope, "you evaluated the body in the caller's environment, as if scope were dynamic; %s", remark)
			}
		}
	case otherNames:
		remark = m.explainNames(f, w)
	case unmade:
		remark = "no step makes such an environment as " + f.said.Name
	default:
		if redex := m.calculation(f); redex != nil && !slices.ContainsFunc(m.faults, func(g fault) bool { return g.kind != otherTerm || g.right.Span() != f.right.Span() }) {
			add(Arithmetic, "%s", explainCalculation(w.term(redex), f.right, f.wrote, m.taken == 1))
		}
		remark = m.explainTerm(f, w)
	}
	return found, remark
}

func (m *match) explainNames(f fault, w *wording) string {
	var names []string
	for _, b := range f.env.Bindings(0) {
		names = append(names, b.Name)
	}
	switch {
	case f.env == nil:
		return "the outermost environment holds only the definitions"
	case len(names) == 1 && (len(f.said.Bindings) > 1 && f.said.Parent == nil || f.said.Bindings == nil):
		return fmt.Sprintf("the new binding, %s := %s, is missing", names[0], w.quote(m.moment.Held(names[0], f.env)))
	}
	return fmt.Sprintf("%s binds %s, and leaves all else to its parent", w.name(f.env), cmp.Or(english.WordSeries(names, "and"), "nothing"))
}

func (m *match) explainParent(f fault, w *wording) []Diagnosis {
	made := f.in.about
	caller, isCall := m.moment.Caller(made)
	rule := "a with or a rec extends the environment in which it stands"
	if isCall && m.right.Model == lang.ModelDynamic {
		rule = "under dynamic scope a call extends the caller's environment"
	} else if isCall {
		rule = "a call extends the environment that the closure keeps"
	}
	name := cmp.Or(f.in.Name, "this environment")
	what := "you gave " + name + " no parent"
	if (f.in.Name == "" || m.writesLists) && f.said == nil {
		what = "you left out the bindings that this environment inherits"
	}
	if f.said != nil {
		what = fmt.Sprintf("you made %s extend %s", name, f.said.Span.Text())
	} else if len(f.in.Bindings) > len(made.Bindings(0)) {
		what = "the other bindings that you list are not those in sight of " + name
	}
	diagnoses := []Diagnosis{{WrongParent, what + "; " + rule}}
	if f.in.Name != "" || f.env == nil || m.isNamed(f.env) {
		diagnoses[0].Sentence += ", which is " + w.name(f.env)
	}
	if !isCall || m.right.Model != lang.ModelEnv {
		return diagnoses
	}
	// It is the caller's if the claim holds of the same bindings under that parent.
	other := lang.NewEnvironment("E", caller, func(*lang.Environment) []lang.Binding { return made.Bindings(m.moment.Time) })
	if m.try(func() { m.judge(claim{other, f.in.Env}) }) && (f.said != nil || caller != nil) {
		diagnoses = append(diagnoses, Believing(semantics.DynamicScope, "you extended the caller's environment, which a call does only under dynamic scope"))
	}
	return diagnoses
}

func (m *match) explainPlace(f fault, w *wording) string {
	isNew := slices.Contains(m.moment.Made, f.env) && !m.isNamed(f.env)
	switch {
	case f.said == nil && f.in != nil:
		return fmt.Sprintf("an expression that waits keeps the environment in which it was written: write <…, %s>", w.name(f.env))
	case f.said == nil:
		return fmt.Sprintf("say in which environment this is evaluated: add @%s after the term", w.name(f.env))
	case isNew:
		return fmt.Sprintf("this is evaluated in a new environment, say %s, not in %s; a binding never changes an old one", w.name(f.env), f.said.Span.Text())
	}
	return fmt.Sprintf("%s is evaluated in %s, not in %s", quote(f.wrote), w.name(f.env), f.said.Span.Text())
}

func (m *match) explainTerm(f fault, w *wording) string {
	step := m.course.Step(0)
	switch {
	case semantics.IsKept(f.wrote) && m.right.Model == lang.ModelDynamic:
		return "under dynamic scope nothing keeps an environment, so there are no closures: write just " + quote(f.wrote.Part(0))
	case f.in != nil:
		return fmt.Sprintf("here %s holds %s, not %s", cmp.Or(f.in.Name, "this environment"), w.quote(f.right), quote(f.wrote))
	case step == nil:
		return ""
	case m.isLookup(f):
		return fmt.Sprintf("%s, not %s", m.explainLookup(w), quote(f.wrote))
	case f.right.Kind() == lang.Id && !m.line.HasEnvironments() && f.env.Holder(f.right.Name()) != nil:
		return fmt.Sprintf("with environments nothing is substituted: %s stays, in %s, until it is looked up", f.right.Name(), w.name(f.env))
	case m.taken > 1:
		return fmt.Sprintf("%shere you have %s where the nearest term of the right trace has %s", noMistake, quote(f.wrote), w.quote(f.right))
	}
	return fmt.Sprintf("%shere you have %s where the right term has %s", noMistake, quote(f.wrote), w.quote(f.right))
}

// isLookup reports whether a fault is in what the next step finds for a name.
func (m *match) isLookup(f fault) bool {
	step := m.course.Step(0)
	return m.taken == 1 && step != nil && step.Rule == lang.RuleLook && f.kind == otherTerm && f.right.Span() == step.Result(lang.MaxPrinted).Span()
}

func (m *match) explainLookup(w *wording) string {
	step := m.course.Step(0)
	return fmt.Sprintf("the search for %s starts in %s, goes from parent to parent, and finds %s in %s",
		w.quote(step.Before.Redex(lang.MaxPrinted)), w.name(step.Before.Environment()), w.quote(step.Result(lang.MaxPrinted)), w.name(step.Found))
}

func (c *envStyle) explainStep(s slip, t theory) string {
	switch m := s.nearest; {
	case t.Mode != c.right.Mode:
		return explainMode(c.right, t.Mode, "")
	case t.Belief != semantics.DynamicScope:
		return explainBelief(t.Belief)
	case !m.fits() && m.isLookup(m.faults[0]):
		return fmt.Sprintf("you took %s from the caller's environment, as dynamic scope does; %s", quote(m.faults[0].wrote), m.explainLookup(m.newWording(m.names())))
	}
	truth := c.right.Within(semantics.Near)
	dynamic := truth
	dynamic.Model = lang.ModelDynamic
	if p, parts := semantics.Part(truth, dynamic, semantics.Start(c.program)); parts {
		return explainLookup(t.Belief, p)
	}
	return "this is what dynamic scope gives; a function keeps the environment in which it was made, and a call extends that one"
}
