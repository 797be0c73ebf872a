package repl

import (
	"context"
	"flag"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/diff"

	"github.com/wae/wae/repl/internal/frontend/prompt"
	"github.com/wae/wae/repl/internal/shell/console"
)

var update = flag.Bool("update", false, "rewrite the expected output in transcripts and pictures")

// A typist plays the student's part of a transcript.
type typist struct {
	screen  *strings.Builder
	entries []string
}

func (*typist) Interruptible(ctx context.Context) (context.Context, context.CancelFunc) {
	return context.WithCancel(ctx)
}

func (y *typist) ReadEntry(_ context.Context, p console.Prompt) (string, error) {
	if len(y.entries) == 0 {
		return "", io.EOF
	}
	entry := y.entries[0]
	y.entries = y.entries[1:]
	y.screen.WriteString(p.Text.String() + strings.ReplaceAll(entry, "\n", "\n"+strings.Repeat(" ", p.Text.Width()-4)+"... ") + "\n")
	return entry, nil
}

func (*typist) Close() {}

var typedLine = regexp.MustCompile(`(?m)^(?:(?:eager|lazy|need)[a-z0-9 -]*>|step \d+>|answer>|under [a-z]+>|.* \(y/N\)|( *\.\.\.)) (.*)$`)

// newConversation returns a function that types the entries of a transcript, and returns what the screen then shows.
func newConversation(t *testing.T, o Options) func(transcript string) string {
	y := &typist{screen: &strings.Builder{}}
	o.Width = 80
	window := o.device(y.screen)
	window.Columns = func() int { return o.Width }
	s := newSession(strings.NewReader(""), window, o.device(y.screen), o)
	s.runner.In.Console = y
	loop := prompt.Loop{Runner: s.runner}
	return func(transcript string) string {
		for _, match := range typedLine.FindAllStringSubmatch(transcript, -1) {
			if match[1] == "" {
				y.entries = append(y.entries, match[2])
			} else {
				y.entries[len(y.entries)-1] += "\n" + match[2]
			}
		}
		for y.screen.Reset(); len(y.entries) > 0; {
			loop.Turn(t.Context())
		}
		s.runner.Out.Flush()
		return y.screen.String()
	}
}

func compareWithFile(t *testing.T, path, got string) {
	t.Helper()
	if *update {
		os.WriteFile(path, []byte(got), 0o644)
	}
	if want, _ := os.ReadFile(path); string(want) != got {
		t.Errorf("if this change is meant, run the tests with -update:\n%s", diff.Diff(path, want, "got", []byte(got)))
	}
}

var transcriptBlock = regexp.MustCompile("(?s)```wae\n.*?```")

func pagesWithTranscripts(t *testing.T) []string {
	pages, _ := filepath.Glob("testdata/*.md")
	err := filepath.WalkDir("../docs", func(path string, _ fs.DirEntry, err error) error {
		if filepath.Ext(path) == ".md" {
			pages = append(pages, path)
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return append(pages, "../README.md")
}

// Each page is one conversation, in a folder of its own.
func TestTranscripts(t *testing.T) {
	found := 0
	for _, page := range pagesWithTranscripts(t) {
		path, _ := filepath.Abs(page)
		t.Run(page, func(t *testing.T) {
			text, _ := os.ReadFile(path)
			t.Chdir(t.TempDir())
			converse := newConversation(t, Options{})
			compareWithFile(t, path, transcriptBlock.ReplaceAllStringFunc(string(text), func(block string) string {
				found++
				return "```wae\n" + converse(block) + "```"
			}))
		})
	}
	if found == 0 {
		t.Error("no transcript was found")
	}
}
