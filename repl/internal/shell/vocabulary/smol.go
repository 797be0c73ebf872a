package vocabulary

import (
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/script"
	"github.com/wae/wae/repl/internal/shell/workspace"
)

// readyForSMoL lists the commands, besides the settings, that are true of terms with state.
var readyForSMoL = []string{"beliefs", "check", "defs", "desugar", "example", "export", "help", "load", "max-steps", "predict", "quit", "quiz", "reset", "restore", "save", "show", "step"}

// Unready returns the fault of a command that does not work at the level in force, or nil.
func Unready(work *workspace.Workspace, call script.Call) *lang.Error {
	command := Find(call.Name)
	if work.Level != lang.SMoL || command == nil || command.Setting != nil || slices.Contains(readyForSMoL, command.Name) {
		return nil
	}
	return NotAtSMoL(call.At, ":"+command.Name+" does not work")
}

// NotAtSMoL returns the fault of what has no meaning at the level smol.
func NotAtSMoL(at lang.Span, what string) *lang.Error {
	fault := &lang.Error{Kind: lang.ErrSyntax, Span: at, Message: what + " at the level smol"}
	return fault.Offer("for a program without state or data, ", lang.PLAI)
}
