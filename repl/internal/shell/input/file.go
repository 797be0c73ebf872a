package input

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/shell/files"
	"github.com/wae/wae/repl/internal/shell/report"
	"github.com/wae/wae/repl/internal/text/words"
)

// WithFile opens a file for use, or says why it cannot. If a command asked for
// it, at is the place; if none did, "-" is the standard input.
func (in *Input) WithFile(ctx context.Context, path string, at lang.Span, use func(*Script)) {
	if path == "-" && at.Source == nil {
		sc := in.Stdin()
		if in.Extend(ctx, sc); !sc.unreadable {
			use(sc)
		}
		return
	}
	if info, err := os.Stat(path); err == nil {
		if slices.ContainsFunc(in.loading, func(outer os.FileInfo) bool { return os.SameFile(outer, info) }) {
			in.out.Error(report.Fault(at, path+" loads itself", "it is already running, so this would never end"))
			return
		}
		in.loading = append(in.loading, info)
		defer func() {
			if in.loading = in.loading[:len(in.loading)-1]; len(in.loading) == 0 {
				in.meanings = nil
			}
		}()
	}
	text, err := files.Read(ctx, path)
	if err != nil {
		if !in.out.Interrupted(ctx) {
			in.cannotRead(path, at, err)
		}
		return
	}
	use(&Script{Rest: lang.NewSource(path, text), Folder: filepath.Dir(path)})
}

func (in *Input) cannotRead(path string, at lang.Span, err error) {
	fault := &lang.Error{Kind: lang.ErrLimit, Span: at, Message: "cannot read " + path + ": " + err.Error()}
	if errors.Is(err, files.ErrTooLarge) {
		in.out.ReadError("", fault)
		return
	}
	if at.Source == nil && strings.ContainsAny(path, "{(") {
		fault.Hint = "to run an expression, put -e before it: wae -e '" + words.Shorten(path, 60) + "'"
	}
	in.out.Error(fault)
	in.out.Raise(report.Misused)
}
