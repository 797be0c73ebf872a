package repl

import (
	"context"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/wae/wae/repl/internal/help"
	"github.com/wae/wae/trace"
)

func runScript(ctx context.Context, o Options, text string) (out, errOut string, status Status) {
	var stdout, stderr strings.Builder
	s := New(strings.NewReader(""), &stdout, &stderr, o)
	s.Run(ctx, "script", text)
	status = s.Close()
	return stdout.String(), stderr.String(), status
}

func TestAllThatHelpSuggestsWorks(t *testing.T) {
	t.Chdir(t.TempDir())
	var scripts []string
	for _, c := range commands {
		scripts = append(scripts, "{define one 1}\n"+c.example, ":help "+c.name)
	}
	for _, topic := range help.Topics() {
		if scripts = append(scripts, strings.Join(topic.Try, "\n"), ":help "+topic.Names[0]); topic.Try == nil {
			t.Errorf("%s has nothing to try", topic.Names[0])
		}
	}
	for _, script := range scripts {
		out, errOut, status := runScript(t.Context(), Options{Width: 80}, script)
		if status != StatusOK && !strings.Contains(errOut, "free identifier") {
			t.Errorf("%s: %s", script, errOut)
		}
		for line := range strings.Lines(out) {
			if len([]rune(line)) > 80+len("\n") {
				t.Errorf("%s: too wide: %s", script, line)
			}
		}
	}
}

func TestTheDocsListEveryCommand(t *testing.T) {
	page, _ := os.ReadFile("../docs/commands.md")
	for _, c := range commands {
		if usage := "`" + strings.TrimSpace(":"+c.name+" "+strings.ReplaceAll(c.usage, "|", `\|`)) + "`"; !strings.Contains(string(page), usage) {
			t.Errorf("docs/commands.md lacks %s", usage)
		}
	}
}

func TestCompletion(t *testing.T) {
	t.Chdir(t.TempDir())
	os.Mkdir("my work", 0o700)
	os.WriteFile("my work/one.wae", nil, 0o600)
	s := New(nil, &strings.Builder{}, &strings.Builder{}, Options{})
	s.Run(t.Context(), "", "{define double 1} {define dozen 12}")
	for before, want := range map[string][]string{
		":tr":              {":trace "},
		":de":              {":debruijn", ":defs", ":derive", ":desugar"},
		":subst skip":      {"skip-named", "skip-rebound"},
		":example ch":      {"church "},
		":help capt":       {"capture "},
		":load my":         {"my work/"},
		":load my work/":   {"one.wae"},
		"{+ 1\n  {wi":      {"with "},
		":trace {call do":  {"double", "dozen"},
		":export a.md dou": {"double "},
		"{+ zz":            {},
	} {
		if partial, got := s.complete(before); !slices.Equal(got, want) || !strings.HasSuffix(before, partial) {
			t.Errorf("%q: %q completes to %q, want %q", before, partial, got, want)
		}
	}
}

func TestWhenEnterStartsAnotherLine(t *testing.T) {
	for entry, want := range map[string]bool{
		"{+ 1": true, "1 {+ 1 ; }": true, ":trace {+ 1": true, `(test (run "{+ 1`: true, "#| note": true, ":apply x[5": true,
		"{+ 1 2}": false, "{+ 1 2}}": false, "{+ 1)": false, ":load a{b": false, ":help {": false, ":oops {": false, `(test (run "{") =error> "x")`: false,
	} {
		if got := isUnfinishedEntry(entry); got != want {
			t.Errorf("%q: %v", entry, got)
		}
	}
}

func TestARefusedFileIsNotCalledLoaded(t *testing.T) {
	t.Chdir(t.TempDir())
	os.WriteFile("hw.rkt", []byte("#lang pl\n"), 0o600)
	if got := newConversation(t, Options{})("eager> :load hw.rkt"); !strings.Contains(got, "wae test hw.rkt") || strings.Contains(got, "loaded") {
		t.Errorf("got %s", got)
	}
}

func TestAnInterruptedExportLeavesNoFile(t *testing.T) {
	t.Chdir(t.TempDir())
	ctx, cancel := context.WithTimeout(t.Context(), 50*time.Millisecond)
	defer cancel()
	_, errOut, status := runScript(ctx, Options{MaxSteps: -1}, ":export out.html {rec {f {fun {n} {call f {+ n 1}}}} {call f 0}}\n{+ 1 2}")
	if left, _ := os.ReadDir("."); status != StatusInterrupted || len(left) > 0 || strings.Count(errOut, "interrupted") != 1 {
		t.Errorf("status %d, files %v: %s", status, left, errOut)
	}
}

// Whatever a script says, the session must not panic, hang, or let a control character through.
func FuzzScript(f *testing.F) {
	for _, c := range commands {
		f.Add(":lazy\n{define f {fun {x} {call f y}}}\n"+c.example+"\n:"+c.name, uint8(0))
	}
	f.Add(":subst take1\n:quiz {with {x 5} {fun {x} x}}\nhint\n{fun {5} 5}\nskip", uint8(1))
	f.Add(`(test (run "{/ 1 0}") =error> "z*o") {test 1 => 2}`, uint8(2))
	f.Add("{with {x 5} {+ x x}}\n[subst] = {+ 5 x}\n--> error", uint8(200))
	f.Fuzz(func(t *testing.T, text string, variant uint8) {
		if strings.Contains(text, ":load") || strings.Contains(text, ":save") || strings.Contains(text, ":export") || strings.Contains(text, ":example") {
			return // They reach outside the script.
		}
		var out strings.Builder
		s := New(strings.NewReader(text), &out, &out, Options{MaxSteps: 200, Show: 20, Width: int(variant) % 97, Format: trace.Formats()[int(variant)%5]})
		switch variant / 100 {
		case 0:
			s.Run(t.Context(), "fuzz", text)
		case 1:
			s.Test(t.Context(), "-")
		default:
			s.Check(t.Context(), CheckOptions{}, "-")
		}
		if s.Close(); strings.ContainsAny(out.String(), "\x00\a\b\r\x1b") {
			t.Errorf("a control character came through: %q", out.String())
		}
	})
}
