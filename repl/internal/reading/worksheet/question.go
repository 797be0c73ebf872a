package worksheet

import (
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/lines"
	"github.com/wae/wae/repl/internal/reading/notation"
)

const (
	questionKinds wordList = " modes scopes substitute free debruijn named break "
	modeWords     wordList = " eager lazy need "
	scopeWords    wordList = " static lexical dynamic "
)

// ask starts a problem at ":quiz KIND ARG", and reports whether the row is that.
func (r *Reader) ask(row *row) bool {
	command, rest := cutToken(row.body.From(1))
	kind, rest := cutToken(rest)
	if !command.is("quiz") || !questionKinds.has(kind.at.Text()) || endsRow(rest) {
		return false
	}
	argument, after := cutToken(rest)
	if !kind.is("break") {
		e, end, err := notation.Read(rest)
		if err != nil {
			end = toRowEnd(rest)
		} else {
			argument.at = e.Written
		}
		argument.at.End, after = end.Start, end
	}
	if r.current != nil && !r.current.isUnanswered() {
		r.finish()
	}
	asked := row.last()
	asked.at, asked.use, r.rest = lines.Between(row.body, after), Work, after
	r.current = &problem{isPosed: true, question: &Question{Number: r.freshNumber(), Kind: kind.at.Text(), At: asked.at, Argument: argument.at}}
	r.rows = append(r.rows, row)
	return true
}

// isUnanswered reports whether the problem is only a question of the sheet, of which the text has no more than the number.
func (p *problem) isUnanswered() bool {
	return p.question != nil && !p.isPosed && p.question.Answer.Source == nil && p.Sequel.Source == nil
}

// kindOfOutcomes returns the kind of question that a row such as "lazy: 7" answers, or "".
func (r *row) kindOfOutcomes() string {
	if r.isComment {
		return ""
	}
	kind, words := "", 0
	for i, p := range r.pieces {
		switch text := strings.Trim(p.at.Text(), "[]"); {
		case p.kind == term && (p.line.isError() || p.line.Term != nil && p.line.Term.IsValue()):
			return kind
		case p.kind == term, words > 6:
			return ""
		case modeWords.has(text):
			kind = "modes"
		case scopeWords.has(text):
			kind = "scopes"
		case kind != "" && p.kind == word && r.pieces[i-1].is(":"): // The outcome is in words: "never ends".
			return kind
		case p.kind == word:
			words++
		}
	}
	return ""
}

// answer takes a row as the answer to the present question, and reports whether that is all there is to do with it.
func (r *Reader) answer(row *row) bool {
	p := r.current
	if p == nil {
		return false
	}
	kind := row.kindOfOutcomes()
	if p.question == nil {
		if kind == "" || len(p.Lines) > 0 || p.Program.Term == nil {
			return false
		}
		p.question = &Question{Number: p.Number, Kind: kind, At: p.Program.Span, Argument: p.Program.Span}
	}
	q, pieces := p.question, row.substance()
	if len(pieces) > 0 && pieces[0].kind == term && slices.Equal(strings.Fields(pieces[0].at.Text()), strings.Fields(q.Argument.Text())) && q.Answer.Source == nil {
		pieces[0].use, pieces = Work, pieces[1:]
	}
	start := slices.IndexFunc(pieces, func(p *piece) bool {
		return p.kind != word || !answerWords.has(p.at.Text()) && !fillers.has(p.at.Text())
	})
	isSigned := start >= 0 && (pieces[start].kind == sign || start > 0 && (pieces[start].kind == verb || pieces[start].is(":")))
	if isSigned {
		pieces[start].use, pieces = Furniture, pieces[start+1:]
	}
	isAnswered, names := q.Answer.Source != nil, q.namesListed(pieces)
	switch {
	case len(pieces) == 0:
	case kind != "" && (q.Kind == "modes" || q.Kind == "scopes") && (!isAnswered || !p.hasProse):
		r.takeAnswer(pieces)
	case isSigned && isAnswered:
		p.Doubts = append(p.Doubts, Doubt{row.text, Unmarked})
	case isSigned:
		r.takeAnswer(pieces)
	case isAnswered && names != nil:
		between := q.Answer
		between.Start, between.End = q.Answer.End, pieces[0].at.Start
		isRepeated := slices.ContainsFunc(namesIn(q.Answer), func(name string) bool { return slices.Contains(names, name) })
		if isRepeated || namesIn(between) != nil { // It may be a second answer.
			p.Doubts = append(p.Doubts, Doubt{row.text, Unmarked})
		} else {
			r.takeAnswer(pieces)
		}
	case pieces[0].kind == term && (isAnswered || HasSteps(row.body) || signFollows(r.rest)) && pieces[0].line.Term != nil && !pieces[0].line.isAtom():
		if p.isUnanswered() {
			r.current = nil
		} else {
			r.finish()
		}
		return false
	case !isAnswered && !signFollows(r.rest) && (pieces[0].kind == term || names != nil || q.Kind == "free" && !r.isProse(row.body)):
		r.takeAnswer(pieces)
	case !isAnswered && !signFollows(r.rest) && row.words() != nil:
		p.Sequel = row.text
		if !p.isPosed {
			q.At = row.text
		}
	default:
		p.hasProse = isAnswered
	}
	return true
}

// namesListed returns the names in a row, if the question is which are free and the row has only names of its program.
func (q *Question) namesListed(pieces []*piece) (names []string) {
	if q.Kind != "free" {
		return nil
	}
	known := namesIn(q.Argument)
	for _, p := range pieces {
		switch {
		case (p.kind == word || p.kind == term && p.line.isName()) && slices.Contains(known, p.at.Text()):
			names = append(names, p.at.Text())
		case p.kind != punctuation && !p.is("and"):
			return nil
		}
	}
	return names
}

func namesIn(text lang.Span) []string {
	return slices.Collect(strings.FieldsFuncSeq(text.Text(), func(c rune) bool { return strings.ContainsRune(" \t\r\n,{}()[]", c) }))
}

// substance returns the pieces of a row from its lead to any comment.
func (r *row) substance() []*piece {
	if r.isComment {
		return nil
	}
	pieces := r.pieces
	if len(pieces) > 0 && pieces[0].at.Start < r.body.Start {
		pieces = pieces[1:]
	}
	if end := slices.IndexFunc(pieces, func(p *piece) bool { return p.kind == comment }); end >= 0 {
		return pieces[:end]
	}
	return pieces
}

func (r *Reader) takeAnswer(pieces []*piece) {
	q := r.current.question
	if q.Answer.Source == nil {
		q.Answer = lines.SkipBlanks(pieces[0].at)
	}
	if !r.current.isPosed { // The question's own place is on the sheet.
		q.At = q.Answer
	}
	q.Answer.End, r.isNumbered = pieces[len(pieces)-1].at.End, false
	for _, p := range pieces {
		p.use = Work
	}
}

// unasked returns the question that a reduction of one line answers by its form: "E[v/x] = T", or a program and its de Bruijn form.
func (p *problem) unasked(l Language) *Question {
	if len(p.Lines) != 1 || p.Program.Term == nil {
		return nil
	}
	program, answer := p.Program, p.Lines[0]
	q := &Question{Number: p.Number, At: program.Span, Argument: program.Span, Answer: answer.Span}
	isSubstitution := slices.Contains(program.Pending, program.Term.Span()) && !strings.HasPrefix(program.Span.Text(), "eval")
	switch {
	case answer.isError() || answer.Certainty == Possible || answer.Span.Text() == "":
		return nil
	case isSubstitution && answer.Pending == nil && (!l.isOutcome(answer) || program.Term.Part(2).Kind() == lang.Fun):
		q.Kind = "substitute"
	case notation.IsNameless(answer.Span) && !notation.IsNameless(program.Span):
		q.Kind = "debruijn"
	case notation.IsNameless(program.Span) && !notation.IsNameless(answer.Span) && answer.Term != nil && answer.Term.Kind() == program.Term.Kind():
		q.Kind = "named"
	default:
		return nil
	}
	return q
}
