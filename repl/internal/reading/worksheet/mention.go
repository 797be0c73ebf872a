package worksheet

import (
	"cmp"
	"slices"
	"strings"
)

// A mention is a term or a "where" of a row, with what leads up to it.
type mention struct {
	*piece
	row       *row
	sign      *piece   // the sign or the verb that leads to it; nil if there is none
	words     []string // since the mention before, in lower case
	subject   string   // the last of those that is before the sign, as it is written
	before    *piece   // the piece before it
	after     *piece   // and the one after
	isFirst   bool
	isApart   bool // a bracket, a comment or a full stop sets it off from the mention before
	inComment bool
	leads     bool // the next mention goes on from it,
	byVerb    bool // and not by a sign
}

// mentions finds the terms of a row, and gives them their labels.
func (r *row) mentions() (all []*mention) {
	none := &piece{token: token{kind: rowEnd}}
	var steps []*Line // those that a label after them may be for
	var early Label
	next := &mention{isFirst: true, inComment: r.isComment, before: none}
	for i, p := range r.pieces {
		text := strings.ToLower(p.at.Text()[:min(len(p.at.Text()), 40)])
		named := p.label
		switch p.kind {
		case word:
			if next.sign != nil && !fillers.has(text) {
				next.sign = nil
			} else if next.sign == nil {
				next.subject = p.at.Text()
			}
			if rule := ruleNamed(text); rule != "" && !next.inComment && !next.hasWords() {
				named = Label{Span: p.at, Rule: rule, Guessed: true}
			}
			next.words = append(next.words, text)
		case sign, verb:
			next.sign, early, named = p, cmp.Or(named, early), Label{}
		case comment:
			next.inComment, next.isApart, next.sign = true, true, nil
		case punctuation:
			next.isApart = next.isApart || !next.isFirst && strings.Contains("([.!?", text)
		case term, where:
			next.piece, next.row, next.after = p, r, none
			if i+1 < len(r.pieces) {
				next.after = r.pieces[i+1]
			}
			if p.kind == term {
				p.line.Label, early = cmp.Or(early, p.line.Label), Label{}
				if len(all) == 1 && all[0].sign == nil {
					steps = nil
				}
				steps = append(steps, &p.line)
			}
			if next.isLinked() && all[len(all)-1].kind == term {
				all[len(all)-1].leads, all[len(all)-1].byVerb = true, !next.hasSign()
			}
			all, next = append(all, next), &mention{inComment: next.inComment}
		}
		if named.Rule != "" && steps != nil {
			labelAfter(steps, named)
		} else if named.Rule != "" {
			early = cmp.Or(early, named)
		}
		next.before = p
	}
	return all
}

// hasWords reports whether words lead up to the mention that say more than a sign or a label would.
func (m *mention) hasWords() bool {
	return slices.ContainsFunc(m.words, func(word string) bool { return !fillers.has(word) && ruleNamed(word) == "" })
}

// isLinked reports whether the mention goes on from the one before it in its row.
func (m *mention) isLinked() bool {
	return m.kind == term && !m.isFirst && m.sign != nil && !m.isApart && !m.hasWords()
}

func (m *mention) hasSign() bool { return m.sign != nil && m.sign.kind == sign }

// isBare reports whether the mention starts its row, but for numbering and a label.
func (m *mention) isBare() bool {
	return m.isFirst && m.sign == nil && m.words == nil && !m.inComment
}

// isPosed reports whether the words just before the mention set it as a problem.
func (m *mention) isPosed() bool {
	near := m.words[max(len(m.words)-5, 0):]
	return posingWords.hasAny(near) && !slices.Contains(near, "example")
}

// statesAnswer reports whether the words before the mention call it the outcome.
func (m *mention) statesAnswer() bool {
	return answerWords.hasAny(m.words) || m.sign != nil && m.sign.kind == verb && m.subject == "program"
}

// isForm reports whether the mention is a term in brackets that has steps to take, or is meant as one.
func (m *mention) isForm() bool {
	if m.line.Term == nil {
		return m.line.Unreadable != nil && m.line.Printed.Source == nil
	}
	return !m.line.isAtom() && !m.line.Term.IsValue() && (peek(m.at).kind != number || m.line.Pending != nil) || strings.HasPrefix(m.at.Text(), "eval")
}

// startsPhrase reports whether the mention is an atom that words go on from, as in "5 replaces x".
func (m *mention) startsPhrase() bool {
	if m.line.isAtom() && m.after.kind == verb {
		return !m.leads
	} else if !m.line.isAtom() || m.after.kind != word || m.after.at.Start > m.at.End+1 {
		return false
	}
	next := m.after.at.Text()
	return !fillers.has(next) && ruleNamed(strings.ToLower(next)) == "" && !wordList(" because since as i after ").has(next)
}

// isCounted reports whether the mention is a number of something else than the program: "page 3", "5 points".
func (m *mention) isCounted() bool {
	if m.line.Term == nil || peek(m.at).kind != number {
		return false
	}
	isParticular := m.words != nil && particulars.hasAny(m.words[:min(len(m.words), 2)]) && !answerWords.hasAny(m.words)
	isClaimed := m.sign != nil && wordList(" get got gets gives ").has(m.sign.at.Text())
	return isParticular && !isClaimed || units.has(m.after.at.Text()) || m.sign == nil && m.before.kind == word && counters.has(m.before.at.Text())
}

// settle says what the mention and its sign are.
func (m *mention) settle(use Use) {
	m.use = use
	if m.hasSign() || m.sign != nil && use == Work {
		m.sign.use = use
	}
}
