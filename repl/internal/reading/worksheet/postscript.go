package worksheet

import (
	"cmp"
	"slices"

	"github.com/wae/wae/lang"
)

// checkPostscript doubts each remark after the answer that may change it. Between steps, a
// remark is borne out or not by the next step; after the last, nothing shows what it comes to.
func (r *Reader) checkPostscript() {
	p := r.current
	answer := *p.lastStep()
	end := answer.Span.End
	if p.question != nil {
		end = p.question.Answer.End
	} else if r.mayGoOn() {
		return // Its sequel is in doubt already.
	}
	for _, row := range r.rows {
		first := slices.IndexFunc(row.pieces, func(piece *piece) bool { return piece.at.Start >= end })
		isInDoubt := slices.ContainsFunc(row.pieces, func(piece *piece) bool { return piece.use == Doubtful })
		if end == 0 || first < 0 || isInDoubt {
			continue
		}
		if at := cmp.Or(p.otherValue(row, answer), p.takingBack(row, row.pieces[first:], answer)); at.Source != nil {
			p.Doubts = append(p.Doubts, Doubt{at, SecondThought})
		}
	}
}

// otherValue finds a value in a remark that may be another answer.
// One is harmless only if the work has it too, and the words around it revise nothing.
func (p *problem) otherValue(row *row, answer Line) lang.Span {
	if p.question != nil {
		return lang.Span{}
	}
	isRevision, isCount := revisions.hasAny(row.words()), false
	for _, m := range row.mentions() {
		isCount = m.isCounted() || isCount && slices.Equal(m.words, []string{"of"}) // as in "page 1 of 2"
		value := m.line.Term
		if m.at.Start < answer.Span.End || m.use != Furniture || isCount {
			continue
		}
		isOther := value != nil && !isSame(value, answer.Term) && (isRevision || !p.hasPart(value))
		claimsError := m.line.isError() && !answer.isError() && m.sign != nil && !negations.has(m.subject)
		if isOther || claimsError {
			return m.at
		}
	}
	return lang.Span{}
}

// takingBack finds a word, among the last pieces of a row, that withdraws the answer or spells out another.
func (p *problem) takingBack(row *row, pieces []*piece, answer Line) lang.Span {
	words, isAsking := row.words(), row.last().is("?")
	isOnAnswer := revisions.hasAny(words) || answerWords.hasAny(words)
	for i, piece := range pieces {
		if piece.kind != word {
			continue
		}
		text := piece.at.Text()
		isClaimed := i > 0 && pieces[i-1].kind == verb && (i+1 == len(pieces) || pieces[i+1].kind != word)
		isGuess := i+1 < len(pieces) && pieces[i+1].is("?")
		isOther := !answer.isError() && (failures.has(text) || isNumberWord(text) && (isOnAnswer || isClaimed || isGuess))
		if p.question != nil {
			isOther = revisions.has(text)
		}
		if isOther || retractions.has(text) && !isAsking {
			return piece.at
		}
	}
	return lang.Span{}
}
