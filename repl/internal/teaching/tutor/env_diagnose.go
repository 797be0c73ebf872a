package tutor

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/worksheet"
)

// diagnose finds the scene that a wrong line is nearest to, and the simplest account of the difference.
func (c *envChecker) diagnose(v *Verdict) {
	m := c.nearest(v.Line)
	v.match, v.Expected = m, c.nextIn(newWording(m.names()))
	if m.taken > 1 && m.textFits() && !m.fits() {
		v.Expected = newWording(m.names()).move(c.walk.step(m.taken-1), c.config)
	}
	isFinal := v.Term == nil || v.Term.IsValue()
	if isLeap := isFinal && m.taken > 1 && !m.termFits(); m.fits() || v.Term == nil || isLeap {
		v.Remark = c.contrast(v.Line, m)
	} else if c.explainFault(v, m); v.Diagnoses != nil {
		return
	}
	if v.Term != nil {
		if d, other := c.detourTo(v.Line); other != nil {
			w := newWording(other.names())
			v.match, v.Diagnoses = other, []Diagnosis{explainOrder(site{w.term(d.whole), d.path}, v.Expected.redex, c.config.Mode, "a body waits until its environment has been made")}
			return
		}
	}
	for _, b := range c.beliefs() {
		if other := c.follow(b, v.Line); other != nil && !slices.Contains(v.Mistakes(), b.mistake.String()) {
			if v.Diagnoses == nil && b.lasts {
				v.match = other
			}
			v.Diagnoses = append(v.Diagnoses, Diagnosis{b.mistake, c.explainBelief(b, m)})
		}
	}
	if lexical := (belief{config: c.config}); v.Diagnoses == nil && isFinal && c.config.Model == lang.ModelDynamic {
		if lexical.config.Model = lang.ModelEnv; c.followFrom(scene{term: c.program}.copy(), lexical, v.Line) != nil {
			v.Remark = "this is the outcome under lexical scope; under dynamic scope a call extends the caller's environment"
		}
	}
}

// nearest compares a line with the next few scenes.
func (c *envChecker) nearest(line worksheet.Line) *match {
	const reach = 30
	if c.walk.step(0) == nil {
		return c.match(c.walk.now(), 0, line, true)
	}
	best := c.match(c.walk.at(1), 1, line, true)
	for taken := 0; taken <= reach && line.Term != nil && (taken == 0 || c.walk.step(taken-1) != nil); taken++ {
		if m := c.match(c.walk.at(taken), taken, line, true); m.distance() < best.distance() && (taken > 0 || m.termFits()) {
			best = m
		}
	}
	return best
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

// isMiscalculation reports whether a fault is a wrong result of the step that led to the scene.
func (m *match) isMiscalculation(f fault) bool { return m.calculation(f) != nil }

func (m *match) calculation(f fault) *lang.Term {
	if f.kind != otherTerm || f.right.Kind() != f.wrote.Kind() || f.right.Kind() != lang.Num && f.right.Kind() != lang.Bool {
		return nil
	}
	for _, step := range slices.Backward(m.walk.ahead[:min(m.taken, len(m.walk.ahead))]) {
		if redex := step.Before.Redex(lang.MaxPrinted); redex.Span() == f.right.Span() && redex.Len() > 0 {
			return redex
		}
	}
	return nil
}

// explainFault says what is wrong with a line, going by its first fault; and names the mistake, if that shows it.
func (c *envChecker) explainFault(v *Verdict, m *match) {
	f, w := m.faults[0], newWording(m.names())
	if i := slices.IndexFunc(m.faults, func(f fault) bool { return f.kind == otherParent }); i >= 0 && m.termFits() {
		f = m.faults[i]
	}
	if f.wrote != nil {
		v.At = f.wrote.Span()
	}
	if f.said != nil {
		v.At = f.said.Span
	} else if f.wrote == nil {
		v.At = f.in.Span
	}
	add := func(mistake Mistake, format string, args ...any) {
		v.Diagnoses = append(v.Diagnoses, Diagnosis{mistake, fmt.Sprintf(format, args...)})
	}
	switch f.kind {
	case otherParent:
		c.explainParent(v, m, f, w)
	case bareFunction:
		add(DynamicScope, "you left %s without its environment, as dynamic scope does; its value is the closure that keeps %s, where it was made",
			quote(f.wrote), w.name(f.right.Environment()))
	case otherKept:
		what := map[lang.Kind]string{lang.Closure: "a closure keeps the environment in which its function was made", lang.Promise: "a promise keeps the environment in which its expression was written"}[f.right.Kind()]
		v.Remark = fmt.Sprintf("%s, which is %s, not %s", what, w.name(f.env), f.said.Span.Text())
		if e, known := m.meaning(f.said.Name); known && f.in == nil && m.taken == 1 && e == c.walk.state(0).Environment() {
			add(DynamicScope, "you took the environment in which it is used, as dynamic scope does; %s", v.Remark)
		}
	case otherPlace:
		v.Remark = m.explainPlace(f, w)
		if caller, isCall := m.scene.callers[f.env]; isCall && f.said != nil && !m.isNamed(f.env) && c.config.Model == lang.ModelEnv && caller != f.env.Parent() {
			if e, known := m.meaning(f.said.Name); known && e == caller {
				add(DynamicScope, "you evaluated the body in the caller's environment, as if scope were dynamic; %s", v.Remark)
			}
		}
	case otherNames:
		var names []string
		for _, b := range f.env.Bindings(0) {
			names = append(names, b.Name)
		}
		if v.Remark = "the outermost environment holds only the definitions"; len(names) == 1 && (len(f.said.Bindings) > 1 && f.said.Parent == nil || f.said.Bindings == nil) {
			v.Remark = fmt.Sprintf("the new binding, %s := %s, is missing", names[0], w.quote(f.env.Bindings(m.scene.time)[0].Value))
		} else if f.env != nil {
			v.Remark = fmt.Sprintf("%s binds %s, and leaves all else to its parent", w.name(f.env), cmp.Or(english.WordSeries(names, "and"), "nothing"))
		}
	case unmade:
		v.Remark = "no step makes such an environment as " + f.said.Name
	default:
		if redex := m.calculation(f); redex != nil && !slices.ContainsFunc(m.faults, func(g fault) bool { return g.kind != otherTerm || g.right.Span() != f.right.Span() }) {
			add(Arithmetic, "%s", explainCalculation(w.term(redex), f.right, f.wrote, m.taken == 1))
		}
		v.Remark = m.explainTerm(f, w)
	}
}

func (c *envChecker) explainParent(v *Verdict, m *match, f fault, w *wording) {
	made := f.in.about
	caller, isCall := m.scene.callers[made]
	rule := "a with or a rec extends the environment in which it stands"
	if isCall && c.config.Model == lang.ModelDynamic {
		rule = "under dynamic scope a call extends the caller's environment"
	} else if isCall {
		rule = "a call extends the environment that the closure keeps"
	}
	name := cmp.Or(f.in.Name, "this environment")
	what := "you gave " + name + " no parent"
	if (f.in.Name == "" || c.writesLists) && f.said == nil {
		what = "you left out the bindings that this environment inherits"
	}
	if f.said != nil {
		what = fmt.Sprintf("you made %s extend %s", name, f.said.Span.Text())
	} else if len(f.in.Bindings) > len(made.Bindings(0)) {
		what = "the other bindings that you list are not those in sight of " + name
	}
	v.Diagnoses = []Diagnosis{{WrongParent, what + "; " + rule}}
	if f.in.Name != "" || f.env == nil || m.isNamed(f.env) {
		v.Diagnoses[0].Sentence += ", which is " + w.name(f.env)
	}
	if !isCall || c.config.Model != lang.ModelEnv {
		return
	}
	// It is the caller's if the claim holds of the same bindings under that parent.
	other := lang.NewEnvironment("E", caller, func(*lang.Environment) []lang.Binding { return made.Bindings(m.scene.time) })
	if m.try(func() { m.judge(claim{other, f.in.Env}) }) && (f.said != nil || caller != nil) {
		v.Diagnoses = append(v.Diagnoses, Diagnosis{DynamicScope, "you extended the caller's environment, which a call does only under dynamic scope"})
	}
}

func (m *match) explainPlace(f fault, w *wording) string {
	isNew := slices.Contains(m.scene.unnamed, f.env) && !m.isNamed(f.env)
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
	step := m.walk.step(0)
	switch {
	case isKept(f.wrote) && m.config.Model == lang.ModelDynamic:
		return "under dynamic scope nothing keeps an environment, so there are no closures: write just " + quote(f.wrote.Part(0))
	case f.in != nil:
		return fmt.Sprintf("here %s holds %s, not %s", cmp.Or(f.in.Name, "this environment"), w.quote(f.right), quote(f.wrote))
	case step == nil:
		return m.contrast(m.line, m)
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
	step := m.walk.step(0)
	return m.taken == 1 && step != nil && step.Rule == lang.RuleLook && f.kind == otherTerm && f.right.Span() == step.Result(lang.MaxPrinted).Span()
}

func (m *match) explainLookup(w *wording) string {
	step := m.walk.step(0)
	return fmt.Sprintf("the search for %s starts in %s, goes from parent to parent, and finds %s in %s",
		w.quote(step.Before.Redex(lang.MaxPrinted)), w.name(step.Before.Environment()), w.quote(step.Result(lang.MaxPrinted)), w.name(step.Found))
}

// contrast says why a line that is no near miss is wrong.
func (c *envChecker) contrast(line worksheet.Line, m *match) string {
	move := c.nextIn(newWording(m.names()))
	switch {
	case move.Err != nil:
		return "no step can be taken here: " + move.Err.Message
	case move.Step == nil:
		return quote(move.Term) + " is a value, so there is no further step"
	case line.Term != nil && m.fits():
		return "this is the line before again; the next step rewrites " + quote(move.redex)
	case c.end().Err != nil && c.end().Err.Kind == lang.ErrLimit:
		return unconfirmed + c.end().Err.Message
	case line.Term == nil:
		return fmt.Sprintf("there is no error here: %s can be reduced", quote(move.redex))
	}
	return fmt.Sprintf("%s%s is neither the next term nor the outcome", noMistake, quote(line.Term))
}

// A belief is a mistaken way to go on from a scene.
type belief struct {
	mistake Mistake
	config  lang.Config
	recall  func(*copier) // what it makes of the steps so far
	lasts   bool          // later lines are judged in the scene that it gives
}

func (c *envChecker) beliefs() (all []belief) {
	if c.config.Model == lang.ModelEnv {
		dynamic, described := c.config, map[*lang.Environment]bool{}
		dynamic.Model = lang.ModelDynamic
		for name, e := range c.walk.named {
			described[e] = described[e] || c.described[name]
		}
		every := func(*lang.Environment) bool { return true }
		all = []belief{
			{DynamicScope, c.config, func(k *copier) { k.extendCaller = func(e *lang.Environment) bool { return !described[e] } }, true},
			{DynamicScope, c.config, func(k *copier) { k.extendCaller = every }, false},
			{DynamicScope, dynamic, func(k *copier) { k.extendCaller, k.forgets = every, true }, false},
		}
	}
	for _, mode := range lang.Modes() {
		if other := c.config; mode != other.Mode {
			other.Mode = mode
			recall := func(k *copier) {
				if mode == lang.Lazy {
					k.from.time = 0 // No promise has been replaced.
				}
			}
			all = append(all, belief{WrongMode, other, recall, true})
		}
	}
	return all
}

func (c *envChecker) follow(b belief, line worksheet.Line) *match {
	k := newCopier(c.walk.now())
	b.recall(k)
	return c.followFrom(k.scene(), b, line)
}

// followFrom looks for a line along a mistaken trace.
func (c *envChecker) followFrom(s scene, b belief, line worksheet.Line) *match {
	const near, far = 30, 5000
	b.config.MaxSteps = far
	w := newWalk(c.ctx, b.config, s)
	if line.Term == nil || line.Term.IsValue() {
		w.step(far)
		if m := c.match(w.at(len(w.ahead)), len(w.ahead), line, false); m.fits() && (line.Term != nil || isFailure(w.run.Finish().Err)) {
			return m
		}
		return nil
	}
	for taken := 1; taken <= near && w.step(taken-1) != nil; taken++ {
		if m := c.match(w.at(taken), taken, line, false); m.fits() {
			return m
		}
	}
	return nil
}

func (c *envChecker) explainBelief(b belief, m *match) string {
	switch {
	case b.mistake == DynamicScope && !m.fits() && m.isLookup(m.faults[0]):
		return fmt.Sprintf("you took %s from the caller's environment, as dynamic scope does; %s", quote(m.faults[0].wrote), m.explainLookup(newWording(m.names())))
	case b.mistake == DynamicScope:
		return cmp.Or(explainDynamic(c.ctx, c.config, c.program), "this is what dynamic scope gives; a function keeps the environment in which it was made, and a call extends that one")
	case c.config.Mode == lang.Eager:
		return "you bound a name to an expression before reducing it, as lazy evaluation does; eager evaluation first reduces it to a value"
	case b.config.Mode == lang.Eager:
		return fmt.Sprintf("you evaluated the expression first, as eager evaluation does; under %s, bind the name to it as it is", c.config.Mode)
	case b.config.Mode == lang.Lazy:
		return "you kept the expression, as lazy evaluation does; under need its value takes its place, once it is known"
	}
	return "you kept the value for next time, as need does; under lazy each lookup evaluates the expression again"
}
