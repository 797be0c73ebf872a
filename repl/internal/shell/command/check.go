package command

import (
	"context"

	"github.com/wae/wae/repl/internal/reading/script"
	"github.com/wae/wae/repl/internal/shell/checkcmd"
)

func init() {
	register(command{name: "check", usage: "FILE", summary: "check the reductions that you wrote in a file", example: ":check mine.txt",
		group: basics, place: 85, word: script.WholeLine, paths: true, run: checkFile})
}

func checkFile(ctx context.Context, c call) {
	if c.Word.Text() == "" {
		c.out.Error(c.lacks("the name of a file"))
		return
	}
	checkcmd.File(ctx, c.runner, c.in.PathToLoad(c.from, c.Word.Text(), true), c.Word)
}
