package tutor

import (
	"cmp"
	"context"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/notation"
	"github.com/wae/wae/repl/internal/reading/worksheet"
)

// An envChecker follows a reduction with environments.
type envChecker struct {
	ctx     context.Context
	config  lang.Config
	rules   Rules
	program *lang.Term
	walk    *walk
	outcome *lang.Outcome // of a walk that is too long to look at
	steps   int
	last    worksheet.Line // its Term is nil after "error"
	strayed bool           // the last line was wrong
	// unslipped follows as if a slip in the environments had not been made, for as long as the student's lines allow.
	unslipped *envChecker

	envs          notation.Envs
	stated        map[string]*lang.Term // by "where" lines
	waiting       []*notation.Env       // "where" lines about environments that no step has made yet
	described     map[string]bool       // the environments that have one
	writesParents bool
	writesLists   bool // of all the bindings in sight

	knowsAll  bool                   // of the reduction, so that the next two are complete
	mentioned map[string]bool        // in some line's term
	moved     map[*notation.Env]bool // from a later line
}

func newEnvChecker(ctx context.Context, c lang.Config, rules Rules, program *lang.Term) *envChecker {
	return &envChecker{ctx: ctx, config: c, rules: rules, program: program, last: worksheet.Line{Term: program},
		walk: newWalk(ctx, c, scene{term: program, time: math.MaxInt}.copy()), envs: notation.Envs{}, stated: map[string]*lang.Term{},
		described: map[string]bool{}, mentioned: map[string]bool{}, moved: map[*notation.Env]bool{}}
}

func (c *envChecker) Finished() bool {
	return c.last.Term == nil || c.walk.state(0).IsValue() || c.strayed && c.last.Term.IsValue()
}

func (c *envChecker) Steps() int { return c.steps }

func (c *envChecker) isEndless() bool {
	return c.outcome != nil && c.outcome.Err != nil && !isFailure(c.outcome.Err)
}

func (c *envChecker) Learn(names []worksheet.Name) {
	for _, n := range names {
		c.stated[n.Name] = n.Term
	}
}

// note takes in what a line says besides its step.
func (c *envChecker) note(line worksheet.Line) {
	c.Learn(line.Where)
	maps.Copy(c.envs, line.Envs)
	for _, said := range slices.AppendSeq(slices.Clip(line.Frames), maps.Values(line.Envs)) {
		c.writesParents = c.writesParents || said.Parent != nil
	}
}

func (c *envChecker) Next() Move { return c.nextIn(newWording(c.walk.named)) }

func (c *envChecker) nextIn(w *wording) Move {
	if step := c.walk.step(0); step != nil {
		return w.move(step, c.config)
	} else if err := c.walk.run.Finish().Err; err != nil {
		return Move{Err: err}
	}
	return Move{Term: w.term(c.walk.now().term)}
}

func (c *envChecker) Reveal() {
	w := newWording(c.walk.named)
	move := c.nextIn(w)
	c.unslipped = nil
	if c.last, c.strayed = (worksheet.Line{Term: move.Term}), false; move.Step != nil {
		named := map[string]*lang.Environment{}
		for e, name := range w.names {
			named[name] = e
		}
		c.advance(1, named)
	}
}

func (c *envChecker) advance(steps int, named map[string]*lang.Environment) {
	s := c.walk.at(steps)
	maps.Copy(s.named, named)
	s.unnamed = slices.DeleteFunc(slices.Clone(s.unnamed), func(e *lang.Environment) bool {
		return slices.Contains(slices.Collect(maps.Values(named)), e)
	})
	c.walk.scene, c.walk.ahead, c.steps = s, c.walk.ahead[steps:], c.steps+steps
}

func (c *envChecker) Judge(line worksheet.Line) Verdict {
	v := c.judgeLine(line)
	if placed := line; line.Term != nil {
		if placed.Term = c.placedTerm(line); placed.Term != nil && (v.Mark == Wrong || line.Pending != nil) {
			placed.Pending = nil
			if other := c.judgeLine(placed); other.Mark != Wrong || v.Mark == Wrong && (line.Placed != nil || other.match != nil && other.match.termFits()) {
				v, line = other, placed
			}
		}
	}
	if c.unslipped != nil {
		if other := c.unslipped.judgeLine(line); other.Mark < v.Mark {
			v, v.returns = other, true
		} else if other.Mark == v.Mark && v.Mark != Wrong {
			v.unslipped = &other
		} else if v.Mark != Wrong && other.match != nil && other.match.textFits() { // The line only repeats the slip.
			other.Mark, other.onCourse, v.unslipped = OK, true, &other
		}
	}
	return v
}

// placedTerm returns a line's term in the environment that is written beside it or spelt out under it, if it has no @.
func (c *envChecker) placedTerm(line worksheet.Line) *lang.Term {
	if line.Placed != nil || len(line.Frames) == 0 || line.HasEnvironments() {
		return line.Placed
	}
	name := line.Frames[len(line.Frames)-1].Name
	standIn := lang.NewEnvironment(name, nil, func(*lang.Environment) []lang.Binding { return nil })
	c.envs[standIn] = &notation.Env{Span: line.Span, Name: name}
	return line.Term.In(standIn)
}

func (c *envChecker) judgeLine(line worksheet.Line) Verdict {
	v := Verdict{Line: line, Mark: Wrong, At: line.Span, Expected: c.Next()}
	c.note(line)
	if c.config.Mode != lang.Lazy && slices.ContainsFunc(line.Frames, func(f *notation.Env) bool { return c.moved[f] }) {
		c.walk.step(lookahead) // They may give the values that promises come to have.
	}
	switch {
	case line.Unreadable != nil:
	case line.IsAside:
		if v.match = c.match(c.walk.now(), 0, line, true); v.match.fits() {
			v.Mark, v.Restates, v.onCourse = OK, true, true
		} else {
			v.Expected = Move{}
			c.explainFault(&v, v.match)
		}
	case c.last.Term == nil && line.Term == nil:
		v.Mark, v.Restates = OK, true
	case c.last.Term == nil:
		v.Remark = afterError
	case line.Term == nil && c.findFailure(&v):
	case line.Term != nil && (c.findNext(&v) || c.findRewritten(&v) || c.rules.AnyOrder && c.findInAnyOrder(&v) || c.findLater(&v)):
	default:
		c.diagnose(&v)
	}
	return v
}

func (c *envChecker) Accept(v Verdict) {
	other := c.unslipped
	switch c.unslipped = nil; {
	case v.returns:
		*c = *other
	case v.unslipped != nil:
		other.Accept(*v.unslipped)
		c.unslipped = other
	case v.Mark == Wrong && !v.onCourse && v.match != nil && !v.match.fits() && v.match.textFits():
		right := *c
		s := v.match.scene
		s.named = v.match.names()
		right.walk, right.waiting, right.outcome = newWalk(c.ctx, c.config, s.copy()), v.match.frames, nil
		if c.unslipped = &right; !v.IsAside {
			right.last = v.Line
		}
	}
	switch m := v.match; {
	case c.last.Term == nil, v.Unreadable != nil && v.IsAside:
		return
	case v.Unreadable != nil:
		c.advanceUnseen()
		return
	case m == nil:
	case v.onCourse:
		c.advance(m.taken, m.added)
		c.waiting = m.frames
	case v.Term != nil || v.IsAside:
		if c.isEndless() {
			c.config.MaxSteps = cmp.Or(c.config.MaxSteps, SureSteps)
		}
		c.walk, c.outcome, c.waiting = newWalk(c.ctx, c.config, m.studentsScene()), nil, m.frames
	}
	c.writesLists = c.writesLists || v.match != nil && v.match.listsAll
	for _, frame := range v.Frames {
		c.described[frame.Name] = true
	}
	if !v.IsAside {
		c.last, c.strayed = v.Line, v.Mark == Wrong && !v.onCourse
	}
}

// advanceUnseen moves on to the right next term, and leaves the student to name what is new in it.
func (c *envChecker) advanceUnseen() {
	move := c.Next()
	if c.last = (worksheet.Line{Term: move.Term}); move.Step != nil {
		c.advance(1, nil)
	}
}

// findNext looks for the line as the next step, or as the line before in other words.
func (c *envChecker) findNext(v *Verdict) bool {
	step := c.walk.step(0)
	if step != nil {
		if m := c.match(c.walk.at(1), 1, v.Line, false); m.fits() {
			v.match, v.onCourse = m, true
			c.checkLabel(v, step)
			return true
		}
	}
	m := c.match(c.walk.now(), 0, v.Line, false)
	claimsStep := step != nil && v.Label.Rule != "" && !v.Label.Guessed && v.Term.String() == c.last.Term.String()
	if m.fits() && !claimsStep {
		v.match, v.onCourse, v.Mark, v.Restates = m, true, OK, true
	}
	return v.onCourse
}

func (c *envChecker) checkLabel(v *Verdict, step *lang.Step) {
	labels := []lang.Rule{step.Rule}
	if word := strings.ToLower(v.Label.Span.Text()); step.Rule == lang.RuleBind && (word == "with" || word == "let") {
		labels = append(labels, lang.RuleSubst)
	} else if step.Rule == lang.RuleLook && step.Found == nil {
		labels = append(labels, lang.RuleDef)
	}
	c.rules.checkLabel(v, v.Label, labels, true)
}

// findRewritten takes a with for the call of a fun, or the reverse.
func (c *envChecker) findRewritten(v *Verdict) bool {
	s, line := c.walk.now(), v.Line
	if !s.term.Fits(lang.MaxPrinted) {
		return false
	}
	s.term, line.Term = lang.Desugar(s.term), lang.Desugar(line.Term)
	if c.match(c.walk.now(), 0, v.Line, false).fits() || !c.match(s, 0, line, false).fits() {
		return false
	}
	v.match, v.Mark, v.Restates = c.match(c.walk.now(), 0, v.Line, true), OK, true
	return true
}

// findLater looks for the line further along the right trace.
func (c *envChecker) findLater(v *Verdict) bool {
	const near = 100 // Past that, only terms that are no deeper than the line are built.
	depth, taken := depthOf(v.Term), 2
	for ; taken <= lookahead && c.walk.step(taken-1) != nil; taken++ {
		state := c.walk.state(taken)
		if taken > near && state.Depth() > depth {
			continue
		}
		// The term alone is compared first, since a scene's list of environments is dear.
		glance := &match{envChecker: c, scene: c.walk.scene, frames: slices.Concat(c.waiting, v.Frames), added: map[string]*lang.Environment{}}
		glance.scene.time += taken
		if glance.term(state.Term(), nil, v.Term, nil); !glance.fits() && taken > near {
			continue
		}
		if m := c.match(c.walk.at(taken), taken, v.Line, false); m.fits() {
			v.match, v.onCourse = m, true
			c.rules.skip(v, taken-1)
			return true
		}
	}
	if taken <= lookahead || !v.Term.IsValue() || c.end().Err != nil {
		return false
	}
	line := v.Line
	line.Frames = nil
	m := c.match(scene{term: c.end().Value, time: math.MaxInt, named: map[string]*lang.Environment{}}, 0, line, true)
	if m.termFits() {
		v.match = m
		c.rules.skip(v, c.end().Steps-1)
	}
	return m.termFits()
}

func depthOf(t *lang.Term) (depth int) {
	for i := range t.Len() {
		depth = max(depth, depthOf(t.Part(i))+1)
	}
	return depth
}

// end returns how the walk ends, and in how many more steps.
func (c *envChecker) end() lang.Outcome {
	if c.walk.step(lookahead) == nil {
		outcome := c.walk.run.Finish()
		outcome.Steps = len(c.walk.ahead)
		return outcome
	}
	if c.outcome == nil {
		outcome := outcomeOf(c.ctx, c.config, c.walk.now().copy().term)
		outcome.Steps += c.steps
		c.outcome = &outcome
	}
	outcome := *c.outcome
	outcome.Steps -= c.steps
	return outcome
}

// findFailure looks for the error that a line claims.
func (c *envChecker) findFailure(v *Verdict) bool {
	end := c.end()
	if v.failure = end.Err; !isFailure(end.Err) {
		return false
	}
	if c.walk.step(lookahead) == nil {
		if m := c.match(c.walk.at(end.Steps), end.Steps, v.Line, true); !m.fits() {
			c.explainFault(v, m)
			return true
		}
	}
	v.checkReason()
	if c.rules.skip(v, end.Steps); c.rules.AnyOrder && c.hasFailingRedex() {
		v.Mark, v.Passed = OK, 0
	}
	return true
}
