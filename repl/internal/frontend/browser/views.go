package browser

import (
	"context"
	"fmt"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/teaching/view"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

// views holds what the commands of the same names print.
var views = map[string]func(context.Context, program) []trace.Line{
	"scope": func(_ context.Context, p program) []trace.Line {
		return p.printer().Scope(p.term, p.config.Definitions)
	},
	"takes": func(ctx context.Context, p program) []trace.Line {
		return view.Takes(ctx, p.printer(), p.config, p.term)
	},
	"calls": func(ctx context.Context, p program) []trace.Line {
		return p.failure(view.Calls(ctx, p.printer(), p.config, p.term))
	},
	"derive": func(ctx context.Context, p program) []trace.Line {
		lines, outcome := view.Derive(ctx, p.printer(), p.config, p.term)
		return p.failure(slices.Collect(lines), outcome)
	},
	"debruijn": func(_ context.Context, p program) []trace.Line { return p.printer().Term(nil, lang.Nameless(p.term)) },
	"desugar":  func(_ context.Context, p program) []trace.Line { return p.printer().Term(nil, lang.Desugar(p.term)) },
	"ast":      func(_ context.Context, p program) []trace.Line { return view.ASTLines(p.printer(), p.term) },
	"rules":    func(_ context.Context, p program) []trace.Line { return view.Rules(p.printer(), p.config, p.level) },
	"apply": func(_ context.Context, p program) []trace.Line {
		if p.command != "apply" || len(p.others) == 0 {
			return p.printer().Wrap(nil, "This view takes a substitution: write {+ x y}[5/x].", styled.Grey)
		}
		var lines, more []trace.Line
		for pair := range slices.Chunk(p.others, 2) {
			p.term, more = view.Apply(p.printer(), p.config, p.term, pair[0], pair[1])
			lines = append(append(lines, more...), nil)
		}
		return append(lines, p.printer().Term(nil, p.term)...)
	},
	"alpha": func(_ context.Context, p program) []trace.Line {
		if len(p.others) != 1 {
			return p.printer().Wrap(nil, "This view takes two expressions: write :alpha E1 E2.", styled.Grey)
		}
		return view.Alpha(p.printer(), p.term, p.others[0])
	},
}

func (p program) view(ctx context.Context, name string) (text, error) {
	if views[name] == nil {
		return text{}, fmt.Errorf("there is no view %q", name)
	}
	return textOf(views[name](ctx, p)), nil
}
