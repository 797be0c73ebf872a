package command

import (
	"context"
	"path/filepath"

	"github.com/wae/wae/repl/internal/files"
	"github.com/wae/wae/repl/internal/marking"
	"github.com/wae/wae/repl/internal/script"
)

func init() {
	register(command{name: "check", usage: "FILE", summary: "check the reductions that you wrote in a file", example: ":check mine.txt",
		group: basics, place: 85, word: script.WholeLine, paths: true, run: checkFile})
}

func checkFile(ctx context.Context, c call) {
	path := files.ExpandHome(c.Word.Text())
	if path == "" {
		c.out.Error(c.lacks("the name of a file"))
		return
	}
	if !filepath.IsAbs(path) {
		path = filepath.Join(c.from.Folder, path)
	}
	marking.File(ctx, c.runner, path, c.Word)
}
