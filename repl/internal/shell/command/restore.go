package command

import (
	"context"
	"os"
	"path/filepath"
	"slices"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/shell/files"
	"github.com/wae/wae/repl/internal/shell/report"
	"github.com/wae/wae/repl/internal/shell/workspace"
)

func confirmReset(c call, forgotten int) {
	c.out.ShowAsAtFirst()
	if forgotten == 0 {
		c.confirm("starting afresh: forgot the settings")
		return
	}
	c.confirm("forgot the settings, and " + english.Plural(forgotten, "definition", "") + " that :restore brings back")
}

// restoreDefinitions brings back what the last :reset dropped, or else the last run of wae. It replaces none that is in force.
func restoreDefinitions(ctx context.Context, c call) {
	inForce := slices.Clone(c.work.Definitions.All())
	_, err := os.Stat(c.runner.KeptFile)
	switch {
	case c.work.Dropped != nil:
		putBack(ctx, c, slices.DeleteFunc(slices.Clone(c.work.Dropped), func(d workspace.Definition) bool {
			return c.work.Definitions.Store.Defined(d.Name) != nil // Its value must not be lost.
		}))
	case err != nil:
		c.out.Error(report.Fault(c.At, "there are no dropped definitions to bring back", "to run a file of yours, type :load FILE"))
		return
	case !c.runner.Load(ctx, c.runner.KeptFile, c.At):
		return
	}
	clashes := changedNames(inForce, c.work.Definitions.Bodies())
	putBack(ctx, c, inForce)
	text := "brought back " + english.Plural(len(c.work.Definitions.All())-len(inForce), "definition", "")
	if clashes != "" {
		text += ", and kept your newer " + clashes
	}
	c.confirm(text + c.adviseOnSMoL(inForce))
}

// putBack makes each definition the one in force, unless it is.
func putBack(ctx context.Context, c call, definitions []workspace.Definition) {
	inForce := map[*lang.Term]bool{}
	for _, d := range c.work.Definitions.All() {
		inForce[d.Body] = true
	}
	for _, d := range definitions {
		if inForce[d.Body] {
			continue
		}
		fault := c.work.Restore(ctx, d)
		if fault != nil {
			c.out.Error(fault)
		}
	}
}

// Keep writes definitions to the file from which a later :restore reads. Like the history, it is private.
func Keep(path string, definitions []workspace.Definition) error {
	os.MkdirAll(filepath.Dir(path), 0o700) // If this fails, so does the next.
	file, err := os.OpenFile(path, os.O_CREATE|os.O_WRONLY, 0o600)
	if err != nil {
		return files.Cause(err)
	}
	file.Close()
	return files.Replace(path, files.Text(asScript(definitions)))
}
