package lang_test

import (
	"context"
	"errors"
	"strings"
	"testing"

	"github.com/wae/wae/lang"
)

// offerIn returns the program at the end of the first clause of a hint, if that is one.
func offerIn(hint string) *lang.Term {
	hint, _, _ = strings.Cut(hint, "; the level plai")
	if strings.Contains(hint, "as in") {
		return nil
	}
	_, offer, _ := strings.Cut(strings.Replace(hint, "? ", ": ", 1), ": ")
	term, _ := lang.ParseString(offer)
	return term
}

func hintFor(t *testing.T, text string) (string, lang.Span) {
	_, err := lang.ParseString(text)
	fault, ok := errors.AsType[*lang.Error](err)
	if !ok {
		t.Fatalf("%s reads", text)
	}
	return fault.Hint, fault.Span
}

func TestAnOfferedProgramMeansWhatWasMeant(t *testing.T) {
	for text, want := range map[string]string{
		"{if0 5 1 2}": "2", "{if0 {- 1 1} 1 2}": "1", "{call + 1 2}": "3", "{bind {{x 1}} x}": "1", "{let {[x 1] [y 2]} {+ x y 3}}": "6",
		"{let* {{x 1} {y x}} y}": "1", "{- 10 1 2}": "7", "{- 5}": "-5", "{5 - 2}": "3", "{*2 3}": "6", "{4*2}": "8", "{plus 1 2}": "3", "{with x 5 x}": "5",
		"{with {x 5} {y 6} {+ x y}}": "11", "{with {x 5} {y x} {z 1} {+ y z}}": "6",
		"{{lambda {a b} {- a b}} 5 3}": "2", "{with {f {fun {x} x}} {f 3}}": "3", "{with {add {fun {a} {fun {b} {* a b}}}} {add 2 3}}": "6",
		"{letrec {{f {λ {n} {if0 n 1 {* n {f {- n 1}}}}}}} {f 3}}": "6", "{wiht {x 1} x}": "1", "{avec {x 2} {+ x 4}}": "6", "{IF True 1 2}": "1", "{{+ 1 2}}": "3", "{call {fun x x} 1}": "1",
	} {
		hint, at := hintFor(t, text)
		offer := offerIn(hint)
		if offer == nil {
			t.Errorf("%s: no program in: %s", text, hint)
		} else if got := result(lang.Config{}.Eval(t.Context(), parse(t, text[:at.Start]+offer.String()+text[at.End:]))); got != want {
			t.Errorf("%s: %s gives %s, want %s", text, hint, got, want)
		}
	}
}

func TestNoProgramIsOfferedWhereNoneWouldDo(t *testing.T) {
	for _, text := range []string{"{sqrt 4}", "{max 1 2}", "{call max 1 2}", "{let {{x y} {y x}} x}", "{letrec {{a 1} {b a}} b}", "{cond {True 1}}",
		"{call {fun {x} x} 1 2}", "{+ 1 2 {sqrt 4}}", "{if0 1 2}", "{< 1 2 3}", "{and 1 2}", "{sq {k}}", "{lambda {x} {f {g}}}"} {
		if hint, _ := hintFor(t, text); hint == "" || offerIn(hint) != nil && !strings.Contains(hint, " A ") {
			t.Errorf("%s: %s", text, hint)
		}
	}
}

func TestTheHintNamesTheLevelPLAI(t *testing.T) {
	for text, want := range map[string]bool{"{{fun {x} x} 1}": true, "{+ 1 2 3}": true, "{add1 2}": true, "{and 1 2}": true, "{1 + 2}": false, "{with {x} x}": false} {
		if hint, _ := hintFor(t, text); strings.Contains(hint, ":lang plai") != want {
			t.Errorf("%s: %s", text, hint)
		}
	}
}

func TestALevelIsOfferedOnlyWhereTheProgramWorks(t *testing.T) {
	c := lang.Config{Definitions: map[string]*lang.Term{"first": parse(t, "{fun {x} x}")}}
	for _, text := range []string{"(let ([x 1]) (set! x 2) x)", "(map add1 (list 1 2))", "(when #t 1)", "(cond [#t 1] [else 2])", "(foo 1)",
		"(add1 1 2)", "(+ 1 2 #t)", "(+ 1 2 3)", "(first 1)", "(let ([list add1]) (list 1))", "(lambda (x) (sqrt x))", "(even? 2)"} {
		d, _, _ := lang.Read(lang.NewSource("", text))
		hint, isOffered := c.SyntaxError(t.Context(), d, lang.Full).Hint, false
		for _, level := range lang.Levels() {
			program, err := lang.Parse(d, level)
			works := err == nil && c.Unbound(program, 1) == nil && c.Eval(t.Context(), program).Err == nil
			if want := works && !isOffered; strings.Contains(hint, ":lang "+level.String()) != want {
				t.Errorf("%s works at %s: %v, but the hint is: %s", text, level, works, hint)
			}
			isOffered = isOffered || works
		}
	}
	if hint, _ := hintFor(t, "(let ([x 1]) (call/cc x))"); strings.Contains(hint, ":lang") || !strings.Contains(hint, "Racket has call/cc") {
		t.Errorf("without the definitions: %s", hint)
	}
}

func TestTheHintNamesAModeThatFinishes(t *testing.T) {
	const sum = "{rec {s {fun {n a} {if {= n 0} a {s {- n 1} {+ a n}}}}} {s 1000 0}}"
	for _, c := range []struct {
		config     lang.Config
		text, want string
	}{
		{lang.Config{}, "{with {x " + omega + "} 1}", "finish under :lazy"},
		{lang.Config{Mode: lang.Lazy, MaxSteps: 100_000}, sum, ":need shares"},
		{lang.Config{Mode: lang.Lazy, MaxSteps: 100_000}, countUp, "base case"},
	} {
		if err := c.config.Eval(t.Context(), parsePLAI(t, c.text)).Err; err == nil || !strings.Contains(err.Hint, c.want) {
			t.Errorf("%s: %+v", c.text, err)
		}
	}
}

func TestAnOutcomeAsAnError(t *testing.T) {
	if _, err := (lang.Config{}).Eval(t.Context(), parse(t, "{+ 1 2}")).Result(); err != nil {
		t.Errorf("a good run gives %v", err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := (lang.Config{}).Eval(ctx, parse(t, countUp)).Result(); !errors.Is(err, context.Canceled) {
		t.Errorf("an interrupted run gives %v", err)
	}
}

func TestHintsAtTheLevelPLAI(t *testing.T) {
	for text, want := range map[string]string{
		"{cond [{= 1 1} 2] [else 3]}": "one if for each clause", "{set! x 1}": "Racket has set!, but", "{map add1 1}": "Racket has map, but", "{else 1}": "has no else", "{equal? 1 1}": "as =", "{lamda {x} x}": "did you mean lambda?",
		"{iff 1 2 3}": "did you mean if?", "{double 2}": "{define {double x} …}", "{{lambda {x} {x * 2}} 3}": "{* x 2}", "{let loop {[i 0]} i}": "no named let",
		"{let {x 1 y 2} x}": "{let {[x 1] [y 2]} {+ x y}}", "{let {[x 1] {+ x 1}}}": "the body is missing", "{let {[x 1] [y x]} y}": "write let*",
	} {
		program, err := lang.ParseOne(lang.NewSource("", text), lang.PLAI)
		if err == nil {
			_, err = lang.Config{}.Eval(t.Context(), program).Result()
		}
		if fault, _ := err.(*lang.Error); fault == nil || !strings.Contains(fault.Hint, want) {
			t.Errorf("%s: got %v (%+v), want a hint with %s", text, err, fault, want)
		}
	}
	d, _, _ := lang.Read(lang.NewSource("", "{define {f x x} x}"))
	if _, _, err := lang.ParseDefinition(d, lang.PLAI); err == nil || !strings.Contains(err.Error(), "1:14: bad `define' syntax in {define {f x x} x}") {
		t.Errorf("got %v", err)
	}
}
