package semantics

import (
	"iter"
	"maps"

	"github.com/wae/wae/lang"
)

// A Move is what comes next: a step, an error, or nothing, after a value.
type Move struct {
	From Moment
	To   Moment     // after the step, or the value; its Term is nil after an error
	Step *lang.Step // nil unless it is a step
	Err  *lang.Error

	Redex   *lang.Term      // of the step, before any renaming
	Renamed []lang.Renaming // by an alpha step on the way
	Taken   int             // how many steps of its course it stands for

	site  *Site
	rules *Rules
}

// Next returns the course's next move, which passes over an alpha step.
func (c *Course) Next() Move { return c.first(func(s *Step) bool { return s.Rule == lang.RuleAlpha }) }

// NextRequired returns the first move that is not optional.
func (c *Course) NextRequired() Move { return c.first(func(s *Step) bool { return s.Optional }) }

func (c *Course) first(passOver func(*Step) bool) Move {
	const most = 1000 // names that unfold to names
	for m := (Move{From: c.Now(), rules: &c.Rules}); ; m.Taken++ {
		step := c.Step(m.Taken)
		if step == nil {
			ending := c.run.Finish()
			m.To, m.Err = c.At(m.Taken), ending.Err
			m.To.Term = ending.Value
			return m
		}
		if m.Redex == nil {
			m.Redex = step.Before.Redex(lang.MaxPrinted)
		}
		switch {
		case !passOver(step) || m.Taken == most:
			m.Taken++
			m.Step, m.To = &step.Step, c.At(m.Taken)
			return m
		case step.Rule == lang.RuleAlpha:
			m.Renamed = append(m.Renamed, step.Renamed...)
		default:
			m.From, m.Renamed, m.Redex = c.At(m.Taken+1), nil, nil
		}
	}
}

// Move returns the step that has i others before it, which the course must have.
func (c *Course) Move(i int) Move {
	step := c.Step(i)
	return Move{From: c.At(i), To: c.At(i + 1), Step: &step.Step, Redex: step.Before.Redex(lang.MaxPrinted), Taken: i + 1, rules: &c.Rules}
}

// Site returns where the redex stands in the term that the move starts from.
func (m Move) Site() *Site {
	if m.site != nil {
		return m.site
	}
	s := &Site{Term: m.From.Term}
	for depth := 0; s.Term.Kind() == lang.InEnv || depth < m.Step.Before.Depth(); {
		part := m.rules.awaited(s.Term)
		if part < 0 {
			break
		}
		if s.Term.Kind() != lang.InEnv {
			depth++
		}
		s = s.Inner(part)
	}
	return s
}

// awaited returns the first part of a form that has yet to become a value, or -1.
func (r Rules) awaited(form *lang.Term) int {
	for part := range form.Len() {
		isValue := form.Part(part).IsValue() && (form.Part(part).Kind() != lang.Fun || r.Model != lang.ModelEnv) // There a fun has yet to be closed.
		if form.Kind() == lang.InEnv || r.Mode.Needs(form, part) && !isValue {
			return part
		}
	}
	return -1
}

// Redexes yields the move at each redex of a moment, whether or not it is that redex's turn, from the outside in.
// It looks at no part of a term that is too large to print and, unless the mode is [lang.Normal], only at the first parts of a large one.
func (r Rules) Redexes(m Moment) iter.Seq[Move] {
	return r.redexes(m, func(*Site) bool { return true })
}

// OpenRedexes is like Redexes, for those that some order of evaluation may take now. See [Site.IsOpen].
func (r Rules) OpenRedexes(m Moment) iter.Seq[Move] { return r.redexes(m, (*Site).IsOpen) }

func (r Rules) redexes(m Moment, isWanted func(*Site) bool) iter.Seq[Move] {
	const most = 500
	return func(yield func(Move) bool) {
		if !m.Term.Fits(lang.MaxPrinted) {
			return
		}
		tried := 0
		for s := range Sites(m.Term) {
			if !r.mayStepAt(s) || !isWanted(s) {
				continue
			}
			tried++
			move, isRedex := r.StepAt(m, s)
			if isRedex && !yield(move) || tried == most && r.Mode != lang.Normal {
				return
			}
		}
	}
}

// StepAt returns the step, or the error, of the redex at a site of the moment's term. It reports false if that is no redex.
// It rewrites that site alone, even under need, and numbers the environment that it makes as if it were the first.
// Under [lang.Normal] a redex is what it is to normal order: no argument is waited for, and a form that would fail is none.
func (r Rules) StepAt(from Moment, at *Site) (m Move, isRedex bool) {
	if !r.mayStepAt(at) {
		return Move{}, false
	}
	if r.Mode == lang.Normal {
		return r.stepOutOfTurn(from, at)
	}
	from = r.own(from)
	at = At(from.Term, at.Path())
	alone := from
	alone.Term = at.Term
	if !r.Substitutes() {
		alone.Term = at.Term.In(at.Environment())
	}
	course := r.shadowedAt(at).start(alone)
	if at.Term.Kind() == lang.Id {
		m = course.Next()
	} else {
		m = course.NextRequired()
	}
	m.From, m.site = from, at
	if m.Step == nil {
		return m, m.Err != nil && course.State(m.Taken).Depth() == 0
	}
	m.To.Term = at.With(m.To.Term)
	return m, m.Step.Before.Depth() == 0
}

// stepOutOfTurn has lang take the step within the whole term, since it may have to rename a binder around the site.
func (r Rules) stepOutOfTurn(from Moment, at *Site) (m Move, isRedex bool) {
	run, isRedex := r.StartAt(r.ctx, from.Term, at.Path())
	if !isRedex {
		return Move{}, false
	}
	m = r.follow(run, from).Next()
	m.Redex, m.site = at.Term, at
	return m, true
}

// mayStepAt reports false for what is no redex, or depends on a binding that has not been made.
func (r Rules) mayStepAt(at *Site) bool {
	t := at.Term
	switch {
	case t.Len() == 0 && t.Kind() != lang.Id, HasEnvironment(t):
		return false
	case r.Mode == lang.Normal && (t.Kind() == lang.Fun || r.awaited(t) >= 0):
		return false
	case t.Kind() == lang.Id && !at.IsFree(), t.Kind() == lang.Call && at.Binder(t.Part(0).Name()) != nil:
		return false
	case r.Substitutes():
		return true
	}
	// Until a scope has been entered it has no environment, so only a calculation can be done there.
	waits := at.Enclosing(func(form *lang.Term, part int) bool { return InScope(form, part) || IsKept(form) }) != nil
	return !waits || isCalculation(t)
}

func isCalculation(t *lang.Term) bool {
	for i := range t.Len() {
		if t.Part(i).Len() > 0 || t.Part(i).Kind() == lang.Id {
			return false
		}
	}
	return t.Len() > 0 && !t.Kind().Binds()
}

// shadowedAt returns the rules without the definitions that binders hide at a site.
func (r Rules) shadowedAt(at *Site) Rules {
	for binder := range at.Binders() {
		if name := binder.Term.Name(); r.Definitions[name] != nil {
			r.Definitions = maps.Clone(r.Definitions)
			delete(r.Definitions, name)
		}
	}
	return r
}
