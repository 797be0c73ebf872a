package repl

import (
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/files"
	"github.com/wae/wae/repl/internal/lines"
	"github.com/wae/wae/repl/internal/suite"
	"github.com/wae/wae/repl/internal/view"
)

// A script is text that is being run.
type script struct {
	rest       lang.Span
	folder     string        // that :load starts from
	stream     *files.Stream // from which more may come
	unreadable bool          // the stream has failed
	typed      bool          // at the prompt
	echo       bool          // show the text as it is run
	defined    []string
}

// Run runs text as a script. Errors give name as its place.
func (s *Session) Run(ctx context.Context, name, text string) {
	s.run(ctx, &script{rest: lang.NewSource(name, text)})
}

// RunFile runs the script in a file; "-" is the session's input.
func (s *Session) RunFile(ctx context.Context, path string) {
	if !s.quit && !s.interrupted(ctx) {
		s.load(ctx, path, lang.Span{})
	}
}

// load runs a file that the command at a place, if any, has asked for.
func (s *Session) load(ctx context.Context, path string, at lang.Span) (loaded bool) {
	s.withFile(ctx, path, at, func(sc *script) {
		if suite.IsRacket(sc.rest) {
			s.object(at, path+" is a Racket file, not a wae script", "to check the tests in it, run: wae test "+path)
			s.fail(StatusMisused)
			return
		}
		s.run(ctx, sc)
		loaded = true
	})
	return loaded
}

// withFile opens a file for use, or says why it cannot.
func (s *Session) withFile(ctx context.Context, path string, at lang.Span, use func(*script)) {
	if path == "-" && at.Source == nil {
		sc := s.input()
		if s.extend(ctx, sc); !sc.unreadable {
			use(sc)
		}
		return
	}
	if info, err := os.Stat(path); err == nil {
		if slices.ContainsFunc(s.loading, func(outer os.FileInfo) bool { return os.SameFile(outer, info) }) {
			s.object(at, path+" loads itself", "it is already running, so this would never end")
			return
		}
		s.loading = append(s.loading, info)
		defer func() { s.loading = s.loading[:len(s.loading)-1] }()
	}
	text, err := files.Read(ctx, path)
	if err != nil {
		if !s.interrupted(ctx) {
			s.cannotRead(path, at, err)
		}
		return
	}
	use(&script{rest: lang.NewSource(path, text), folder: filepath.Dir(path)})
}

func (s *Session) cannotRead(path string, at lang.Span, err error) {
	fault := &lang.Error{Kind: lang.ErrLimit, Span: at, Message: "cannot read " + path + ": " + err.Error()}
	if errors.Is(err, files.ErrTooLarge) {
		s.reject("", fault)
		return
	}
	if at.Source == nil && strings.ContainsAny(path, "{(") {
		fault.Hint = "to run an expression, put -e before it: wae -e '" + view.Shorten(path, 60) + "'"
	}
	s.complain(fault)
	s.fail(StatusMisused)
}

func (s *Session) input() *script {
	if s.stdin == nil {
		s.stdin = &script{rest: lang.NewSource("stdin", ""), stream: files.NewStream(s.in)}
	}
	return s.stdin
}

// extend waits for more of a script that comes through a pipe, and reports whether any came.
func (s *Session) extend(ctx context.Context, sc *script) bool {
	if sc.stream == nil {
		return false
	}
	s.buffered.Flush()
	more, err := sc.stream.Next(ctx)
	if err != nil {
		if sc.stream, sc.unreadable = nil, err != io.EOF; sc.unreadable && !s.interrupted(ctx) {
			s.cannotRead("the standard input", lang.Span{}, err)
		}
		return false
	}
	// The lines already run are left empty, so that positions stay right.
	old := sc.rest.Source.Text()
	lineStart := strings.LastIndexByte(old[:sc.rest.Start], '\n') + 1
	past := strings.Count(old[:lineStart], "\n")
	sc.rest = lang.NewSource(sc.rest.Source.Name(), strings.Repeat("\n", past)+old[lineStart:]+more).From(past + sc.rest.Start - lineStart)
	return true
}

func (s *Session) run(ctx context.Context, sc *script) {
	for !s.quit && !s.interrupted(ctx) && s.runItem(ctx, sc) {
	}
	s.reviewDefinitions(ctx, sc.defined)
}

// runItem runs the next item of a script, and reports whether to go on.
func (s *Session) runItem(ctx context.Context, sc *script) bool {
	it, rest, err := readItem(sc.rest)
	if (err == io.EOF || isUnfinished(err)) && s.extend(ctx, sc) {
		return true
	}
	if fault, ok := err.(*lang.Error); ok && ctx.Err() == nil {
		start, _ := lang.SkipSpace(sc.rest)
		s.reject(view.Shorten(lines.First(start).Text(), 200), fault)
	}
	if sc.echo {
		s.echo(sc.rest, rest)
	}
	if sc.rest = rest; err != nil {
		sc.rest = rest.From(len(rest.Text()))
		return false
	}
	s.meter.restart()
	it.perform(ctx, s, sc)
	if s.meter.erase(); s.out.terminal != nil {
		s.buffered.Flush()
	}
	return true
}

func isUnfinished(err error) bool {
	fault, ok := err.(*lang.Error)
	return ok && fault.Unfinished
}
