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
		in.Extend(ctx, sc)
		if !sc.unreadable {
			use(sc)
		}
		return
	}
	in.Using(path, at, func() {
		text, err := files.Read(ctx, path)
		if err == nil {
			use(&Script{Rest: lang.NewSource(path, text), Folder: filepath.Dir(path)})
		} else if !in.out.Interrupted(ctx) {
			in.CannotRead(path, at, err)
		}
	})
}

// Using calls use, during which the file at a path cannot be loaded again. If it is in use already, that is a fault.
func (in *Input) Using(path string, at lang.Span, use func()) {
	info, err := os.Stat(path)
	if err != nil {
		use()
		return
	}
	if slices.ContainsFunc(in.loading, func(outer os.FileInfo) bool { return os.SameFile(outer, info) }) {
		in.out.Error(report.Fault(at, path+" loads itself", "it is already running, so this would never end"))
		return
	}
	in.loading = append(in.loading, info)
	use()
	in.loading = in.loading[:len(in.loading)-1]
	if len(in.loading) == 0 {
		in.meanings = nil
	}
}

// CannotRead reports why a file cannot be read.
func (in *Input) CannotRead(path string, at lang.Span, err error) {
	fault := &lang.Error{Kind: lang.ErrLimit, Span: at, Message: "cannot read " + path + ": " + err.Error()}
	if errors.Is(err, files.ErrTooLarge) {
		in.out.ReadError("", fault)
		return
	}
	if at.Source == nil && strings.ContainsAny(path, "{(") && !isInSomething(path) {
		fault.Hint = "to run an expression, put -e before it: wae -e '" + words.Shorten(path, 60) + "'"
	}
	in.out.Refuse(fault)
}

// isInSomething reports whether a path is a file, or leads into a folder or an archive. It is then no expression.
func isInSomething(path string) bool {
	for ; path != filepath.Dir(path); path = filepath.Dir(path) {
		if exists(path) {
			return true
		}
	}
	return false
}
