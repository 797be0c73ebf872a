package lang

import (
	"context"
	"slices"

	"github.com/wae/wae/lang/internal/advice"
)

// SyntaxError returns the error that [Parse] gives for d, or nil. Its hint knows
// c's definitions, and offers another level only if the program runs there.
func (c Config) SyntaxError(ctx context.Context, d Datum, level Level) *Error {
	_, m := (&parser{level: level}).parse(&d)
	if m == nil {
		return nil
	}
	return m.explainGiven(d, level, c.Definitions, func(t *Term) bool { return c.knowsEveryName(t) && !c.failsSoon(ctx, t) })
}

// offerLevel offers the smallest level above the current one at which d reads, and works. named is the level that the hint names.
func (e *Error) offerLevel(d Datum, current Level, named string, works func(*Term) bool) *Error {
	for _, level := range Levels() {
		if current.Includes(level) {
			continue
		}
		if t := readAt(level, d); t == nil || !works(t) {
			continue
		}
		if level.String() == named {
			return e.Offer(": ", level)
		}
		return e.Offer("; the level "+level.String()+" reads it as it is: ", level)
	}
	return e
}

// readAt returns the expression that d spells or defines at a level, or nil.
func readAt(level Level, d Datum) *Term {
	if level == SMoL {
		items, _ := ParseProgram([]Datum{d}, nil)
		if len(items) != 1 {
			return nil
		} else if items[0].kind == Define { // Its own name has a meaning in it.
			return newForm(Rec, round, append(items[0].copyParts(new(few)), items[0].parts[0]), d.Span)
		}
		return items[0]
	}
	if isTopLevelWord(d.Head()) {
		_, body, _ := ParseDefinition(d, level)
		return body
	}
	t, _ := (&parser{level: level}).parse(&d)
	return t
}

// unknownNames lists the free names of t that are neither defined nor predefined.
func (c Config) unknownNames(t *Term) (names []string) {
	for name := range t.free.All() {
		if c.Definitions[name] == nil && c.Store.Defined(name) == nil && !(SMoL.predefines(name) && firstFree(t, name).IsPredefined()) {
			names = append(names, name)
		}
	}
	return names
}

func (c Config) knowsEveryName(t *Term) bool { return c.unknownNames(t) == nil }

// mayWork judges t where the definitions are not known: any free name may have one, but for a word of another language or level.
func mayWork(t *Term) bool {
	return !slices.ContainsFunc(Config{}.unknownNames(t), isOfAnotherLevel)
}

// isOfAnotherLevel reports whether some level, or else some other language, gives name a meaning.
func isOfAnotherLevel(name string) bool { return advice.IsForeign(name) || SMoL.predefines(name) }

// failsSoon reports whether a short run of t meets an error. One that is merely long has not failed.
func (c Config) failsSoon(ctx context.Context, t *Term) bool {
	c.MaxSteps, c.Progress = 10_000, nil
	err := c.Eval(ctx, t).Err
	if err != nil && err.Kind == ErrSyntax && t.isRound() && c.Definitions[err.Span.Text()] != nil {
		return false // It assigns a defined name, which would be a variable had it been defined at the level SMoL.
	}
	return err != nil && err.Kind != ErrLimit && err.Kind != ErrLoop
}
