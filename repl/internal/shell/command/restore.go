package command

import (
	"context"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/shell/files"
	"github.com/wae/wae/repl/internal/shell/report"
	"github.com/wae/wae/repl/internal/shell/vocabulary"
	"github.com/wae/wae/repl/internal/shell/workspace"
)

func confirmReset(c call, reset vocabulary.Reset) {
	if reset.Forgotten == 0 {
		c.confirm("starting afresh: forgot the settings")
	} else {
		c.confirm("forgot the settings, and " + english.Plural(reset.Forgotten, "definition", "") + " that :restore brings back")
	}
	if reset.Level != lang.SMoL || c.work.Level == lang.SMoL {
		return
	}
	// What comes next is read in another language, unless it chooses the level itself.
	change := "the level is now " + c.work.Level.String() + ", no longer smol"
	next, _ := lang.SkipSpace(lang.NewSource("", c.At.Source.Text()[c.At.End:]))
	if c.from.Typed {
		c.confirm(change + "; :lang smol goes back")
	} else if !strings.HasPrefix(next.Text(), ":lang") {
		c.out.Warning(report.Fault(c.At, change, "to stay there, put :lang smol on the next line"))
	}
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
