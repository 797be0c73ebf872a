package tutor

import (
	"fmt"
	"maps"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/notation"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/semantics"
)

const (
	earlyWhere   worksheet.Reason = `this "where" line is true only after the next step; put it under that one`
	unknownWhere worksheet.Reason = `a "where" line here is about something that no term has shown, so it could not be checked`
)

// An addressBook says which address each of a student's means. It never changes.
type addressBook map[string]*lang.Term

// sameAtom reports whether what the student wrote means the right atom. A new number may mean any address that has none yet.
func (b addressBook) sameAtom(right, wrote *lang.Term) (_ addressBook, same bool) {
	if right.Kind() != lang.Address {
		return b, sameAtom(right, wrote)
	} else if known := b[wrote.String()]; known != nil {
		return b, lang.AlphaEqual(known, right)
	} else if b.nameOf(right) != "" {
		return b, false
	}
	return b.with(wrote.String(), right), true
}

func (b addressBook) with(name string, address *lang.Term) addressBook {
	more := addressBook{name: address}
	maps.Copy(more, b)
	return more
}

func (b addressBook) nameOf(address *lang.Term) string {
	for name, other := range b {
		if lang.AlphaEqual(other, address) {
			return name
		}
	}
	return ""
}

// address returns a real address under the student's number for it, or else under one that is free.
func (w *wording) address(real *lang.Term) *lang.Term {
	name := w.addresses.nameOf(real)
	if name == "" {
		name = real.String()
		for n := 1; w.addresses[name] != nil; n++ {
			name = fmt.Sprintf("#%d", n)
		}
		w.addresses = w.addresses.with(name, real)
	}
	written, _, _ := notation.ReadTerm(lang.NewSource("", name), notation.Dialect{Level: lang.SMoL, IsStep: true})
	return written.Term
}

// cells returns the "where" lines of the vectors and boxes that a move makes or changes.
func (w *wording) cells(m semantics.Move) (cells []worksheet.Name) {
	for _, change := range m.Step.Changes {
		if change.Address != nil {
			cells = append(cells, worksheet.Name{Name: w.address(change.Address).String(), Term: w.term(m.To.Store.Contents(change.Address))})
		}
	}
	return cells
}

func hasAddress(t *lang.Term) bool {
	return !t.Fits(lang.MaxPrinted) || semantics.Contains(t, lang.Address)
}

// kindAsWritten returns the kind that a term's text reads back as.
func kindAsWritten(t *lang.Term) lang.Kind {
	if t.Kind() == lang.List || t.Kind() == lang.Pair {
		return lang.Call
	}
	return t.Kind()
}

// An audit checks what a line says of the store at one moment.
type audit struct {
	*follower
	moment    semantics.Moment
	line      worksheet.Line
	addresses addressBook

	at      lang.Span // of the first claim that is false
	fault   string
	isVague bool // some claim is about nothing that is known
}

// checkStore checks the "where" lines of a line whose term is right, and notes the addresses that it names.
func (f *follower) checkStore(v *Verdict) {
	moment, book := f.course.At(v.taken), f.addresses
	if !v.onCourse {
		moment = f.course.Last()
	}
	if v.match != nil {
		moment.Names, book = v.match.names(), v.match.addresses
	} else if v.Term != nil {
		if like := f.style.compare(moment, v.taken, v.Line); like.same {
			book = like.addresses
		}
	}
	a := f.audit(moment, v, book)
	v.addresses = a.addresses
	switch {
	case a.fault == "" && a.isVague:
		*v = v.unjudged(unknownWhere)
	case a.fault == "":
	case v.onCourse && f.course.Step(v.taken) != nil && f.holdsOneStepOn(v, moment, book):
		*v = v.unjudged(earlyWhere)
	default:
		v.Mark, v.At, v.Remark, v.Diagnoses, v.Passed, v.Expected = Wrong, a.at, a.fault, nil, 0, Move{}
	}
}

func (f *follower) holdsOneStepOn(v *Verdict, moment semantics.Moment, book addressBook) bool {
	moment.Store = f.course.At(v.taken + 1).Store
	return f.audit(moment, v, book).fault == ""
}

func (f *follower) audit(moment semantics.Moment, v *Verdict, book addressBook) *audit {
	a := &audit{follower: f, moment: moment, line: v.Line, addresses: book}
	if f.right.Substitutes() { // Otherwise the style has checked them.
		for _, frame := range v.Frames {
			a.checkOutermost(frame)
		}
	}
	for cells := slices.Clone(v.Cells); len(cells) > 0 && a.fault == ""; {
		i := slices.IndexFunc(cells, func(cell worksheet.Name) bool { return a.addresses[cell.Name] != nil })
		if i >= 0 {
			a.checkCell(cells[i])
		} else {
			i, a.isVague = 0, !a.findCell(cells[0], v.taken) || a.isVague
		}
		cells = slices.Delete(cells, i, i+1)
	}
	return a
}

// holds reports whether the student's term is the right value, and takes in the addresses that it names.
func (a *audit) holds(right, wrote *lang.Term) bool {
	own := a.follower.addresses
	defer func() { a.follower.addresses = own }()
	a.follower.addresses = a.addresses
	moment := a.moment
	moment.Term = right
	like := a.style.compare(moment, 0, worksheet.Line{Term: wrote, Envs: a.line.Envs})
	if like.same {
		a.addresses = like.addresses
	}
	return like.same
}

// holdsAll is holds for the contents of an address, which any word for its kind may make.
func (a *audit) holdsAll(address, wrote *lang.Term) bool {
	right := a.moment.Store.Contents(address)
	if wrote.Kind() != lang.Call || isBoxWord(wrote.Part(0).Name()) != isBoxWord(right.Part(0).Name()) {
		return false
	}
	isMaker := isBoxWord(wrote.Part(0).Name()) || slices.Contains([]string{"mvec", "vector", "mpair"}, wrote.Part(0).Name())
	return isMaker && a.holds(right, wrote.WithPart(0, right.Part(0)))
}

func isBoxWord(word string) bool { return word == "box" || word == "newbox" }

func (a *audit) checkCell(cell worksheet.Name) {
	if address := a.addresses[cell.Name]; !a.holdsAll(address, cell.Term) {
		a.complain(cell.Name, a.moment.Store.Contents(address), cell.Term)
	}
}

// findCell gives a number that no term has to an address that some step of the line has made.
func (a *audit) findCell(cell worksheet.Name, taken int) bool {
	for i := range taken {
		for _, change := range a.course.Step(i).Changes {
			if change.Address != nil && a.addresses.nameOf(change.Address) == "" && a.holdsAll(change.Address, cell.Term) {
				a.addresses = a.addresses.with(cell.Name, change.Address)
				return true
			}
		}
	}
	return false
}

func (a *audit) checkOutermost(frame *notation.Env) {
	for _, b := range frame.Bindings {
		switch right := a.moment.Store.Defined(b.Name.Text()); {
		case right == nil || !notation.IsEmptyName(frame.Name):
			a.isVague = true
		case a.fault == "" && !isUnsetAs(right, b.Value) && !a.holds(right, b.Value):
			a.complain(b.Name.Text(), right, b.Value)
		}
	}
}

func isUnsetAs(right, wrote *lang.Term) bool {
	return right.Kind() == lang.Unset && wrote.Name() == "?"
}

func (a *audit) complain(name string, right, wrote *lang.Term) {
	w := a.newWording(a.moment.Names)
	w.addresses = a.addresses
	a.at, a.fault = wrote.Span(), fmt.Sprintf("the term is right, but here %s is %s, not %s", name, w.quote(right), quote(wrote))
}

// isTrueOneStepOn reports whether the line's environments are as the next step leaves them.
func (m *match) isTrueOneStepOn() bool {
	if m.course.Step(m.taken) == nil {
		return false
	}
	next, moment := m.course.At(m.taken+1), m.moment
	moment.Store, moment.Made = next.Store, next.Made
	return m.envStyle.match(moment, m.taken, m.line, false).fits()
}
