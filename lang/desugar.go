package lang

// Desugar returns a parsed program with each {with {x A} B} as {call {fun {x} B} A}.
func Desugar(t *Term) *Term {
	parts := t.parts
	for i, part := range t.children() {
		parts[i] = Desugar(part)
	}
	if t.kind != With {
		return t.withParts(parts)
	}
	function := newForm(Fun, [3]*Term{parts[0], parts[2]}, t.Span())
	return newForm(Call, [3]*Term{function, parts[1]}, t.Span())
}
