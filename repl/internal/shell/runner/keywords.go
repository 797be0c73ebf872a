package runner

import (
	"fmt"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/script"
)

// At the level plai {+ 1 2} looks like any other call, so a student may expect a binding of + to change it.

const keywordsStay = "at the head of a form a keyword or an operator is always itself; choose another name, or write {call %s …}"

// uselessBinding finds a form that starts with a name which a binder around it has bound.
func uselessBinding(t *lang.Term, bound map[string]*lang.Term) *lang.Error {
	if binder := bound[t.Keyword()]; binder != nil {
		return &lang.Error{Span: t.Span(), Message: fmt.Sprintf("this %s is not the one that you bound", t.Keyword()),
			Hint: fmt.Sprintf(keywordsStay, t.Keyword()) + "; it is bound here:", Related: binder.Span()}
	}
	var keywordBinders []int
	for i := range t.Len() {
		if t.IsBinder(i) && script.IsKeywordAt(lang.PLAI, t.Part(i).Name()) {
			keywordBinders = append(keywordBinders, i)
		}
	}
	for i := range t.Len() {
		entered := slices.DeleteFunc(slices.Clone(keywordBinders), func(b int) bool { return !t.Scopes(b, i) || bound[t.Part(b).Name()] != nil })
		for _, b := range entered {
			bound[t.Part(b).Name()] = t.Part(b)
		}
		if warning := uselessBinding(t.Part(i), bound); warning != nil {
			return warning
		}
		for _, b := range entered {
			delete(bound, t.Part(b).Name())
		}
	}
	return nil
}

func (r *Runner) warnOfUselessBinding(t *lang.Term) {
	if r.Work.Level != lang.PLAI {
		return
	}
	if warning := uselessBinding(t, map[string]*lang.Term{}); warning != nil {
		r.Out.Warning(warning)
	}
}

func (r *Runner) warnOfUselessDefinition(name string, at lang.Span) {
	if r.Work.Level == lang.PLAI && script.IsKeywordAt(lang.PLAI, name) {
		r.Out.Warning(&lang.Error{Span: at, Message: fmt.Sprintf("{%s …} will not use this definition", name), Hint: fmt.Sprintf(keywordsStay, name)})
	}
}
