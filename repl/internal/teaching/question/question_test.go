package question

import (
	"context"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/teaching/tutor"
	"github.com/wae/wae/trace"
)

func entry(question, answer string) worksheet.Question {
	kind, _, _ := strings.Cut(question, " ")
	text := lang.NewSource("work", ":quiz "+question+"\n"+answer)
	at := text.Slice(0, len(":quiz "+question))
	return worksheet.Question{Kind: kind, At: at, Argument: at.From(len(":quiz " + kind)), Answer: text.From(at.End + 1)}
}

func mark(question, answer string) tutor.Report {
	return Mark(context.Background(), lang.Config{}, lang.Full, entry(question, answer))
}

// result is "doubt", "blank", "right", or the first mistake and its sentence.
func result(r tutor.Report) string {
	switch {
	case r.Doubts != nil:
		return "doubt: " + string(r.Doubts[0].Reason)
	case r.OK:
		return "right"
	}
	for _, v := range r.Verdicts {
		if v.Mark == tutor.Wrong {
			return append(v.Mistakes(), "wrong")[0] + ": " + v.Sentence()
		}
	}
	return "blank"
}

func TestAnswers(t *testing.T) {
	const omega = "{call {fun {x} {call x x}} {fun {x} {call x x}}}"
	for question, answers := range map[string]map[string][]string{
		"modes {with {x {/ 1 0}} 7}": {
			"right": {"eager: error\nlazy: 7", "= Lazy = 7, Eager = division by zero", "error (eager), 7 (lazy)", "eager: error; lazy: 7; need: 7",
				"Under eager evaluation it is an error, but under lazy evaluation it gives 7.", "- by value: error\n- by name: 7 (x is never used)",
				"eager: error ; lazy would not fail\nlazy: 7 because the error is never reached", "eager: error\nlazy: {with {x {/ 1 0}} 7} = 7", "(a) eager: error\n(b) lazy: 7"},
			"wrong-mode: 7 is what lazy":              {"eager: 7\nlazy: 7", "both: 7", "eager and lazy: 7"},
			"wrong-mode: an error is what eager":      {"both eager and lazy: error"},
			"wrong: under eager evaluation it does":   {"eager: error: x is free\nlazy: 7", "eager: error (free identifier)\nlazy: 7"},
			"wrong: you give no outcome for lazy":     {"eager: error", "eager: error\nlazy:"},
			"wrong: the program does not give 8 unde": {"eager: error\nlazy: 8", "eager: error\nlazy: 7\nneed: 8"},
			"blank": {"", "= ???", "eager:\nlazy: ?"},
			"doubt": {"error, 7", "7", "eager: error or 7\nlazy: 7", "eager: doesn't fail\nlazy: 7", "eager: error\nlazy: 7\nlazy: 8", "static: 7, dynamic: 7",
				"eager: error\nlazy: 7 ; = 8", "eager: error\nlazy: 7 (or 8)", "eager: error\nlazy: 7\n= 8", "eager: error\nlazy: 7\n8", "eager: error\n7\nlazy: 7", "not eager: error, lazy: 7"},
		},
		"modes {with {x " + omega + "} {/ 3 2}}": {"right": {"eager: loops forever, lazy: 1.5"}, "wrong": {"eager: error, lazy: 3/2"}},
		"modes {with {y x} {with {x 2} y}}":      {"right": {"both: error"}, "capture": {"eager: error, lazy: 2"}},
		"scopes {with {x 3} {with {f {fun {y} {+ x y}}} {with {x 5} {call f 4}}}}": {
			"right": {"static: 7, dynamic: 9", "lexical scope: 7\ndynamic scope: 9", "static (lexical): 7; dynamic: 9", "7 statically and 9 dynamically"},
			"dynamic-scope: 9 is what dynamic scope gives; under static scope x": {"static: 9, dynamic: 7"},
			"wrong-binder: 7 is what static":                                     {"static: 7, dynamic: 7"},
			"wrong:":                                                             {"static: -7, dynamic: 9"},
		},
		"scopes {with {x 3} {fun {y} x}}": {"right": {"static: {fun {y} 3}, dynamic: {fun {y} x}", "both: a function", "both: {fun {y} x}"}},
		"substitute {with {x x} {+ x y}}[7/x]": {
			"right":                             {"= {with {z 7} {+ z y}}", "{with {x 7} {+ x y}} ; the body is shadowed", "= {with {x x[7/x]} {+ x y}}\n= {with {x 7} {+ x y}}", "= {with {x 7} {+ x y}} = {+ 7 y}"},
			"take2: you replaced":               {"= {with {x 7} {+ 7 y}}"},
			"take1":                             {"= {with {7 7} {+ 7 y}}"},
			"skip-rebound":                      {"= {with {x x} {+ x y}}"},
			"wrong: you went on to reduce":      {"= {+ 7 y}"},
			"wrong: this is right so far":       {"= {with {x x[7/x]} {+ x y}}"},
			"wrong: here you have 8 where the ": {"= {with {x 8} {+ x y}}"},
			"doubt": {"= {with {x 7} {+ x y}", "= {with {x 7} {+ x y}} or {+ 7 y}", "= {with {x 7} {+ x y}}\n= {with {x 7} {+ 7 y}}", "= {with {x 7} {+ 7 y}}\n= {with {x 7} {+ x y}}",
				"= {with {x 7} {+ x y}} ; {with {x 7} {+ 7 y}}", "I do not know"},
		},
		"substitute {fun {y} {+ x y}}[{* y 2}/x]": {"right": {"{fun {z} {+ {* y 2} z}}"}, "capture: you put {* y 2}": {"{fun {y} {+ {* y 2} y}}"}},
		"substitute {+ x {* x y}}[1/x][2/y]":      {"right": {"{+ 1 {* 1 2}}"}, "no-substitution": {"{+ 1 {* 1 y}}"}},
		"substitute {+ x x}[1/x]":                 {"partial": {"{+ 1 x}"}},
		"free {with {x x} {with {y 1} {+ y z}}}": {
			"right":                            {"= z, x", "x z", "{x, z}", "x and z are free.", "free: x, z ; y is bound"},
			"skip-rebound: you left out x":     {"= z", "none"},
			"wrong-binder: you left out z":     {"= x"},
			"wrong-binder: y is not free":      {"= x, y, z"},
			"wrong: there is no w in the expr": {"x, z, w"},
			"doubt":                            {"x, z but not y", "X, z", "x, z\n= x", "x, z (and y)", "2"},
		},
		"free {fun {x} x}": {"right": {"none", "= {}", "∅", "There are no free identifiers."}},
		"debruijn {with {x 5} {with {y x} {+ x y}}}": {
			"right": {"= {with 5 {with [0] {+ [1] [0]}}}"},
			"wrong-binder: this x is in the expression":  {"= {with 5 {with [1] {+ [1] [0]}}}"},
			"wrong-binder: you counted from 1":           {"= {with 5 {with [1] {+ [2] [1]}}}"},
			"wrong-binder: you counted from the outer":   {"= {with 5 {with [0] {+ [0] [1]}}}"},
			"wrong-binder: here [0] means y, not x":      {"= {with 5 {with [0] {+ [0] [0]}}}"},
			"wrong: this still has its names":            {"= {with {a 5} {with {y a} {+ a y}}}"},
			"wrong: this y is bound":                     {"= {with 5 {with [0] {+ [1] y}}}"},
			"wrong: here you have 6 where the right ter": {"= {with 6 {with [0] {+ [1] [0]}}}"},
			"doubt": {"= {with 5 {with 0 {+ 1 0}}}", "= {with {x 5} {with {y [0]} {+ [1] [0]}}}"},
		},
		"debruijn {fun {x} {fun {x} {+ x z}}}": {"right": {"{fun {fun {+ [0] z}}}"}, "take2": {"{fun {fun {+ [1] z}}}"}},
		"named {with 5 {with 6 {+ [1] [0]}}}": {
			"right":                             {"= {with {a 5} {with {b 6} {+ a b}}}"},
			"take2: this a should be [1]":       {"= {with {a 5} {with {a 6} {+ a a}}}"},
			"wrong-binder: this b would be [0]": {"= {with {a 5} {with {b 6} {+ b a}}}"},
			"wrong-binder: nothing binds":       {"= {with {a 5} {with {b 6} {+ c b}}}"},
			"wrong: this still has its indices": {"= {with 5 {with 6 {+ [1] [0]}}}"},
		},
		"named {fun {+ [0] x}}": {"right": {"{fun {y} {+ y x}}"}, "capture": {"{fun {x} {+ x x}}"}},
		"break take2":           {"right": {"= {with {x 1} {with {x 2} x}}"}, "wrong: take2 gets this program right (1)": {"= {with {x 1} {with {y 2} x}}"}, "doubt": {"= {with x}"}},
		"break naive":           {"right": {"{with {y x} {with {x 2} y}}", ":lazy {with {y x} {with {x 2} y}}"}, "wrong": {"{with {x 1} x}", omega}},
		"break dynamic-scope":   {"right": {"{call {with {x 1} {fun {y} x}} 2}"}, "wrong": {"{with {x 1} {fun {y} x}}"}},
		"break safe":            {"doubt: safe is the right": {"1"}},
		"break tak2":            {"doubt: there is no belief": {"1"}},
		"mode {+ 1 2}":          {"doubt: there is no kind": {"3"}},
		"substitute {+ x 1}":    {"doubt: there is no substitution": {"3"}},
		"free ":                 {"doubt: the question has nothing": {""}},
	} {
		for want, texts := range answers {
			for _, text := range texts {
				if got := result(mark(question, text)); !strings.HasPrefix(got, want) {
					t.Errorf("%s\n%s\ngot %s, want %s", question, text, got, want)
				}
			}
		}
	}
}

func TestEveryExampleAndEveryBeliefHasAKey(t *testing.T) {
	var questions []Question
	for _, kind := range Kinds() {
		questions = append(questions, Made(context.Background(), kind, kind.Example()))
	}
	for _, other := range semantics.Under(context.Background(), lang.Config{}).Alternatives() {
		questions = append(questions, Made(context.Background(), Break, other.Belief.Name))
	}
	for _, q := range questions {
		key := trace.Printer{}.Render(q.Key(trace.Printer{Width: 30})...)
		if got := result(mark(strings.TrimPrefix(q.String(), ":quiz "), key)); got != "right" {
			t.Errorf("%s\n%s%s", q, key, got)
		}
	}
}

func TestSame(t *testing.T) {
	for _, c := range []struct {
		a, b string
		same bool
	}{
		{"free {fun {x} y}", "free (fun (z) y)", true},
		{"free {fun {x} y}", "debruijn {fun {x} y}", false},
		{"substitute x[1/x]", "substitute x[2/x]", false},
		{"break naive", "break capture", true},
		{"scopes {with {x 1} {fun {y} 2}}", "scopes {with {y 1} {fun {y} 2}}", false},
		{"free {", "free {", false},
	} {
		if Same(lang.Full, entry(c.a, ""), entry(c.b, "")) != c.same {
			t.Errorf("%s and %s: want %v", c.a, c.b, c.same)
		}
	}
}

func TestARoundKeepsThePartThatWasRight(t *testing.T) {
	r, p := NewRound(context.Background(), Made(context.Background(), Modes, "{with {x {/ 1 0}} 7}")), trace.Printer{}
	for _, answer := range []string{"what?", "both: 7"} {
		r.Answer(p, lang.NewSource("answer", answer))
	}
	r.Hint(p)
	if r.Finished() || r.Awaited() != "eager" {
		t.Fatal(r.open)
	}
	r.Answer(p, lang.NewSource("answer", "error"))
	if want := "Score: 1 of 2 answers right at the first try, with 1 hint."; !r.Finished() || r.Score() != want {
		t.Error(r.Score())
	}
}

func TestDamagedAnswersAreMarkedOrDoubted(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	pieces := strings.Split("{|}|[|]|(|)|[0]|[7/x]|[-1]| = |\n|;|,| x |eager: |lazy|static |both| error |\xff|é|'|#;|{}|eval(| because ", "|")
	damage := func(text string) string {
		at := random.IntN(len(text) + 1)
		return text[:at] + pieces[random.IntN(len(pieces))] + text[min(at+random.IntN(4), len(text)):]
	}
	for _, kind := range Kinds() {
		q := Made(context.Background(), kind, kind.Example())
		key := trace.Printer{}.Render(q.Key(trace.Printer{})...)
		for i := range 600 {
			argument, answer := kind.Example(), damage(key)
			if i%3 == 0 {
				argument = damage(argument)
			} else if i%3 == 1 {
				answer = damage(answer)
			}
			r := Mark(context.Background(), lang.Config{}, lang.Levels()[i/3%len(lang.Levels())], entry(kind.String()+" "+argument, answer))
			if text := r.Text(trace.Printer{Width: 80}); r.OK == (text != nil) || r.OK && r.Doubts != nil {
				t.Fatalf("%s %q, %q: %+v", kind, argument, answer, r)
			}
		}
	}
}
