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
		return view.Scope(p.printer(), p.config, p.items...)
	},
	"takes": func(ctx context.Context, whole program) []trace.Line {
		p := whole.lastItem(ctx)
		if why := p.config.BeyondSubstitution(p.items); why != "" {
			return p.cannotShow(why)
		}
		return append(whole.noteOnItem(), view.Takes(ctx, p.printer(), p.config, p.term)...)
	},
	"calls": func(ctx context.Context, p program) []trace.Line {
		config, item := view.LastItem(ctx, p.believed(), p.items)
		return append(p.noteOnItem(), p.failure(view.Calls(ctx, p.printer(), config, item))...)
	},
	"derive": func(ctx context.Context, whole program) []trace.Line {
		p := whole.lastItem(ctx)
		if view.FirstUseOfStore(ctx, p.config, p.term) != nil {
			return p.cannotShow(view.NoDerivation)
		}
		lines, outcome := view.Derive(ctx, p.printer(), p.config, p.term)
		return p.failure(slices.AppendSeq(whole.noteOnItem(), lines), outcome)
	},
	"debruijn": ofEachItem(func(p program, item *lang.Term) []trace.Line {
		if name := view.FirstDefinition(item); name != nil {
			return p.printer().Wrap(nil, "; the part that defines "+name.Name()+" is left out, since "+view.NoIndices, styled.Grey)
		}
		return p.printer().Term(nil, lang.Nameless(item))
	}),
	"desugar": ofEachItem(func(p program, item *lang.Term) []trace.Line { return p.printer().Term(nil, lang.Desugar(item)) }),
	"ast":     ofEachItem(func(p program, item *lang.Term) []trace.Line { return view.ASTLines(p.printer(), item) }),
	"rules":   func(_ context.Context, p program) []trace.Line { return view.Rules(p.printer(), p.config, p.level) },
	"apply": func(_ context.Context, p program) []trace.Line {
		if p.command != "apply" || len(p.others) == 0 {
			return p.printer().Wrap(nil, "This view takes a substitution: write {+ x y}[5/x].", styled.Grey)
		}
		var lines, more []trace.Line
		for pair := range slices.Chunk(p.others, 2) {
			if form := view.Assignment(p.term, pair[0].Name()); form != nil {
				return p.cannotShow(view.NoSubstitution(form))
			}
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

func ofEachItem(show func(program, *lang.Term) []trace.Line) func(context.Context, program) []trace.Line {
	return func(_ context.Context, p program) (lines []trace.Line) {
		for _, item := range p.items {
			lines = append(lines, show(p, item)...)
		}
		return lines
	}
}

const showsLastItem = "This shows the last expression that the program reaches."

// noteOnItem says which item a view of one expression shows, if there are several.
func (p program) noteOnItem() []trace.Line {
	if len(p.items) == 1 {
		return nil
	}
	return append(p.printer().Wrap(nil, showsLastItem, styled.Grey), nil)
}

// failure shows an error after the lines that led to it.
func (p program) failure(lines []trace.Line, o lang.Outcome) []trace.Line {
	if o.Err == nil {
		return lines
	}
	return append(lines, p.printer().Error(o.Err)...)
}

func (p program) cannotShow(why string) []trace.Line {
	return p.printer().Wrap(nil, "This view cannot show the program, since "+why+". Steps shows what it does.", styled.Normal)
}

func (p program) view(ctx context.Context, name string) (text, error) {
	if views[name] == nil {
		return text{}, fmt.Errorf("there is no view %q", name)
	}
	if name != "calls" { // As in the terminal, only that one follows a belief.
		p = p.rightly()
	}
	return textOf(views[name](ctx, p)), nil
}
