package lang

import "maps"

// stateless returns a configuration without a store, in which the steps of an expression may be taken in any order.
// The names that programs have defined become its Definitions. The error says what in the expression,
// or in the values that it leads to, stands in the way. A configuration that has no store is returned as it is.
func (c Config) stateless(expression *Term) (Config, *Error) {
	if c.Store == nil {
		return c, nil
	}
	store, definitions := c.Store, map[string]*Term{}
	maps.Copy(definitions, c.Definitions)
	seen := map[string]bool{}
	var beyondPLAI *Error // It is reported only if there is no state, which is the deeper reason.
	for texts := []*Term{expression}; len(texts) > 0; texts = texts[1:] {
		var fixed *Error
		note := func(t *Term, isState bool, what string) {
			if isState && fixed == nil {
				fixed = &Error{Kind: ErrSyntax, Span: t.Span(), Message: "with " + what + " the order of steps can change the result, so only the mode's order is right"}
			} else if beyondPLAI == nil {
				beyondPLAI = &Error{Kind: ErrSyntax, Span: t.Span(), Message: "other orders of steps are defined for numbers, booleans and functions, and not for " + what}
			}
		}
		texts[0].walk(func(t *Term) bool {
			if what, isState := t.dependsOnOrder(); what != "" {
				note(t, isState, what)
			}
			return t.kind != List && t.kind != Pair
		})
		for name := range texts[0].free.All() {
			switch value := store.Defined(name); {
			case seen[name]:
			case definitions[name] != nil:
				texts = append(texts, definitions[name])
			case value != nil:
				if value.kind.isEnclosure() && value.env == nil {
					value = value.parts[0]
				}
				definitions[name], texts = value, append(texts, value)
			case SMoL.predefines(name) && !PLAI.predefines(name):
				f := functionNamed(name)
				note(firstFree(texts[0], name), f != nil && (f.rule == RuleNew || f.rule == RuleRef || f.rule == RuleSet), name)
			}
			seen[name] = true
		}
		if fixed != nil {
			return c, fixed
		}
	}
	if beyondPLAI == nil {
		c.Store, c.Definitions = nil, definitions
	}
	return c, beyondPLAI
}

// dependsOnOrder names t's form if only the mode's order has rules for it, and reports whether that is because of state.
func (t *Term) dependsOnOrder() (what string, isState bool) {
	switch t.kind {
	case Set:
		return "set!", true
	case Address, Alias:
		return "a vector or a box", true
	case Define, Block, Unset:
		return "a definition, which is evaluated where it stands,", true
	case Rec:
		if t.isRound() && !t.namesOnlyFunctions() {
			return "a letrec that names anything but functions,", true
		}
	case Closure, Promise:
		return "a value that keeps an environment", false
	case Begin:
		return "a sequence", false
	case Cond, When, Unless:
		return t.kind.Keyword(), false
	case String, Symbol, Void, List, Pair:
		return "lists, strings, symbols or void", false
	}
	return "", false
}
