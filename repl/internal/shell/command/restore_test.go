package command_test

import (
	"os"
	"strings"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl"
)

func TestDefinitionsComeBackWithTheValuesThatTheyGot(t *testing.T) {
	t.Chdir(t.TempDir())
	smol := repl.Options{Level: lang.SMoL}
	for _, c := range []struct {
		entries, want string // of a and b; a bar ends an entry
		saved         int
	}{
		{"(defvar a 1) | (defvar b a) | (defvar a 2)", "2 1", 3},
		{"(defvar a 1) | (defvar b 5) | (defvar a 2)", "2 5", 2},
		{"(defvar a 0) | (defvar a 1) | (defvar b a) | (defvar a 3) | (defvar a 2)", "2 1", 3},
		{"(defvar a 1) | (defvar b 5) | (defvar a (+ a b))", "6 5", 3},
		{"(deffun (f) a) (defvar a 1) | (defvar b (f)) | (defvar a 2)", "2 1", 4},
		{"(defvar a 0) (defvar b 1) | (defvar a b) | (defvar b (+ a 1)) | (defvar a 7)", "7 2", 5},
		{":lang full | {define k 1} :lang smol | (defvar b k) :lang full | {define k 2} :lang smol | (defvar a k)", "2 1", 4},
	} {
		made := strings.ReplaceAll(c.entries, "|", "\n:trace off\n") + "\n"
		for _, script := range []string{made + ":save! f.wae", ":load f.wae", made + ":reset\n:restore"} {
			out, errOut, _ := runScript(t.Context(), smol, script+"\na b")
			if got := strings.Join(strings.Fields(out), " "); got != c.want {
				t.Errorf("%s\n%s\ngives %q, want %q\n%s", c.entries, script, got, c.want, errOut)
			}
		}
		if text, _ := os.ReadFile("f.wae"); strings.Count(string(text), "def") != c.saved {
			t.Errorf("%s is saved as\n%s", c.entries, text)
		}
	}
}

func TestResetSaysThatItLeavesSMoL(t *testing.T) {
	for script, warns := range map[string]bool{":lang smol\n:reset\n1": true, ":lang smol\n:reset\n:lang smol\n1": false, ":lang plai\n:reset\n1": false} {
		_, errOut, status := runScript(t.Context(), repl.Options{}, script)
		if strings.Contains(errOut, "no longer smol") != warns || status != repl.StatusOK {
			t.Errorf("%q: status %d, %s", script, status, errOut)
		}
	}
}
