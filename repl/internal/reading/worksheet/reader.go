package worksheet

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/lines"
	"github.com/wae/wae/repl/internal/reading/notation"
)

// A Reader reads the entries of one worksheet. Its lists are whole once Next has returned nil.
type Reader struct {
	// Account says what became of each stretch of the text that is not blank.
	// It counts each Reduction, Question and Unposed as a problem.
	Account []Stretch
	// Doubts are those that belong to no entry.
	Doubts []Doubt
	// PassedOver lists the rows that hold no work, but for blank ones and comments.
	PassedOver []lang.Span
	// InWords has a row of prose for each number that has some before any work. It is kept only if there is a sheet.
	InWords map[string]lang.Span

	scanner
	rest     lang.Span
	ready    []Entry
	problems int

	current *problem
	rows    []*row // since the last problem ended

	number      string // the latest
	isNumbered  bool   // no problem has taken that number yet
	inTable     bool   // of steps
	isApart     bool   // a heading has come since the last line
	isAdjacent  bool   // no blank row is before the present one
	otherTask   bool   // the words since the number may ask for something else than a reduction
	inExample   bool   // the latest heading is "Example"
	suggestions []Suggestion
	mode        *lang.Mode // for the next reduction alone
}

// NewReader returns a reader of text.
func NewReader(text lang.Span) *Reader {
	r := newReader(text)
	if isRacket(r.rest) {
		r.rest, r.code = uncommented(r.rest)
	}
	return r
}

func newReader(text lang.Span) *Reader {
	return &Reader{rest: plain(text), InWords: map[string]lang.Span{}, scanner: scanner{names: map[string]bool{}, met: map[string]bool{}}}
}

// Resume goes on after a directive, at what is left of its text. Otherwise reading goes on at the next row.
func (r *Reader) Resume(rest lang.Span) {
	obeyed := &r.Account[len(r.Account)-1]
	obeyed.At.End, r.rest = max(rest.Start, obeyed.At.Start), rest
	if text := obeyed.At.Text(); strings.HasPrefix(text, ":") && strings.Contains(text, "{") {
		obeyed.Use, r.Doubts = Doubtful, append(r.Doubts, Doubt{obeyed.At, Unmarked})
	}
}

// Next returns the next entry, or nil at the end.
func (r *Reader) Next(l Language) Entry {
	r.Language = l
	for len(r.ready) == 0 && r.readRow() {
	}
	if len(r.ready) == 0 {
		r.finish()
	}
	if len(r.ready) == 0 {
		return nil
	}
	entry := r.ready[0]
	r.ready = r.ready[1:]
	return entry
}

// readRow reports whether there was one.
func (r *Reader) readRow() bool {
	start := r.rest.From(len(r.rest.Text()) - len(strings.TrimLeftFunc(r.rest.Text(), unicode.IsSpace)))
	if start.Text() == "" {
		return false
	}
	gap := lines.Between(r.rest, start).Text()
	r.isAdjacent = strings.Count(gap, "\n") < 2
	r.inTable, r.countsSteps = r.inTable && r.isAdjacent, r.countsSteps && r.isAdjacent
	row, rest := r.row(start)
	r.rest, row.isApart = rest, !r.isAdjacent
	r.takeNumber(row)
	if instruction, found := cutInstruction(row.body); found && !row.isComment && !strings.Contains(row.text.Text(), "{") {
		r.announce(row, instruction)
	} else if row.last().kind != directive {
		r.take(row)
	} else if !r.ask(row) && !r.takeMode(row) {
		r.announce(row, Directive{row.body})
	}
	isTitle := len(row.words()) == 1 && answerWords.hasAny(row.words()) && row.last(punctuation).kind == word
	r.awaitsOutput = isTitle || row.words() == nil && r.Asked != nil && r.isNumbered && r.current == nil
	return true
}

// takeMode reads the command of ":lazy E" or ":normal E" if a reduction of E follows, and reports whether it did.
func (r *Reader) takeMode(row *row) bool {
	command, rest := cutToken(row.body.From(1))
	modes := append(lang.Modes(), lang.Normal)
	i := slices.IndexFunc(modes, func(mode lang.Mode) bool { return command.is(mode.String()) })
	if i < 0 || !peek(row.body).is(":") {
		return false
	}
	if _, after, err := notation.Read(rest); modes[i] != lang.Normal && (endsRow(rest) || err != nil || !signFollows(after)) {
		return false
	}
	if r.current != nil {
		r.finish()
	}
	row.last().at, row.last().use = lines.Between(row.body, rest), Work
	r.rows, r.rest, r.mode = append(r.rows, row), rest, &modes[i]
	return true
}

// announce ends the problem at a row that changes the settings or the definitions.
func (r *Reader) announce(row *row, entry Entry) {
	if r.current != nil && r.current.isUnanswered() {
		r.current = nil
	} else if r.current != nil {
		r.finish()
	}
	if _, isInstruction := entry.(Instruction); isInstruction || peek(row.body).is(":") {
		r.suggestions = nil
	}
	for _, p := range row.pieces {
		p.use = Work
	}
	r.rows = append(r.rows, row)
	r.Doubts = append(r.Doubts, r.settle(0)...)
	r.ready = append(r.ready, entry)
}

// takeNumber finds whether a row's numbering starts a problem, or counts the steps of one.
func (r *Reader) takeNumber(row *row) {
	p, isOpen := r.current, r.isOpen() && r.current.isPosed
	r.isApart = r.isApart || row.isHeading && row.step == noStep
	if row.numbers != nil {
		n, _ := strconv.Atoi(row.numbers[0])
		switch isLoose := !row.isWorded && isOpen; {
		case isLoose && (row.isComment || len(p.Lines) == 0 && row.kindOfOutcomes() != ""), !row.isWorded && p != nil && p.question != nil && n == 0 && row.kindOfOutcomes() != "":
		case isLoose && (startsStep(row.body) || n == p.counted+1 && !row.isHeading):
			p.counted = n
			p.announce(Likely)
		default:
			if rest := row.substance(); isLoose && len(rest) > 0 && rest[0].kind == term && rest[0].line.Term != nil {
				p.Below = &rest[0].line
			} else if isLoose && len(rest) == 0 && n > 0 && r.number != strconv.Itoa(n-1) { // "48." may be the answer.
				p.Sequel = row.text
			}
			r.beginNumber(row.under(r.number))
		}
	}
	p, isOpen = r.current, r.mayGoOn()
	switch {
	case p == nil || p.question != nil || row.isComment:
	case row.step == 0 && len(p.Lines) > 0, row.step == 1 && (!isOpen || p.counted > 0):
		r.finish()
	case row.step > 0 || r.inTable && isOpen:
		p.counted = max(row.step, p.counted)
		p.announce(Certain)
	}
}

func (r *Reader) beginNumber(number string) {
	if r.current != nil && r.current.isUnanswered() && strings.HasPrefix(number, r.number) {
		r.current = nil
	}
	r.finish()
	r.number, r.isNumbered, r.inExample = number, true, false
	if r.Asked == nil {
		return
	}
	if asked := r.Asked(number); asked != nil {
		r.current = &problem{question: &Question{Number: number, Kind: asked.Kind, Argument: asked.Argument}}
	}
}

// freshNumber returns the number for a problem that starts here, if it has one.
func (r *Reader) freshNumber() string {
	wasNumbered := r.isNumbered
	r.isNumbered, r.isApart = false, false
	if !wasNumbered {
		return ""
	}
	return r.number
}

// learn notes the names of a term, bound or free.
func (r *Reader) learn(t *lang.Term) {
	if t == nil {
		return
	}
	if t.Kind() == lang.Id {
		r.names[t.Name()] = true
	}
	for i := range t.Len() {
		r.learn(t.Part(i))
	}
}

// take reads a row of work or prose.
func (r *Reader) take(row *row) {
	earlier := r.suggestions
	r.inExample = r.inExample || slices.Equal(row.words(), []string{"example"})
	if r.inExample && row.isComment && r.current == nil { // A sheet shows how to answer.
		row.pieces = []*piece{newPiece(punctuation, row.text)}
	}
	if !r.answer(row) {
		r.place(row)
		r.takeProse(row)
	}
	if p := r.current; p != nil && p.Suggestions == nil {
		p.Suggestions = slices.Clip(earlier)
	}
	r.rows = append(r.rows, row)
}

// takeProse notes what the words of a row may say about the work around them.
func (r *Reader) takeProse(row *row) {
	p, words := r.current, row.words()
	hasWork := slices.ContainsFunc(row.pieces, func(p *piece) bool { return p.use == Work })
	if !hasWork && !row.isComment && strings.Contains(row.text.Text(), "\t") && stepTitles.hasAny(words) {
		r.inTable, r.countsSteps = true, countTitles.has(peek(row.text).at.Text())
	}
	if suggested := row.suggestions(); suggested != nil {
		r.suggestions = suggested
		if p != nil {
			p.Suggestions = append(p.Suggestions, suggested...)
		}
	}
	if p != nil && (retractions.hasAny(words) || slices.Contains(words, "sorry")) {
		const recent = 10
		for i := max(len(p.Lines)-recent, 0); i < len(p.Lines); i++ {
			p.Lines[i].Certainty = max(p.Lines[i].Certainty, Likely)
		}
	}
	if p == nil && r.isNumbered && words != nil && r.Asked != nil {
		r.InWords[r.number] = row.text
	}
	if p == nil && r.isNumbered || p != nil && len(p.Lines) == 0 {
		r.otherTask = r.otherTask || !row.isComment && otherTasks.hasAny(words)
	}
	for i, piece := range row.pieces {
		if piece.kind == sign && i > 0 && i+1 < len(row.pieces) && row.pieces[i-1].kind == word && row.pieces[i+1].kind == word {
			piece.use = Furniture // as in "eval : WAE -> Number"
		}
		isRemark := piece.kind == word && ruleNamed(strings.ToLower(piece.at.Text())) == "" || piece.kind == verb || piece.kind == term
		if p != nil && isRemark && p.Sequel.Source == nil && piece.at.Start >= p.last().Span.End && piece.at.Start > p.last().Span.Start {
			p.Sequel = lines.First(row.text.Slice(piece.at.Start-row.text.Start, max(row.text.End, piece.at.End)-row.text.Start))
		}
	}
	end := row.last()
	if p == nil || words == nil && end.kind != verb || row.isComment {
		return
	}
	p.hasProse = p.hasProse || !hasWork
	leadsOn := r.isOpen() && !row.isHeading && (!hasWork || end.is(":") || end.kind == verb)
	if !p.isAnnounced && (leadsOn || !hasWork && len(words) <= 2 && wordList(" answer ").hasAny(words)) {
		p.announce(Likely)
	}
}

// suggestions lists the words of a row that name a mode or a scope.
func (r *row) suggestions() (all []Suggestion) {
	before := ""
	for _, p := range r.pieces {
		text := strings.ToLower(p.at.Text()[:min(len(p.at.Text()), 20)])
		if p.at.Start == r.text.Start && p.kind == punctuation && strings.HasSuffix(p.at.Text(), "> ") { // a prompt
			text = peek(p.at).at.Text()
		} else if p.kind != word && p.kind != label {
			continue
		}
		if apply := settingNamed(before, strings.Trim(text, "[]")); apply != nil {
			all = append(all, Suggestion{p.at, apply})
		}
		before = text
	}
	return all
}

// finish ends the present problem, if any, and accounts for the rows since the one before.
func (r *Reader) finish() {
	var entry Entry
	p := r.current
	if p != nil {
		r.checkNotes()
		r.checkPostscript()
		if p.Number != "" && len(p.Lines) == 0 && len(p.Program.Forms) <= 1 && p.Program.Term != nil && p.Program.Term.IsValue() { // It is an answer.
			p.Program.IsBare = true
			p.Program, p.Lines, p.isPosed, p.isTentative = Line{}, []Line{p.Program}, false, false
		}
	}
	switch {
	case p == nil, p.isUnanswered():
	case p.question == nil && p.isPosed && (p.isTentative || r.isSchema(p.Program)):
		r.withdraw()
	case p.question == nil && len(p.Lines) == 0 && p.Program.Unreadable != nil:
		entry = Unread{p.Program.Unreadable}
	default:
		r.problems++
		p.Doubts = append(p.Doubts, r.settle(r.problems)...)
		slices.SortStableFunc(p.Doubts, func(a, b Doubt) int { return a.At.Start - b.At.Start })
		entry = r.entry(p)
	}
	r.Doubts = append(r.Doubts, r.settle(0)...)
	if entry != nil {
		r.ready = append(r.ready, entry)
	}
	r.current, r.names, r.otherTask = nil, map[string]bool{}, false
}

// withdraw takes back the claims of what has turned out to be no problem.
func (r *Reader) withdraw() {
	for _, row := range r.rows {
		for _, p := range row.pieces {
			if p.use == Work {
				p.use = Doubtful
			}
		}
	}
}

// isSchema reports whether a program stands for any of its shape, as eval({+ E1 E2}) does in a rule.
func (r *Reader) isSchema(program Line) bool {
	isPlaceholder := func(t *lang.Term) bool {
		return t.Name() == "E1" || t.Name() == "E2" || strings.HasPrefix(t.Name(), "<") && strings.HasSuffix(t.Name(), ">")
	}
	return (r.code != nil || strings.HasPrefix(program.Span.Text(), "eval")) && hasFree(program.Term, isPlaceholder)
}

func (r *Reader) entry(p *problem) Entry {
	if p.question == nil {
		p.question = p.unasked(r.Language)
	}
	switch {
	case p.question != nil:
		if p.question.Answer.Source == nil && p.Sequel.Source != nil {
			p.Doubts = append(p.Doubts, Doubt{p.Sequel, MayAnswer})
		}
		p.question.Doubts = p.Doubts
		return *p.question
	case !p.isPosed:
		return Unposed{p.Reduction, unreadable(p.Lines[0].Span, "this step has no program before it", "a reduction starts with the program, on a line with no sign")}
	}
	for i := range p.Lines {
		if r.otherTask {
			p.Lines[i].Certainty = max(p.Lines[i].Certainty, Likely)
		}
	}
	p.shiftLabels()
	return p.Reduction
}

// settle enters the waiting rows in the account, and returns their doubts: one for each row with pieces that nothing has claimed.
func (r *Reader) settle(problem int) (doubts []Doubt) {
	for _, row := range r.rows {
		first, hasWork, doubt := len(r.Account), false, Doubt{Reason: Unmarked}
		for _, p := range row.pieces {
			if last := len(r.Account) - 1; last >= first && r.Account[last].Use == p.use {
				r.Account[last].At.End = p.at.End
			} else {
				r.Account = append(r.Account, Stretch{p.at, p.use, problem})
			}
			if p.use == Doubtful && doubt.At.Source == nil {
				doubt.At = p.at
			} else if p.use == Doubtful {
				doubt.At.End = p.at.End
			}
			hasWork = hasWork || p.use == Work
		}
		if at := strings.IndexRune(row.text.Text(), utf8.RuneError); at >= 0 {
			doubt = Doubt{row.text.From(at), Undecodable}
		}
		if doubt.At.Source != nil {
			doubts = append(doubts, doubt)
		}
		if !hasWork && !row.isComment {
			r.PassedOver = append(r.PassedOver, row.text)
		}
	}
	r.rows = nil
	return doubts
}
