package lang

import (
	"cmp"
	"context"
	"iter"

	"github.com/wae/wae/lang/internal/nameset"
	"github.com/wae/wae/lang/internal/number"
)

// A Config says how to evaluate. Its zero value is eager, with the right
// definition of substitution and the default limit on steps.
type Config struct {
	Mode        Mode
	Subst       Subst
	Model       Model
	Definitions map[string]*Term // must not change during a run
	MaxSteps    int              // 0 for DefaultMaxSteps; negative for no limit
	// Progress, if set, is called every few milliseconds of a long run.
	Progress func(steps int)

	Belief Belief // see [Config.Believing]
	// Store is what earlier programs of the level [SMoL] have left, or the moment at which a run is to go on. It is nil at the other levels.
	Store *Store
}

// A Step is one rewrite.
type Step struct {
	Rule          Rule
	Number        int // from 1
	Before, After State
	Replaced      int        // how many identifiers a substitution replaced
	Renamed       []Renaming // by an alpha step
	Finishes      bool       // the redex became a value

	Made    *Environment   // by this step, if any
	Found   *Environment   // where a look step found the name
	Updated []*Environment // those in which a delayed expression has now been replaced by its value
	Changes []Change       // in a run that has a [Store], all that the step made or wrote there, in place of Updated
}

// Result returns an excerpt, of at most limit characters, of what the redex became.
func (s Step) Result(limit int) *Term {
	return State{focus: s.After.made.result, time: s.Number}.cut(limit, 0)
}

// An Outcome is how a run ended: with a value or an error, never both.
type Outcome struct {
	Value *Term
	Err   *Error
	Steps int
	// Arithmetic counts the steps of add, sub, mul and div. It is 0 for a run that a limit or an interruption stopped.
	Arithmetic int
	// Store is what a run of the level [SMoL] leaves, even after an error.
	Store *Store
}

// Result returns the value, or the error as an error: Err itself, assigned to
// one, would not be nil even after a good run.
func (o Outcome) Result() (*Term, error) {
	if o.Err != nil {
		return nil, o.Err
	}
	return o.Value, nil
}

// A Run is a reduction in progress, which [Config.Start] makes. It is not safe for concurrent use.
type Run struct {
	budget
	hider
	memory
	config   Config
	program  *Term
	items    []*Term // of the program of the level SMoL to which it belongs
	why      string  // it has environments
	state    State
	err      *Error
	refused  *Error // of a program that fails on entry
	value    *Term  // once Finish has found it
	finished bool

	open         *nameset.Set // the names that may be free in the whole term: only these can be captured
	fresh        freshNames
	numbers      []number.Number // room for operands
	loops        loopFinder
	search       search         // in normal order
	environments int            // how many have been made
	openings     []opening      // under BeliefDeadEnvironment; the outermost first
	updated      []*Environment // by the step that is being taken
	lastUpdate   int            // the latest step that gave a slot its value
	lastKept     int            // the latest step whose state someone may still hold
}

// Start begins to reduce program. The run stops if ctx is cancelled.
func (c Config) Start(ctx context.Context, program *Term) *Run {
	items := []*Term{program}
	c, why := c.suitedTo(items)
	return c.startItem(ctx, items, 0, why)
}

// startItem begins the run of one item of a program, to which c is suited.
func (c Config) startItem(ctx context.Context, items []*Term, i int, why string) *Run {
	r := c.newRun(ctx, items[i])
	if c.Store != nil {
		r.items, r.why = items, why
	}
	if i == 0 {
		r.enterProgram()
	}
	r.begin()
	return r
}

// begin finds the first redex.
func (r *Run) begin() {
	if r.store != nil {
		r.first, r.seen = r.store, r.store.locations
	}
	r.hider = r.newHider()
	switch {
	case r.config.Mode != Normal:
		r.refocus(nil, r.hide(r.program))
	case r.store == nil:
		r.seekRedex(nil, r.hide(r.program))
	default:
		_, why := r.config.stateless(r.program)
		r.state = State{focus: r.program, store: r.store}
		r.err = cmp.Or(why, &Error{Kind: ErrSyntax, Span: r.program.Span(), Message: "normal order is not defined under a belief about the store"})
	}
}

func (c Config) newRun(ctx context.Context, program *Term) *Run {
	if c.Mode == Normal {
		c.Model, c.Subst = ModelSubst, Safe
	}
	r := &Run{budget: newBudget(ctx, c, program.Span()), config: c, program: program, open: program.free}
	r.fresh = freshNames{terms: []*Term{program}, definitions: c.Definitions}
	r.loops.fuel, r.loops.model = loopFuel, c.Model
	r.store = c.Store
	if c.Store == nil && c.Belief != NoBelief && c.Belief != BeliefDeadEnvironment {
		r.store = new(Store)
	}
	return r
}

// Eval returns the outcome of program.
func (c Config) Eval(ctx context.Context, program *Term) Outcome {
	return c.Start(ctx, program).Finish()
}

// Config returns what the run was started with, but for a model or a mode that the program or a belief requires.
func (r *Run) Config() Config { return r.config }

// Program returns the term that the run started from.
func (r *Run) Program() *Term { return r.program }

// State returns the term after the steps that Next has returned so far.
func (r *Run) State() State { return r.state }

// Next takes one step. It returns false at a value or an error; Finish says which.
func (r *Run) Next() (Step, bool) {
	if !r.ended() && r.ctx.Err() != nil {
		r.err = r.interrupted()
	}
	before := r.state
	r.lastKept, r.updated = r.steps+1, nil
	r.watched, r.changed = true, nil
	step, ok := r.advance()
	r.watched = false
	if r.store != nil {
		r.seen = r.store.locations
	}
	if !ok {
		return Step{}, false
	}
	return Step{Rule: step.rule, Number: r.steps, Before: before, After: r.state, Replaced: step.replaced, Renamed: step.renamed,
		Finishes: step.finishes, Made: step.made, Found: step.found, Updated: r.updated, Changes: r.changed}, true
}

// Steps yields the remaining steps, each computed when it is asked for. After
// a break, the run goes on from where it was.
func (r *Run) Steps() iter.Seq[Step] {
	return func(yield func(Step) bool) {
		for {
			step, ok := r.Next()
			if !ok || !yield(step) {
				return
			}
		}
	}
}

// Finish takes the remaining steps without showing them, which is much faster.
func (r *Run) Finish() Outcome {
	shown := r.state
	if !r.finished {
		r.finishUnseen()
	}
	for !r.ended() {
		r.advance()
	}
	if r.err == nil && r.value == nil {
		r.value = r.state.Term()
	}
	if !r.finished && r.store == nil && r.err != nil && (r.err.Kind == ErrLoop || r.err.Kind == ErrLimit) {
		r.adviseOnEndless()
	}
	r.state, r.finished = shown, true
	if r.err != nil && (r.err.Kind == ErrLimit || r.err.Kind == ErrInterrupted) {
		r.arithmetic = 0
	}
	outcome := Outcome{Value: r.value, Err: r.err, Steps: r.steps, Arithmetic: r.arithmetic}
	if r.config.Store != nil {
		outcome.Store = r.left(r.err != nil)
	}
	return outcome
}

func (r *Run) ended() bool { return r.err != nil || r.value != nil || r.state.IsValue() }

// advance takes one step. It reports false if the run has ended, or ends now in an error.
func (r *Run) advance() (rewrite, bool) {
	if r.ended() {
		return rewrite{}, false
	}
	if r.steps >= r.nextCheck {
		r.err = r.check()
	}
	if r.err == nil {
		r.err = r.findLoop()
	}
	if r.err != nil {
		return rewrite{}, false
	}
	before, escaped := r.store, r.escaped
	if r.steps == r.maxSteps && before != nil { // This step will be taken back, so it must not write in place.
		r.seen = before.locations
	}
	step, err := r.reduce(r.state.focus, r.state.Environment())
	if err == nil && r.steps == r.maxSteps {
		err = r.outOfSteps()
	}
	if err != nil {
		r.err, r.store, r.escaped = err, before, escaped
		return rewrite{}, false
	}
	r.steps++
	if step.rule.IsArithmetic() {
		r.arithmetic++
	}
	if r.config.Mode == Normal {
		step.finishes = step.result.IsValue()
		r.moveOn(step)
		return step, true
	}
	k, t := r.state.context.giveWayTo(step.result)
	made, value := product{rule: step.rule, template: step.template, result: t, within: k, around: k}, t
	if t.kind == InEnv {
		value = t.parts[0]
	}
	step.finishes = r.isValue(value)
	if step.finishes {
		made.within, made.around = k.nearestForm()
		made.result = value
	}
	if step.made != nil && r.believes(BeliefDeadEnvironment) {
		r.openings = append(r.openings, opening{step.made, k.depth()})
	}
	if step.finishes {
		r.returnTo(k.depth())
	}
	r.refocus(k, t)
	r.state.made = made
	return step, true
}
