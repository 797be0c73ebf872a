package repl

import (
	"io"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/shell/report"
	"github.com/wae/wae/repl/internal/shell/workspace"
	"github.com/wae/wae/trace"
)

// Options are the settings that a session starts with, and that :reset goes
// back to. The zero Options are the defaults of the wae command.
type Options struct {
	Trace    bool
	Explain  bool
	Mode     lang.Mode
	Subst    lang.Subst
	Level    lang.Level
	Format   trace.Format
	Color    Color
	Fold     Fold
	By       trace.By
	Model    lang.Model
	Belief   lang.Belief
	Width    int // 0 for the terminal's, and for one line a term elsewhere
	MaxSteps int // 0 for lang.DefaultMaxSteps; negative for no limit
	Show     int // the most steps to print; 0 for DefaultShow, or 500 lines of some width; negative for all
}

func (o Options) settings() workspace.Settings {
	return workspace.Settings{Trace: o.Trace, Explain: o.Explain, Mode: o.Mode, Subst: o.Subst, Model: o.Model, Belief: o.Belief, Level: o.Level, Fold: workspace.Fold(o.Fold), By: o.By, MaxSteps: o.MaxSteps, Show: o.Show}
}

func (o Options) device(w io.Writer) report.Device {
	columns, color := inspectOutput(w)
	return report.Device{Writer: w, Columns: columns, Color: o.Color == ColorAlways || o.Color == ColorAuto && color}
}

// DefaultShow is how many steps of a trace are printed unless [Options].Show says otherwise.
const DefaultShow = report.UsualSteps

// Color says when to write colours.
type Color uint8

// The choices.
const (
	ColorAuto Color = iota // on a terminal, unless NO_COLOR is set or TERM is dumb
	ColorAlways
	ColorNever
)

func (c Color) String() string { return [...]string{"auto", "always", "never"}[c] }

// Fold says when long and recursive functions print as their names.
type Fold uint8

// The choices. JSON is never folded.
const (
	FoldAuto   = Fold(workspace.FoldAuto) // on a terminal and in HTML
	FoldAlways = Fold(workspace.FoldAlways)
	FoldNever  = Fold(workspace.FoldNever)
)

func (f Fold) String() string { return workspace.Fold(f).String() }

// A Status is the exit status of the wae command.
type Status int

// The statuses. Of several, the highest counts.
const (
	StatusOK          Status = 0
	StatusFailed      Status = 1 // a program, test or check failed
	StatusMisused     Status = 2 // a wrong call, or a file that cannot be read
	StatusInterrupted Status = 130
)
