package lang

// String returns t on one line, as it reads back. Past [MaxPrinted] characters
// its deepest parts become "…"; a lone number always prints whole.
func (t *Term) String() string {
	if t.kind == Id && t.width <= MaxPrinted {
		return t.Name()
	}
	t = t.Excerpt(MaxPrinted)
	return string(t.appendTo(make([]byte, 0, t.width)))
}

func (t *Term) appendTo(text []byte) []byte {
	switch t.kind {
	case Num:
		return t.number.Append(text)
	case Id:
		return append(text, t.free.Only()...)
	case Bool:
		if t.isFalse() {
			return append(text, "False"...)
		}
		return append(text, "True"...)
	case Index:
		return append(t.number.Append(append(text, '[')), ']')
	case Unnamed:
		return text
	case Elided:
		if t.Len() == 1 {
			text = append(t.parts[0].appendTo(append(text, "… "...)), ' ')
		}
		return append(text, "…"...)
	}
	text = append(append(text, '{'), forms[t.kind].keyword...)
	parts := t.children()
	if t.kind.Binds() {
		if parts[0].kind != Unnamed {
			text = parts[0].appendTo(append(text, " {"...))
			if t.kind != Fun {
				parts = parts[1:]
				text = parts[0].appendTo(append(text, ' '))
			}
			text = append(text, '}')
		}
		parts = parts[1:]
	}
	for _, part := range parts {
		text = part.appendTo(append(text, ' '))
	}
	return append(text, '}')
}

// punctuation returns how many characters of a form's text are not in its parts.
func (t *Term) punctuation() int {
	if t.kind == Elided {
		return 4
	}
	width := len("{}") + len(forms[t.kind].keyword) + t.Len()
	switch {
	case !t.kind.Binds():
		return width
	case t.parts[0].kind == Unnamed:
		return width - len(" ")
	}
	return width + len("{}")
}

// brief returns t short enough for a hint.
func brief(t *Term) string { return clip(t.Excerpt(50).String()) }
