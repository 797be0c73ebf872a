package repl

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/wae/wae/examples"
	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/view"
	"github.com/wae/wae/trace"
)

func exampleNames() []string {
	var names []string
	for _, e := range examples.All() {
		names = append(names, e.Name)
	}
	return names
}

func (s *Session) example(ctx context.Context, c call) {
	all := examples.All()
	switch i := slices.Index(exampleNames(), strings.TrimSuffix(c.word.Text(), ".wae")); {
	case c.word.Text() == "":
		var lines []trace.Line
		for _, e := range all {
			lines = append(lines, view.Choice(s.printer(), e.Name, false, len("y-combinator  "), e.Title)...)
		}
		s.show(append(lines, styled("Run one with :example NAME. They are in the order of a course.", grey))...)
	case i < 0:
		s.unknown("example", c.word, exampleNames())
	default:
		s.runApart(ctx, all[i])
		if i+1 < len(all) && ctx.Err() == nil {
			s.confirm(c.script, fmt.Sprintf("Your own settings and definitions are as they were. Next, :example %s", all[i+1].Name))
		}
	}
}

// runApart runs an example from the default state, and then puts the student's back. Its errors are meant, so they fail nothing.
func (s *Session) runApart(ctx context.Context, e examples.Example) {
	before, status := s.state, s.status
	s.state = state{explaining: s.explaining, definitions: map[string]*lang.Term{}}
	s.run(ctx, &script{rest: lang.NewSource(e.Name+".wae", e.Text), echo: true})
	if s.state = before; ctx.Err() == nil {
		s.status = status
	}
}

// echo shows the text from one place up to another: comments as they are, and an item as if it were typed.
func (s *Session) echo(from, to lang.Span) {
	if s.options.Format == trace.JSON {
		return
	}
	start, _ := lang.SkipSpace(from)
	var lines []trace.Line
	for line := range strings.Lines(strings.TrimPrefix(from.Text()[:start.Start-from.Start], "\n")) {
		lines = append(lines, styled(strings.TrimSuffix(line, "\n"), grey))
	}
	prompt := "> "
	for line := range strings.Lines(start.Text()[:max(to.Start-start.Start, 0)]) {
		lines, prompt = append(lines, styled(prompt, blue).Add(strings.TrimSuffix(line, "\n"), bold)), "  "
	}
	if lines != nil {
		s.show(lines...)
	}
}
