package lang

import (
	"slices"

	"github.com/wae/wae/lang/internal/reader"
)

// A Belief is a wrong idea of evaluation, which a run can follow: one departure from the same rules.
// Those from BeliefDefsCopyStructs to BeliefNestedDef are the ones that Lu and Krishnamurthi found in students' answers.
type Belief uint8

// The beliefs. What they say of a vector holds of a box too.
const (
	NoBelief                 Belief = iota
	BeliefDeadEnvironment           // an environment is gone once its with or call has returned
	BeliefDefsCopyStructs           // a definition or a let copies a vector, one level deep
	BeliefLazy                      // the mode is need
	BeliefFunNotVal                 // a function can only be called by its name
	BeliefDeepClosure               // a function copies its variables when it is made, and at each call
	BeliefFlatEnv                   // every binding is made in E0
	BeliefStructByRef               // a variable that is put in a vector shares its location
	BeliefIsolatedFun               // a call's environment has no parent but the predefined names
	BeliefDefOrSet                  // a definition and set! both write the innermost frame
	BeliefNoCircularity             // an update that would make a cycle is an error
	BeliefDefByRef                  // a definition shares the location of a variable
	BeliefCallByRef                 // a call or a let shares the location of a variable
	BeliefCallsCopyStructs          // a call copies a vector, one level deep
	BeliefStructsCopyStructs        // a vector that is put in another is copied whole
	BeliefNestedDef                 // a definition is seen only from where it stands

	// These only choose a [Model], a [Mode] or a [Subst].

	BeliefDynamicScope
	BeliefWrongMode
	BeliefCapture
	BeliefTake2
	BeliefSkipRebound
	BeliefSkipNamed
	BeliefTake3
	BeliefTake1
)

// Beliefs lists NoBelief, and then the beliefs.
func Beliefs() (all []Belief) {
	for b := NoBelief; b <= BeliefTake1; b++ {
		all = append(all, b)
	}
	return all
}

func (b Belief) String() string {
	return [...]string{"off", "dead-environment", "defs-copy-structs", "lazy", "fun-not-val", "deep-closure", "flat-env", "struct-by-ref",
		"isolated-fun", "def-or-set", "no-circularity", "def-by-ref", "call-by-ref", "calls-copy-structs", "structs-copy-structs", "nested-def",
		"dynamic-scope", "wrong-mode", "capture", "take2", "skip-rebound", "skip-named", "take3", "take1"}[b]
}

// Believing returns c with the settings of someone who holds b. A belief that is only a matter of other settings becomes those.
func (c Config) Believing(b Belief) Config {
	c.Belief = NoBelief
	switch {
	case b == NoBelief:
	case b == BeliefLazy:
		c.Mode = Need
	case b == BeliefWrongMode && c.Mode == Eager:
		c.Mode = Lazy
	case b == BeliefWrongMode:
		c.Mode = Eager
	case b == BeliefDynamicScope:
		c.Model = ModelDynamic
	case b == BeliefCapture:
		c.Model, c.Subst = ModelSubst, Naive
	case b > BeliefCapture: // Each is named for its definition.
		c.Model = ModelSubst
		c.Subst, _ = SubstNamed(b.String())
	case c.Model == ModelSubst: // The others are stated in terms of environments.
		c.Belief, c.Model = b, ModelEnv
	default:
		c.Belief = b
	}
	return c
}

func (r *Run) believes(b Belief) bool { return r.config.Belief == b }

// A use is what a form does with the value of an operand.
type use uint8

const (
	consumed use = iota
	defined      // by a definition
	named        // by a let
	passed       // to a function
	stored       // in a vector or a box
)

func (t *Term) useOf(part int) use {
	switch {
	case t.kind == Define && part == 1:
		return defined
	case t.kind == With && part%2 == 1, t.kind == WithStar && part == 1:
		return named
	case t.kind != Call || part == 0:
		return consumed
	case t.parts[0].kind == Closure || t.parts[0].kind == Fun:
		return passed
	}
	if f := t.parts[0].function(); f != nil && (f.rule == RuleNew || f.rule == RuleSet && part == t.Len()-1) {
		return stored
	}
	return consumed
}

// shares reports whether a belief takes the location of a variable that is a part of t, so that it is not evaluated.
func (r *Run) shares(t *Term, part int, env *Environment) bool {
	switch u, operand := t.useOf(part), t.Part(part); {
	case operand.kind != Id || r.isValue(operand):
		return false
	case r.believes(BeliefDefByRef) && u == defined, r.believes(BeliefCallByRef) && (u == passed || u == named), r.believes(BeliefStructByRef) && u == stored:
		_, s := r.find(operand, env)
		return s != nil && s.variable != nil && r.store.value(&s.location).kind != Unset
	}
	return false
}

// believedOperands returns the redex t with the aliases or the copies that a belief puts in place of its operands.
func (r *Run) believedOperands(t *Term, env *Environment) (*Term, *Error) {
	if r.believes(NoBelief) || t.kind == Fun {
		return t, nil
	}
	parts := t.copyParts(new(few))
	for i, operand := range parts {
		switch u := t.useOf(i); {
		case r.shares(t, i, env):
			at, _ := r.variableOf(operand, env)
			parts[i] = newData(Alias, data{text: operand.Name(), target: at}, 0, operand.Span())
		case r.believes(BeliefNoCircularity) && u == stored && r.makesCycle(t):
			return nil, r.refusal(t, "this update would make a cycle")
		case operand.kind != Address || operand.data.maker == nil:
		case r.believes(BeliefDefsCopyStructs) && (u == defined || u == named), r.believes(BeliefCallsCopyStructs) && u == passed:
			parts[i] = r.copyOf(operand, false)
		case r.believes(BeliefStructsCopyStructs) && u == stored:
			parts[i] = r.copyOf(operand, true)
		}
	}
	return t.withParts(parts), nil
}

// copyOf returns a new vector or box with the same values or, if whole, with copies of the vectors and boxes among them.
func (r *Run) copyOf(address *Term, whole bool) *Term {
	if !whole && r.state.made.rule == RuleNew && r.state.made.result == address { // Nothing else has it, so a copy could not be told from it.
		return address
	}
	copies := map[*Term]*Term{}
	var unfinished []*Term
	copyOnce := func(t *Term) *Term {
		if copies[t] == nil {
			copies[t] = r.allocate(t.data.maker, t.data.isBox, r.store.inside(t), t.Span())
			unfinished = append(unfinished, copies[t])
		}
		return copies[t]
	}
	copyOnce(address)
	for i := 0; whole && i < len(unfinished); i++ {
		for n, place := range unfinished[i].data.places {
			if place.content.kind == Address {
				unfinished[i].data.places[n].content = copyOnce(place.content)
			}
		}
	}
	r.charge(len(copies))
	return copies[address]
}

// makesCycle reports whether a call is an update whose new value leads to the vector that it updates.
func (r *Run) makesCycle(call *Term) bool {
	if call.parts[0].function().rule != RuleSet || call.Len() < 3 || call.Part(1).kind != Address {
		return false
	}
	reached := map[*Term]bool{}
	for stack := []*Term{call.body()}; len(stack) > 0 && !reached[call.Part(1)]; {
		t := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if !reached[t] {
			reached[t] = true
			stack = append(stack, r.store.inside(t)...)
		}
	}
	r.charge(len(reached))
	return reached[call.Part(1)]
}

// believedCopies returns the environment that a deep closure keeps, or nil: copies of the variables of fun that have values.
func (r *Run) believedCopies(fun *Term, env *Environment) *Environment {
	if !r.believes(BeliefDeepClosure) {
		return nil
	}
	var values []replacement
	for name := range fun.free.All() {
		id := firstFree(fun, name)
		if holder, s := r.find(id, env); s != nil {
			if value, err := r.read(id, holder, s); err == nil {
				values = append(values, replacement{id, value})
			}
		}
	}
	if values == nil {
		return nil
	}
	copies := r.extend(env, nil, env)
	copies.isCopy = true
	for _, v := range values {
		r.addSlot(copies, r.newSlot(v.name, v.value))
	}
	return copies
}

// believedFrame changes the frame that the redex t has just made for body.
func (r *Run) believedFrame(t, body *Term, frame *Environment) {
	switch {
	case r.believes(BeliefIsolatedFun) && t.kind == Call:
		frame.parent, frame.isIsolated = nil, true
	case r.believes(BeliefDeepClosure) && t.kind == Call && frame.parent != nil && frame.parent.isCopy:
		for _, s := range frame.parent.slots {
			r.addSlot(frame, r.newSlot(s.binder, r.store.content(&s.location)))
		}
	case r.believes(BeliefDefOrSet): // The frame has room for each name that a set! may make in it.
		var assigned []*Term
		body.walk(func(t *Term) bool {
			if t.kind == Set {
				assigned = append(assigned, t.parts[0])
			}
			return t.kind != Fun && t.kind != Closure
		})
		r.declare(frame, assigned)
	}
}

// visible returns s, or else the one that it hides, if id can see it. Only a belief puts a variable in scope out of sight.
func (r *Run) visible(id *Term, s *slot) *slot {
	for ; s != nil && s.variable != nil; s = s.hides {
		isUnmade := r.believes(BeliefDefOrSet) && r.isUnmade(s)
		isLater := r.believes(BeliefNestedDef) && s.binder.Span().Source == id.source && s.binder.start > id.start
		if !isUnmade && !isLater {
			break
		}
	}
	return s
}

func (r *Run) isUnmade(s *slot) bool {
	content := r.store.content(&s.location)
	return content.kind == Unset && content.spelling&awaiting == 0
}

// makeName is called as a part of t starts to be evaluated. If definitions and set! are one, either makes its name first.
func (r *Run) makeName(t *Term, env *Environment) {
	if t.kind != Set && t.kind != Define {
		return
	}
	if s := r.ownSlot(env, t.parts[0].Name()); s == nil || s.variable != nil && r.isUnmade(s) {
		unset := newUnset(t.Span())
		unset.spelling |= awaiting
		r.initialise(t.parts[0], unset, env)
	}
}

// checkReceiver returns the error of a function that has become a part of form, under the belief that functions are no values.
func (r *Run) checkReceiver(form *Term, hole int, value *Term) *Error {
	if !value.isFunction() || form.kind == Call && hole == 0 && form.parts[0].kind == Id {
		return nil
	}
	return r.refusal(form.Part(hole), "a function can only be called by its name")
}

// An opening is an environment whose with or call has not returned. It has once a value
// stands where its redex stood; a trace drops its @E sooner, at a call in tail position.
type opening struct {
	made  *Environment
	depth int // of the redex
}

// returnTo ends the lives of the environments whose redexes stood at a depth, or deeper.
func (r *Run) returnTo(depth int) {
	for n := len(r.openings) - 1; n >= 0 && r.openings[n].depth >= depth; n-- {
		r.openings[n].made.hasReturned = true
		r.openings = slices.Delete(r.openings, n, n+1)
	}
}

// refusal is the error that only a belief gives.
func (r *Run) refusal(at *Term, message string) *Error {
	return &Error{Kind: ErrBadOperand, Span: at.Span(), Message: message, Hint: "so says the belief " + r.config.Belief.String() + "; the language allows it"}
}

// lostName is the error of a name that a belief has put out of reach.
func (r *Run) lostName(id *Term) *Error {
	return &Error{Kind: ErrFreeIdentifier, Span: id.Span(), Message: "free identifier: " + reader.Clip(id.Name()),
		Hint: "under the belief " + r.config.Belief.String() + ", no binding of it can be seen from here"}
}
