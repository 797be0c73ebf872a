package prompt

import (
	"errors"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/frontend/history"
	"github.com/wae/wae/repl/internal/shell/report"
)

// A recollection is the history, and the file that keeps it.
type recollection struct {
	entries []string
	path    string // "" before it is opened, and once it has failed
}

func (r *recollection) open(out *report.Reporter) {
	path, err := history.Path()
	r.path = path
	if err == nil {
		r.entries, err = history.Load(r.path)
	}
	r.giveUpOn(out, err)
}

func (r *recollection) add(out *report.Reporter, entry string) {
	entry = strings.TrimRight(entry, " \t\n")
	if entry == "" || len(r.entries) > 0 && r.entries[len(r.entries)-1] == entry {
		return
	}
	r.entries = append(r.entries, entry)
	if r.path != "" {
		r.giveUpOn(out, history.Append(r.path, entry))
	}
}

// giveUpOn stops using the file if there is an error, and warns of that.
func (r *recollection) giveUpOn(out *report.Reporter, err error) {
	if err == nil {
		return
	}
	hint := "set WAE_HISTORY to a file that you can write"
	if errors.Is(err, history.ErrForeign) {
		hint = "set WAE_HISTORY to the name of a new file"
	}
	out.Warning(&lang.Error{Message: "the history will not be kept: " + r.path + ": " + err.Error(), Hint: hint})
	r.path = ""
}
