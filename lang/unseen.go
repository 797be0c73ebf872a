package lang

import (
	"runtime/debug"

	"github.com/wae/wae/lang/internal/machine"
	"github.com/wae/wae/lang/internal/number"
)

// runUnseen does the whole run on the machine, and reports false if that gives up.
func (r *Run) runUnseen() (Outcome, bool) {
	c := r.config
	if r.store != nil || c.Mode == Normal || c.Model != ModelSubst || c.Subst != Safe && c.Subst != Naive {
		return Outcome{}, false
	}
	b := newBudget(r.ctx, c, r.program.Span())
	var stopped *Error
	result := machine.Run(machine.Job{Program: (*expr)(r.program), Definition: c.definitionForMachine,
		Delays: c.Mode != Eager, Shares: c.Mode == Need, MaxSteps: b.maxSteps, MaxDepth: maxPending, Charge: b.charge,
		Pause: func(steps int) bool {
			b.steps = steps
			stopped = b.check()
			return stopped == nil
		}})
	if result.Huge { // Or the collector would pace itself by stacks that are gone, while the next run makes its own.
		debug.FreeOSMemory()
	}
	outcome := Outcome{Steps: result.Steps, Arithmetic: result.Arithmetic}
	switch result.Ending {
	case machine.OutOfSteps:
		outcome.Err = b.outOfSteps()
	case machine.TooDeep:
		outcome.Err = b.tooDeep()
	case machine.Stopped:
		outcome.Err = stopped
	case machine.Finished:
		if terms := r.readBack(result.Values); terms != nil {
			outcome.Value = terms[0]
		}
	case machine.Stuck: // The rules word the error.
		if terms := r.readBack(result.Values); terms != nil {
			redex := termOf(result.Redex)
			parts := redex.copyParts(new(few))
			copy(parts, terms)
			_, outcome.Err = r.contract(redex.withParts(parts))
		}
	}
	return outcome, outcome.Value != nil || outcome.Err != nil
}

// readBack returns the terms that the rules would have built, or nil if they are nested too deeply.
func (r *Run) readBack(values []machine.Value) []*Term {
	const deepest = 100_000
	done := map[machine.Value]*Term{}
	var read func(v machine.Value, depth int) *Term
	read = func(v machine.Value, depth int) *Term {
		if n, ok := v.Number(); ok {
			return newNum(n, r.program.Span())
		} else if truth, ok := v.Truth(); ok {
			return newBool(truth, r.program.Span())
		} else if done[v] != nil || depth > deepest {
			return done[v]
		}
		text, s := v.Text(), substitution{}
		for _, free := range text.Free {
			value := read(free.Value, depth+1)
			if value == nil {
				return nil
			}
			s.replacements = append(s.replacements, replacement{termOf(free.Binder), value})
		}
		t := termOf(text.Source)
		if text.Member >= 0 {
			t = t.standingFor(text.Member)
		}
		done[v] = s.apply(r.hide(t))
		return done[v]
	}
	terms := make([]*Term, len(values))
	for i, v := range values {
		terms[i] = read(v, 0)
		if terms[i] == nil {
			return nil
		}
	}
	return terms
}

func (c Config) definitionForMachine(name string) machine.Expr {
	if t := c.Definitions[name]; t != nil {
		return (*expr)(t)
	}
	return nil
}

// An expr is a term as the machine sees it.
type expr Term

func termOf(e machine.Expr) *Term { return (*Term)(e.(*expr)) }

var machineForms = [len(forms)]machine.Form{Num: machine.Number, Bool: machine.True, Id: machine.Name, If: machine.If, If0: machine.If0,
	And: machine.And, Or: machine.Or, With: machine.With, WithStar: machine.WithStar, Rec: machine.Rec, Fun: machine.Fun, Call: machine.Call}

func (e *expr) Form() machine.Form {
	switch t := (*Term)(e); {
	case t.flags&malformed != 0, t.stage() != untouched && !t.namesOnlyFunctions():
		return machine.Unsupported
	case t.flags&predefined != 0:
		return machine.Predefined
	case t.kind.isOperator():
		return machine.Operator
	case t.isFalse():
		return machine.False
	}
	return machineForms[e.kind]
}

func (e *expr) Len() int                { return (*Term)(e).Len() }
func (e *expr) Part(i int) machine.Expr { return (*expr)((*Term)(e).Part(i)) }
func (e *expr) Number() number.Number   { return e.number }

func (e *expr) Name() string {
	if e.kind == Id {
		return e.free.Only()
	}
	return e.kind.Keyword()
}
