package lang

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/wae/wae/lang/internal/advice"
	"github.com/wae/wae/lang/internal/reader"
)

// Unbound returns, for each of the first most names that are free in t and
// that nothing defines, the error that reaching it would give.
func (c Config) Unbound(t *Term, most int) []*Error {
	var errs []*Error
	for _, name := range c.unknownNames(t) {
		if len(errs) == most {
			break
		}
		errs = append(errs, c.freeIdentifier(firstFree(t, name), t))
	}
	slices.SortFunc(errs, func(a, b *Error) int { return a.Span.Start - b.Span.Start })
	return errs
}

// firstFree returns the first free instance of name in t, which must have one.
func firstFree(t *Term, name string) *Term {
	for t.kind != Id {
		for i, part := range t.children() {
			if (part.kind != Id || !t.IsBinder(i)) && part.free.Has(name) && t.binderOf(name, i) < 0 {
				t = part
				break
			}
		}
	}
	return t
}

// textOf returns the program or the definition that holds id. It looks only at the definitions that the program leads to.
func (r *Run) textOf(id *Term) *Term {
	seen := map[string]bool{}
	for texts := []*Term{r.program}; len(texts) > 0; texts = texts[1:] {
		if texts[0].Span().Contains(id.Span()) {
			return texts[0]
		}
		for name := range texts[0].free.All() {
			if definition := r.config.Definitions[name]; definition != nil && !seen[name] {
				seen[name], texts = true, append(texts, definition)
			}
		}
	}
	return r.program
}

func (c Config) freeIdentifier(id, program *Term) *Error {
	err := &Error{Kind: ErrFreeIdentifier, Span: id.Span(), Message: "free identifier: " + id.String()}
	owner, namesake, known := surroundings(id, program)
	name := reader.Clip(id.Name())
	switch {
	case owner.form != nil && c.Model == ModelDynamic:
		err.Related = owner.span()
		err.mention("under dynamic scope nothing keeps an environment (", ModelEnv).Offer(" would), so this binding of "+name+" is no longer in force:", nil)
	case owner.form != nil && c.Subst != Safe:
		err.Related = owner.span()
		err.mention(c.Subst.String()+" failed to replace this "+name+" (", Safe).Offer(" would), although it is bound here:", nil)
	case namesake.form != nil:
		err.Hint, err.Related = namesake.explainMiss(id), namesake.span()
	case name == "True" || name == "False":
		err.Hint = "booleans belong to the level full"
		c.offerLevelWithName(err, program, Full.String())
	default:
		err.Hint = c.adviseOnUnknown(id, program, known)
		if c.Store == nil && isOfAnotherLevel(name) && !strings.HasSuffix(err.Hint, "?") {
			c.offerLevelWithName(err, program, "")
		}
	}
	return err
}

// offerLevelWithName offers a level that gives a meaning to every name of the program, if one does.
func (c Config) offerLevelWithName(err *Error, program *Term, named string) {
	d, _, fault := Read(program.Span())
	if fault != nil || !d.Span.Contains(err.Span) {
		return
	}
	err.offerLevel(d, WAE, named, func(t *Term) bool {
		if alone := (Config{Mode: c.Mode}); alone.knowsEveryName(t) {
			return !alone.failsSoon(context.Background(), t)
		}
		return c.knowsEveryName(t) // It is not run, since a fault in a definition would lead back here.
	})
}

// A binderIn is the nth binder of a form.
type binderIn struct {
	form *Term
	n    int
}

func (b binderIn) span() Span { return b.form.binder(b.n).Span() }

// surroundings finds the binder of this very instance, the likeliest other one of its name, and the other names in scope.
func surroundings(id, program *Term) (owner, namesake binderIn, inScope []string) {
	at := id.Span()
	program.walk(func(t *Term) bool {
		over := 0
		if part := slices.IndexFunc(t.children(), func(part *Term) bool { return part.Span().Contains(at) }); part >= 0 && !t.IsBinder(part) {
			over = t.bindersOver(part)
		}
		for n := range t.binderCount() {
			switch name := t.binder(n).Name(); {
			case name == id.Name() && n < over:
				owner = binderIn{t, n}
			case name == id.Name() && (namesake.form == nil || int(t.start) < at.Start):
				namesake = binderIn{t, n}
			case n < over:
				inScope = append(inScope, name)
			}
		}
		return true
	})
	slices.Reverse(inScope)
	return owner, namesake, inScope
}

// adviseOnUnknown guesses what was meant by a name that no form of the program binds. known are the names in scope.
func (c Config) adviseOnUnknown(id, program *Term, known []string) string {
	name := id.Name()
	if kind, _, isKeyword := PLAI.findKeyword(name); !id.isRound() && isKeyword && kind.Keyword() == name && Full.Includes(forms[kind].level) {
		return fmt.Sprintf("%s is not a value; it goes first inside brackets: %s", name, kind.Shape())
	}
	var call, form *Term // of which id is the function, and a part
	program.walk(func(t *Term) bool {
		if t.kind == Call && t.parts[0].Span() == id.Span() {
			call = t
		}
		if t.Len() > 0 && t.Span().Contains(id.Span()) {
			form = t
		}
		return t.Span().Contains(id.Span())
	})
	const mostDefinitions = 500 // Comparing each name with each of many more would take too long.
	if len(c.Definitions) <= mostDefinitions {
		known = append(known, slices.Sorted(maps.Keys(c.Definitions))...)
	}
	if hint := adviseAtSMoL(id, form, known); hint != "" {
		return hint
	}
	if call != nil && call.spelling&^round == withoutCall {
		var words []string
		level := PLAI
		if call.isRound() {
			level = SMoL
		}
		for _, kind := range level.Forms() {
			words = append(words, level.Keywords(kind)...)
		}
		guess := advice.OnFunction(name, slices.Concat(known, words, level.Predefined()))
		parameter := "x"
		if name == parameter {
			parameter = "y"
		}
		return cmp.Or(guess, fmt.Sprintf("nothing binds it here; make it a function with {define {%s %s} …}", reader.Clip(name), parameter))
	}
	if isPredefined(name) && name != "true" && name != "false" {
		return "this level has no " + name
	}
	return advice.OnName(name, known, call != nil)
}

// explainMiss says why the binder does not reach an instance of its name.
func (b binderIn) explainMiss(id *Term) string {
	name, keyword, at := reader.Clip(id.Name()), b.form.Keyword(), id.Span()
	part := slices.IndexFunc(b.form.children(), func(part *Term) bool { return part.Span().Contains(at) })
	if part < 0 || !b.form.isNamed(part) {
		side := "ends before"
		if int(b.form.start) > at.Start {
			side = "starts after"
		}
		if b.form.kind != Rec {
			return fmt.Sprintf("%s is bound here, but its scope (the body of the %s) %s that use:", name, keyword, side)
		}
		return fmt.Sprintf("for functions that call each other use define, or one letrec (level plai); "+
			"%s is bound here, but its scope (the inside of the %s) %s that use:", name, keyword, side)
	}
	hint := fmt.Sprintf("the scope of a %s is only its body, so the named expression cannot use the %s that is bound here:", keyword, name)
	if b.form.kind == WithStar {
		hint = fmt.Sprintf("a named expression of a %s sees only the names before it, not the %s that is bound here:", keyword, name)
	}
	switch {
	case b.n < part/2:
		return "to use one name in the next, write " + b.form.keywordLike(WithStar) + "; " + hint
	case b.form.Part(part).kind == Fun:
		if keyword == With.Keyword() {
			return "for recursion use rec (level full); " + hint
		}
		return "for recursion use " + b.form.keywordLike(Rec) + "; " + hint
	}
	return hint
}

// keywordLike returns the keyword of another binding form in t's family: letrec for let, and bindrec for bind.
func (t *Term) keywordLike(kind Kind) string {
	keywords := forms[kind].keywords
	if i := int(t.spelling & keywordBits); i < len(keywords) {
		return keywords[i]
	}
	return keywords[1]
}
