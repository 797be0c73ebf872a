// Package workspace holds all that commands and definitions change. It reads and writes nothing.
package workspace

import (
	"github.com/wae/wae/lang"
	"github.com/wae/wae/trace"
)

// Settings say how programs are read, run and shown.
type Settings struct {
	Trace, Explain bool
	Mode           lang.Mode
	Subst          lang.Subst
	Model          lang.Model
	Belief         lang.Belief
	Level          lang.Level
	Fold           Fold
	By             trace.By
	MaxSteps       int // as in lang.Config
	Show           int // the most steps to print; 0 for the usual amount, and negative for all
}

// A Workspace is the settings, the definitions and the last expression.
type Workspace struct {
	Settings
	Definitions *Definitions
	Last        *lang.Term      // what a command works on if it is given no expression
	Dropped     []Definition    // by the last :reset that dropped any, as in [Definitions.Replay]
	Progress    func(steps int) // as in lang.Config

	initial Settings
	program Program // the last of the level smol
}

// New returns a workspace without definitions.
func New(initial Settings) *Workspace {
	return &Workspace{Settings: initial, Definitions: NewDefinitions(), initial: initial}
}

// Reset forgets all but the initial settings.
func (w *Workspace) Reset() {
	w.Settings, w.Definitions, w.Last, w.program = w.initial, NewDefinitions(), nil, Program{}
}

// SetAside resets the workspace until the result is called, which brings back all that it held.
func (w *Workspace) SetAside() (bringBack func()) {
	before := *w
	w.Reset()
	return func() { *w = before }
}

// Config returns how to evaluate now, but for any belief.
func (w *Workspace) Config() lang.Config {
	c := lang.Config{Mode: w.Mode, Subst: w.Subst, Model: w.Model, Definitions: w.Definitions.Bodies(), MaxSteps: w.MaxSteps, Progress: w.Progress}
	if w.Level == lang.SMoL {
		c.Store = w.Definitions.Store
	}
	return c
}

// Snapshot is like Config, but later definitions do not change its result.
func (w *Workspace) Snapshot() lang.Config {
	w.Definitions.isLent = true
	return w.Config()
}
