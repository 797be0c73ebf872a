package runner

import (
	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/shell/workspace"
)

// respell gives the function of {define {f x} …} the student's own keyword, where terms are
// laid out for a person. In a pipe it stays fun, which programs may rely on.
func (r *Runner) respell(d workspace.Definition) {
	header := d.Form.Items[1]
	if d.Level != lang.PLAI || !header.IsList() || r.Out.Printer().Width == 0 {
		return
	}
	keyword := lang.Datum{Kind: lang.TokenSymbol, Span: lang.NewSource("", r.wordForFunction(d))}
	header.Items = header.Items[1:]
	function := d.Form
	function.Items = []lang.Datum{keyword, header, d.Form.Items[2]}
	body, err := lang.Parse(function, d.Level)
	if err == nil && lang.AlphaEqual(body, d.Body) {
		d.Body = body
		r.Work.Definitions.Put(d)
	}
}

// wordForFunction returns the keyword that the student wrote nearest to d, or else that of the courses which write d's form.
func (r *Runner) wordForFunction(d workspace.Definition) string {
	nearby := []*lang.Term{d.Body.Part(d.Body.Len() - 1), r.Work.Last}
	if all := r.Work.Definitions.All(); len(all) > 1 && all[len(all)-2].Name != d.Name {
		nearby = append(nearby, all[len(all)-2].Body)
	}
	for _, t := range nearby {
		if t == nil {
			continue
		}
		for site := range semantics.Sites(t) {
			if site.Term.Kind() == lang.Fun {
				return site.Term.Keyword()
			}
		}
	}
	if d.Form.Head() == "define" {
		return "lambda"
	}
	return lang.Fun.Keyword()
}
