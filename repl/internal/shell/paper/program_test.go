package paper_test

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl"
	"github.com/wae/wae/repl/internal/shell/workspace"
	"github.com/wae/wae/repl/internal/teaching/tutor"
)

func TestAWrongOutputNamesItsBelief(t *testing.T) {
	const program = "(defvar v (mvec 1))\n(defvar w v)\n(vec-set! w 0 2)\n1\nv\n(/ 1 0)\n"
	p := read(t, workspace.Settings{Level: lang.SMoL}, nil, program+"= 1 #(1) error\n")
	for report := range p.Reports(t.Context(), tutor.Rules{}) {
		v := report.Verdicts[0].Record()
		if slices.Index(v.Diagnoses, "defs-copy-structs") != 0 || v.Expected != "1 #(2) error" || !strings.Contains(v.Explanation, "of (defvar w v)") {
			t.Errorf("got %+v", v)
		}
	}
	if len(p.Problems) != 1 {
		t.Errorf("got %d problems", len(p.Problems))
	}
}

// stateful writes a number of the level smol. The vector v, the variable n and the function f are in scope.
func (a author) stateful(depth int, assigns bool) string {
	e := func() string { return a.stateful(depth-1, assigns) }
	if depth <= 0 {
		return a.pick("1", "2", "-3", "n", "(vec-ref v 0)")
	}
	forms := []string{"(+ %s %s)", "(let ([v (mvec %s 0)]) (vec-set! v 1 v) %s)", "(begin (vec-set! v 0 %s) %s)", "(let ([b (box %s)] [n 4]) (set-box! b %s) (unbox b))",
		"(first (map (lambda (n) %s) (list %s 2)))", "(cond [(< %s 1) 0] [else 'a \"b, c\" %s])", "(f (* %s %s))", "(foldl + %s (cons %s '(1)))",
		"(let* ([w v] [p (mpair w %s)]) (when #t (set-left! p %s)) (right p))", "(car (cons %s %s))", "(letrec ([g (lambda () %s)]) (- (g) %s))", "(/ %s %s)"}
	if assigns {
		forms = append(forms, "(begin (set! n %s) %s)", "((lambda (k) (defvar m %s) (deffun (h) (set! k m) k) (h) %s) 1)", "(letrec ([r %s]) (+ r %s))")
	}
	return fmt.Sprintf(a.pick(forms...), e(), e())
}

// statefulTrace returns the definitions that have no trace, and the trace of the rest.
func statefulTrace(t *testing.T, random *rand.Rand, widths ...int) printed {
	for {
		a := author{random, lang.SMoL}
		p := printed{definitions: "(defvar n 5)\n(deffun (f x) (+ x 1))\n", options: repl.Options{Level: lang.SMoL, Mode: lang.Modes()[max(a.IntN(5)-2, 0)],
			Model: lang.Models()[max(a.IntN(4)-1, 0)], Trace: true, Show: -1, MaxSteps: 150, Fold: repl.FoldNever, Width: widths[a.IntN(len(widths))]}}
		assigns := a.IntN(2) == 0
		program := "(defvar v (mvec 1 2))\n" + a.stateful(1+a.IntN(2), assigns) + "\n" + fmt.Sprintf(a.pick("(list v %s)", "(box %s)", "(+ 1 %s)", "(cons 1 (cons 2 (- %s)))"), a.stateful(a.IntN(2), assigns))
		var out, faults strings.Builder
		s := repl.New(nil, &out, &faults, p.options)
		s.Run(t.Context(), "input", p.definitions+program)
		s.Close()
		p.text = out.String() + faults.String()
		if !strings.Contains(faults.String(), "--max-steps") {
			return p
		}
	}
}

var allRight = regexp.MustCompile(`^right( right)*$`)

func TestEveryTraceWithStateIsRightInput(t *testing.T) {
	random, address := rand.New(rand.NewPCG(4, 4)), regexp.MustCompile(`#(\d+)([^=#\d])`)
	for i := range *traces / 2 {
		p := statefulTrace(t, random, 0, 40, 80)
		if i%2 == 0 {
			p.text = address.ReplaceAllString(p.text, "#${1}7$2")
		}
		if marks, said := p.mark(t, p.text); !allRight.MatchString(marks) {
			t.Error(said)
		}
	}
}

func TestAnAlteredTraceWithStateNeverPasses(t *testing.T) {
	random, numeral := rand.New(rand.NewPCG(5, 5)), regexp.MustCompile(` \d+\b`)
	for range *traces / 4 {
		p := statefulTrace(t, random, 0)
		rows := strings.Split(p.text, "\n")
		i := random.IntN(len(rows))
		claim, _, _ := strings.Cut(rows[i], ";")
		places := numeral.FindAllStringIndex(claim, -1)
		if places == nil || !strings.HasPrefix(claim, "[") && !strings.HasPrefix(claim, "  where") {
			continue
		}
		at := places[random.IntN(len(places))]
		rows[i] = claim[:at[0]] + " 777777" + claim[at[1]:]
		if marks, said := p.mark(t, strings.Join(rows, "\n")); !strings.Contains(marks, "wrong") {
			t.Error(said)
		}
	}
}
