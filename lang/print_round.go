package lang

import "github.com/wae/wae/lang/internal/reader"

const unsetText = "?"

// isRound reports whether t belongs to the level SMoL, whose terms print with round brackets.
func (t *Term) isRound() bool { return t.spelling&round != 0 }

// appendData writes an atom that only the level SMoL has.
func (t *Term) appendData(text []byte) []byte {
	switch t.kind {
	case String:
		return reader.AppendString(text, t.text())
	case Symbol:
		return append(append(text, '\''), t.text()...)
	case Address:
		return t.number.Append(append(text, '#'))
	case Alias:
		return append(append(text, '&'), t.text()...)
	case Void:
		return append(text, reader.Void...)
	}
	return append(text, unsetText...)
}

// belongsToBody reports whether t is a body of several items, a definition, or the function that a definition spells out.
func (t *Term) belongsToBody() bool {
	return t.kind == Block || t.kind == Define || t.spelling&headless != 0 || t.kind == Begin && t.spelling&bracketBits == bare
}

// appendBodyGap is appendGap for such a term.
func (t *Term) appendBodyGap(text []byte, i, count int) []byte {
	switch {
	case t.kind == Block:
		return t.appendBlockGap(text, i, count)
	case t.kind == Define:
		return append(text, definitionGap(t.spelling, t.parts[1], i)...)
	case i == count, t.kind == Begin && i == 0:
		return text
	case t.kind == Fun && i == count-1: // x y) B, of (deffun (f x y) B)
		return append(text, ") "...)
	}
	return append(text, ' ')
}

func clauseGap(i, count int) string {
	switch {
	case i == 0:
		return " ["
	case i == count:
		return "])"
	case i%2 == 0:
		return "] ["
	}
	return " "
}

// definitionGap returns the gap before the name of a definition, before its value, or after that.
func definitionGap(keyword spelling, value *Term, i int) string {
	word, isFunction := forms[Define].keywords[keyword&keywordBits], value.spelling&headless != 0
	isElided := value.kind == Elided && word == "deffun"
	switch {
	case i == 0 && (isFunction || isElided):
		return "(" + word + " ("
	case i == 0:
		return "(" + word + " "
	case i == 1 && isFunction:
		return ""
	case i == 1:
		return " "
	case isElided:
		return "))"
	}
	return ")"
}

// appendBlockGap prints each binder and the part after it as a definition. Before a plain expression the binder is Unnamed.
func (t *Term) appendBlockGap(text []byte, i, count int) []byte {
	item := func(at, gap int) {
		if name := t.Part(at); name.kind != Unnamed {
			text = append(text, definitionGap(name.spelling, t.Part(at+1), gap)...)
		}
	}
	switch {
	case i == count:
	case i%2 == 1:
		item(i-1, 1)
	default:
		if i > 0 {
			item(i-2, 2)
			text = append(text, ' ')
		}
		if i < count-1 {
			item(i, 0)
		}
	}
	return text
}
