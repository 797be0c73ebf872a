package history

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
)

func add(t *testing.T, path string, entries ...string) []string {
	t.Helper()
	for _, entry := range entries {
		if err := Append(path, entry); err != nil {
			t.Error(err)
		}
	}
	loaded, err := Load(path)
	if err != nil {
		t.Error(err)
	}
	return loaded
}

// Released files must always load, so testdata/version-1 never changes.
func TestVersion1(t *testing.T) {
	want := []string{":trace", "{with {x 5} ; five\n  {< x \"é\"}}"}
	if got := add(t, "testdata/version-1"); !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
	path := filepath.Join(t.TempDir(), "new", "folder", "history")
	add(t, path, want...)
	written, _ := os.ReadFile(path)
	if released, _ := os.ReadFile("testdata/version-1"); string(written) != string(released) {
		t.Errorf("wrote %q", written)
	}
}

func TestADamagedLineCostsOnlyItself(t *testing.T) {
	path := filepath.Join(t.TempDir(), "history")
	os.WriteFile(path, []byte(header+"\x00\xff\n\"one\"\n{oops\n\"two\"\n\"cut sh"), 0o600)
	if got := add(t, path, "three"); !slices.Equal(got, []string{"one", "two", "three"}) {
		t.Errorf("got %q", got)
	}
}

func TestAFileWithoutTheHeaderIsNeverChanged(t *testing.T) {
	for text, entries := range map[string]int{
		strings.Repeat("a note\n", 3000): 0, "no newline": 0, "\n": 0, "# wae history notes\n": 0, "1\n": 0, "notes\n" + header: 0, "\"one\"\n\"two\"\n": 2,
	} {
		folder := t.TempDir()
		path := filepath.Join(folder, "notes")
		os.WriteFile(path, []byte(text), 0o644)
		before, _ := os.Stat(path)
		loaded, loadErr := Load(path)
		if err := Append(path, "1"); !errors.Is(err, ErrForeign) || !errors.Is(loadErr, ErrForeign) || len(loaded) != entries {
			t.Errorf("%.20q: %q, %v, %v", text, loaded, loadErr, err)
		}
		now, _ := os.ReadFile(path)
		after, _ := os.Stat(path)
		if beside, _ := os.ReadDir(folder); string(now) != text || after.Mode() != before.Mode() || len(beside) != 1 {
			t.Errorf("%.20q became %.20q, mode %v, among %v", text, now, after.Mode(), beside)
		}
	}
}

func TestFilesThatAreItsOwn(t *testing.T) {
	for text, entries := range map[string]int{
		"": 1, "\ufeff# wae history 1\r\n\"one\"\r\n": 2, "# wae history 2\n" + strings.Repeat("\"later\"\n", 3000): 3001,
	} {
		path := filepath.Join(t.TempDir(), "history")
		os.WriteFile(path, []byte(text), 0o600)
		if got := add(t, path, "new"); len(got) != entries {
			t.Errorf("%.20q: %d entries", text, len(got))
		}
	}
}

func TestWritersAtOnceLoseNothingWhileItIsCutBack(t *testing.T) {
	path := filepath.Join(t.TempDir(), "history")
	os.WriteFile(path, []byte(header+strings.Repeat("\"old\"\n", 2*maxEntries-20)), 0o600)
	var writers sync.WaitGroup
	for writer := range 4 {
		writers.Go(func() {
			for i := range 15 {
				add(t, path, fmt.Sprint(writer, i))
			}
		})
	}
	writers.Wait()
	got := add(t, path)
	if recent := slices.DeleteFunc(slices.Clone(got), func(e string) bool { return e == "old" }); len(recent) != 60 || len(got) != maxEntries+40 {
		t.Errorf("%d entries, %d of them new", len(got), len(recent))
	}
}

func TestPath(t *testing.T) {
	state := t.TempDir()
	t.Setenv("XDG_STATE_HOME", state)
	for chosen, want := range map[string]string{"": filepath.Join(state, "wae", "history"), "mine": "mine"} {
		t.Setenv("WAE_HISTORY", chosen)
		if got, err := Path(); got != want || err != nil {
			t.Errorf("got %s, %v", got, err)
		}
	}
}
