package trace

import (
	"context"
	"iter"
	"math"

	"github.com/wae/wae/lang"
)

// A Folder knows the names that functions get in one run, so that a [Printer]
// can show a defined, long or recursive function as its name. A nil Folder folds nothing.
type Folder struct {
	config  lang.Config
	program *lang.Term

	bySource map[lang.Span][]sighting // a function keeps its place in the source wherever it goes
	byBinder map[lang.Span][]*fold    // of a with or a fun
	byName   map[string]*fold
	recs     map[lang.Span][]*recursion
	awaited  []awaitedDefinition      // outermost first
	delayed  map[lang.Span]*lang.Term // the binder of each named expression that was substituted as it is
	alphas   map[int]bool             // the steps that renamed in a folded rec
	promised map[string]bool          // the answers of isPromised
	names    *namer                   // made when the first name is wanted
	foldsFar bool                     // a larger excerpt served last time, so it is tried first
	noted    int                      // the latest step
}

// A fold is a name for a function.
type fold struct {
	name     string
	function *lang.Term
	rec      *recursion // whose names are free in function; may be nil
	binder   lang.Span  // that gave the name; empty for a definition
	since    int        // the step that gave it; 0 for a name that is defined as a fun, which needs no where line
	until    int        // the step that gave a defined name another value; 0 if none has
	text     *node      // made when it is first asked for
	keyword  bool       // at the head of a form, the name would not read as a call
}

// A sighting is a function that has been known as a fold since some step.
type sighting struct {
	function *lang.Term
	named    *fold
	since    int
}

// A recursion is a rec that names only functions.
type recursion struct {
	form     *lang.Term
	folds    []*fold // one for each binding
	since    int
	byBinder map[string]*fold
}

const (
	longestInSight = 30
	mostFolds      = 1000
	// foldedLimit is how much of a term is looked at, since it may fold to far less.
	foldedLimit = 8 * lang.MaxPrinted
	// glance is how much is looked at first: most steps name nothing, and a whole redex can cost much to build.
	glance  = 400
	foldHue = Pink
	anyTime = math.MaxInt
)

// NewFolder returns a Folder for a run of program. It returns nil under a wrong
// definition of substitution, which can change a function that has a name, and
// under dynamic scope, where a folded name could not be told from one still to be looked up.
func NewFolder(c lang.Config, program *lang.Term) *Folder {
	if c.Store != nil || c.Belief != lang.NoBelief { // The program or the belief may require another model.
		c = c.Start(context.Background(), program).Config()
	}
	if c.Model == lang.ModelDynamic || c.Model == lang.ModelSubst && c.Subst != lang.Safe {
		return nil
	}
	f := &Folder{config: c, program: program, bySource: map[lang.Span][]sighting{}, byBinder: map[lang.Span][]*fold{},
		byName: map[string]*fold{}, recs: map[lang.Span][]*recursion{}, delayed: map[lang.Span]*lang.Term{}, alphas: map[int]bool{}, promised: map[string]bool{}}
	if c.Store != nil {
		f.learnStore()
	}
	return f
}

// Note learns the names that a step gives, and reports whether the step only
// unfolds one, so that it is not shown. Give it the steps in order; a replay does no harm.
//
// Deprecated: It serves only package repl. [Printer.Strides] notes each step.
func (f *Folder) Note(step lang.Step) (unfolds bool) { return f != nil && f.note(step) }

func (f *Folder) note(step lang.Step) (unfolds bool) {
	isNew := step.Number > f.noted && len(f.byName) < mostFolds
	f.noted = max(f.noted, step.Number)
	f.noteWrites(step)
	if f.config.Model == lang.ModelEnv {
		if isNew {
			f.nameClosures(step)
			f.nameStoredClosures(step)
		}
		return false
	}
	unfolds = f.onlyUnfolds(step)
	if isNew {
		if !unfolds {
			f.learn(step)
		}
		f.nameDefinedValue(step)
	}
	return unfolds
}

// onlyUnfolds reports whether a step leaves the folded term as it was.
func (f *Folder) onlyUnfolds(step lang.Step) bool {
	switch step.Rule {
	case lang.RuleDef:
		isWholeRun := step.Number == 1 && step.After.IsValue() // No other step could show the value.
		return f.definition(step.Before.Redex(lang.MaxPrinted).Name()) != nil && !isWholeRun
	case lang.RuleRec:
		return f.standsFor(step.Before.Redex(foldedLimit), step.Number-1) != nil
	case lang.RuleAlpha:
		if f.recs[step.Before.Redex(glance).Span()] != nil {
			f.alphas[step.Number] = true
		}
	case lang.RuleSubst:
		if f.alphas[step.Number-1] { // That line showed the with, so this one must show it go.
			return false
		}
		redex := step.Before.Redex(glance)
		return redex.Kind() == lang.With && f.recs[redex.Span()] != nil && f.endsUnfolding(step.Before.Redex(foldedLimit), step.Number)
	}
	return false
}

// Steps takes a new run forward, and yields the First and Last of each [Stride] by step.
func (f *Folder) Steps(run *lang.Run) iter.Seq2[lang.Step, lang.Step] {
	return func(yield func(first, last lang.Step) bool) {
		for s := range byStep(f, run.State(), run.Steps()) {
			if !yield(s.First, s.Last) {
				return
			}
		}
	}
}

func (f *Folder) namer() *namer {
	if f.names == nil {
		f.names = newNamer(f.config, f.program)
	}
	return f.names
}

func (f *Folder) add(named *fold) *fold {
	named.keyword = f.config.Store == nil && !readsAsCall(named.name) // At the level smol, a name hides a keyword.
	f.byName[named.name] = named
	f.recognise(named.function, named, named.since)
	return named
}

func (f *Folder) recognise(function *lang.Term, named *fold, since int) {
	f.bySource[function.Span()] = append(f.bySource[function.Span()], sighting{function, named, since})
}

// holds reports whether the function goes by its name at a step.
func (s sighting) holds(now int) bool {
	return s.since <= now && (s.named.until == 0 || now < s.named.until)
}

// named returns the fold of one of the rec's names, or nil.
func (r *recursion) named(name string) *fold {
	if r == nil {
		return nil
	}
	return r.byBinder[name]
}
