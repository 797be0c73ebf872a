package semantics_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
)

func smolProgram(t *testing.T, text string) []*lang.Term {
	t.Helper()
	d, _, err := lang.Read(lang.NewSource("input", "("+text+")").At(lang.SMoL))
	if err != nil {
		t.Fatal(text, err)
	}
	items, err := lang.ParseProgram(d.Items, nil)
	if err != nil {
		t.Fatal(text, err)
	}
	return items
}

func TestWhereABeliefAboutStateParts(t *testing.T) {
	right := semantics.Under(t.Context(), lang.Config{Store: new(lang.Store)})
	for _, c := range []struct{ text, likeliest string }{
		{"(defvar a (mvec 1)) (defvar b a) (vec-set! a 0 2) b", "defs-copy-structs prints #(1), from (defvar b #1) in item 1"},
		{"(defvar a (mvec 1)) (defvar idle a) (defvar b a) (vec-set! a 0 2) b", "defs-copy-structs prints #(1), from (defvar b #1) in item 2"},
		{"(defvar a 1) (deffun (f) a) (set! a 2) (f)", "deep-closure prints 1, from (deffun (f) a) in item 1"},
		{"(defvar a 1) (deffun (f) a) 5 (f)", "isolated-fun prints 5 error, from a in item 3"},
		{"(defvar v (mvec 1)) (vec-set! v 0 v) 3", "no-circularity prints error, from (vec-set! #1 0 #1) in item 1"},
	} {
		program := smolProgram(t, c.text)
		wrong := right.WrongPredictions(program...)[0]
		p, _ := semantics.PartPrograms(right, wrong.Rules, program)
		if got := fmt.Sprintf("%s prints %s, from %s in item %d", wrong.Belief, wrong.Output, p.Truth.Redex, p.Item); got != c.likeliest {
			t.Errorf("%s: %s", c.text, got)
		}
	}
}

// randomStateProgram makes up a program on a number n, a vector v and a function f, which it often rebinds.
func randomStateProgram(random *rand.Rand) string {
	choices := map[byte][]string{
		'N': {"1", "2", "n", "n", "(+ N N)", "(vec-ref V 0)", "(F N)", "(let ([n N]) B)", "(let ([v V]) B)", "(let ([f F]) B)",
			"(if (< N 2) N N)", "(foldl + 0 (map F (list N N)))", "(cond [(eq? V V) B] [else N])", "(letrec ([m N]) (+ m N))"},
		'V': {"v", "v", "(mvec N)", "(left (mpair V N))", "((lambda (v) S v) V)"},
		'F': {"f", "add1", "(lambda (n) B)", "(let ([n N]) (lambda (k) B))"},
		'S': {"(set! n N)", "(vec-set! V 0 N)", "(set! v V)", "(when (< N 2) S)"},
		'B': {"N", "N", "S N", "(defvar m n) S (+ m N)", "(deffun (g) N) S (g)"},
	}
	var expand func(text string, depth int) string
	expand = func(text string, depth int) string {
		var s strings.Builder
		for _, c := range []byte(text) {
			switch options := choices[c]; {
			case options == nil:
				s.WriteByte(c)
			case depth == 0:
				s.WriteString(expand(options[random.IntN(2)], 0))
			default:
				s.WriteString(expand(options[random.IntN(len(options))], depth-1))
			}
		}
		return s.String()
	}
	return expand("(defvar n 1) (defvar v (mvec n)) (deffun (f m) (+ m n)) N S N v n", 3)
}

func TestProgramsWithState(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	right := semantics.Under(t.Context(), lang.Config{Store: new(lang.Store), MaxSteps: 2000})
	inEnvironments := semantics.Under(t.Context(), lang.Config{Model: lang.ModelEnv, MaxSteps: 2000})
	for range 100 {
		text := randomStateProgram(random)
		program := smolProgram(t, text)
		if a, b := right.Output(program), inEnvironments.Output(program); a.String() != b.String() || a.Err != nil {
			t.Fatalf("%s prints %s (%v), but in environments %s", text, a, a.Err, b)
		}
		for _, wrong := range right.WrongPredictions(program...) {
			if _, found := semantics.PartPrograms(right, wrong.Rules, program); !found {
				t.Errorf("%s: %s prints %s, but never parts", text, wrong.Belief, wrong.Output)
			}
		}
		for course := range right.Courses(program) {
			end := course.End()
			halfWay := course.At(end.Steps / 2)
			for range 2 {
				if again := course.From(halfWay).End(); !semantics.SameOutcome(again, end) {
					t.Fatalf("%s: from %s the run ends otherwise", text, halfWay.Term)
				}
			}
		}
	}
}

func TestAStoppedRunIsNotLikeAFailure(t *testing.T) {
	rules := semantics.Under(t.Context(), lang.Config{Store: new(lang.Store), MaxSteps: 100})
	failed, stopped := rules.Output(smolProgram(t, "1 (/ 1 0)")), rules.Output(smolProgram(t, "(deffun (f n) (f (+ n 1))) 1 (f 0)"))
	if failed.String() != stopped.String() || stopped.IsLike(failed) || !failed.IsLike(rules.Output(smolProgram(t, "1 x"))) {
		t.Errorf("%s (%v), and %s (%v)", failed, failed.Err, stopped, stopped.Err)
	}
}
