package trace

import (
	"maps"
	"slices"

	"github.com/wae/wae/lang"
)

// With a store, a defined name is a variable. It stands for the function that it holds at the start of a run, until a step writes it.

// learnStore takes the functions that E0 holds as definitions. One that has several names goes by the oldest.
func (f *Folder) learnStore() {
	type text struct {
		at      lang.Span
		printed string
	}
	definitions, seen := map[string]*lang.Term{}, map[text]bool{}
	maps.Copy(definitions, f.config.Definitions)
	var names []string
	for _, b := range f.config.Store.Bindings(nil) {
		function := b.Value
		if function.Kind() == lang.Closure && function.Environment() == nil {
			function = function.Part(0)
		}
		if function.Kind() != lang.Fun || definitions[b.Name] != nil || !function.Fits(lang.MaxPrinted) {
			continue
		}
		if key := (text{function.Span(), function.String()}); !seen[key] {
			seen[key], definitions[b.Name], names = true, function, append(names, b.Name)
		}
	}
	f.config.Definitions = definitions
	if f.config.Mode == lang.Eager || f.config.Model == lang.ModelSubst { // Otherwise <f, E0> may be a promise.
		for _, name := range names {
			f.definition(name)
		}
	}
}

// noteWrites ends the use of each defined name that a step writes.
func (f *Folder) noteWrites(step lang.Step) {
	for _, c := range step.Changes {
		if c.Address != nil || c.Environment != nil {
			continue
		}
		if named := f.definition(c.Name); named != nil && named.until == 0 {
			named.until = step.Number
		}
	}
}

// nameStoredClosures names the long or recursive closures that a step has found in a variable, or put in one.
func (f *Folder) nameStoredClosures(step lang.Step) {
	changes := slices.Clip(step.Changes)
	if step.Rule == lang.RuleLook && step.Found == nil {
		changes = append(changes, lang.Change{Name: step.Before.Redex(glance).Name()})
	}
	for _, c := range changes {
		value := variableValue(step.After, c)
		if value == nil || value.Kind() != lang.Closure || f.bySource[value.Part(0).Span()] != nil {
			continue
		}
		function, isMadeHere := value.Part(0), value.Environment() == c.Environment
		switch {
		case function.Fits(longestInSight) && !(isMadeHere && function.HasFree(c.Name)):
		case !isMadeHere && f.makerOf(function) != "":
			f.nameClosure(f.namer().unwritten("from-"+f.makerOf(function)), function, step.Number)
		case c.Environment == nil && step.Rule != lang.RuleSet && f.byName[c.Name] == nil && !f.isPromised(c.Name) && function.Fits(lang.MaxPrinted):
			f.add(&fold{name: c.Name, function: function, since: step.Number})
		default:
			f.nameClosure(c.Name, function, step.Number)
		}
	}
}

// variableValue returns what the variable of a change holds, or nil if it is not one.
func variableValue(s lang.State, c lang.Change) *lang.Term {
	if c.Environment == nil {
		return s.Store().Defined(c.Name)
	}
	for _, b := range s.Bindings(c.Environment) {
		if b.Name == c.Name {
			return b.Value
		}
	}
	return nil
}

// makerOf returns the name of the defined function in whose text another is written, or "".
func (f *Folder) makerOf(function *lang.Term) (maker string) {
	for name, outer := range f.config.Definitions {
		isInside := outer.Kind() == lang.Fun && outer.Span() != function.Span() && outer.Span().Contains(function.Span())
		if isInside && (maker == "" || name < maker) {
			maker = name
		}
	}
	return maker
}

// isTakenBy reports whether a name means something at the level smol without being bound.
func isTakenBy(store *lang.Store, name string) bool {
	if store == nil {
		return false
	}
	t, err := lang.ParseOne(lang.NewSource("", name), lang.SMoL)
	return err != nil || t.IsPredefined() || store.Defined(name) != nil
}
