package prompt

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/shell/report"
	"github.com/wae/wae/repl/internal/shell/workspace"
)

func TestTheSignNamesWhatIsNotTheDefault(t *testing.T) {
	for settings, want := range map[workspace.Settings]string{
		{}: "eager> ",
		{Mode: lang.Need, Level: lang.WAE, Subst: lang.Take2, Trace: true}: "need wae take2 trace> ",
	} {
		if got := sign(settings).String(); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestEntriesAreRecalledWithOrWithoutAFile(t *testing.T) {
	folder := t.TempDir()
	notes := filepath.Join(folder, "notes")
	os.WriteFile(notes, []byte("a note\n"), 0o600)
	for path, warnings := range map[string]int{notes: 1, filepath.Join(folder, "history"): 0, folder: 1} {
		t.Setenv("WAE_HISTORY", path)
		var screen strings.Builder
		out := report.New(report.Device{Writer: &screen}, report.Device{Writer: &screen}, report.Options{}, &workspace.Settings{})
		var past recollection
		past.open(out)
		for _, entry := range []string{"1", "1 \n", "", "2"} {
			past.add(out, entry)
		}
		if !slices.Equal(past.entries, []string{"1", "2"}) || strings.Count(screen.String(), "will not be kept") != warnings {
			t.Errorf("%s: %q, %s", path, past.entries, &screen)
		}
	}
}
