package prompt

import (
	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/repl/internal/shell/command"
	"github.com/wae/wae/repl/internal/shell/workspace"
	"github.com/wae/wae/repl/internal/text/styled"
)

// leave keeps the definitions for a later :restore, and says so.
func (l *Loop) leave() {
	r := l.Runner
	definitions := r.Work.Definitions.Replay()
	if len(definitions) == 0 {
		definitions = r.Work.Dropped
	}
	if len(definitions) == 0 {
		return
	}
	yours := "your " + english.Plural(workspace.CountNames(definitions), "definition", "")
	if r.KeptFile == "" {
		r.Out.PrintText("with no history file, wae cannot keep "+yours+"; another time, type :save FILE before you leave", styled.Grey)
		return
	}
	err := command.Keep(r.KeptFile, definitions)
	if err != nil {
		r.Out.PrintText("cannot keep "+yours+" in "+r.KeptFile+": "+err.Error(), styled.Grey)
		return
	}
	r.Out.PrintText("next time, :restore brings back "+yours, styled.Grey)
}
