package question

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/notation"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/teaching/tutor"
)

// A freeNames asks which names are free. Those that are defined or predefined may be listed or not.
type freeNames struct {
	whole
	free   []string        // in the order of the text
	occurs map[string]bool // each name, bound or not
}

func readFree(s setting, argument notation.Expr) (task, *lang.Error) {
	w, fault := s.readWhole(argument)
	if fault != nil {
		return nil, fault
	}
	q := freeNames{whole: w, occurs: map[string]bool{}}
	for site := range semantics.Sites(w.program) {
		t := site.Term
		if site.IsFree() && !t.IsPredefined() && s.config.Definitions[t.Name()] == nil && !slices.Contains(q.free, t.Name()) {
			q.free = append(q.free, t.Name())
		}
		q.occurs[t.Name()] = true
		for i := range t.Len() {
			q.occurs[t.Part(i).Name()] = true
		}
	}
	return q, nil
}

func (q freeNames) key(string) row { return row{text: cmp.Or(strings.Join(q.free, ", "), "none")} }

func (q freeNames) hints() []string {
	return []string{"A name is free if some instance of it is in the scope of no binder of that name. " + semantics.SkipRebound.Truth,
		fmt.Sprintf("The number of free names is %d.", len(q.free))}
}

var (
	noNames   = pattern(`^(?:(?:there (?:are|is) )?(?:none|nothing|no free \pL+|(?:the )?empty(?: set)?)(?: (?:is|are) free)?|[∅ø]|'?[{(\[] *[})\]])\.?$`)
	aboutList = pattern(`^(?:(?:the )?free(?: (?:identifier|variable|name)s?)?(?: (?:are|is))?|fv) *[:=]? +|^(?:only|just) `)
	afterList = pattern(`(?: (?:are|is) free)?\.?$`)
)

// readNames returns the place of each name in a list.
func (q freeNames) readNames(list lang.Span) (names []lang.Span, doubt *lang.Error) {
	list = list.From(len(aboutList().FindString(list.Text())))
	if noNames().MatchString(list.Text()) && !q.occurs[list.Text()] {
		return nil, nil
	}
	list.End -= len(afterList().FindString(list.Text()))
	const advice = "list the names with commas between them, or write none"
	rest := list
	for _, word := range strings.FieldsFunc(list.Text(), func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune(",&{}()[]", r) }) {
		rest = rest.From(strings.Index(rest.Text(), word))
		at := rest.Slice(0, len(word))
		rest = rest.From(len(word))
		isLetter := len(word) == 1 && 'a' <= word[0] && word[0] <= 'z'
		switch {
		case q.occurs[word] || isLetter:
			names = append(names, at)
		case word != "and":
			return nil, faultAt(at, "this is no name of the expression", advice)
		}
	}
	if names == nil {
		return nil, faultAt(list, "this names nothing", advice)
	}
	return names, nil
}

func (q freeNames) judge(answer lang.Span, _ string) judgement {
	answer, _ = cutSign(answer)
	list, doubt := cutRemark(answer)
	if doubt != nil {
		return doubted(doubt)
	}
	if aside := answer.From(list.End - answer.Start); strings.HasPrefix(trimmed(aside).Text(), "(") { // It may add to the list.
		return doubted(faultAt(trimmed(aside), "this may be a part of the answer", "put any remark after a ;"))
	}
	names, doubt := q.readNames(list)
	if doubt != nil {
		return doubted(doubt)
	}
	line := worksheet.Line{Span: list}
	for _, at := range names {
		switch name := at.Text(); {
		case !q.occurs[name]:
			return judged(wrong(line, at, "there is no "+name+" in the expression"))
		case !q.program.HasFree(name):
			return judged(diagnosed(line, at, wrongBinder("%s is not free: each %[1]s is a binder, or is in the scope of one", name)))
		}
	}
	for _, name := range q.free {
		if !slices.ContainsFunc(names, func(at lang.Span) bool { return at.Text() == name }) {
			return judged(diagnosed(line, list, explainFree(semantics.FreeSites(q.program, name)[0])))
		}
	}
	return judged(right(line))
}

// explainFree says why a name that was left out is free at a site.
func explainFree(s *semantics.Site) tutor.Diagnosis {
	name := s.Term.Name()
	rebinds := func(form *lang.Term, part int) bool { return !lang.SkipRebound.EntersPart(form, part, name) }
	if form := s.Enclosing(rebinds); form != nil {
		return tutor.Believing(semantics.SkipRebound,
			fmt.Sprintf("you left out %s; the scope of the %s that binds it is only the body, so the %[1]s in its named expression is free", name, form.Keyword()))
	}
	if s.Around == nil {
		return wrongBinder("you left out %s, which nothing binds", name)
	}
	return wrongBinder("you left out %s; the one in %s is in the scope of no binder of %[1]s", name, quote(s.Around.Term))
}
