package worksheet

import (
	"strings"
	"unicode"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/lines"
)

// A Reader reads the entries of one worksheet.
type Reader struct {
	// PassedOver lists the rows so far that are no part of any entry, but for blank ones and comments.
	PassedOver []lang.Span

	scanner
	rest    lang.Span
	waiting *row // read already, as the row that ended a reduction
}

// NewReader returns a reader of text.
func NewReader(text lang.Span) *Reader { return &Reader{rest: plain(text)} }

// Resume goes on after a directive, at what is left of its text.
func (r *Reader) Resume(rest lang.Span) { r.rest = rest }

// Next returns the next entry, or nil at the end.
func (r *Reader) Next(l Language) Entry {
	r.Language = l
	for {
		switch row := r.nextRow(place{}); row.kind {
		case endRow:
			return nil
		case entryRow:
			return row.entry
		case stepRow:
			r.gather(Reduction{Program: Line{Unreadable: missingTerm(row.text)}, Lines: row.lines}, row)
			return Unread{unreadable(row.text.Slice(0, 0), "this step has no program before it", "a reduction starts with the program, on a line with no sign")}
		case programRow:
			if entry := r.reduction(row); entry != nil {
				return entry
			}
		default:
			r.passOver(row)
		}
	}
}

// reduction reads from a program to its last step. It returns nil for a program that is no piece of work.
func (r *Reader) reduction(first row) Entry {
	reduction := r.gather(Reduction{Program: first.lines[0], Lines: first.lines[1:]}, first)
	reduction.Program = reduction.Program.asProgram()
	program, next := reduction.Program, r.waiting
	switch {
	case len(reduction.Lines) > 0:
	case program.Unreadable != nil:
		return Unread{program.Unreadable}
	case program.Term.IsValue():
		r.passOver(first)
		return nil
	case next.kind == programRow && !next.isNumbered && next.lines[0].Term != nil && next.lines[0].Term.String() == program.Term.String() && hasSteps(next.chain):
		return nil // The student has copied the problem out before starting on it.
	}
	return reduction
}

// gather adds the steps and names that follow, passing over the prose among them.
func (r *Reader) gather(reduction Reduction, first row) Reduction {
	at := place{isCounting: first.step >= stepOne}
	var foretold []Line // an answer that was stated ahead of the steps
	for isNext := true; ; {
		last := &reduction.Program
		if n := len(reduction.Lines); n > 0 {
			last = &reduction.Lines[n-1]
		}
		at.work, at.last = &reduction, last
		at.isOpen = len(reduction.Lines) == 0 || last.Unreadable != nil || last.Term != nil && !last.Term.IsValue() && !r.hasMeaning(last.Term)
		row := r.nextRow(at)
		if isNext && len(row.lines) == 1 && row.kind != stepRow && row.kind != answerRow && row.lines[0].Unreadable == nil {
			reduction.Below = &row.lines[0]
		}
		switch isNext = false; {
		case row.kind == proseRow:
			r.passOver(row)
			at.afterHeading = at.afterHeading || row.isNumbered
			at.afterTerm = at.afterTerm || strings.Contains(row.text.Text(), "{")
			at.afterProblem = at.afterProblem || row.isProblem
			at.afterAside = at.afterAside || otherMatter().MatchString(row.text.Text())
			if !isOrnament(row.text) && !isFence(row.text) {
				at.announced = row.step
			}
		case row.kind == whereRow:
			isNext = true
		case row.kind == answerRow && row.isAhead:
			foretold = row.lines[:1]
		case row.kind == answerRow && len(reduction.Lines) > 0 && len(row.lines) == 1 && row.lines[0].repeats(*last):
		case row.kind == answerRow, row.kind == stepRow && (at.isOpen || row.step == laterStep && !at.afterProblem || !at.afterHeading && !at.afterTerm && !row.isNumbered):
			reduction.Lines, reduction.Below = append(reduction.Lines, row.lines...), nil
			at, isNext = place{isCounting: at.isCounting || row.step >= stepOne}, true
		default:
			if r.waiting = &row; foretold != nil && !foretold[0].repeats(*last) {
				reduction.Lines = append(reduction.Lines, foretold...)
			}
			return reduction
		}
	}
}

func (r *Reader) passOver(row row) {
	if !isFence(row.text) {
		r.PassedOver = append(r.PassedOver, row.text)
	}
}

// isFence reports whether a row is what is left of one.
func isFence(row lang.Span) bool {
	text := strings.TrimSpace(row.Text())
	return text == "text" || text == "racket" || text == "scheme" || text == "wae"
}

// A place is what came before a row, which decides what some rows are.
type place struct {
	work       *Reduction // being read, if any
	last       *Line      // of that reduction
	isOpen     bool       // it has not come to an end
	isCounting bool       // it has had its "Step 1"

	afterHeading, afterProblem, afterTerm, afterAside bool       // in the prose since its last line
	announced                                         stepNumber // by the row above, which had no term
}

type rowKind uint8

const (
	endRow rowKind = iota
	proseRow
	programRow
	stepRow
	answerRow // states the outcome in words
	whereRow
	entryRow // an entry by itself
)

// A row is a line of the text, with the lines that its terms run on over.
type row struct {
	kind                  rowKind
	text                  lang.Span // its first line
	isNumbered, isProblem bool
	step                  stepNumber
	chain                 // of prose, the term if that is all there is to it
	entry                 Entry
}

func (r *Reader) nextRow(at place) row {
	if waiting := r.waiting; waiting != nil {
		r.waiting = nil
		return *waiting
	}
	start, err := lang.SkipSpace(r.rest)
	if err != nil {
		r.rest = r.rest.From(len(r.rest.Text()))
		return row{kind: entryRow, entry: Unread{err.(*lang.Error)}}
	} else if start.Text() == "" {
		return row{}
	}
	row := r.classify(start, at)
	if r.rest = row.rest; r.rest.Start <= start.Start {
		r.rest = lines.Rest(start)
	}
	return row
}

func (r *Reader) classify(text lang.Span, at place) row {
	lead := cutNumbering(text)
	body := lead.rest
	if match, rest := cut(body, bareNumber); match != nil && at.isOpen && startsStep(rest) {
		body = rest // a numbered step
	}
	prose := row{kind: proseRow, text: lines.First(text), isNumbered: lead.isNumbered, isProblem: lead.isProblem, step: lead.step, chain: chain{rest: toRowEnd(text)}}
	found := prose
	if at.last != nil && body != text && startsFrame(text) {
		body = text // The name p1 is no numbering.
	}
	if c, ok := r.conclusion(text, at); ok && endsRow(body) { // The answer is under its caption.
		found.kind, found.chain = answerRow, c
		return found
	} else if endsRow(body) || isOrnament(text) || isOrnament(body) {
		return prose
	} else if match, _ := cut(body, downArrow); match != nil && at.isOpen {
		prose.step = laterStep
		return prose
	} else if startsDirective(body) {
		found.kind, found.entry = entryRow, Directive{body}
		return found
	} else if instruction, ok := cutInstruction(body); ok {
		found.kind, found.entry = entryRow, instruction
		return found
	} else if _, claim, ok := cutSign(body); ok {
		if found.kind, found.chain = stepRow, r.steps(body); isSentence(claim) || !at.isOpen && r.isWord(found.lines[0]) {
			return prose
		}
		return found
	}
	if at.last != nil {
		if rest, ok := r.whereRow(at.last, body); ok {
			found.kind, found.rest = whereRow, rest
			return found
		}
	}
	for _, start := range []lang.Span{text, body} { // "Answer:" is also a caption.
		if c, ok := r.stepInWords(start, at); ok {
			found.kind, found.chain = stepRow, c
			return found
		} else if c, ok := r.conclusion(start, at); ok && !lead.isProblem {
			found.kind, found.chain = answerRow, c
			return found
		}
	}
	if found.step == noStep && !lead.isNumbered {
		found.step = at.announced
	}
	if at.takesStep(found.step) && !(lead.isProblem && found.step == stepOne) {
		c, ok := r.numberedStep(body, at, lead.step == noStep)
		if ok && isSideWork(body, c, at) {
			prose.rest, prose.step = c.rest, noStep
			return prose
		} else if ok {
			found.kind, found.chain = stepRow, c
			return found
		} else if lead.step != noStep || len(c.lines) > 0 && at.isOpen {
			return prose
		}
	} else if lead.step != noStep {
		_, body = cutStepTitle(body)
	}
	if match, rest := cut(body, errorWords); match != nil && endsRow(rest) {
		prose.lines = []Line{{Span: between(body, rest)}}
		return prose
	}
	isNew := lead.isNumbered || at.afterHeading || lead.step == stepZero || lead.step == stepOne
	if kind, c, ok := r.sentenceOnTerm(body, at, isNew); ok {
		found.kind, found.chain = kind, c
		return found
	}
	if c, ok := r.program(body, at, isNew); ok && !isNew && isSideWork(body, c, at) {
		prose.rest = c.rest
		return prose
	} else if ok {
		if rest, isAside := cutSideBlock(body, c, at); isAside && !isNew {
			prose.rest = rest
			return prose
		}
		found.kind, found.chain = programRow, c
		return found
	} else if len(c.lines) == 1 && !c.hasRemark && c.lines[0].Term != nil && !r.isWord(c.lines[0]) {
		prose.lines = c.lines
	}
	if c, ok := r.programInSentence(body, at, isNew); ok {
		found.kind, found.chain = programRow, c
		return found
	}
	return prose
}

// isWord reports whether a line is a name that is likelier to be a word.
func (r *Reader) isWord(line Line) bool {
	return line.isName() && !r.hasMeaning(line.Term) && len([]rune(line.Term.Name())) > 2
}

// program reads a row that starts with a term, and reports whether that is a program.
// Braces say so; anything that prose might also start with needs steps after it.
func (r *Reader) program(text lang.Span, at place, isNew bool) (chain, bool) {
	if isSentence(text) {
		return chain{}, false
	}
	first, rest := r.guess(text)
	c := r.finishRow(first, rest, true)
	isForm := strings.HasPrefix(text.Text(), "{") || strings.HasPrefix(text.Text(), "eval(") || r.isForm(first)
	mayStart := !at.isOpen || isNew
	switch {
	case isForm && len(c.lines) == 1 && first.Term != nil && first.Term.IsValue():
		return c, mayStart && hasSteps(c)
	case isForm && (!c.hasRemark || len(c.lines) > 1):
		return c, true
	case isForm:
		return c, mayStart && hasSteps(c)
	case first.Unreadable != nil:
		return c, mayStart && startsWithKeyword(text) && hasSteps(c)
	case first.isName() && !r.hasMeaning(first.Term):
		return c, mayStart && !r.isWord(first) && !c.hasRemark && hasSteps(c) && failsAtOnce(c)
	case c.hasRemark || !hasSteps(c):
		return c, false
	case first.Term.Kind() == lang.Num:
		return c, at.last == nil // Otherwise it may be the number of a page, or a sum to check the answer.
	}
	return c, mayStart || first.isName()
}

// isForm reports whether a term that is not in braces is plainly a program, as (not sure) is not.
func (r *Reader) isForm(line Line) bool {
	if line.Term == nil || line.Term.Len() == 0 {
		return false
	}
	text, t := line.Span.Text(), line.Term
	if line.Pending != nil || t.Kind() == lang.Call && r.hasMeaning(t.Part(0)) {
		return true
	}
	isWords := !strings.ContainsFunc(text[1:len(text)-1], func(c rune) bool { return !unicode.IsLetter(c) && c != ' ' && c != '′' })
	return strings.ContainsAny(text[:1], "([") && !isWords && (t.Keyword() != "" || t.Part(0).Len() > 0)
}

func startsWithKeyword(text lang.Span) bool {
	words := strings.Fields(lines.First(text).Text())
	for _, kind := range lang.PLAI.Forms() {
		for _, keyword := range lang.PLAI.Keywords(kind) {
			if words[0] == "("+keyword || words[0] == "["+keyword {
				return true
			}
		}
	}
	return false
}

// programInSentence finds the program of "Reduce {+ 1 2}:", if the steps under it can be about nothing else.
func (r *Reader) programInSentence(text lang.Span, at place, isNew bool) (chain, bool) {
	brace := strings.IndexByte(lines.First(text).Text(), '{')
	if brace <= 0 || at.isOpen && !isNew || strings.ContainsAny(text.Text()[:brace], ";=") {
		return chain{}, false
	}
	first, rest := r.guess(text.From(brace))
	c := r.finishRow(first, rest, true)
	if first.Term == nil || at.isOpen && at.last.Term != nil && strings.Contains(at.last.Term.String(), first.Term.String()) {
		return c, false
	}
	if len(c.lines) > 1 {
		return c, cutNumbering(rowOf(text)).isNumbered && strings.Count(strings.TrimSpace(text.Text()[:brace]), " ") == 0
	}
	return c, !strings.Contains(between(rest, c.rest).Text(), "{") && hasSteps(c)
}

// rowOf returns text from the start of its first row.
func rowOf(text lang.Span) lang.Span {
	text.Start = strings.LastIndexByte(text.Source.Text()[:text.Start], '\n') + 1
	return text
}

// stepAfter returns what follows the sign of the next row, if that is a step.
func stepAfter(c chain) (claim lang.Span, found bool) {
	next, _ := lang.SkipSpace(c.rest)
	if isOrnament(next) {
		return next, false
	}
	lead := cutNumbering(next)
	_, body := cut(lead.rest, bareNumber)
	if _, claim, found = cutSign(body); found {
		return claim, !isSentence(claim)
	}
	return body, lead.step == laterStep || lead.step == stepOne && !lead.isProblem && isPosed(c.lines[0].Span)
}

func hasSteps(c chain) bool {
	_, found := stepAfter(c)
	return len(c.lines) > 1 || found
}

func failsAtOnce(c chain) bool {
	if len(c.lines) > 1 {
		return c.lines[1].isError()
	}
	claim, _ := stepAfter(c)
	match, _ := cut(claim, errorWords)
	return match != nil
}
