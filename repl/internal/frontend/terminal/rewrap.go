package terminal

import (
	"os"
	"slices"
	"strconv"
	"strings"
	"time"
)

// No query tells whether a terminal rewraps its rows when it narrows, so those that do are known by name.
// Any other is taken not to: that mistake leaves a stale row, and the opposite one erases earlier output.

// askModel is answered by ESC [ > MODEL ; VERSION ; … c, even through ssh, where the environment is lost.
const askModel = "\x1b[>c"

func (t *Terminal) findWhetherItRewraps() bool {
	const patience = 250 * time.Millisecond
	t.write(askModel)
	var answer string
	select {
	case answer = <-t.models:
	case <-time.After(patience):
	}
	return knownToRewrap(answer, os.Getenv)
}

// knownToRewrap trusts the answer first, since a terminal may have inherited the environment of another.
func knownToRewrap(answer string, getenv func(string) string) bool {
	const tmux, screen, xterm, firstVTEVersion = "84", "83", "41", 5000
	model, rest, _ := strings.Cut(answer, ";")
	rest, _, _ = strings.Cut(rest, ";")
	version, _ := strconv.Atoi(rest)
	switch {
	case model == tmux, model == screen, (model == "61" || model == "65") && version >= firstVTEVersion:
		return true
	case model == xterm && getenv("TERM_PROGRAM") != "iTerm.app", getenv("XTERM_VERSION") != "": // iTerm2 answers as xterm does.
		return false
	}
	return getenv("WT_SESSION") != "" || getenv("KONSOLE_VERSION") != "" ||
		slices.Contains([]string{"Apple_Terminal", "iTerm.app", "vscode", "WezTerm", "ghostty", "mintty"}, getenv("TERM_PROGRAM")) ||
		slices.Contains([]string{"xterm-kitty", "xterm-ghostty", "alacritty", "foot"}, getenv("TERM"))
}
