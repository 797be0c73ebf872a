package tutor

import (
	"context"

	"github.com/wae/wae/lang"
)

// A Move is what comes next: a step, an error, or nothing, after a value.
type Move struct {
	Step *lang.Step
	Term *lang.Term // after the step, or the value
	Err  *lang.Error

	from    *lang.Term      // the term that it starts from
	renamed []lang.Renaming // by an alpha step on the way
	redex   *lang.Term      // as the student sees it, if that is not the step's

	// Under environments, in the student's names for them:
	frames  []*lang.Environment // those that it makes or changes
	explain func() string
}

func (m Move) String() string {
	if m.Err != nil {
		return "error"
	} else if m.Term == nil {
		return ""
	}
	return m.Term.String()
}

// isFailure reports whether err is the program's own, and not a reason why its run was stopped.
func isFailure(err *lang.Error) bool {
	return err != nil && err.Kind != lang.ErrLimit && err.Kind != lang.ErrInterrupted
}

// A course is the right trace from some term on, worked out as far as it is looked at.
type course struct {
	ctx    context.Context
	config lang.Config
	term   *lang.Term // where it now stands
	run    *lang.Run  // from there or earlier, since a text does not show what is shared
	ahead  []*leg
	behind int // how many steps of the run lead to term

	unfolding bool // the newest step began to unfold the name of a rec
	outcome   *lang.Outcome
}

// A leg is a step of a course.
type leg struct {
	lang.Step
	optional bool // it only renames or unfolds a name, so that nobody need write it
	term     *lang.Term
}

func (l *leg) after() *lang.Term {
	if l.term == nil {
		l.term = l.After.Term()
	}
	return l.term
}

func newCourse(ctx context.Context, c lang.Config, t *lang.Term) *course {
	return &course{ctx: ctx, config: c, term: t, run: c.Start(ctx, t)}
}

// leg returns the step that has i others before it, or nil if the course ends sooner.
func (c *course) leg(i int) *leg {
	for len(c.ahead) <= i {
		step, ok := c.run.Next()
		if !ok {
			return nil
		}
		next := &leg{Step: step, optional: step.Rule == lang.RuleAlpha || step.Rule == lang.RuleDef}
		switch step.Rule {
		case lang.RuleAlpha:
		case lang.RuleRec:
			redex := step.Before.Redex(lang.MaxPrinted)
			next.optional = namesOnlyFunctions(redex) || standsFor(redex) != nil
			c.unfolding = standsFor(redex) != nil && redex.Len() == 3
		default:
			next.optional = next.optional || c.unfolding && step.Rule == lang.RuleSubst
			c.unfolding = false
		}
		c.ahead = append(c.ahead, next)
	}
	return c.ahead[i]
}

// at returns the term after so many steps, which have been looked at.
func (c *course) at(steps int) *lang.Term {
	if steps == 0 {
		return c.term
	}
	return c.ahead[steps-1].after()
}

func (c *course) advance(steps int) {
	c.term, c.ahead, c.behind = c.at(steps), c.ahead[steps:], c.behind+steps
}

// next returns the first move but for alpha, and how many steps it takes.
func (c *course) next() (Move, int) {
	return c.first(func(l *leg) bool { return l.Rule == lang.RuleAlpha })
}

// nextRequired is like next, for the first step that may not be left out.
func (c *course) nextRequired() (Move, int) { return c.first(func(l *leg) bool { return l.optional }) }

func (c *course) first(passOver func(*leg) bool) (move Move, steps int) {
	const most = 1000 // names that unfold to names
	for move.from = c.term; ; steps++ {
		l := c.leg(steps)
		switch {
		case l == nil:
			outcome := c.run.Finish()
			move.Term, move.Err = outcome.Value, outcome.Err
			return move, steps
		case !passOver(l) || steps == most:
			move.Step, move.Term = &l.Step, l.after()
			return move, steps + 1
		case l.Rule == lang.RuleAlpha:
			move.renamed, move.redex = l.Renamed, l.Before.Redex(lang.MaxPrinted)
		default:
			move.from, move.renamed, move.redex = l.after(), nil, nil
		}
	}
}

// end returns how the course ends.
func (c *course) end() lang.Outcome {
	if c.outcome == nil {
		outcome := outcomeOf(c.ctx, c.config, c.run.Program())
		c.outcome = &outcome
	}
	return *c.outcome
}

// isEndless reports whether the outcome has been sought in vain.
func (c *course) isEndless() bool {
	return c.outcome != nil && c.outcome.Err != nil && !isFailure(c.outcome.Err)
}

func body(t *lang.Term) *lang.Term { return t.Part(t.Len() - 1) }

func namesOnlyFunctions(rec *lang.Term) bool {
	for i := 1; i < rec.Len(); i += 2 {
		if rec.Part(i).Kind() != lang.Fun {
			return false
		}
	}
	return true
}

// standsFor returns the function E of {rec {f E} f}, and nil for any other term.
func standsFor(t *lang.Term) *lang.Term {
	if t.Kind() != lang.Rec || body(t).Kind() != lang.Id {
		return nil
	}
	for i := 0; i+1 < t.Len(); i += 2 {
		if t.Part(i).Name() == body(t).Name() && t.Part(i+1).Kind() == lang.Fun {
			return t.Part(i + 1)
		}
	}
	return nil
}
