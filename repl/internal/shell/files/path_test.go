package files

import (
	"runtime"
	"testing"
)

func TestExpandHome(t *testing.T) {
	t.Setenv("HOME", "home")
	t.Setenv("USERPROFILE", "home")
	paths := map[string]string{"~/a": "home/a", "~a": "~a", "a/~/b": "a/~/b", `~\a`: `~\a`}
	if runtime.GOOS == "windows" {
		paths[`~\a`] = `home\a`
	}
	for path, want := range paths {
		if got := ExpandHome(path); got != want {
			t.Errorf("%s: %s, want %s", path, got, want)
		}
	}
}
