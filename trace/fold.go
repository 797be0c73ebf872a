package trace

import (
	"iter"
	"math"
	"slices"

	"github.com/wae/wae/lang"
)

// A Folder knows the names that functions get in one run, so that a [Printer]
// can show a long or recursive function as its name. A nil Folder folds nothing.
type Folder struct {
	config  lang.Config
	program *lang.Term

	bySource map[lang.Span][]sighting // a function keeps its place in the source wherever it goes
	byBinder map[lang.Span][]*fold    // of a with or a fun
	byName   map[string]*fold
	recs     map[lang.Span][]*recursion
	defined  map[string]*fold // nil for a definition that stays in sight
	promised map[string]bool  // the answers of isPromised
	names    *namer           // made when the first name is wanted
	noted    int              // the latest step
}

// A fold is a name for a function.
type fold struct {
	name     string
	function *lang.Term
	rec      *recursion // whose names are free in function; may be nil
	binder   lang.Span  // that gave the name; empty for a definition
	since    int        // the step that gave it; 0 for a definition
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
	form  *lang.Term
	folds []*fold // one for each binding
	since int
}

const (
	longestInSight = 30
	mostFolds      = 1000
	// foldedLimit is how much of a term is looked at, since it may fold to far less.
	foldedLimit = 8 * lang.MaxPrinted
	foldHue     = Pink
	anyTime     = math.MaxInt
)

// NewFolder returns a Folder for a run of program. It returns nil under a wrong
// definition of substitution, which can change a function that has a name, and
// under dynamic scope, where a folded name could not be told from one still to be looked up.
func NewFolder(c lang.Config, program *lang.Term) *Folder {
	if c.Model == lang.ModelDynamic || c.Model == lang.ModelSubst && c.Subst != lang.Safe {
		return nil
	}
	return &Folder{config: c, program: program, bySource: map[lang.Span][]sighting{}, byBinder: map[lang.Span][]*fold{},
		byName: map[string]*fold{}, recs: map[lang.Span][]*recursion{}, defined: map[string]*fold{}, promised: map[string]bool{}}
}

// Note learns the names that a step gives, and reports whether the step only
// unfolds one, so that it is not shown. Give it the steps in order; a replay does no harm.
func (f *Folder) Note(step lang.Step) (unfolds bool) {
	if f == nil {
		return false
	}
	isNew := step.Number > f.noted && len(f.byName) < mostFolds
	f.noted = max(f.noted, step.Number)
	if f.config.Model == lang.ModelEnv {
		if isNew {
			f.nameClosures(step)
		}
		return false
	}
	const glance = 400 // Most steps name nothing, and a whole redex can cost much to build.
	switch step.Rule {
	case lang.RuleDef:
		// A program that is just a name would be left without a step to show its value.
		return f.definition(step.Before.Redex(lang.MaxPrinted).Name()) != nil && (step.Number > 1 || !step.After.IsValue())
	case lang.RuleRec:
		redex := step.Before.Redex(foldedLimit)
		if f.standsFor(redex, step.Number-1) != nil {
			return true
		}
		if isNew && f.recursionOf(redex, step.Number) == nil {
			f.nameRecursion(redex, step.Number)
		}
	case lang.RuleSubst, lang.RuleCall:
		redex := step.Before.Redex(glance)
		if redex.Kind() == lang.With && f.recs[redex.Span()] != nil && f.endsUnfolding(step.Before.Redex(foldedLimit), step.Number) {
			return true
		}
		if isNew && (redex.Kind() == lang.Elided || bindsFunction(redex)) {
			for binder, function := range boundFunctions(step.Before.Redex(foldedLimit)) {
				f.nameFunction(binder, function, step.Number)
			}
		}
	}
	return false
}

// Steps takes a new run forward, and yields each line of its trace: the step
// that is shown, and the last of those after it that only unfold a name, or
// else the same step again. First comes the program, as a step without a rule.
func (f *Folder) Steps(run *lang.Run) iter.Seq2[lang.Step, lang.Step] {
	return func(yield func(first, last lang.Step) bool) {
		first := lang.Step{After: run.State()}
		if f == nil {
			for ok := true; ok && yield(first, first); first, ok = run.Next() {
			}
			return
		}
		last := first
		for step := range run.Steps() {
			if !f.Note(step) {
				if !yield(first, last) {
					return
				}
				first = step
			}
			last = step
		}
		yield(first, last)
	}
}

// boundFunctions yields the binders to which a subst or call step gives a function.
func boundFunctions(redex *lang.Term) iter.Seq2[*lang.Term, *lang.Term] {
	return func(yield func(binder, function *lang.Term) bool) {
		form := redex
		if redex.Kind() == lang.Call {
			form = redex.Part(0)
		}
		for i := 0; i < form.Len() && i+1 < redex.Len(); i++ {
			isLater := redex.Kind() == lang.WithStar && i > 0
			if value := redex.Part(i + 1); form.IsBinder(i) && !isLater && value.Kind() == lang.Fun && !yield(form.Part(i), value) {
				return
			}
		}
	}
}

func bindsFunction(redex *lang.Term) bool {
	for range boundFunctions(redex) {
		return true
	}
	return false
}

func (f *Folder) namer() *namer {
	if f.names == nil {
		f.names = newNamer(f.config.Definitions, f.program)
	}
	return f.names
}

func (f *Folder) add(named *fold) *fold {
	named.keyword = !readsAsCall(named.name)
	f.byName[named.name] = named
	f.recognise(named.function, named, named.since)
	return named
}

func (f *Folder) recognise(function *lang.Term, named *fold, since int) {
	f.bySource[function.Span()] = append(f.bySource[function.Span()], sighting{function, named, since})
}

// canShow reports whether a where line could give all of a function.
func (f *Folder) canShow(function *lang.Term, now int) bool {
	n := f.newFolding(now).form(function)
	return !n.elided && n.width <= lang.MaxPrinted
}

func (f *Folder) nameFunction(binder, function *lang.Term, now int) {
	if function.Fits(longestInSight) || f.standsFor(function, now) != nil || !f.canShow(function, now) {
		return
	}
	for _, named := range f.byBinder[binder.Span()] {
		if lang.AlphaEqual(function, named.function) { // The same text, written twice as in Y.
			f.recognise(function, named, now)
			return
		}
	}
	named := f.add(&fold{name: f.namer().nameFor(binder, function), function: function, binder: binder.Span(), since: now})
	f.byBinder[named.binder] = append(f.byBinder[named.binder], named)
}

func (f *Folder) nameRecursion(form *lang.Term, now int) {
	worthIt := false
	for i := 1; i < form.Len(); i += 2 {
		function := form.Part(i)
		if function.Kind() != lang.Fun || !f.canShow(function, now) {
			return
		}
		worthIt = worthIt || !function.Fits(longestInSight)
		for binder := 0; binder < form.Len()-1 && !worthIt; binder += 2 {
			worthIt = function.HasFree(form.Part(binder).Name())
		}
	}
	if !worthIt {
		return
	}
	rec := &recursion{form: form, since: now}
	f.namer().avoid(form)
	for i := 1; i < form.Len(); i += 2 {
		binder, function := form.Part(i-1), form.Part(i)
		rec.folds = append(rec.folds, f.add(&fold{name: f.namer().nameFor(binder, function), function: function, rec: rec, binder: binder.Span(), since: now}))
	}
	f.recs[form.Span()] = append(f.recs[form.Span()], rec)
}

// definition returns the fold of a defined name, if it is a long or recursive function.
func (f *Folder) definition(name string) *fold {
	function := f.config.Definitions[name]
	if function == nil || function.Kind() != lang.Fun {
		return nil
	}
	named, known := f.defined[name]
	if !known {
		if !function.Fits(longestInSight) || usesItself(f.config.Definitions, name) {
			named = f.add(&fold{name: name, function: function})
		}
		f.defined[name] = named
	}
	return named
}

// named returns the fold of one of the rec's names, or nil.
func (r *recursion) named(name string) *fold {
	for n := 0; r != nil && n < len(r.folds); n++ {
		if r.form.Part(2*n).Name() == name {
			return r.folds[n]
		}
	}
	return nil
}

// standsFor returns the fold that t is, as of a step. A function of a rec has two
// guises: {rec {f E} f}, and E with that in place of f. The caller sees to it that t's free names are not bound.
func (f *Folder) standsFor(t *lang.Term, now int) *fold {
	switch t.Kind() {
	case lang.Id:
		return f.definition(t.Name())
	case lang.Fun:
		for _, seen := range f.bySource[t.Span()] {
			if seen.since <= now && f.matches(t, seen.function, seen.named.rec, now) {
				return seen.named
			}
		}
	case lang.Rec:
		if body := t.Part(t.Len() - 1); body.Kind() == lang.Id {
			return f.recursionOf(t, now).named(body.Name())
		}
	}
	return nil
}

func (f *Folder) recursionOf(form *lang.Term, now int) *recursion {
	for _, rec := range f.recs[form.Span()] {
		same := rec.since <= now && form.Len() == rec.form.Len()
		for i := 0; same && i < form.Len()-1; i++ {
			same = f.matches(form.Part(i), rec.form.Part(i), nil, now)
		}
		if same {
			return rec
		}
	}
	return nil
}

// endsUnfolding reports whether a with is what a folded rec has just become.
func (f *Folder) endsUnfolding(with *lang.Term, now int) bool {
	return slices.ContainsFunc(f.recs[with.Span()], func(rec *recursion) bool {
		same := rec.since < now && with.Len() == rec.form.Len()
		for n := 0; same && n < len(rec.folds); n++ {
			same = f.matches(with.Part(2*n+1), rec.folds[n].function, rec, now)
		}
		return same
	})
}

// matches reports whether t is pattern, but for the guises of the folded
// functions in them. Both come from one place in the source, and the names of rec are free in pattern.
func (f *Folder) matches(t, pattern *lang.Term, rec *recursion, now int) bool {
	switch {
	case t.Kind() == lang.Elided:
		return false
	case t == pattern:
		return true
	case pattern.Kind() == lang.Id && t.Name() != pattern.Name() && rec.named(pattern.Name()) != nil:
		return f.standsFor(t, now) == rec.named(pattern.Name())
	case t.Kind() != pattern.Kind() || t.Len() != pattern.Len():
		named := f.standsFor(t, now)
		return named != nil && named == f.standsFor(pattern, now)
	case t.Len() == 0:
		return t.String() == pattern.String()
	}
	for i := range t.Len() {
		if !f.matches(t.Part(i), pattern.Part(i), rec, now) {
			return false
		}
	}
	return t.Gap(t.Len()) == pattern.Gap(t.Len())
}
