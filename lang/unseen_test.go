package lang_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/wae/wae/lang"
)

// A portrait is all that can be seen of an outcome, down to the environments and the contents that its value and its store lead to.
type portrait struct {
	strings.Builder
	outcome lang.Outcome
	seen    map[string]bool // environments and addresses, by their names
}

func portray(o lang.Outcome) string {
	p := portrait{outcome: o, seen: map[string]bool{}}
	if o.Err != nil && o.Err.Kind == lang.ErrLimit { // Finish sets the count, and may add to the hint.
		fmt.Fprint(&p, o.Err, " after ", o.Steps)
	} else {
		p.WriteString(summary(o))
	}
	if o.Err != nil {
		fmt.Fprint(&p, " at ", o.Err.Span.Start, o.Err.Span.End, " beside ", o.Err.Related.Start, o.Err.Related.End)
	} else {
		p.term(o.Value)
	}
	if o.Store != nil {
		fmt.Fprint(&p, "\nnumbered ", o.Store.Numbered())
		p.environment(nil)
		// A function that substitution left in the store is the same as its closure in E0.
		return strings.NewReplacer("<(lambda", "(lambda", ", E0>", "").Replace(p.String())
	}
	return p.String()
}

func (p *portrait) isNew(name string) bool {
	was := p.seen[name]
	p.seen[name] = true
	return !was
}

func (p *portrait) term(t *lang.Term) {
	switch {
	case t.Kind() == lang.Closure, t.Kind() == lang.Promise:
		p.environment(t.Environment())
	case t.Kind() == lang.Address && p.isNew(t.String()):
		contents := p.outcome.Store.Contents(t)
		fmt.Fprint(p, "\n", t, " = ", contents)
		p.term(contents)
	case t.Fits(lang.MaxPrinted):
		for i := range t.Len() {
			p.term(t.Part(i))
		}
	}
}

func (p *portrait) environment(e *lang.Environment) {
	if !p.isNew(e.Name()) {
		return
	}
	bindings := e.Bindings(p.outcome.Steps)
	if p.outcome.Store != nil {
		bindings = p.outcome.Store.Bindings(e)
	}
	fmt.Fprint(p, "\n", e.Name(), " = ", bindings, " in ", e.Parent().Name())
	for _, b := range bindings {
		p.term(b.Value)
	}
	p.environment(e.Parent())
}

// agree finishes a run by the rules, and fails if the machine answers otherwise. It returns the machine's outcome if there is one.
func agree(r *rapid.T, run *lang.Run) (outcome lang.Outcome, answered bool) {
	unseen, answered := run.Unseen()
	for range run.Steps() {
	}
	traced := run.Finish()
	if !answered || result(traced) == "loop" && result(unseen) == "limit" { // Finish asks the rules then.
		return traced, false
	}
	if want, got := portray(traced), portray(unseen); want != got {
		r.Fatalf("%s under %s and %s\nthe rules: %s\nthe machine: %s", run.Program(), run.Config().Model, run.Config().Mode, want, got)
	}
	return unseen, true
}

func TestTheMachineAgreesWithTheRules(t *testing.T) {
	type way struct {
		lang.Model
		lang.Mode
	}
	answered := map[way]int{}
	defined := definitions(t, "{define sum {fun {n} {if {< n 1} one {+ n {call sum {- n 1}}}}}}", "{define one {- 3 2}}")
	settings := []string{"%s", "%s", "{with {x %s} {with {y {+ x 1}} {with {f {fun {z} y}} {if {f 0} f f}}}}", "{letrec {{a {+ b 1}} {b %s} {c max}} {c a b}}",
		"{with {f {fun {} {max x one}}} {let* {{x %s} {one 7} {max min}} {f}}}", "{not {fun {x} %s}}", "{{fun {x y} x} %s}"}
	for _, open := range []bool{false, true} {
		forPrograms(t, open, func(r *rapid.T, c lang.Config, program *lang.Term) {
			text := fmt.Sprintf(rapid.SampledFrom(settings).Draw(r, "setting"), program)
			if rapid.Bool().Draw(r, "definitions") {
				c.Definitions, text = defined, "{with {x {call sum 2}} "+text+"}"
			}
			c.MaxSteps, program = rapid.SampledFrom([]int{500, 500, 20}).Draw(r, "limit"), parsePLAI(t, text)
			c.Model = rapid.SampledFrom(lang.Models()).Draw(r, "model")
			run := c.Start(t.Context(), program)
			if _, ok := agree(r, run); ok {
				answered[way{c.Model, c.Mode}]++
			}
			if traced, untraced := summary(run.Finish()), summary(c.Eval(t.Context(), program)); traced != untraced {
				r.Fatalf("under %s, traced: %s\nuntraced: %s", c.Model, traced, untraced)
			}
		})
	}
	for _, model := range lang.Models() {
		for _, mode := range lang.Modes() {
			if n := answered[way{model, mode}]; n < 100 {
				t.Errorf("the machine answered only %d times under %s and %s, so little was compared", n, model, mode)
			}
		}
	}
}

// shapes are what a stateWriter draws from, by sort. In them, N is a number, L a list, V a vector of two,
// B a box, S a string, F a function of a number, A any value, and D something that is done for its effect.
var shapes = map[rune]struct{ leaves, forms, assigning []string }{
	'N': {[]string{"0", "1", "2", "n", "n", "m", "1.5"},
		[]string{"(+ N N)", "(- N 1)", "(F N)", "(F N)", "(vec-ref V N)", "(left V)", "(right V)", "(unbox B)", "(length L)", "(first L)", "(vec-len V)", "(begin D N)", "(begin N)",
			"(if A N N)", "(cond [A N] [(< N N N) D N] [else N])", "(let ([m N] [l L]) D N)", "(let* ([n N] [m N]) N)", "(let* () N)", "(foldl + N L)",
			"(foldr (lambda (x m) D N) N L)", "(foldl (lambda (x y m) N) N L L)", "(remainder N N)", "(quotient N 2)", "A",
			"(letrec ([go (lambda (m) (if (< m 1) N (go (- m 1))))]) D (go 2))"},
		[]string{"(let () (defvar m N) D (deffun (f x) N) N)", "(let* ([y N] [x N]) (defvar m N) N)", "(letrec ([m N] [f F]) (defvar x 1) N)", "(cond [A (defvar n N) N] [else 0])"}},
	'L': {[]string{"l", "l", "'(1 2)", "empty"},
		[]string{"(list N N)", "(cons N L)", "(rest L)", "(cdr L)", "(append L L)", "(append)", "(reverse L)", "(map F L)", "(map + L L)", "(map list L)", "(filter F L)", "(filter even? L)", "(foldr cons L L)"}, nil},
	'V': {[]string{"v"}, []string{"(mvec N N)", "(mpair N A)", "(vector A N)", "(let ([v V]) D v)"}, nil},
	'B': {[]string{"b"}, []string{"(box N)", "(newbox A)"}, nil},
	'S': {[]string{`"a"`, "s"}, []string{"(string-append S S)"}, nil},
	'F': {[]string{"f", "f", "add1", "odd?"}, []string{"(lambda (x) N)", "(lambda (m) D N)", "(let ([m N]) (lambda (x) N))", "(lambda (x y) x)"},
		[]string{"(let () (defvar m N) (deffun (g x) (set! m (+ m x)) N) g)", "(lambda (x) (defvar m N) N)", "(lambda (x) (set! x N) x)"}},
	'A': {[]string{"n", "l", "v", "#f", "'a", "true", "s"},
		[]string{"N", "L", "V", "B", "S", "F", "D", "(eq? A A)", "(equal? A A)", "(eq? L L)", "(eq? S S)", "(eq? F F)", "(equal? V V)", "(cons A A)", "(append L A)", "(car A)", "(map A A)",
			"(empty? A)", "(cons? A)", "(number? A)", "(and A A)", "(or A A)", "(not A)", "(A A)", "(cond)", "nobody"}, nil},
	'D': {[]string{"(void)", "(set-left! v 5)"},
		[]string{"(vec-set! V N A)", "(set-right! V A)", "(set-box! B A)", "(setbox b N)", "(when A D)", "(unless A D D)", "(cond [A D])"},
		[]string{"(set! n N)", "(set! n N)", "(set! m N)", "(set! l L)", "(set! f F)", "(set! v V)", "(set! s A)", "(set! odd? F)", "(when A (defvar x A) D)"}},
}

// A stateWriter draws programs of the level smol.
type stateWriter struct {
	writer
	assigns bool // or else substitution can run them
}

func (w stateWriter) fill(shape string, depth int) string {
	var text strings.Builder
	for _, r := range shape {
		sort, isSort := shapes[r]
		switch {
		case !isSort:
			text.WriteRune(r)
		case depth == 0 || w.pick("form", "form", "leaf") == "leaf":
			text.WriteString(w.pick(sort.leaves...))
		case w.assigns:
			text.WriteString(w.fill(w.pick(slices.Concat(sort.assigning, sort.assigning, sort.forms)...), depth-1))
		default:
			text.WriteString(w.fill(w.pick(sort.forms...), depth-1))
		}
	}
	return text.String()
}

func TestTheMachineAgreesOnState(t *testing.T) {
	answered := map[lang.Model]int{}
	rapid.Check(t, func(r *rapid.T) {
		w := stateWriter{writer{T: r}, rapid.Bool().Draw(r, "assigns")}
		c := lang.Config{Model: rapid.SampledFrom(lang.Models()).Draw(r, "model")}
		programs := []string{`(defvar n 1) (defvar l (list 0 1)) (defvar v (mvec 1 0)) (defvar b (box 2)) (defvar s "a") (deffun (f x) (+ x 1))` + w.pick("", "(defvar m 0)", "(defvar m 0)")}
		for range 5 {
			programs = append(programs, w.fill(w.pick("N", "N", "A", "D D", "(defvar f F) N", "(deffun (f x) D N) N", "(defvar l L) L", "(defvar z (begin A z))", "(deffun (length x) N) N"), 3))
		}
		for _, text := range programs {
			r.Log(text)
			items, err := parseProgram(t, text, c.Store)
			if err != nil {
				r.Fatal(err)
			}
			for run := range c.Runs(t.Context(), items) {
				outcome, ok := agree(r, run)
				c.Store = outcome.Store // Later programs go on from what the machine has built.
				if ok && c.MaxSteps != 0 {
					answered[run.Config().Model]++
				}
			}
			c.MaxSteps = rapid.SampledFrom([]int{300, 300, 300, 5, 12}).Draw(r, "limit")
		}
	})
	for _, model := range lang.Models() {
		if answered[model] < 300 {
			t.Errorf("the machine answered only %d times under %s, so little was compared", answered[model], model)
		}
	}
}

func TestTheMachineKnowsEveryPredefinedName(t *testing.T) {
	for _, name := range lang.SMoL.Predefined() {
		items, err := parseProgram(t, "(list "+name+")", nil)
		if err != nil {
			t.Fatal(err)
		}
		if _, ok := (lang.Config{}).Start(t.Context(), items[0]).Unseen(); !ok {
			t.Errorf("a program that uses %s is left to the rules", name)
		}
	}
}

func TestAStoppedRunSaysSoIfItsAssignmentsAreDropped(t *testing.T) {
	for limit, isKept := range map[int]bool{10_000: true, 3_000_000: false} {
		items, _ := parseProgram(t, "(defvar l empty) (deffun (grow) (set! l (cons 1 l)) (grow)) (grow)", nil)
		var last lang.Outcome
		for run := range (lang.Config{MaxSteps: limit}).Runs(t.Context(), items) {
			last = run.Finish()
		}
		grew, _ := printed(t, lang.Config{Store: last.Store}, "(cons? l)", nil)
		if (grew == "#t") != isKept || strings.Contains(last.Err.Message, "too large to keep") == isKept {
			t.Errorf("after %q, (cons? l) is %s", last.Err.Message, grew)
		}
	}
}

// These are long enough for Finish to use the machine, and end in ways that the properties' programs are too short for.
func TestLongRunsWithState(t *testing.T) {
	const wait = "(deffun (wait n) (if (= n 0) 0 (wait (- n 1)))) "
	for text, want := range map[string]string{
		"(defvar n 0) (deffun (tick) (set! n (+ n 1)) (when (< n 9000) (tick))) (tick) n":    "9000",
		"(defvar l (list 1)) (defvar m (begin (wait 3000) (cons 0 l))) (eq? l (rest m))":     "#t",
		"(let ([v (mvec 0)]) (wait 3000) (vec-set! v 0 v) (list (equal? v (mvec v)) v))":     "(#t #0=#(#0#))",
		"(deffun (grow l) (grow (cons (mvec 1 2) l))) (grow empty)":                          "limit",
		`(deffun (double s) (double (string-append s s))) (begin (wait 3000) (double "ab"))`: "limit",
		"(defvar n 0) (deffun (spin) (set! n 1) (spin)) (begin (wait 3000) (spin))":          "loop",
	} {
		if got, _ := printed(t, lang.Config{MaxSteps: 200_000}, wait+text, nil); got != want {
			t.Errorf("%s: %s, want %s", text, got, want)
		}
	}
}
