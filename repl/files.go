package repl

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/files"
	"github.com/wae/wae/repl/internal/terminal"
	"github.com/wae/wae/trace"
)

func expandHome(path string) string {
	if rest, ok := strings.CutPrefix(path, "~/"); ok {
		if home, err := os.UserHomeDir(); err == nil {
			return home + string(filepath.Separator) + rest
		}
	}
	return path
}

func (s *Session) loadFile(ctx context.Context, c call) {
	path := expandHome(c.word.Text())
	if path == "" {
		s.misused(c, "the name of a file")
		return
	}
	if !filepath.IsAbs(path) {
		path = filepath.Join(c.script.folder, path)
	}
	if s.load(ctx, path, c.word) && ctx.Err() == nil {
		s.confirm(c.script, "loaded "+path)
	}
}

// writeFile writes the call's file, and reports whether it did. It replaces one only if the user says so.
func (s *Session) writeFile(ctx context.Context, c call, write func(io.Writer) error) bool {
	name := c.word.Text()
	put := files.Create
	if c.forced {
		put = files.Replace
	}
	err := put(expandHome(name), write)
	if errors.Is(err, fs.ErrExist) && c.script.typed {
		s.buffered.Flush()
		answer, _ := s.console.ReadEntry(ctx, terminal.Prompt{Text: plain(name + " exists. Replace it? (y/N) ")})
		if answer = strings.ToLower(strings.TrimSpace(answer)); answer != "y" && answer != "yes" {
			s.confirm(c.script, "kept "+name+" as it was")
			return false
		}
		err = files.Replace(expandHome(name), write)
	}
	switch {
	case errors.Is(err, fs.ErrExist):
		s.object(c.word, name+" exists", fmt.Sprintf("choose another name, or replace it with :%s! %s", c.name, name))
	case err != nil && !s.interrupted(ctx):
		s.object(c.word, fmt.Sprintf("cannot write %s: %v", name, err), "")
	}
	return err == nil
}

func (s *Session) save(ctx context.Context, c call) {
	switch {
	case c.word.Text() == "":
		s.misused(c, "the name of a file")
	case len(s.written) == 0:
		s.object(c.at, "there are no definitions to save", "make one with {define id E}; to keep a trace, use :export")
	case s.writeFile(ctx, c, s.writeDefinitions):
		s.confirm(c.script, fmt.Sprintf("saved %s in %s", english.Plural(len(s.written), "definition", ""), c.word.Text()))
	}
}

func (s *Session) writeDefinitions(w io.Writer) error {
	var text strings.Builder
	text.WriteString("; Definitions saved by wae. Bring them back with :load.\n")
	for _, d := range s.written {
		// Below the level full, True and False are names, and must load as names again.
		_, isName := definedName(d.form, lang.Full)
		body, err := lang.Parse(d.form.Items[2], lang.Full)
		if isName && err == nil && lang.AlphaEqual(body, s.definitions[d.name]) {
			fmt.Fprintf(&text, "\n%s\n", d.form.Span.Text())
		} else {
			fmt.Fprintf(&text, "\n:lang %s\n%s\n:lang full\n", d.level, d.form.Span.Text())
		}
	}
	_, err := io.WriteString(w, text.String())
	return err
}

var formatsByEnding = map[string]trace.Format{
	".html": trace.HTML, ".htm": trace.HTML, ".tex": trace.LaTeX, ".latex": trace.LaTeX, ".md": trace.Markdown, ".markdown": trace.Markdown,
	".json": trace.JSON, ".jsonl": trace.JSON, ".txt": trace.Text,
}

func (s *Session) export(ctx context.Context, c call) {
	name := c.word.Text()
	format, ok := formatsByEnding[strings.ToLower(filepath.Ext(name))]
	if name == "" {
		s.misused(c, "the name of a file")
		return
	} else if !ok {
		s.object(c.word, "the file's ending names no format", "end its name in .html, .tex, .md, .json or .txt")
		return
	}
	program := s.program(c)
	if program == nil {
		return
	}
	var outcome lang.Outcome
	write := func(out io.Writer) error {
		p := s.printerFor(format)
		p.Color, p.Width = false, s.options.Width
		w := trace.NewWriter(out, format, p)
		outcome = traceWithError(w, format, s.config().Start(ctx, program))
		return errors.Join(ctx.Err(), w.Close())
	}
	if s.writeFile(ctx, c, write) {
		s.confirm(c.script, fmt.Sprintf("wrote %s to %s", english.Plural(outcome.Steps, "step", ""), name))
	}
}

// traceWithError writes a trace that stands on its own: as text too, it ends in its error, as a student would write it.
func traceWithError(w *trace.Writer, format trace.Format, run *lang.Run) lang.Outcome {
	outcome := w.Trace(run)
	if outcome.Err != nil && format == trace.Text {
		w.Block([]trace.Line{plain("       = error ").Add("; "+outcome.Err.Message, grey)})
	}
	return outcome
}
