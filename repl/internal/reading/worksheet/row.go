package worksheet

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/lines"
	"github.com/wae/wae/repl/internal/text/lazy"
)

// A piece is a term, a sign, a label, a word or the like.
type piece struct {
	token
	line  Line  // of a term or a where
	label Label // of a label, or of a sign that has one
	use   Use
}

func newPiece(kind kind, at lang.Span) *piece {
	p := &piece{token: token{kind, at}}
	if kind == word || kind == punctuation || kind == comment || kind == verb || kind == label {
		p.use = Furniture
	}
	return p
}

// A row is a line of the text, with the lines that its terms run on over.
type row struct {
	lead
	text      lang.Span // its first line
	body      lang.Span // all the text after its lead
	indent    int
	isComment bool
	isTyped   bool // it is an answer from outside any worksheet
	isApart   bool // a blank row is before it
	onAnswer  bool // one of its words is "answer" or the like
	pieces    []*piece
}

// words returns the row's prose, in lower case.
func (r *row) words() (all []string) {
	for _, p := range r.pieces {
		if p.kind == word {
			all = append(all, strings.ToLower(p.at.Text()))
		}
	}
	return all
}

// last returns the latest piece that is none of the given kinds. Before the first, it is the end of the row above.
func (r *row) last(passing ...kind) *piece {
	const near = 50 // A row of many brackets must not be gone through for each.
	for _, p := range slices.Backward(r.pieces[max(len(r.pieces)-near, 0):]) {
		if !slices.Contains(passing, p.kind) {
			return p
		}
	}
	return &piece{token: token{kind: rowEnd}}
}

// A scanner cuts text into rows of pieces.
type scanner struct {
	Language
	names        map[string]bool // those in the terms of the present problem
	met          map[string]bool // those in any program of the level smol so far
	code         map[int]int     // where each form of a Racket program ends, by its start
	countsSteps  bool            // the first column of a table does
	inBlock      bool            // a comment of several rows
	awaitsOutput bool            // the row above is "Output:", or a sheet's number has nothing under it yet

	nextSign int  // the offset of the next row that starts with a sign
	broken   bool // a term before that row was unreadable

	// Of the present row:
	rowEnd    int
	inComment bool
	brackets  int // those of prose that are open
	misses    int
}

func (s *scanner) knows(name string) bool { return s.names[name] || s.met[name] || s.defines(name) }

// mayBeName reports whether a word is a name of the problem, or is too short to be anything else.
func (s *scanner) mayBeName(word string) bool {
	return s.knows(word) || word != "" && utf8.RuneCountInString(strings.TrimRight(word, "′")) <= 2 && !fillers.has(word) && !prepositions.has(word) && word != "we"
}

// inRow returns text up to the end of the present row.
func (s *scanner) inRow(text lang.Span) lang.Span {
	if text.Start >= s.rowEnd {
		s.rowEnd = lines.First(text).End
	}
	text.End = min(text.End, s.rowEnd)
	return text
}

// row reads the next row, which text must start with.
func (s *scanner) row(text lang.Span) (*row, lang.Span) {
	s.inComment, s.brackets, s.misses = s.inBlock, 0, 0
	r := &row{lead: lead{step: noStep}, text: s.inRow(text), isComment: s.inBlock}
	if note, _ := cut(text, traceNote); note != nil && s.hasState() {
		r.isComment = true
		return r, r.add(punctuation, text, toRowEnd(text))
	} else if end := s.code[text.Start]; end > 0 && !s.hasState() {
		r.isComment, r.pieces = true, []*piece{newPiece(punctuation, text.Slice(0, end-text.Start))}
		return r, text.From(end - text.Start)
	} else if rest, found := r.cutMessage(text); found {
		return r, rest
	}
	rest := text
	if first, after := cutToken(text); first.kind == comment {
		r.isComment, s.inComment, s.inBlock, rest = true, true, s.inBlock || first.is("#|"), after
	}
	r.lead, r.body = s.cutLead(rest, s.countsSteps)
	if r.body.Start > text.Start {
		r.add(punctuation, text, r.body)
	}
	r.indent = r.body.Start - strings.LastIndexByte(text.Source.Text()[:text.Start], '\n')
	for rest = r.body; peek(rest).kind != rowEnd && !s.startsAnew(r, rest); {
		start := lines.SkipBlanks(rest)
		if len(r.pieces) < 2 && start == r.body && !r.isComment && s.isDirective(start) {
			return r, r.add(directive, start, toRowEnd(start))
		}
		rest = s.piece(r, start)
	}
	return r, rest
}

// startsAnew reports whether another program or a directive starts in the middle of the row.
func (s *scanner) startsAnew(r *row, text lang.Span) bool {
	if r.last().kind != term && r.last().kind != label || r.last(label).kind != term || s.inComment {
		return false
	}
	text = lines.SkipBlanks(text)
	body := afterLead(text)
	isProgram := len(r.pieces) == 1 && body == text
	return startsDirective(text) || peek(body).is("{") && (isProgram || HasSteps(s.inRow(body)))
}

var directiveStart = lazy.Regexp(`^(?::\pL|[{(\[] *(?:define|deffun|test|test/exn)(?:$|[\s{(\[]))`)

func startsDirective(text lang.Span) bool {
	if rest := lines.SkipBlanks(text).Text(); rest == "" || strings.IndexByte(":{([", rest[0]) < 0 {
		return false
	}
	match, _ := cut(text, directiveStart)
	return match != nil
}

func (r *row) add(kind kind, from, rest lang.Span) lang.Span {
	r.pieces = append(r.pieces, newPiece(kind, lines.Between(from, rest)))
	return rest
}

func (s *scanner) addLine(r *row, kind kind, line Line, from, rest lang.Span) lang.Span {
	r.add(kind, from, rest)
	r.last().line = line
	return rest
}

// piece adds the next piece to the row, and returns the text after it.
func (s *scanner) piece(r *row, text lang.Span) lang.Span {
	if rest, found := s.statePiece(r, text); found {
		return rest
	}
	next, after := cutToken(text)
	if named, rest, found := cutSign(text); found {
		r.add(sign, text, rest)
		r.last().label = named
		return s.afterSign(r, rest)
	} else if named, rest := cutLabel(text); named.Rule != "" && !s.defines(named.Span.Text()) {
		r.add(label, text, rest)
		r.last().label = named
		return rest
	}
	before := r.last(punctuation, label)
	if before.kind != sign && before.kind != verb && (before.kind != word || startsWhere(text)) && !s.inComment {
		if line, rest := s.where(text, before.kind == where); line.IsAside {
			return s.addLine(r, where, line, text, rest)
		}
	}
	if line, rest, found := s.anyTerm(r, text); found {
		return s.addLine(r, term, line, text, rest)
	}
	switch row := s.inRow(text).Text(); {
	case next.kind == comment:
		s.inComment, s.inBlock = true, s.inBlock || next.is("#|")
	case strings.HasPrefix(row, "|#"):
		s.inComment, s.inBlock, after = false, false, text.From(len("|#"))
	case strings.HasPrefix(row, "~~") && strings.Contains(row[2:], "~~"): // It is struck out.
		after = text.From(strings.Index(row[2:], "~~") + 2*len("~~"))
	case next.is("("), next.is("["):
		s.brackets++
	case next.is(")"), next.is("]"):
		s.brackets = max(s.brackets-1, 0)
	case next.is("}"):
		next.kind = strange
	case next.kind == number:
		next.kind = word
	case next.kind == word:
		if match, rest := cut(text, verbWords); match != nil {
			next.kind, after = verb, rest
		}
	}
	return r.add(next.kind, text, after)
}

// afterSign reads the term that a sign leads to, if it is not prose.
func (s *scanner) afterSign(r *row, text lang.Span) lang.Span {
	signed := r.last()
	text = lines.SkipBlanks(text)
	if dots, rest := cutToken(text); (dots.is("...") || dots.is("…")) && (endsRow(rest) || startsStep(rest)) {
		signed.kind, signed.use, signed.at.End = punctuation, Furniture, rest.Start // Some steps are left out.
		return rest
	}
	// At the level plai (add) and (call f) are terms, so a label here must leave one.
	if named, rest := cutLabel(text); signed.label.Rule == "" && named.Rule != "" && !named.Guessed && !endsRow(rest) && !startsStep(rest) {
		signed.label, signed.at.End, text = named, rest.Start, lines.SkipBlanks(rest)
	} else if named, rest := s.cutJustification(text); rest != text {
		signed.label, signed.at.End, text = cmp.Or(signed.label, named), rest.Start, lines.SkipBlanks(rest)
	}
	r.pieces = r.pieces[:len(r.pieces)-1]
	isStep := r.last(punctuation, label).kind != word && !s.inComment
	r.pieces = append(r.pieces, signed)
	isLast := endsRow(text) && !s.inComment && !strings.ContainsAny(s.inRow(text).Text(), "{(=0123456789") // A comment after it holds no work.
	if below := lines.SkipBlanks(lines.Rest(text)); isLast && !endsRow(below) && !startsStep(below) && !isNumbered(below) && !s.isProse(below) {
		signed.at.End, text = toRowEnd(text).Start, below
	}
	switch first := peek(text); {
	case endsRow(text) && isStep && startsStep(lines.Rest(text)):
		signed.kind, signed.use = punctuation, Furniture // The next row has the sign again.
		return text
	case endsRow(text) && isStep, first.is("???"):
		return s.addLine(r, term, Line{Span: first.at, Unreadable: missingTerm(text)}, text, text.From(len(first.at.Text())))
	case s.hasState() && isStep:
		line, rest := s.output(text)
		return s.addLine(r, term, line, text, rest)
	case endsRow(text), s.isProse(text), !isStep && !first.is("{") && !s.knows(first.at.Text()):
		return text
	}
	line, rest := s.claimOrFailure(text)
	return s.addLine(r, term, line, text, rest)
}

// cutJustification takes the β of →β, or the words that are all there is between a sign and its term on the row below.
func (s *scanner) cutJustification(text lang.Span) (Label, lang.Span) {
	first, rest := cutToken(text)
	isArrowed := strings.HasSuffix(strings.TrimRight(text.Source.Text()[:text.Start], " "), "→")
	if isArrowed && wordList(" α β δ ").has(first.at.Text()) && !s.knows(first.at.Text()) {
		return Label{Span: first.at, Rule: ruleNamed(first.at.Text()), Guessed: true}, rest
	}
	row := s.inRow(text)
	if below := peek(lines.Rest(text.From(len(row.Text())))); s.inComment || !below.is("{") && below.kind != number {
		return Label{}, text
	}
	if named, rest := cutLabel(text); named.Rule != "" && endsRow(rest) {
		return named, rest
	} else if rule := ruleNamed(strings.ToLower(first.at.Text())); isArrowed && rule != "" && endsRow(text.From(len(first.at.Text()))) {
		return Label{Span: first.at, Rule: rule, Guessed: true}, text.From(len(first.at.Text()))
	}
	match, rest := cut(text, justification)
	if match == nil || s.startsWithKeyword(text) || s.knows(match[1]) {
		return Label{}, text
	} else if line, _, _ := s.read(row, true); line.Term != nil && s.isForm(line) {
		return Label{}, text
	}
	return Label{}, rest
}

var justification = lazy.Regexp(`^[{(] *(\pL+)[^{}()=]*[})]\s*$`)

func (s *scanner) claimOrFailure(text lang.Span) (Line, lang.Span) {
	if words, found := cutError(text); found {
		return s.failure(words, text)
	}
	return s.claim(text)
}

// isProse reports whether text starts with words, rather than with a name and what may follow one.
func (s *scanner) isProse(text lang.Span) bool {
	first, rest := cutToken(text)
	second := peek(rest)
	if startsWithError(text) || first.kind != word || s.knows(first.at.Text()) || isTruth(first) {
		return false
	}
	isShort := utf8.RuneCountInString(first.at.Text()) <= 2
	isFollower := wordList(" where in by ").has(second.at.Text()) || ruleNamed(second.at.Text()) != ""
	return (second.kind == word || second.kind == number || second.is("{") || second.is(":")) && !(isShort && isFollower)
}

func isTruth(t token) bool { return wordList(" true false ").has(t.at.Text()) }

// anyTerm reads a term that has no sign directly before it, if text starts with one.
func (s *scanner) anyTerm(r *row, text lang.Span) (line Line, rest lang.Span, found bool) {
	first, after := cutToken(text)
	second, before := peek(after), r.last(label)
	startsRow := text == r.body
	isLedUpTo := before.kind == verb || before.is(":") || r.step != noStep && startsRow
	touches := second.at.Start == first.at.End
	if words, isError := cutError(text); isError {
		if end := peek(text.From(words.End - text.Start)); isLedUpTo || before.kind == sign || startsRow && end.kind != word {
			line, rest = s.failure(words, text)
			return line, rest, true
		}
		return Line{Span: words, Reason: words}, text.From(words.End - text.Start), true
	}
	switch {
	case first.is("???") && before.kind == term && before.line.Term != nil:
		r.add(sign, text, text)
		return Line{Span: first.at, Reason: first.at}, after, true
	case first.is("{") && isLedUpTo && len(s.names) > 0 && r.numbers == nil:
		line, rest = s.term(text, true)
		return line, rest, true
	case first.is("{"), first.is("'") && second.is("{"):
		line, rest = s.term(text, false)
		return line, rest, true
	case first.kind == number, isTruth(first) && (before.kind != word || second.kind != word), first.is("#") && (second.is("t") || second.is("f")), first.is("'") && second.kind == number:
		line, rest, _ = s.read(s.inRow(text), false)
		rest.End = text.End
		return line, rest, line.Term != nil && !line.isName()
	case first.is("("), first.is("["), first.is("<"), first.is("⟨"), first.is("'") && second.is("("),
		first.kind == word && (touches && (second.is("(") || second.is("[")) || second.is("@") || first.is("eval") && second.is("(")):
		return s.termInProse(text, startsRow)
	case first.kind == word && s.isLoneName(first, after, startsRow, isLedUpTo):
		line, rest, _ = s.read(s.inRow(text), true)
		rest.End = text.End
		return line, rest, line.Term != nil
	}
	return line, text, false
}

// isLoneName reports whether a word is a term: a name of the problem that stands by itself, or a program that fails at once.
func (s *scanner) isLoneName(name token, after lang.Span, startsRow, isLedUpTo bool) bool {
	next := peek(after)
	if startsRow && len(name.at.Text()) <= 2 && !s.names[name.at.Text()] && errorFollows(after) {
		return true
	}
	if next.kind == sign {
		return startsRow && s.defines(name.at.Text()) && !s.names[name.at.Text()]
	}
	isName := s.knows(name.at.Text()) || isLedUpTo && len(name.at.Text()) == 1 && !name.is("a") && endsRow(after)
	return isName && (startsRow && !s.inComment || isLedUpTo) && next.kind != word && next.kind != number && !next.is(":")
}
