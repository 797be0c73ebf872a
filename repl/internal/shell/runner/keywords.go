package runner

import (
	"fmt"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/script"
	"github.com/wae/wae/repl/internal/semantics"
)

// At the level plai {+ 1 2} looks like any other call, so a student may expect a binding of + to change it.

const keywordsStay = "at the head of a form a keyword or an operator is always itself; choose another name, or write {call %s …}"

// uselessBinding finds a form that starts with a name which a binder around it has bound.
func uselessBinding(t *lang.Term) *lang.Error {
	isBound := map[string]bool{} // somewhere so far; other keywords need no search
	for site := range semantics.Sites(t) {
		form, keyword := site.Term, site.Term.Keyword()
		if isBound[keyword] && site.Binder(keyword) != nil {
			return &lang.Error{Span: form.Span(), Message: fmt.Sprintf("this %s is not the one that you bound", keyword),
				Hint: fmt.Sprintf(keywordsStay, keyword) + "; it is bound here:", Related: site.Binder(keyword).Term.Span()}
		}
		for i := range form.Len() {
			if name := form.Part(i).Name(); form.IsBinder(i) && script.IsKeywordAt(lang.PLAI, name) {
				isBound[name] = true
			}
		}
	}
	return nil
}

func (r *Runner) warnOfUselessBinding(t *lang.Term) {
	if r.Work.Level != lang.PLAI {
		return
	}
	if warning := uselessBinding(t); warning != nil {
		r.Out.Warning(warning)
	}
}

func (r *Runner) warnOfUselessDefinition(name string, at lang.Span) {
	if r.Work.Level == lang.PLAI && script.IsKeywordAt(lang.PLAI, name) {
		r.Out.Warning(&lang.Error{Span: at, Message: fmt.Sprintf("{%s …} will not use this definition", name), Hint: fmt.Sprintf(keywordsStay, name)})
	}
}
