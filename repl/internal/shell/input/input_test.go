package input_test

import (
	"io"
	"os"
	"strings"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/shell/console"
	"github.com/wae/wae/repl/internal/shell/input"
	"github.com/wae/wae/repl/internal/shell/report"
	"github.com/wae/wae/repl/internal/shell/workspace"
)

func newInput(stdin io.Reader) (*input.Input, *strings.Builder) {
	screen := &strings.Builder{}
	device := report.Device{Writer: screen}
	return input.New(stdin, func() console.Console { return nil }, report.New(device, device, report.Options{}, &workspace.Settings{})), screen
}

func TestPositionsStayRightAsAPipeGrows(t *testing.T) {
	reader, writer := io.Pipe()
	in, _ := newInput(reader)
	sc := in.Stdin()
	io.WriteString(writer, "1\n2 {+\n")
	in.Extend(t.Context(), sc)
	sc.Rest = sc.Rest.From(len("1\n2 "))
	io.WriteString(writer, "3 4}\n")
	writer.Close()
	for in.Extend(t.Context(), sc) {
	}
	if line, column := sc.Rest.Position(); sc.Rest.Text() != "{+\n3 4}\n" || line != 2 || column != 3 {
		t.Errorf("%q at %d:%d", sc.Rest.Text(), line, column)
	}
}

func TestAFileCannotBeUsedWithinItself(t *testing.T) {
	t.Chdir(t.TempDir())
	os.WriteFile("a.wae", nil, 0o600)
	in, screen := newInput(nil)
	uses := 0
	for range 2 {
		in.WithFile(t.Context(), "a.wae", lang.Span{}, func(*input.Script) {
			uses++
			in.WithFile(t.Context(), "./a.wae", lang.Span{}, func(*input.Script) { t.Error("it was used within itself") })
		})
	}
	if uses != 2 || strings.Count(screen.String(), "loads itself") != 2 {
		t.Errorf("%d uses: %s", uses, screen)
	}
}
