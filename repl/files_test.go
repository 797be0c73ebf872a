package repl

import (
	"os"
	"strings"
	"testing"
)

func TestARefusedFileIsNotCalledLoaded(t *testing.T) {
	t.Chdir(t.TempDir())
	os.WriteFile("hw.rkt", []byte("#lang pl\n"), 0o600)
	if got := newConversation(t, Options{})("eager> :load hw.rkt"); !strings.Contains(got, "wae test hw.rkt") || strings.Contains(got, "loaded") {
		t.Errorf("got %s", got)
	}
}
