package worksheet

import (
	"slices"
	"strings"

	"github.com/wae/wae/lang"
)

// A problem is a reduction or a question, while it is being read.
type problem struct {
	Reduction
	question *Question

	isPosed     bool // it has a program
	isTentative bool // its program may be a remark, unless steps follow
	indent      int  // of its latest step, or its program
	counted     int  // the number of its latest numbered step
	remark      *row // its program is in a sentence there, so only a step on a later row makes it a problem
	isAnnounced bool // a number or some words have said that a step comes next
	announced   Certainty
	hasProse    bool // since its latest line
	stated      int  // how many of its latest lines were stated in words, and may yet turn out to be about a part
	openAsides  []int
	notes       []*mention // "x = 5", and "where" lines, which are checked when all the lines are known
}

func (p *problem) announce(certainty Certainty) { p.isAnnounced, p.announced = true, certainty }

// last returns the latest line, or else the program.
func (r *Reduction) last() *Line {
	if len(r.Lines) == 0 {
		return &r.Program
	}
	return &r.Lines[len(r.Lines)-1]
}

// lastStep is last, but passes over the lines that may be remarks.
func (r *Reduction) lastStep() *Line {
	for i := len(r.Lines) - 1; i >= 0; i-- {
		if r.Lines[i].Certainty != Possible {
			return &r.Lines[i]
		}
	}
	return &r.Program
}

// hasPart reports whether a term is in the program or in one of the latest lines.
func (r *Reduction) hasPart(t *lang.Term) bool {
	const recent = 50
	has := func(line Line) bool { return isPart(t, line.Term) }
	return has(r.Program) || slices.ContainsFunc(r.Lines[max(len(r.Lines)-recent, 0):], has)
}

func (r *Reader) isOpen() bool {
	p := r.current
	return p != nil && p.question == nil && (len(p.Lines) == 0 || !r.isOutcome(*p.last()))
}

// mayGoOn reports whether the problem is open, but for lines that may be remarks.
func (r *Reader) mayGoOn() bool {
	p := r.current
	return p != nil && p.question == nil && (p.lastStep() == &p.Program || !r.isOutcome(*p.lastStep()))
}

// A chain is where the rest of "A = B = C" goes, once A has been placed.
type chain func(*mention)

// place gives each mention of a row to a problem, or leaves it in doubt.
func (r *Reader) place(row *row) {
	var goOn chain
	row.onAnswer = answerWords.hasAny(row.words())
	for _, m := range row.mentions() {
		switch {
		case m.kind == where:
			goOn = r.placeWhere(m)
		case m.line.Forms != nil:
			goOn = r.placeProgram(m)
		case m.isLinked() && goOn != nil:
			goOn(m)
		case m.isCounted():
			goOn = nil
			m.settle(Furniture)
		case r.current == nil:
			goOn = r.placeFirst(m)
		case m.isBare():
			goOn = r.placeBare(m)
		case m.isFirst && m.hasSign() && !m.hasWords() && !m.inComment && !r.knows(m.subject):
			goOn = r.placeStep(m)
		default:
			goOn = r.placeInProse(m)
		}
	}
}

func (r *Reader) placeWhere(m *mention) chain {
	p := r.current
	if p == nil {
		return nil
	}
	if !p.isPosed && len(p.Lines) == 0 {
		p.Lines = []Line{{Span: m.at, IsAside: true}}
	}
	p.lastStep().absorb(m.line)
	m.use = Work
	for _, name := range m.line.Where {
		p.notes = append(p.notes, m)
		r.learn(name.Term)
	}
	for _, frame := range m.line.Frames {
		for _, binding := range frame.Bindings {
			r.learn(binding.Value)
		}
	}
	return r.steps(Certain)
}

// placeFirst places a mention that no problem is before, or only the number of one.
func (r *Reader) placeFirst(m *mention) chain {
	isStep := m.isFirst && m.hasSign() && m.words == nil
	switch {
	case m.inComment && m.line.isAtom() && m.sign == nil, m.line.isError() && !r.isNumbered && !isStep:
		m.settle(Furniture)
	case m.inComment:
	case isStep:
		r.current = &problem{Reduction: Reduction{Number: r.freshNumber()}, indent: m.row.indent}
		return r.placeStep(m)
	case m.isForm(), m.isBare() && (m.leads || signFollows(r.rest)), m.line.Term != nil && m.line.Term.Kind() == lang.Fun && m.sign == nil:
		return r.begin(m)
	case r.isNumbered && (m.isBare() || m.sign != nil || answerWords.hasAny(m.words)):
		r.current = &problem{Reduction: Reduction{Number: r.freshNumber()}}
		m.line.IsBare = true
		if m.isBare() && !m.startsPhrase() || answerWords.hasAny(m.words) {
			return r.state(m, Certain)
		}
		return r.state(m, Likely)
	case r.Asked != nil && m.isBare() && m.after.kind == rowEnd && len(m.at.Text()) < len("12345"): // It may be an answer, as a student's number cannot.
	case !m.hasSign():
		m.settle(Furniture)
	}
	return nil
}

// begin starts a problem with the mention as its program.
func (r *Reader) begin(m *mention) chain {
	if m.line.isError() {
		return func(*mention) {} // It is no program, and stays in doubt with all that goes on from it.
	}
	followsWork := r.current != nil
	if followsWork || !r.isNumbered {
		r.finish()
	}
	isPosed := r.isNumbered || m.isPosed()
	p := &problem{Reduction: Reduction{Number: r.freshNumber(), Mode: r.mode, Program: m.line.asProgram()}, isPosed: true, indent: m.row.indent}
	p.isTentative = !m.isForm() || !m.isBare() && !m.isPosed() ||
		!isPosed && !m.leads && (m.after.kind == word || m.after.kind == verb) && m.after.at.Start == m.at.End+1 && !r.inTable
	if r.inExample || !isPosed && (!m.isBare() || followsWork && !m.isForm() && r.mode == nil) {
		p.Doubts = append(p.Doubts, Doubt{m.at, MayBeRemark})
		p.isTentative, p.remark = true, m.row
	}
	r.current, r.names, r.mode, r.inExample = p, map[string]bool{}, nil, false
	r.learn(m.line.Term)
	m.settle(Work)
	return r.steps(Certain)
}

// placeBare places a term that starts its row with no sign.
func (r *Reader) placeBare(m *mention) chain {
	p, t, isOpen := r.current, m.line.Term, r.isOpen()
	isRepeat := isSame(t, p.last().Term) || m.line.isError() && p.last().isError()
	isIndented := m.row.indent > p.indent
	isPremise := strings.HasPrefix(p.Program.Span.Text(), "eval") && strings.HasPrefix(m.at.Text(), "eval") && (isIndented || p.Asides != nil && r.isAdjacent) ||
		strings.HasPrefix(m.at.Text(), "(interp") && isIndented
	isPart := !isRepeat && !isSame(t, p.Program.Term) && p.hasPart(t)
	if m.line.Unreadable == nil && !isRepeat {
		p.Below = &m.line
	}
	switch {
	case r.isApart && !isRepeat && !p.isAnnounced && m.isForm():
		return r.begin(m)
	case isRepeat && (isOpen || !m.leads):
		p.isTentative = p.isTentative && !m.isForm()
		m.settle(Work)
		return r.steps(Certain)
	case m.startsPhrase():
		return r.placeInProse(m)
	case isPremise, isPart && m.leads && (isOpen || isIndented || m.byVerb || !m.isForm()), isPart && isOpen && isIndented && !p.isAnnounced && signFollows(r.rest):
		return r.beginAside(m)
	case p.isAnnounced && !p.isTentative:
		m.line.IsBare = true
		return r.step(m, p.announced)
	case m.line.isError() && len(m.line.Reason.Text()) > len("error!"):
		return r.state(m, Likely)
	case isSame(t, p.Program.Term) && m.byVerb:
		m.settle(Work)
		return r.steps(Certain)
	}
	if !m.isForm() && (isOpen || !m.leads && !signFollows(r.rest)) {
		return func(*mention) {} // It stays in doubt, with all that goes on from it.
	}
	isStepless := !m.leads && !signFollows(r.rest) && len(p.Lines) > 0
	if isOpen && !p.isTentative || isPart || isStepless {
		p.Doubts = append(p.Doubts, Doubt{m.at, Unsigned})
	} else if isSame(t, p.Program.Term) && p.hasProse {
		p.Doubts = append(p.Doubts, Doubt{m.at, SecondTry})
	}
	return r.begin(m)
}

// placeStep places a term that starts its row with a sign. It goes to the innermost calculation that has not ended.
func (r *Reader) placeStep(m *mention) chain {
	p := r.current
	for ; len(p.openAsides) > 0; p.openAsides = p.openAsides[:len(p.openAsides)-1] {
		if i := p.openAsides[len(p.openAsides)-1]; len(p.Asides[i].Lines) == 0 || !r.isOutcome(*p.Asides[i].last()) {
			r.aside(i)(m)
			return r.aside(i)
		}
	}
	if m.words != nil && m.line.isAtom() {
		return r.state(m, Possible)
	}
	if m.words != nil || p.isAnnounced && p.announced == Likely && m.row.numbers != nil || !r.isOpen() && (p.hasProse || r.isApart) {
		return r.step(m, Likely)
	}
	return r.step(m, Certain)
}

// placeInProse places a term that has words before it, or is in a comment.
func (r *Reader) placeInProse(m *mention) chain {
	p, t := r.current, m.line.Term
	isAfterWord := m.sign == nil && m.before.kind == word
	isPart := p.hasPart(t) || !p.isPosed && isAfterWord && m.isForm() && !m.isFirst // The program is not at hand.
	isAboutPart := isAfterWord && prepositions.has(m.before.at.Text())
	switch {
	case m.sign != nil && r.mayBeName(m.subject) && !m.line.isError():
		p.notes = append(p.notes, m)
		if m.leads { // The rest of "x = {+ 1 2} = 3" is a side calculation.
			return r.beginAside(m)
		}
		return nil
	case m.statesAnswer() && !isAboutPart && !m.leads && !m.inComment:
		return r.state(m, p.certaintyOfAnswer(m, r.isOutcome(m.line), r.isOpen()))
	case m.leads && m.sign == nil && isSame(t, p.Program.Term) && !isSame(t, p.last().Term):
		m.settle(Work)
		return r.steps(Likely)
	case m.leads && !m.hasSign() && isPart && !isSame(t, p.last().Term):
		return r.beginAside(m)
	case m.line.isError() && negations.hasAny(m.words),
		m.line.isAtom() && m.sign == nil && !m.leads && (isAboutPart || m.after.kind == word && !m.row.onAnswer),
		m.line.isAtom() && isPart && !m.hasSign() && m.row.isComment && len(r.rows) > 0 && r.rows[len(r.rows)-1].isComment,
		m.line.isAtom() && isPart && !m.leads && m.sign != nil && m.sign.is("is") && !pronouns.has(m.subject),
		isPart && !m.line.isAtom() && m.sign == nil && !m.leads && (isAboutPart || isAfterWord && r.isClosed(t) || isSame(t, p.Program.Term)):
		m.settle(Furniture) // It only speaks of what is there.
		return nil
	case m.isFirst && m.isForm() && !m.inComment && m.sign == nil && !isPart && (!r.isOpen() || r.isApart && !p.isAnnounced || p.isTentative):
		return r.begin(m)
	case m.isFirst && m.row.step != noStep && m.isForm() && m.before.is(":") && !isPart:
		return r.step(m, Certain)
	}
	return r.state(m, Possible)
}

// hasUnknownName reports whether a term has a free name from outside the problem: a word, an abbreviation or a misspelling.
func (r *Reader) hasUnknownName(t *lang.Term) bool {
	return r.current.isPosed && hasFree(t, func(name *lang.Term) bool { return !r.knows(name.Name()) && !name.IsPredefined() })
}

// isClosed reports whether a part of the problem has no free names of its own.
func (r *Reader) isClosed(t *lang.Term) bool {
	return !hasFree(t, func(name *lang.Term) bool { return !r.defines(name.Name()) })
}

// certaintyOfAnswer says how sure it is that a stated answer is to this problem, and is all of it.
func (p *problem) certaintyOfAnswer(m *mention, isOutcome, isOpen bool) Certainty {
	isPlain := len(m.words) <= 5 && isOutcome && !m.startsPhrase()
	switch {
	case p.last().HasEnvironments(), !isPlain && !slices.Contains(m.words, "final"), !isOpen && p.hasProse && !slices.Contains(m.words, "final"):
		return Possible
	case isPlain && !p.hasProse && (isOpen || slices.Contains(m.words, "answer")):
		return Certain
	}
	return Likely
}

func (r *Reader) beginAside(m *mention) chain {
	p := r.current
	p.Asides = append(p.Asides, Reduction{Program: m.line})
	if m.isBare() {
		p.openAsides = append(p.openAsides, len(p.Asides)-1)
	}
	m.settle(Work)
	return r.aside(len(p.Asides) - 1)
}

func (r *Reader) aside(i int) chain {
	return func(m *mention) {
		aside := &r.current.Asides[i]
		m.line.Label = Label{}
		aside.Lines = append(aside.Lines, m.line)
		m.settle(Work)
	}
}

// steps returns the chain that goes on with the present reduction.
func (r *Reader) steps(certainty Certainty) chain {
	return func(m *mention) {
		switch {
		case m.hasSign():
			r.step(m, certainty)
		case !r.isOpen() || m.startsPhrase() || m.sign.is("is") && m.isForm():
			r.state(m, Possible)
		default:
			r.state(m, certainty)
		}
	}
}

// step adds a line. What was stated in words before it was then not the end, and may have been about a part.
func (r *Reader) step(m *mention, certainty Certainty) chain {
	p := r.current
	if certainty != Possible {
		p.reconsider(m.line, r.isOutcome)
		p.indent, p.openAsides = m.row.indent, nil
	}
	line := m.line
	line.Certainty = certainty
	isUnknown := r.hasUnknownName(line.Term)
	if m.startsPhrase() || isUnknown || p.Program.Certainty == Likely {
		line.Certainty = max(certainty, Likely)
	}
	if !isUnknown || !line.isName() {
		r.learn(line.Term)
	}
	p.Lines, p.Below, p.Sequel = append(p.Lines, line), nil, lang.Span{}
	p.hasProse, r.isApart = false, false
	p.isTentative = p.isTentative && (m.row == p.remark || p.remark != nil && certainty == Possible)
	if certainty != Possible || m.isForm() {
		p.isAnnounced = false
	}
	m.settle(Work)
	return r.steps(certainty)
}

// state adds a line that words lead up to, unless it only repeats the last.
func (r *Reader) state(m *mention, certainty Certainty) chain {
	p := r.current
	if isSame(m.line.Term, p.last().Term) && !p.last().HasEnvironments() {
		p.last().Certainty = min(p.last().Certainty, certainty)
		m.settle(Work)
		return r.steps(certainty)
	}
	stated := p.stated
	p.stated = 0
	if m.isForm() {
		p.stated, stated = stated, 0
		p.reconsider(m.line, r.isOutcome)
	}
	goOn := r.step(m, certainty)
	p.stated = stated + 1
	return goOn
}

// reconsider looks again at the values that were stated in words, now that a further line has come.
// One that is in that line or the one before was about a part. Any other may have been.
func (p *problem) reconsider(next Line, isOutcome func(Line) bool) {
	earlier, stated := p.Lines[:len(p.Lines)-p.stated], slices.Clone(p.Lines[len(p.Lines)-p.stated:])
	p.Lines, p.stated = earlier, 0
	for _, line := range stated {
		if isOutcome(line) {
			line.Certainty = Possible
		}
		if !line.isAtom() || line.Certainty != Possible || !isPart(line.Term, next.Term) && !isPart(line.Term, p.last().Term) {
			p.Lines = append(p.Lines, line)
		}
	}
}

// checkNotes leaves in doubt each "x = 5" whose value the lines do not show, and each name that they do not use.
func (r *Reader) checkNotes() {
	for _, m := range r.current.notes {
		switch {
		case m.kind == where && !r.knows(m.line.Where[0].Name):
			m.use = Doubtful
		case m.kind == term && r.current.hasPart(m.line.Term) && m.use == Doubtful:
			m.settle(Furniture)
		}
	}
}
