package question

import (
	"errors"
	"fmt"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/notation"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/teaching/tutor"
)

// A naming asks for a program with names in place of its indices.
type naming struct{ whole }

func readNamed(s setting, argument notation.Expr) (task, *lang.Error) {
	program, err := lang.ParseNameless(argument.Datum, s.level)
	var fault *lang.Error
	errors.As(err, &fault)
	return naming{whole{s, program}}, fault
}

func (q naming) subject() (*lang.Term, string) { return lang.Nameless(q.program), "" }
func (q naming) key(string) row                { return row{term: q.program} }

func (q naming) hints() []string {
	return []string{"Give each binder a name of its own, as in {with {a 5} …} and {fun {b} …}. Then replace each index by the name of its binder.", howToCount}
}

func (q naming) judge(answer lang.Span, _ string) judgement {
	e, doubt := readOne(answer)
	if doubt != nil {
		return doubted(doubt)
	}
	t, err := lang.Parse(e.Datum, q.level)
	line := lineOf(e, t)
	if err == nil && lang.AlphaEqual(t, q.program) {
		return judged(right(line))
	}
	if same, fault := lang.ParseNameless(e.Datum, q.level); fault == nil && lang.AlphaEqual(same, q.program) {
		return judged(wrong(line, e.Written, "this still has its indices; give each binder a name, and write that for each index"))
	}
	if errors.As(err, &doubt) {
		return doubted(doubt)
	}
	return judged(q.diagnose(line))
}

func (q naming) diagnose(line worksheet.Line) tutor.Verdict {
	path, _ := lang.Difference(q.program, line.Term)
	want, wrote := useAt(semantics.At(q.program, path)), useAt(semantics.At(line.Term, path))
	if want.Term.Kind() != lang.Id || wrote.Term.Kind() != lang.Id || want.index < 0 && wrote.index < 0 {
		return contrasted(line, q.program, lang.Nameless)
	}
	name, at := quote(wrote.Term), wrote.Term.Span()
	switch {
	case want.index < 0:
		return diagnosed(line, at, tutor.Believing(semantics.Capture, fmt.Sprintf("%s is free here, but your %s is bound; no binder around it may have that name", quote(want.Term), name)))
	case wrote.binders[want.index].Term.Name() == wrote.Term.Name():
		return diagnosed(line, at, tutor.Believing(semantics.Take2,
			fmt.Sprintf("this %s should be [%d], but you gave a nearer binder the same name, which shadows it; choose another name for one of them", name, want.index)))
	case wrote.index < 0:
		return diagnosed(line, at, wrongBinder("nothing binds this %s; [%d] is the binder that you named %s", name, want.index, quote(wrote.binders[want.index].Term)))
	}
	return diagnosed(line, at, wrongBinder("this %s would be [%d], not [%d]; the binders around it are, from the nearest: %s", name, wrote.index, want.index, wrote.binderNames()))
}
