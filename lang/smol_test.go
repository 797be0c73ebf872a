package lang_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"unsafe"

	"github.com/wae/wae/lang"
)

// The answers are Racket's, but where a name is declared twice.
var smolPrograms = []struct{ text, want string }{
	{`(defvar x 1) (set! x (+ x 1)) x (void) (list (void))`, `2 (#<void>)`},
	{`(deffun (make) (defvar n 0) (lambda () (set! n (add1 n)) n)) (defvar a (make)) (defvar b (make)) (a) (a) (b) a`, `1 2 1 #<procedure>`},
	{`(define v (vector 1 (box 2))) (define w v) (set-box! (vector-ref w 1) "a\n") v (eq? v w) (vec-len v)`, `#(1 #&"a\n") #t 2`},
	{`(define p (mpair 1 2)) (set-left! p (right p)) (set-right! p p) p (left p)`, `#0=#(2 #0#) 2`},
	{`(define v (vector 1)) (define c (vector v v 0)) c (vector-set! c 2 c) c`, `#(#(1) #(1) 0) #1=#(#0=#(1) #0# #1#)`},
	{`(define l '(1 2)) (define d (vector 0 l (cons 0 l))) (vector-set! d 0 d) d`, `#0=#(#0# #1=(1 2) (0 . #1#))`},
	{`(define b (box 0)) (set-box! b (list b b)) (unbox b)`, `#0=(#1=#&#0# #1#)`},
	{`(defvar v (mvec 1)) (vec-set! v 0 v) (defvar w (mvec (mvec 1))) (vec-set! (vec-ref w 0) 0 w) (equal? v w) (eq? v w)`, `#t #f`},
	{`'a '(a "b" (1 #t) ()) ''a (quote ()) (cons 1 2) (cdr (cons 1 2)) (append '(1) '(2) 3)`, `a (a "b" (1 #t) ()) (quote a) () (1 . 2) 2 (1 2 . 3)`},
	{`(map + '(1 2) '(3 4)) (filter odd? '(1 2 3)) (foldl cons empty '(1 2)) (foldr cons null '(1 2)) (map list '(1))`, `(4 6) (1 3) (2 1) (1 2) ((1))`},
	{`(reverse '(1 2)) (length '()) (cons? empty) (null? '()) (equal? '(1 "a") (list 1 "a")) (eq? (list 1) (list 1))`, `(2 1) 0 #f #t #t #f`},
	{`(remainder -7 2) (quotient -7 2.0) (even? 2.0) (number? 'a) (< 1 2 3) (< 1 3 2) (string-append "a" "b")`, `-1 -3.0 #t #f #t #f "ab"`},
	{`(cond [#f 1]) (cond [#f 1] [else (define x 2) x]) (when 0 1 2) (unless 0 1) (begin (define y 3) y)`, `2 2 3`},
	{`(deffun (fun + list) (+ list 2)) (fun * 3) (defvar first 5) first (let ([if list]) (if 1 2 3))`, `6 5 (1 2 3)`},
	{`(letrec ([f (lambda (n) f)]) (eq? f (f 1))) (letrec ([f (lambda (n) f)] [k (lambda () f)]) (list (eq? (k) (f 1)) (eq? k f)))`, `#t (#t #f)`},
	{`(letrec ([v (box 0)] [f (lambda () v)]) (eq? v (f))) (let* ([x 1] [x (+ x 1)]) (define y x) y)`, `#t 2`},
	{`(define g 1) (define v (box (lambda () g))) (let ([f (unbox v)]) (let ([g 2]) (f)))`, `1`},
	{`1 (defvar x y) (defvar y 2) x`, `1 uninitialized`},
	{`(letrec ([a b] [b 1]) a)`, `uninitialized`},
	{`(set! x 1) (defvar x 2)`, `uninitialized`},
	{`1 (defvar x 1) (defvar x 2)`, `syntax`},
	{`(deffun (f x) (defvar x 1) x) 1 (f 1)`, `1 syntax`},
	{`(let (x 1) x)`, `syntax`},
	{`(lambda () (defvar x 1))`, `syntax`},
	{`(+ 1 (defvar x 1))`, `syntax`},
	{`(vec-ref (mvec 1) 1)`, `bad-operand`},
	{`(first empty)`, `bad-operand`},
	{"\"gr\xf6\xdfe\"", `syntax`},
	{`(map + '(1) '())`, `bad-operand`},
	{`(unbox 1 2)`, `arity`},
	{`(set! x 1)`, `free-identifier`},
	{`(list ')`, `read`},
	{`(deffun (go) (go)) (go)`, `loop`},
	{`(defvar n 0) (deffun (go) (set! n 1) (go)) (go)`, `loop`},
	{`(defvar b (box 0)) (deffun (go) (if (< (unbox b) 50) (begin (set-box! b (add1 (unbox b))) (go)) b)) (go)`, `#&50`},
	{`(defvar old '(1)) (deffun (go l) (if (eq? l old) (go (list 1)) 0)) (go old)`, `0`},
	{`(deffun (go v) (go (mvec v v))) (go 1)`, `limit`},
}

func TestPrograms(t *testing.T) {
	for _, p := range smolPrograms {
		for _, model := range []lang.Model{lang.ModelSubst, lang.ModelEnv} {
			for _, watch := range []func(lang.Step){nil, func(lang.Step) {}} {
				if got, _ := printed(t, lang.Config{Model: model, MaxSteps: 3000}, p.text, watch); got != p.want {
					t.Errorf("%s, under %s:\n got %s\nwant %s", p.text, model, got, p.want)
				}
			}
		}
	}
}

func TestEveryStepPrintsUnderAnySettings(t *testing.T) {
	var configs []lang.Config
	for _, mode := range lang.Modes() {
		for _, model := range lang.Models() {
			configs = append(configs, lang.Config{Mode: mode, Model: model})
		}
		for b := lang.BeliefDeadEnvironment; b <= lang.BeliefNestedDef; b++ {
			configs = append(configs, lang.Config{Mode: mode, Model: lang.Model(b) % 3, Belief: b})
		}
	}
	for _, subst := range lang.Substs() {
		configs = append(configs, lang.Config{Subst: subst})
	}
	for _, c := range configs {
		c.MaxSteps = 60
		for _, p := range smolPrograms {
			unseen, _ := printed(t, c, p.text, nil)
			seen, _ := printed(t, c, p.text, func(s lang.Step) {
				if short := s.After.Excerpt(30).String(); len([]rune(short)) > 32 {
					t.Errorf("%s is no excerpt of 30 characters", short)
				}
			})
			if seen != unseen {
				t.Errorf("%+v: %s gives %s step by step, but %s at once", c, p.text, seen, unseen)
			}
		}
	}
}

func TestRoundTermsReadBack(t *testing.T) {
	for _, p := range smolPrograms {
		var terms []*lang.Term
		if items, err := parseProgram(t, p.text, nil); err == nil && !strings.Contains(p.text, "(fun ") {
			terms = items
			printed(t, lang.Config{MaxSteps: 60}, p.text, func(s lang.Step) { terms = append(terms, s.After.Term()) })
		}
		for _, term := range terms {
			text := term.String()
			if strings.Contains(text, "@E") || strings.Contains(text, ", E") {
				continue
			}
			d, _, err := lang.Read(lang.NewSource("", text).At(lang.SMoL))
			if err != nil {
				t.Fatalf("%s: %v", text, err)
			}
			if again, err := lang.ParseLoose(d, lang.SMoL); err != nil || !lang.AlphaEqual(term, again) || !term.Fits(len([]rune(text))) {
				t.Errorf("%s reads back as %s, %v", text, again, err)
			}
		}
	}
}

func TestStepsWithState(t *testing.T) {
	for text, want := range map[string]string{
		"(let ([v (mvec 1 2)]) (vec-set! v 0 9) v)": "[new] (let ([v #1]) (vec-set! v 0 9) v) #1=(mvec 1 2) [subst] (begin (vec-set! #1 0 9) #1) " +
			"[set] (begin #<void> #1) #1=(mvec 9 2) [begin] #1",
		"(map add1 (list 1))": "[map] (cons (add1 1) (map add1 (list))) [call] (cons 2 (map add1 (list))) [map] (cons 2 (list)) [list] (list 2)",
		"(let ([x 1]) (deffun (f y) y) (set! x 2))": "[bind] (begin (deffun (f y) y) (set! x 2)) @E1 [init] (begin #<void> (set! x 2)) @E1 " +
			"E1=[{x 1} {f <(lambda (y) y), E1>}] [begin] (set! x 2) @E1 [set] #<void> E1=[{x 2} {f <(lambda (y) y), E1>}]",
	} {
		var steps []lang.Step
		printed(t, lang.Config{}, text, func(s lang.Step) { steps = append(steps, s) })
		var story []string
		for _, s := range steps { // Only now, when the run is over, is each moment looked at.
			story = append(story, fmt.Sprintf("[%s] %s", s.Rule, s.After))
			for _, c := range s.Changes {
				if c.Address != nil {
					story = append(story, fmt.Sprintf("%s=%s", c.Address, s.After.Store().Contents(c.Address)))
				} else {
					story = append(story, fmt.Sprintf("%s=%s", c.Environment.Name(), s.After.Bindings(c.Environment)))
				}
			}
		}
		if got := strings.Join(story, " "); got != want {
			t.Errorf("%s:\n got %s\nwant %s", text, got, want)
		}
	}
}

func TestLaterProgramsSeeEarlierOnes(t *testing.T) {
	var c lang.Config
	for _, entry := range [][2]string{
		{"(defvar v (box 1)) (deffun (get) (unbox v)) (defvar fs (list (lambda () v)))", ""},
		{"(set-box! v 2) (get)", "2"},
		{"(defvar next (let ([n 0]) (lambda () (set! n (+ n 1)) n))) (next)", "1"},
		{"(next) (let ([v 0]) (set! v 1) ((first fs)))", "2 #&2"},
		{"(defvar v (box (+ 1 (unbox v)))) (get)", "3"},
		{"(next) (defvar list (/ 1 0))", "3 division-by-zero"},
		{"(list (next))", "(4)"},
	} {
		for range 2 { // A run does not disturb the store that it starts from.
			if got, _ := printed(t, c, entry[0], nil); got != entry[1] {
				t.Errorf("%s gives %s, want %s", entry[0], got, entry[1])
			}
		}
		_, c.Store = printed(t, c, entry[0], nil)
	}
}

func TestARunCanGoOnFromAnyMoment(t *testing.T) {
	const text = "(let ([n 0] [v (mvec 0)]) (deffun (tick) (set! n (+ n 1)) (vec-set! v 0 (cons n (vec-ref v 0)))) (tick) (tick) v)"
	for _, mode := range []lang.Mode{lang.Eager, lang.Need} {
		var states []lang.State
		want, _ := printed(t, lang.Config{Mode: mode}, text, func(s lang.Step) { states = append(states, s.After) })
		for _, state := range slices.Concat(states, states) {
			c := lang.Config{Mode: mode, Model: lang.ModelEnv, Store: state.Store()}
			if got := c.Eval(t.Context(), state.Term()).Text(); got != want || want != "#((2 1 . 0))" {
				t.Fatalf("from %s: %s, want %s", state, got, want)
			}
		}
	}
}

func TestLargeData(t *testing.T) {
	for text, want := range map[string]string{
		`(deffun (go s) (go (string-append s s))) (go "ab")`:                                          "limit",
		`(deffun (go l) (go (append l l l l l l l l l l l))) (go '(1))`:                               "limit",
		`(deffun (go n v) (if (= n 0) v (go (- n 1) (list v v)))) (equal? (go 80 1) (go 80 1))`:       "#t",
		`(deffun (go n l) (if (= n 0) l (go (- n 1) (append l l)))) (foldl + 0 (map - (go 14 '(1))))`: "-16384",
	} {
		if got, _ := printed(t, lang.Config{}, text, nil); got != want {
			t.Errorf("%s gives %.100s", text, got)
		}
	}
	got, _ := printed(t, lang.Config{}, "(deffun (go n v) (if (= n 0) v (go (- n 1) (mvec v v)))) (go 60 1)", nil)
	if len(got) > 1000 || !strings.HasSuffix(got, "#58#)") {
		t.Errorf("a deeply shared value prints as %.1000s", got)
	}
}

func TestBeliefs(t *testing.T) {
	for belief, c := range map[lang.Belief]struct{ text, truth, believed string }{
		lang.BeliefDeadEnvironment:    {"(deffun (k x) (lambda () x)) (defvar f (k 1)) (f)", "1", "free-identifier"},
		lang.BeliefDefsCopyStructs:    {"(defvar a (mvec (mvec 1) 1)) (let ([b a]) (vec-set! b 1 2) (vec-set! (left b) 0 2)) a", "#(#(2) 2)", "#(#(2) 1)"},
		lang.BeliefLazy:               {"(defvar a 1) (defvar b (* a 2)) (set! a 5) b (set! a 6) b", "2 2", "10 10"},
		lang.BeliefFunNotVal:          {"(deffun (f) 1) (f) (mvec f)", "1 #(#<procedure>)", "1 bad-operand"},
		lang.BeliefDeepClosure:        {"(defvar a 1) (deffun (f) (set! a (+ a 1)) a) (set! a 5) (f) (f)", "6 7", "2 2"},
		lang.BeliefFlatEnv:            {"(defvar a 1) (let ([a 2]) a) a", "2 1", "2 2"},
		lang.BeliefStructByRef:        {"(defvar a 1) (defvar v (mvec a)) (set! a 2) v (vec-set! v 0 3) a", "#(1) 2", "#(2) 3"},
		lang.BeliefIsolatedFun:        {"(defvar a 1) (deffun (f b) (abs b)) (deffun (g) a) (f 2) (g)", "2 1", "2 free-identifier"},
		lang.BeliefDefOrSet:           {"(defvar a 1) (deffun (f) (set! a 2) a) (f) a (set! b 3) b", "2 2 free-identifier", "2 1 3"},
		lang.BeliefNoCircularity:      {"(defvar v (mvec 1)) (vec-set! v 0 (list v)) 2", "2", "bad-operand"},
		lang.BeliefDefByRef:           {"(defvar a 1) (defvar b a) (set! b 2) a", "1", "2"},
		lang.BeliefCallByRef:          {"(defvar a 1) (deffun (f b) (set! b 2)) (f a) a", "1", "2"},
		lang.BeliefCallsCopyStructs:   {"(defvar v (mvec 1)) (deffun (f w) (vec-set! w 0 2)) (f v) v", "#(2)", "#(1)"},
		lang.BeliefStructsCopyStructs: {"(defvar v (mvec 1)) (defvar w (mvec (mvec v))) (vec-set! v 0 2) w", "#(#(#(2)))", "#(#(#(1)))"},
		lang.BeliefNestedDef:          {"(defvar a 1) (deffun (f) a) (defvar a 2) (f) a", "syntax", "1 2"},
	} {
		truth, _ := printed(t, lang.Config{}, c.text, nil)
		believed, _ := printed(t, lang.Config{Belief: belief}, c.text, nil)
		if truth != c.truth || believed != c.believed {
			t.Errorf("%s: %s gives %s, and under the belief %s", belief, c.text, truth, believed)
		}
	}
}

func TestATermIsSmall(t *testing.T) {
	if size := unsafe.Sizeof(lang.Term{}); size > 80 {
		t.Errorf("a term takes %d bytes, and a run makes millions", size)
	}
}
