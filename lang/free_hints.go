package lang

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"
)

// Unbound returns, for each of the first most names that are free in t and
// that nothing defines, the error that reaching it would give.
func (c Config) Unbound(t *Term, most int) []*Error {
	var errs []*Error
	for name := range t.free.All() {
		if len(errs) == most {
			break
		}
		if c.Definitions[name] == nil {
			errs = append(errs, c.freeIdentifier(firstFree(t, name), t))
		}
	}
	slices.SortFunc(errs, func(a, b *Error) int { return a.Span.Start - b.Span.Start })
	return errs
}

// firstFree returns the first free instance of name in t, which must have one.
func firstFree(t *Term, name string) *Term {
	for t.kind != Id {
		for i, part := range t.children() {
			isBinder := i == 0 && t.bound() != ""
			if !isBinder && part.free.Has(name) {
				t = part
				break
			}
		}
	}
	return t
}

func (c Config) freeIdentifier(id, program *Term) *Error {
	err := &Error{Kind: ErrFreeIdentifier, Span: id.Span(), Message: "free identifier: " + id.String()}
	for _, definition := range c.Definitions {
		if definition.Span().Contains(id.Span()) {
			program = definition
		}
	}
	err.Hint, err.Related = c.adviseOnFree(id, program)
	return err
}

func (c Config) adviseOnFree(id, program *Term) (hint string, related Span) {
	name, at := id.Name(), id.Span()
	short := clip(name)
	var inScope []string
	var owner, namesake *Term // the form that binds this very instance; the likeliest other that binds the name
	program.walk(func(t *Term) bool {
		if t.bound() == "" {
			return true
		}
		scopesIt := t.kind.Scopes(1) && t.parts[1].Span().Contains(at) || t.parts[t.Len()-1].Span().Contains(at)
		switch {
		case t.bound() == name && scopesIt:
			owner = t
		case t.bound() == name && (namesake == nil || int(t.start) < at.Start):
			namesake = t
		case scopesIt:
			inScope = append(inScope, t.bound())
		}
		return true
	})
	switch {
	case owner != nil && c.Subst != Safe:
		return fmt.Sprintf("%s failed to replace this %s (:subst safe would), although it is bound here:", c.Subst, short), owner.parts[0].Span()
	case namesake != nil && namesake.kind == With && namesake.parts[1].Span().Contains(at):
		hint = fmt.Sprintf("the scope of a with is only its body, so the named expression cannot use the %s that is bound here:", short)
		if namesake.parts[1].kind == Fun {
			hint = "for recursion use rec (level full); " + hint
		}
		return hint, namesake.parts[0].Span()
	case namesake != nil:
		side := "ends before"
		if int(namesake.start) > at.Start {
			side = "starts after"
		}
		return fmt.Sprintf("%s is bound here, but its scope (the body of the %s) %s that use:", short, namesake.kind.Keyword(), side), namesake.parts[0].Span()
	}
	slices.Reverse(inScope)
	return adviseOnName(name, append(inScope, slices.Sorted(maps.Keys(c.Definitions))...)), Span{}
}

func adviseOnName(name string, known []string) string {
	if kind, ok := kindOf(name); ok {
		return fmt.Sprintf("%s is not a value; it goes first inside brackets: %s", name, kind.Shape())
	}
	if prefix := prefixOrder(name); prefix != "" {
		return "without spaces this is one name; the operator comes first: " + prefix
	}
	for _, boolean := range []string{"True", "False"} {
		if name == boolean {
			return "booleans belong to the level full: type :lang full"
		} else if strings.EqualFold(name, boolean) {
			return "did you mean " + boolean + "?"
		}
	}
	for _, other := range known {
		if !isNear(name, other) {
			continue
		}
		if len(name)+len(other) > utf8.RuneCountInString(name+other) {
			return fmt.Sprintf("did you mean %s? They are spelt %+q and %+q", other, name, other)
		}
		return "did you mean " + other + "?"
	}
	if len(name) > 20 {
		name = "x"
	}
	return fmt.Sprintf("nothing binds it here; name a value with {with {%s 5} …} or {define %[1]s 5}", name)
}

// isNear reports whether one word is a likely slip for the other.
func isNear(a, b string) bool {
	const longest = 40
	if max(len(a), len(b)) > longest {
		return false
	}
	isCyrillic := func(word string) bool {
		return strings.ContainsFunc(word, func(r rune) bool { return unicode.Is(unicode.Cyrillic, r) })
	}
	letters := func(word string) []rune { return slices.Sorted(slices.Values([]rune(word))) }
	distance := levenshtein.ComputeDistance(strings.ToLower(a), strings.ToLower(b))
	switch {
	case max(len(letters(a)), len(letters(b))) == 1:
		// One letter is no slip for another, unless it is the same shape from another keyboard layout.
		return distance == 0 || isCyrillic(a) != isCyrillic(b)
	case distance == 2:
		return len(b) > 5 || slices.Equal(letters(a), letters(b))
	}
	return distance < 2
}

// prefixOrder rewrites a word such as 1+2 or x*y, or returns "". A hyphen
// between letters is left alone, since names have them.
func prefixOrder(word string) string {
	const operators = "+-*/<>="
	i := strings.IndexAny(word, operators)
	if i <= 0 || i == len(word)-1 || strings.ContainsAny(word[i+1:], operators) {
		return ""
	}
	left, right := word[:i], word[i+1:]
	if word[i] == '-' && classifyAtom(left) != TokenNumber && classifyAtom(right) != TokenNumber {
		return ""
	}
	return fmt.Sprintf("{%c %s %s}", word[i], clip(left), clip(right))
}
