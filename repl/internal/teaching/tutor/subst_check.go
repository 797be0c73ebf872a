package tutor

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/notation"
	"github.com/wae/wae/repl/internal/reading/worksheet"
)

// A substChecker follows a reduction by substitution.
type substChecker struct {
	ctx     context.Context
	config  lang.Config
	rules   Rules
	program *lang.Term
	origin  *lang.Term // the program, or the last wrong line
	course  *course
	earlier int            // how many steps led to the start of the course
	last    worksheet.Line // its Term is nil after "error"

	names         glossary
	noted         int  // how many steps of the course noteFunctions has seen
	literal       bool // a name that a step has substituted away stands for nothing
	usedBoundName bool // some line has had such a name free
	rewrites      bool // the student's term may have a call where the course has a with, or the reverse
}

func newSubstChecker(ctx context.Context, c lang.Config, rules Rules, program *lang.Term) *substChecker {
	return &substChecker{ctx: ctx, config: c, rules: rules, program: program, origin: program, course: newCourse(ctx, c, program), last: worksheet.Line{Term: program},
		names: glossary{definitions: c.Definitions, stated: map[string]*lang.Term{}, bound: map[string][]*lang.Term{}, rewrites: true}}
}

func (c *substChecker) Finished() bool {
	switch t := c.last.Term; {
	case t == nil:
		return true
	case t.Kind() != lang.Id:
		return t.IsValue()
	}
	move, steps := c.course.nextRequired()
	return move.Step == nil && move.Err == nil && (steps == 0 || move.Term.Kind() == lang.Fun && c.last.Span.Source != nil)
}

func (c *substChecker) Next() Move {
	move, _ := c.course.next()
	return move
}

// same reports whether a line has the given term.
func (c *substChecker) same(right *lang.Term, line worksheet.Line) bool {
	if line.Term == nil {
		return false
	}
	_, differ := c.names.compare(right, line.Term, line.Pending)
	return !differ
}

// gives reports whether a line is what a move gives: its term, or its error.
func (c *substChecker) gives(m Move, line worksheet.Line) bool {
	if line.Term == nil {
		return isFailure(m.Err)
	}
	return m.Step != nil && c.same(m.Term, line)
}

func (c *substChecker) Judge(line worksheet.Line) Verdict {
	v := Verdict{Line: line, Mark: Wrong, At: line.Span, Expected: c.Next()}
	c.Learn(line.Where)
	c.noteFunctions()
	for name := range c.names.bound {
		c.usedBoundName = c.usedBoundName || line.Term != nil && line.Term.HasFree(name)
	}
	switch {
	case line.Unreadable != nil:
	case line.IsAside:
		v.Mark, v.Restates = OK, true
	case needsEnvironments(line):
		v.Term, v.Unreadable = nil, otherModel(line)
	case c.last.Term == nil && line.Term == nil:
		v.Mark, v.Restates = OK, true
	case c.last.Term == nil:
		v.Remark = afterError
	case line.Term == nil && c.findFailure(&v):
	case line.Term != nil && (c.findNext(&v) || c.findPartway(&v) || c.findInAnyOrder(&v) || c.findLater(&v)):
	default:
		c.diagnose(&v)
	}
	return v
}

func (c *substChecker) Accept(v Verdict) {
	switch {
	case c.last.Term == nil, v.IsAside:
		return
	case v.Unreadable != nil:
		c.Reveal()
		return
	case v.Term == nil:
	case !v.onCourse:
		c.restart(v.Term)
	default:
		c.course.advance(v.taken)
		c.adoptSpelling(v.Line)
	}
	if v.Restates && v.Label.Rule == "" {
		v.Label = c.last.Label
	}
	c.last = v.Line
}

func (c *substChecker) restart(t *lang.Term) {
	if c.course.isEndless() {
		c.config.MaxSteps = cmp.Or(c.config.MaxSteps, SureSteps)
	}
	config := c.ownConfig()
	c.names.definitions, c.origin = config.Definitions, t
	c.course, c.noted = newCourse(c.ctx, config, t), 0
}

// adoptSpelling takes over the student's names for binders and choice of with or call, unless the run knows more than the text shows.
func (c *substChecker) adoptSpelling(line worksheet.Line) {
	right, t := c.course.term, line.Term
	isRewritten := line.Pending == nil && isRewriting(right, t)
	c.rewrites = isRewritten || c.rewrites && !lang.AlphaEqual(right, t)
	if c.config.Mode != lang.Need && right.Fits(lang.MaxPrinted) && right.String() != t.String() && (isRewritten || lang.AlphaEqual(right, t)) && !hasRec(t) && !c.course.unfolding {
		c.earlier, c.rewrites = c.earlier+c.course.behind, false
		c.course, c.noted = newCourse(c.ctx, c.course.config, t), 0
	}
}

// isRewriting reports whether two terms differ just in that one has a with where the other calls a fun.
func isRewriting(a, b *lang.Term) bool {
	return a.Fits(lang.MaxPrinted) && !lang.AlphaEqual(a, b) && lang.AlphaEqual(lang.Desugar(a), lang.Desugar(b))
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
	return &lang.Error{Kind: lang.ErrSyntax, Span: line.Span, Message: "this is written with environments, but the model is subst, so it is not marked",
		Hint: "give wae check the flag --model env, or put :model env (or :model dynamic) before the program"}
}

func (c *substChecker) isEndless() bool { return c.course.isEndless() }

func (c *substChecker) arrange(r worksheet.Reduction) []worksheet.Line {
	// A name may be given at the end, after the lines that use it.
	for _, line := range slices.Backward(r.Lines) {
		c.Learn(line.Where)
	}
	c.Learn(r.Program.Where)
	return r.Lines
}

func hasRec(t *lang.Term) bool { return t.Kind() == lang.Rec || slices.ContainsFunc(parts(t), hasRec) }

func parts(t *lang.Term) []*lang.Term {
	all := make([]*lang.Term, t.Len())
	for i := range all {
		all[i] = t.Part(i)
	}
	return all
}

func (c *substChecker) Reveal() {
	move, steps := c.course.next()
	c.course.advance(steps)
	c.last = worksheet.Line{Term: move.Term}
}

func (c *substChecker) Steps() int { return c.earlier + c.course.behind }
