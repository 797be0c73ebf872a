package command

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"slices"
	"strings"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/script"
	"github.com/wae/wae/repl/internal/shell/checkcmd"
	"github.com/wae/wae/repl/internal/shell/console"
	"github.com/wae/wae/repl/internal/shell/files"
	"github.com/wae/wae/repl/internal/shell/input"
	"github.com/wae/wae/repl/internal/shell/report"
	"github.com/wae/wae/repl/internal/shell/runner"
	"github.com/wae/wae/repl/internal/shell/workspace"
	"github.com/wae/wae/repl/internal/text/styled"
)

func loadScript(ctx context.Context, c call) {
	// A file that is being marked must not pick up the marker's own files.
	path := c.in.PathToLoad(c.from, c.Word.Text(), c.runner.Purpose() == runner.Running)
	var before []workspace.Definition
	if c.from.Typed {
		before = slices.Clone(c.work.Definitions.All())
		defer func() { c.runner.Quit = false }() // A :quit in the file ends that file, not the student's work.
	}
	if c.runner.Load(ctx, path, c.Word) && ctx.Err() == nil {
		text := "loaded " + path
		if names := changedNames(before, c.work.Definitions.Bodies()); names != "" {
			text += ", which redefined " + names
		}
		c.confirm(text + c.adviseOnSMoL(before))
	}
}

// adviseOnSMoL is a clause for when definitions have arrived that mean nothing at the level in force.
func (c call) adviseOnSMoL(before []workspace.Definition) string {
	known := map[*lang.Term]bool{}
	for _, d := range before {
		known[d.Body] = true
	}
	isHidden := func(d workspace.Definition) bool { return d.IsEvaluated() && !known[d.Body] }
	if c.work.Level == lang.SMoL || !slices.ContainsFunc(c.work.Definitions.All(), isHidden) {
		return ""
	}
	return "; to use what was defined at the level smol, go back to it with :lang smol"
}

func checkFile(ctx context.Context, c call) {
	checkcmd.File(ctx, c.runner, c.in.PathToLoad(c.from, c.Word.Text(), true), c.Word)
}

// changedNames lists the definitions that now say something else.
func changedNames(before []workspace.Definition, now map[string]*lang.Term) string {
	const most = 5
	var names []string
	for _, d := range before {
		if body := now[d.Name]; body != nil && !lang.AlphaEqual(body, d.Body) {
			names = append(names, d.Name)
		}
	}
	if len(names) > most {
		names = append(names[:most-1], fmt.Sprintf("%d more", len(names)-most+1))
	}
	return english.WordSeries(names, "and")
}

func saveDefinitions(ctx context.Context, c call) {
	switch definitions := c.work.Definitions.Replay(); {
	case c.from.Typed && strings.HasPrefix(c.Word.Text(), "!"):
		c.out.Error(report.Fault(c.Word, "the file's name starts with !", "to replace a file, put the ! right after the command: :save! FILE"))
	case c.from.Typed && strings.Contains(c.Word.Text(), " {"):
		c.out.Error(report.Fault(c.Word, "the file's name holds an expression", ":save takes only a file's name, and writes all your definitions there"))
	case len(definitions) == 0:
		c.out.Error(report.Fault(c.At, "there are no definitions to save", "make one with {define id E}; to keep a trace, use :export"))
	case c.writeFile(ctx, c.in.PathToSave(c.from, c.Word.Text()), files.Text(asScript(definitions))):
		c.confirm(fmt.Sprintf("saved %s in %s", english.Plural(workspace.CountNames(definitions), "definition", ""), c.Word.Text()))
		if slices.ContainsFunc(definitions, workspace.Definition.IsEvaluated) {
			c.confirm("the file has the text of each definition; it does not keep what set! or an update has changed since")
		}
	}
}

func asScript(definitions []workspace.Definition) string {
	var text strings.Builder
	text.WriteString(input.SavedHeader + "\n")
	for _, d := range definitions {
		if readsAlikeAtFull(d) {
			fmt.Fprintf(&text, "\n%s\n", d.Form.Span.Text())
		} else {
			fmt.Fprintf(&text, "\n:lang %s\n%s\n:lang full\n", d.Level, d.Form.Span.Text())
		}
	}
	return text.String()
}

// readsAlikeAtFull is false where True or False is a name, as they are below the level full, and for what was read at a higher level.
func readsAlikeAtFull(d workspace.Definition) bool {
	if d.IsEvaluated() {
		return false
	}
	_, body, fault := script.Define{Datum: d.Form}.Parts(lang.Full)
	return fault == nil && lang.Full.Includes(d.Level) && lang.AlphaEqual(body, d.Body)
}

// writeFile writes the call's file, and reports whether it did. It replaces one only if the user says so.
func (c call) writeFile(ctx context.Context, path string, write func(io.Writer) error) bool {
	name := c.Word.Text()
	put := files.Create
	if c.Forced {
		put = files.Replace
	}
	err := put(path, write)
	if errors.Is(err, fs.ErrExist) && c.from.Typed {
		answer, _ := c.in.Ask(ctx, console.Prompt{Text: styled.Plain(name + " exists. Replace it? (y/N) ")})
		if answer = strings.ToLower(strings.TrimSpace(answer)); answer != "y" && answer != "yes" {
			c.confirm("kept " + name + " as it was")
			return false
		}
		err = files.Replace(path, write)
	}
	switch {
	case errors.Is(err, fs.ErrExist):
		c.out.Error(report.Fault(c.Word, name+" exists", fmt.Sprintf("choose another name, or replace it with :%s! %s", c.command.Name, name)))
	case err != nil && !c.out.Interrupted(ctx):
		c.out.Error(report.Fault(c.Word, fmt.Sprintf("cannot write %s: %v", name, err), adviseOnWriting(name, err)))
	}
	return err == nil
}

func adviseOnWriting(name string, err error) string {
	switch {
	case errors.Is(err, files.ErrFolder):
		return "name a file in " + name + ", or choose another name"
	case errors.Is(err, files.ErrReadOnly):
		return "choose another name, or make the file writable"
	}
	return ""
}
