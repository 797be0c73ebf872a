package lang

// Desugar returns a parsed program with each {with {x A} B} as {call {fun {x} B} A}.
// Parallel bindings become one call, and those of a with* a call each.
func Desugar(t *Term) *Term {
	parts := t.copyParts(new(few))
	for i, part := range parts {
		parts[i] = Desugar(part)
	}
	body := len(parts) - 1
	switch t.kind {
	case With:
		return asCall(parts[:body], parts[body], t)
	case WithStar:
		inner := parts[body]
		for i := body; i > 0; i -= 2 {
			inner = asCall(parts[i-2:i], inner, t)
		}
		return inner
	}
	return t.withParts(parts)
}

func asCall(bindings []*Term, body *Term, with *Term) *Term {
	function, call := []*Term{}, []*Term{nil}
	for i := 0; i < len(bindings); i += 2 {
		function, call = append(function, bindings[i]), append(call, bindings[i+1])
	}
	var style spelling
	if with.isRound() {
		style = round | 1 // lambda, and a call without a keyword
	}
	call[0] = newForm(Fun, style, append(function, body), with.Span())
	return newForm(Call, style, call, with.Span())
}
