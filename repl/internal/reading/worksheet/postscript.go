package worksheet

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/wae/wae/lang"
)

// A remark is a sentence after the answer, or what stands there on a row without being one.
type remark struct {
	row      *row // where it starts
	pieces   []*piece
	counts   map[*piece]bool // of all the rows
	isOnWork bool            // one of its words is a topic of the course or an operation
}

// checkPostscript doubts the remarks after the answer, once a row. Between steps, a remark is borne out
// or not by the next step. After the last, nothing shows what it comes to, so it must show itself harmless.
func (r *Reader) checkPostscript() {
	p := r.current
	end := p.lastStep().Span.End
	if p.question != nil {
		end = p.question.Answer.End
	} else if r.mayGoOn() {
		return // Its sequel is in doubt already.
	}
	if end == 0 {
		return
	}
	if reason := p.lastStep().Reason; wordList(" maybe perhaps actually wait ").hasAny(strings.Fields(reason.Text())) { // "error, or maybe not"
		p.Doubts = append(p.Doubts, Doubt{reason, SecondThought})
	}
	var doubted *row
	for _, remark := range remarksAfter(end, r.rows) {
		if remark.row == doubted {
			continue
		}
		at := cmp.Or(r.otherValue(remark), r.takingBack(remark))
		if at.Source == nil && remark.saysSomething() && !r.showsPurpose(remark, remark.row.text.Start < end) {
			at = remark.span()
		}
		if at.Source != nil {
			p.Doubts, doubted = append(p.Doubts, Doubt{at, SecondThought}), remark.row
		}
	}
}

// remarksAfter cuts what follows an offset into remarks. It leaves out the rows that are in doubt already.
func remarksAfter(offset int, rows []*row) (all []remark) {
	const fullRow = 60 // A sentence runs on only from a row that is so long.
	isOpen, counts := false, map[*piece]bool{}
	for _, row := range rows {
		if slices.ContainsFunc(row.pieces, func(p *piece) bool { return p.use == Doubtful }) {
			isOpen = false
			continue
		}
		if row.last().at.End > offset {
			row.noteCounts(counts)
		}
		isOpen = isOpen && !isCapitalised(peek(row.body).at.Text())
		for _, p := range row.pieces {
			if p.at.Start < offset {
				continue
			}
			if !isOpen {
				all = append(all, remark{row: row, counts: counts})
			}
			last := &all[len(all)-1]
			last.pieces = append(last.pieces, p)
			last.isOnWork = last.isOnWork || p.kind == word && (topics.starts(p.at.Text()) || operations.starts(p.at.Text()))
			isOpen = !p.is(".") && !p.is("!")
		}
		isOpen = isOpen && len(row.text.Text()) >= fullRow && row.text.Start >= offset
	}
	return all
}

func isCapitalised(word string) bool {
	first, _ := utf8.DecodeRuneInString(word)
	return unicode.IsUpper(first)
}

func (m remark) span() lang.Span {
	at := m.pieces[0].at
	at.End = m.pieces[len(m.pieces)-1].at.End
	return at
}

// words returns the remark's prose and its verbs, as they are written.
func (m remark) words() (all []string) {
	for _, p := range m.pieces {
		if p.kind == word || p.kind == verb {
			all = append(all, p.at.Text())
		}
	}
	return all
}

// text returns a piece as it is written, or "" beyond either end.
func (m remark) text(i int) string {
	if i < 0 || i >= len(m.pieces) {
		return ""
	}
	return m.pieces[i].at.Text()
}

// otherValue finds a value, in figures or in words, that is not the answer and has no other part to play.
func (r *Reader) otherValue(m remark) lang.Span {
	p := r.current
	if p.question != nil {
		return lang.Span{}
	}
	answer, isRevision := p.lastStep(), revisions.hasAny(m.words())
	for i, piece := range m.pieces {
		isOther := false
		switch value := piece.line.Term; {
		case piece.use != Furniture || m.counts[piece]:
		case piece.kind == word && isNumberWord(m.text(i)):
			isOther = !answer.isError() && (isRevision || !r.isOperand(m, i) && !m.countsInWords(i))
		case piece.kind != term:
		case value != nil && !isSame(value, answer.Term):
			isOther = isRevision || !p.hasPart(value) || piece.line.isAtom() && !piece.line.isName() && !r.isOperand(m, i)
		case piece.line.isError() && !answer.isError():
			isOther = !negations.hasAny(m.words()) || m.isLedByVerb(i)
		}
		if isOther {
			return piece.at
		}
	}
	return lang.Span{}
}

// noteCounts enters the row's numbers of other things than the program, such as those of "page 1 of 2".
func (r *row) noteCounts(counts map[*piece]bool) {
	isCount := false
	for _, m := range r.mentions() {
		isCount = m.isCounted() || isCount && slices.Equal(m.words, []string{"of"})
		counts[m.piece] = isCount
	}
}

// isLedByVerb reports whether a verb that is not denied leads to a piece.
func (m remark) isLedByVerb(i int) bool {
	return i > 0 && m.pieces[i-1].kind == verb && !negations.has(m.text(i-2))
}

// countsInWords reports whether a number word counts something, or is a date or a pronoun: "four steps", "3rd", "the outer one".
func (m remark) countsInWords(i int) bool {
	before, after := m.text(i-1), m.text(i+1)
	isPronoun := strings.EqualFold(m.text(i), "one") && i > 0 && m.pieces[i-1].kind == word && !links.has(before) && before != "it"
	isFigures := !unicode.IsLetter([]rune(m.text(i))[0])
	isDate := isFigures && (particulars.has(peek(m.row.body).at.Text()) || wordList(" st nd rd th am pm ").has(strings.TrimLeft(m.text(i), "0123456789")))
	return isPronoun || isDate || counters.has(before) || units.has(after) || topics.starts(after) || strings.HasSuffix(after, "s") && !links.has(after)
}

// isOperand reports whether the nearest word of substance, on either side of a value, is an operation
// or a name of the program: "multiply by 2", "x is bound to 5", "8 for m". So is "the 6", in a sentence about the work.
func (r *Reader) isOperand(m remark, at int) bool {
	const near = 8
	if strings.EqualFold(m.text(at-1), "the") && m.isOnWork {
		return true
	}
	for _, direction := range [...]int{-1, 1} {
		for i := at + direction; m.text(i) != "" && (i-at)*direction <= near; i += direction {
			text := m.text(i)
			if operations.starts(text) || r.knows(text) && (text != "a" || i != at-1) {
				return true
			} else if !links.has(text) && m.pieces[i].kind != term {
				break
			}
		}
	}
	return false
}

// takingBack finds a word that withdraws the answer.
func (r *Reader) takingBack(m remark) lang.Span {
	p := r.current
	for _, piece := range m.pieces {
		text := piece.at.Text()
		isOther := !p.lastStep().isError() && failures.has(text)
		if p.question != nil {
			isOther = revisions.has(text) || additions.has(text)
		}
		if piece.kind == word && (isOther || retractions.has(text) && !m.row.last().is("?")) {
			return piece.at
		}
	}
	return lang.Span{}
}

// saysSomething reports whether a remark has the means to make a claim: a term, or words that are no question.
func (m remark) saysSomething() bool {
	hasTerm := slices.ContainsFunc(m.pieces, func(p *piece) bool { return p.kind == term })
	return hasTerm || m.words() != nil && !m.row.last().is("?")
}

func labelsAnswer(word string) bool {
	return answerWords.has(word) || strings.EqualFold(word, "final") || ruleNamed(strings.ToLower(word)) != ""
}

// showsPurpose reports whether a remark can be seen to do something else than change the answer:
// to head or sign the page, to label or repeat the answer, to explain the work, or to speak of the hand-in.
func (r *Reader) showsPurpose(m remark, isBesideAnswer bool) bool {
	words := m.words()
	isDenial := negations.hasAny(words)
	// Any sentence starts with a capital, so one word is a name only if it stands apart.
	isName := !isDenial && (len(words) > 1 && isCapitalised(words[len(words)-1]) || len(m.pieces) == 1 && m.row.isApart) &&
		!slices.ContainsFunc(words, func(word string) bool { return !isCapitalised(word) && !fillers.has(word) })
	isTitle := m.row.isHeading || m.text(len(m.pieces)-1) == ":" || isName
	isLabel := isBesideAnswer && !isDenial && (len(words) <= 2 && slices.ContainsFunc(words, labelsAnswer) || m.pieces[0].kind == verb)
	repeats := !isDenial && slices.ContainsFunc(m.pieces, func(p *piece) bool {
		return p.use == Work || p.kind == term && isSame(p.line.Term, r.current.lastStep().Term)
	})
	namesError := slices.ContainsFunc(m.pieces, func(p *piece) bool { return p.kind == term && p.line.isError() })
	counts := slices.ContainsFunc(m.pieces, func(p *piece) bool { return m.counts[p] })
	explains := m.isOnWork || namesError || slices.ContainsFunc(words, func(word string) bool { return r.knows(word) && word != "a" })
	isAside := counts || slices.ContainsFunc(words, courtesies.starts) || !isDenial && slices.ContainsFunc(words, assurances.starts) ||
		len(words) > 0 && (particulars.has(words[0]) || counters.has(words[0]))
	isRevised := revisions.hasAny(words) && answerWords.hasAny(words)
	return repeats || !isRevised && (isTitle || isLabel || explains || isAside && !answerWords.hasAny(words))
}
