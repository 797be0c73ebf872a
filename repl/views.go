package repl

import (
	"context"
	"slices"
	"strings"

	"github.com/dustin/go-humanize"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/stepper"
	"github.com/wae/wae/repl/internal/terminal"
	"github.com/wae/wae/repl/internal/view"
	"github.com/wae/wae/trace"
)

// onProgram makes a command of something to do with its expression, or with the last one.
func onProgram(do func(*Session, context.Context, *lang.Term)) func(*Session, context.Context, call) {
	return func(s *Session, ctx context.Context, c call) {
		if program := s.program(c); program != nil {
			do(s, ctx, program)
		}
	}
}

func viewOfRuns(lines func(context.Context, trace.Printer, lang.Config, *lang.Term) []trace.Line) func(*Session, context.Context, call) {
	return onProgram(func(s *Session, ctx context.Context, program *lang.Term) {
		s.showLong(ctx, slices.Values(lines(ctx, s.printer(), s.config(), program)))
	})
}

func translation(translate func(*lang.Term) *lang.Term) func(*Session, context.Context, call) {
	return onProgram(func(s *Session, _ context.Context, program *lang.Term) { s.showTerm(translate(program)) })
}

func (s *Session) showTerm(t *lang.Term) { s.show(s.printer().Term(nil, t)...) }

func (s *Session) scope(_ context.Context, program *lang.Term) {
	s.show(s.printer().Scope(program, s.definitions)...)
}

func (s *Session) ast(_ context.Context, program *lang.Term) {
	s.show(view.ASTLines(s.printer(), program)...)
}

func (s *Session) rules(context.Context, call) {
	s.show(view.Rules(s.printer(), s.config(), s.level)...)
}

func (s *Session) derive(ctx context.Context, program *lang.Term) {
	d := s.config().Derive(ctx, program, s.printer().Show)
	err := d.Outcome.Err
	if err != nil && err.Kind == lang.ErrInterrupted {
		s.complain(err)
		return
	}
	if printed := s.showLong(ctx, view.Derivation(s.printer(), d)); printed && err != nil {
		s.complain(err)
	}
}

func (s *Session) step(ctx context.Context, program *lang.Term) {
	defer s.borrowConsole()()
	screen, ok := s.console.(*terminal.Terminal)
	if !ok || s.options.Format != trace.Text {
		if err := s.results().Trace(s.config().Start(ctx, program)).Err; err != nil {
			s.failed(err)
		}
		return
	}
	var steps int
	s.buffered.Flush()
	screen.FullScreen(func() { steps = stepper.Run(ctx, screen, s.out.color, s.config(), program) })
	s.say("left the stepper at step "+humanize.Comma(int64(steps)), grey)
}

func (s *Session) named(_ context.Context, c call) {
	if c.args == nil {
		s.misused(c, "a term with indices")
	} else if t, err := lang.ParseNameless(c.args[0].Datum, s.level); err != nil {
		s.reject(c.args[0].String(), err.(*lang.Error))
	} else {
		s.showTerm(t)
	}
}

func (s *Session) alpha(_ context.Context, c call) {
	if len(c.args) < 2 {
		s.misused(c, "two expressions")
	} else if a, b := s.parse(c.args[0]), s.parse(c.args[1]); a != nil && b != nil {
		s.show(view.Alpha(s.printer(), a, b)...)
	}
}

func (s *Session) apply(ctx context.Context, c call) {
	if len(c.args) < 2 {
		s.misused(c, "an expression and then a substitution")
		return
	}
	t := s.parse(c.args[0])
	if t == nil {
		return
	}
	var lines []trace.Line
	for _, arg := range c.args[1:] {
		value, name, err := parseSubstitution(arg, s.level)
		if err != nil {
			s.reject(arg.String(), err.(*lang.Error))
			return
		}
		if !t.Fits(lang.MaxSource) {
			s.object(arg.Span, "the term has grown past the limit of 16 MiB", "")
			return
		}
		var more []trace.Line
		t, more = view.Apply(s.printer(), s.config(), t, name, value)
		lines = append(append(lines, more...), nil)
	}
	s.showLong(ctx, slices.Values(append(lines, s.printer().Term(nil, t)...)))
}

// parseSubstitution splits [v/x] at its last slash, since v may be a fraction.
func parseSubstitution(e expression, level lang.Level) (value, name *lang.Term, err error) {
	text := e.Span.Text()
	slash := strings.LastIndexByte(strings.TrimRight(strings.TrimSuffix(text, "]"), " /"), '/')
	malformed := &lang.Error{Kind: lang.ErrSyntax, Span: e.Span, Message: "bad substitution " + view.Shorten(text, 60),
		Hint: "write the value, a slash and the name that it replaces, in square brackets: [5/x]"}
	if e.bare || text[0] != '[' || slash < 0 {
		return nil, nil, malformed
	}
	if name, err = lang.ParseOne(e.Span.Slice(slash+1, len(text)-1), level); err != nil || name.Kind() != lang.Id {
		return nil, nil, malformed
	}
	value, err = lang.ParseOne(e.Span.Slice(1, slash), level)
	return value, name, err
}
