package command_test

import (
	"context"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/wae/wae/repl"
	"github.com/wae/wae/repl/internal/shell/vocabulary"
	"github.com/wae/wae/repl/internal/teaching/help"
	"github.com/wae/wae/trace"
)

func runScript(ctx context.Context, o repl.Options, text string) (out, errOut string, status repl.Status) {
	var stdout, stderr strings.Builder
	s := repl.New(strings.NewReader(""), &stdout, &stderr, o)
	s.Run(ctx, "script", text)
	status = s.Close()
	return stdout.String(), stderr.String(), status
}

func TestAllThatHelpSuggestsWorks(t *testing.T) {
	t.Chdir(t.TempDir())
	os.WriteFile("mine.txt", []byte("{+ 1 2} = 3"), 0o644)
	var scripts []string
	for c := range vocabulary.Commands() {
		scripts = append(scripts, "{define one 1}\n:reset\n{define one 1}\n"+c.Example, ":help "+c.Name)
	}
	for _, topic := range help.Topics() {
		if scripts = append(scripts, strings.Join(topic.Try, "\n"), ":help "+topic.Names[0]); topic.Try == nil {
			t.Errorf("%s has nothing to try", topic.Names[0])
		}
	}
	for _, script := range scripts {
		out, errOut, status := runScript(t.Context(), repl.Options{Width: 80}, script)
		if status != repl.StatusOK && !strings.Contains(errOut, "free identifier") {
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
	page, _ := os.ReadFile("../../../../docs/reference/commands.md")
	for c := range vocabulary.Commands() {
		if usage := "`" + strings.TrimSpace(":"+c.Name+" "+strings.ReplaceAll(c.Usage, "|", `\|`)) + "`"; !strings.Contains(string(page), usage) {
			t.Errorf("docs/reference/commands.md lacks %s", usage)
		}
	}
}

func TestAnInterruptedExportLeavesNoFile(t *testing.T) {
	t.Chdir(t.TempDir())
	ctx, cancel := context.WithTimeout(t.Context(), 50*time.Millisecond)
	defer cancel()
	_, errOut, status := runScript(ctx, repl.Options{MaxSteps: -1}, ":export out.html {rec {f {fun {n} {call f {+ n 1}}}} {call f 0}}\n{+ 1 2}")
	if left, _ := os.ReadDir("."); status != repl.StatusInterrupted || len(left) > 0 || strings.Count(errOut, "interrupted") != 1 {
		t.Errorf("status %d, files %v: %s", status, left, errOut)
	}
}

// Whatever a script says, the session must not panic, hang, or let a control character through.
func FuzzScript(f *testing.F) {
	for c := range vocabulary.Commands() {
		f.Add(":lazy\n{define f {fun {x} {call f y}}}\n"+c.Example+"\n:"+c.Name, uint8(0))
	}
	f.Add(":subst take1\n:quiz {with {x 5} {fun {x} x}}\nhint\n{fun {5} 5}\nskip", uint8(1))
	f.Add(":lang plai\n:need\n:env\n{deffun {f a b} {and a {b}}}\n:explain {letrec {[g {λ {} h}] [h {let* {[k +]} {k 1}}]} {f 1 g}}\n:derive\n:models\n:scope", uint8(80))
	const stateful = "(deffun (mk) (defvar n (mvec 0 'a)) (lambda (k) (vec-set! n 0 n) (set! k \"s\") (cond [k (map box (list n))] [else n])))"
	for c := range vocabulary.Commands() {
		f.Add(":lang smol\n"+stateful+" (defvar c (mk)) (c 1)\n:"+c.Name+"\n:"+c.Name+" (let* ([x 1] [y (c x)]) (when y x 2))", uint8(80))
	}
	f.Add(":lang smol\n:subst take1\n:believe flat-env\n:need\n(deffun (first p) (p 1))\n:normal (lambda (list) (first list))\n:graph\n:takes\n:apply (let () (defvar y x) y)[y/x]", uint8(60))
	f.Add(`(test (run "{/ 1 0}") =error> "z*o") {test 1 => 2}`, uint8(2))
	f.Add("{with {x 5} {+ x x}}\n[subst] = {+ 5 x}\n--> error", uint8(200))
	f.Fuzz(func(t *testing.T, text string, variant uint8) {
		if strings.Contains(text, ":load") || strings.Contains(text, ":save") || strings.Contains(text, ":export") || strings.Contains(text, ":example") {
			return // They reach outside the script.
		}
		var out strings.Builder
		s := repl.New(strings.NewReader(text), &out, &out, repl.Options{MaxSteps: 200, Show: 20, Width: int(variant) % 97, Format: trace.Formats()[int(variant)%5]})
		switch variant / 100 {
		case 0:
			s.Run(t.Context(), "fuzz", text)
		case 1:
			s.Test(t.Context(), "-")
		default:
			s.Check(t.Context(), repl.CheckOptions{}, "-")
		}
		if s.Close(); strings.ContainsAny(out.String(), "\x00\a\b\r\x1b") {
			t.Errorf("a control character came through: %q", out.String())
		}
	})
}
