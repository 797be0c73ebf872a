package question

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/notation"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/teaching/tutor"
)

// An indexing asks for a program with de Bruijn indices.
type indexing struct{ whole }

func readDeBruijn(s setting, argument notation.Expr) (task, *lang.Error) {
	w, fault := s.readWhole(argument)
	return indexing{w}, fault
}

func (q indexing) key(string) row { return row{term: lang.Nameless(q.program)} }

const howToCount = "An index counts the binders between a name and its own: [0] is the nearest. A with binds only in its body, so it does not count in its named expression."

func (q indexing) hints() []string {
	hints := []string{howToCount}
	if uses := boundUses(q.program); uses != nil {
		u := slices.MaxFunc(uses, func(a, b use) int { return a.index - b.index })
		hints = append(hints, fmt.Sprintf("Around the %s the binders are, from the nearest: %s.", u.place(), u.binderNames()))
	}
	return hints
}

// A use is a bound instance of a name.
type use struct {
	*semantics.Site
	binders []*semantics.Site // that reach it, the nearest first
	index   int
}

func useAt(s *semantics.Site) use {
	binders := slices.Collect(s.Binders())
	return use{s, binders, slices.IndexFunc(binders, func(b *semantics.Site) bool { return b.Term.Name() == s.Term.Name() })}
}

// boundUses lists them in the order of the text.
func boundUses(program *lang.Term) (uses []use) {
	for s := range semantics.Sites(program) {
		if s.Term.Kind() == lang.Id && !s.IsFree() {
			uses = append(uses, useAt(s))
		}
	}
	return uses
}

func (u use) place() string { return quote(u.Term) + " in " + quote(u.Around.Term) }

func (u use) binderNames() string {
	const most = 10
	var names []string
	for _, b := range u.binders[:min(len(u.binders), most)] {
		names = append(names, quote(b.Term))
	}
	return strings.Join(names, ", ")
}

func (q indexing) judge(answer lang.Span, _ string) judgement {
	e, doubt := readOne(answer)
	if doubt != nil {
		return doubted(doubt)
	}
	t, err := lang.ParseNameless(e.Datum, q.level)
	line := lineOf(e, t)
	if err == nil && lang.AlphaEqual(t, q.program) {
		return judged(right(line))
	}
	// An index that is too large has no term, so the indices are taken from the text.
	key, _, _ := lang.Read(lang.NewSource("", lang.Nameless(q.program).String()))
	places, isAligned := indexPlaces(key, e.Datum)
	if uses := boundUses(q.program); isAligned && len(places) == len(uses) {
		if j, found := judgeIndices(e, uses, places); found {
			return j
		}
	}
	if named, fault := lang.Parse(e.Datum, q.level); fault == nil && lang.AlphaEqual(named, q.program) {
		return judged(wrong(line, e.Written, "this still has its names; drop each binder's name, and write an index such as [0] for each use of it"))
	}
	if errors.As(err, &doubt) {
		return doubted(doubt)
	}
	return judged(contrasted(line, q.program, lang.Nameless))
}

// indexPlaces returns what an answer has in the place of each index of the key, if all else has the key's shape.
func indexPlaces(key, wrote lang.Datum) (places []lang.Datum, isAligned bool) {
	if _, isIndex := indexIn(key); isIndex {
		return []lang.Datum{wrote}, true
	}
	if len(key.Items) != len(wrote.Items) {
		return nil, false
	}
	for i := range key.Items {
		more, isAligned := indexPlaces(key.Items[i], wrote.Items[i])
		if !isAligned {
			return nil, false
		}
		places = append(places, more...)
	}
	return places, true
}

func indexIn(d lang.Datum) (index int, isIndex bool) {
	if len(d.Items) != 1 {
		return 0, false
	}
	index, err := strconv.Atoi(d.Items[0].Span.Text())
	return index, err == nil
}

// judgeIndices explains the first index that is wrong, if one is.
func judgeIndices(e notation.Expr, uses []use, places []lang.Datum) (j judgement, found bool) {
	first, fromOne, fromOutside := -1, true, true
	for i, u := range uses {
		wrote, isIndex := indexIn(places[i])
		if !isIndex && places[i].Symbol() != u.Term.Name() {
			return doubted(faultAt(places[i].Span, "an index belongs here, and this may be meant for one", "write an index in square brackets: [0]")), true
		}
		if !isIndex {
			return judged(wrong(lineOf(e, nil), places[i].Span, fmt.Sprintf("this %s is bound, so it becomes an index", quote(u.Term)))), true
		}
		if first < 0 && wrote != u.index {
			first = i
		}
		fromOne, fromOutside = fromOne && wrote == u.index+1, fromOutside && wrote == len(u.binders)-1-u.index
	}
	if first < 0 {
		return j, false
	}
	u := uses[first]
	wrote, _ := indexIn(places[first])
	d := u.explainIndex(wrote)
	switch {
	case d.Mistake != tutor.WrongBinder:
	case fromOne:
		d = wrongBinder("you counted from 1; the nearest binder is [0]")
	case fromOutside:
		d = wrongBinder("you counted from the outermost binder; count outwards from this %s, so that the nearest binder, %s, is [0]", quote(u.Term), quote(u.binders[0].Term))
	}
	return judged(diagnosed(lineOf(e, nil), places[first].Span, d)), true
}

func (u use) explainIndex(wrote int) tutor.Diagnosis {
	name := quote(u.Term)
	naming := u.Enclosing(func(form *lang.Term, part int) bool {
		return form.Kind() == lang.With && !semantics.InScope(form, part)
	})
	isInReach := 0 <= wrote && wrote < len(u.binders)
	switch {
	case isInReach && u.binders[wrote].Term.Name() == u.Term.Name():
		return tutor.Believing(semantics.Take2, fmt.Sprintf("[%d] is an outer binder of %s, but a nearer one shadows it", wrote, name))
	case naming != nil && wrote == u.index+1:
		return wrongBinder("this %s is in the expression that a %s names %s; that binder reaches only the body, so it does not count here", name, naming.Keyword(), quote(naming.Part(0)))
	case isInReach:
		return wrongBinder("here [%d] means %s, not %s; the binders around it are, from the nearest: %s", wrote, quote(u.binders[wrote].Term), name, u.binderNames())
	}
	return wrongBinder("here [%d] means nothing: this %s is in the scope of only %s", wrote, name, english.Plural(len(u.binders), "binder", ""))
}
