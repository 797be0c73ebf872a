package lang

import (
	"strconv"
	"unicode/utf8"

	"github.com/wae/wae/lang/internal/reader"
)

// A spelling is how the student wrote a form: the index of its keyword, and the brackets around its binders.
type spelling uint8

const (
	keywordBits spelling = 0b111

	bracketBits spelling = 0b11 << 3
	bracketed   spelling = 0 << 3 // {with {x A} B} and {fun {x y} B}
	listed      spelling = 1 << 3 // {with {{x A} {y A}} B}
	bare        spelling = 2 << 3 // {lam x B}
	indexed     spelling = 3 << 3 // {with A B}, {fun B} and {fun 2 B}

	round    spelling = 1 << 5 // the term belongs to the level SMoL
	headless spelling = 1 << 6 // a Fun that prints as the end of (deffun (f x…) B)

	withoutCall spelling = 1 // {f x}
	asElse      spelling = 1 // the True of a cond's last clause
	awaiting    spelling = 1 // the Unset of a variable whose first value is being evaluated
	literal     spelling = 1 // a String that stands in the program
)

// respellCall keeps {F A…} reading back as itself when a step has put a keyword in place of F.
// At the level SMoL a binding may hide a keyword, so there such a call stays as it is.
func respellCall(style spelling, parts []*Term) (Kind, spelling, []*Term) {
	kind, _, isKeyword := PLAI.findKeyword(parts[0].Name())
	switch count := len(parts) - 1; {
	case isKeyword && parts[0].IsPredefined() && forms[kind].least <= count && count <= forms[kind].most:
		return kind, style, parts[1:]
	case style == round, !isKeyword && !isTopLevelWord(parts[0].Name()):
		return Call, style | withoutCall, parts
	}
	return Call, 0, parts
}

// Keyword returns the word at the head of t as the student spelt it. It is "" for an atom, and for {F A…}.
func (t *Term) Keyword() string {
	if keywords := forms[t.kind].keywords; keywords != nil {
		return keywords[t.spelling&keywordBits]
	}
	return ""
}

// Gap returns the text that stands before part i of t or, if i is t.Len(),
// after the last. The gaps and the parts in turn make up t's text; the one gap
// of {+ 1 2} that holds the keyword is "{+ ", and an atom is all gap.
func (t *Term) Gap(i int) string { return string(t.appendGap(nil, i, t.Len())) }

// String returns t on one line, as it reads back. Past [MaxPrinted] characters
// its deepest parts become "…"; a lone number always prints whole.
func (t *Term) String() string {
	if t.kind == Id && t.width <= MaxPrinted {
		return t.Name()
	}
	t = t.Excerpt(MaxPrinted)
	return string(new(writer).term(make([]byte, 0, t.width), t))
}

// A writer appends terms to one text. A step leaves one function in many places, so it copies the last few.
type writer struct {
	functions [4]struct {
		*Term
		start, end int
	}
	written int // how many functions
}

func (w *writer) term(text []byte, t *Term) []byte {
	switch t.kind {
	case Id:
		return append(text, t.free.Only()...)
	case Num:
		return t.number.Append(text)
	case Fun:
		for i := range w.functions {
			if f := &w.functions[i]; f.Term == t {
				return append(text, text[f.start:f.end]...)
			}
		}
	}
	start := len(text)
	text = w.parts(text, t, 0, t.Len())
	if t.kind == Fun {
		f := &w.functions[w.written%len(w.functions)]
		f.Term, f.start, f.end = t, start, len(text)
		w.written++
	}
	return text
}

// parts writes those of t from first up to end, with the gaps before, between and after them.
func (w *writer) parts(text []byte, t *Term, first, end int) []byte {
	parts, f := t.children(), &forms[t.kind]
	isPlain := f.keywords != nil && f.binding == noBinders && !t.isRound()
	for i := first; ; i++ {
		switch {
		case !isPlain || i == 0:
			text = t.appendGap(text, i, len(parts))
		case i < len(parts): // The commonest gaps are worth a short cut.
			text = append(text, ' ')
		default:
			text = append(text, '}')
		}
		if i == end {
			return text
		}
		text = w.term(text, parts[i])
	}
}

// appendGap writes the gap before part i of count.
func (t *Term) appendGap(text []byte, i, count int) []byte {
	f := &forms[t.kind]
	if f.keywords == nil {
		return t.appendBareGap(text, i, count)
	} else if t.isRound() && t.belongsToBody() {
		return t.appendBodyGap(text, i, count)
	}
	keyword := f.keywords[t.spelling&keywordBits]
	if i == 0 {
		text = append(append(text, t.spelling.either("{", "(")[0]), keyword...)
	}
	switch {
	case t.kind == Cond && count > 0:
		return append(text, clauseGap(i, count)...)
	case i == count:
		return append(text, t.spelling.either("}", ")")[0])
	case i == 0 && keyword == "":
		return text
	case f.binding == noBinders:
		return append(text, ' ')
	case t.spelling&bracketBits == indexed && f.binding == parameters && i == 0 && count != 2:
		text = strconv.AppendInt(append(text, ' '), int64(count-1), 10)
	}
	return append(text, t.spelling.bindingGap(f.binding, i, count-1)...)
}

// either chooses between what the lecture writes and what the level SMoL does.
func (s spelling) either(curly, rounded string) string {
	if s&round != 0 {
		return rounded
	}
	return curly
}

func (s spelling) bindingGap(b binding, i, body int) string {
	switch style := s & bracketBits; {
	case style == indexed && i < body && i%b.stride() == 0:
		return ""
	case style == indexed, style == bare:
		return " "
	case body == 0:
		return s.either(" {} ", " () ")
	case style == listed && i == 0:
		return s.either(" {{", " ([")
	case style == listed && i == body:
		return s.either("}} ", "]) ")
	case style == listed && i%2 == 0:
		return s.either("} {", "] [")
	case i == 0:
		return s.either(" {", " (")
	case i == body:
		return s.either("} ", ") ")
	}
	return " "
}

// appendBareGap writes a gap of a term that has no keyword or braces.
func (t *Term) appendBareGap(text []byte, i, count int) []byte {
	switch {
	case t.kind == Num:
		return t.number.Append(text)
	case t.kind == Id:
		return append(text, t.free.Only()...)
	case t.kind == Bool:
		return append(text, t.spelling.boolean(!t.isFalse())...)
	case t.kind >= String && t.kind <= Alias:
		return t.appendData(text)
	case t.kind == Index:
		return append(t.number.Append(append(text, '[')), ']')
	case t.kind == InEnv && i == 1:
		return append(append(text, " @"...), t.env.Name()...)
	case (t.kind == Closure || t.kind == Promise) && i == 0:
		return append(text, '<')
	case t.kind == Closure, t.kind == Promise:
		return append(append(append(text, ", "...), t.env.Name()...), '>')
	case t.kind != Elided:
		return text
	case count == 0:
		return append(text, "…"...)
	case i == 0:
		return append(text, "… "...)
	}
	return append(text, " …"...)
}

func (s spelling) boolean(truth bool) string {
	switch {
	case s == round|asElse:
		return "else"
	case truth:
		return s.either("True", "#t")
	}
	return s.either("False", "#f")
}

// punctuation returns how many characters of the text of a form of count parts are in its gaps.
func (t *Term) punctuation(count int) int {
	if f := &forms[t.kind]; f.keywords != nil && t.spelling == 0 { // the lecture's own spelling, which is worth a short cut
		width := len("{}") + len(f.keywords[0]) + count
		if f.binding == noBinders {
			return width
		} else if count > 1 {
			return width + len("{}")
		}
	}
	gap := func(i int) int {
		var room [32]byte
		return utf8.RuneCount(t.appendGap(room[:0], i, count))
	}
	const anEnd = 4 // Between the ends of a wide form, two gaps take turns.
	width := 0
	for i := 0; i <= count; i++ {
		if i == anEnd && t.isWide() {
			pairs := count/2 - anEnd
			width += pairs * (gap(i) + gap(i+1))
			i += 2 * pairs
		}
		width += gap(i)
	}
	return width
}

// brief returns t short enough for a hint.
func brief(t *Term) string { return reader.Clip(t.Excerpt(50).String()) }
