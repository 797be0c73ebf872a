package lang_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/wae/wae/lang"
)

func TestSpellings(t *testing.T) {
	for text, want := range map[string]string{
		"(with [x 2] (* x x))":                 "{with {x 2} {* x x}}",
		"{+ 1 ; one\n #| a #| b |# |# #;9 2}":  "{+ 1 2}",
		"{+ #;#;1 {2} 3 4}":                    "{+ 3 4}",
		"{if #t {then-do 1} {else-do #false}}": "{if True 1 False}",
		"{+\u00a01\u20032}":                    "{+ 1 2}",
		"{with {with 5} with}":                 "{with {with 5} with}",
		"{+ 1+ add3?}":                         "{+ 1+ add3?}",
		"{+ größe שם}":                         "{+ größe שם}",
		"{+ 2/4 -6/3}":                         "{+ 1/2 -2}",
		"{+ .5 5.}":                            "{+ 0.5 5.0}",
		"{+ 1e3 1E-7}":                         "{+ 1000.0 1e-7}",
		"{+ +007 -0.0}":                        "{+ 7 -0.0}",
		"{+ -inf.0 -nan.0}":                    "{+ -inf.0 +nan.0}",
	} {
		if got := parse(t, text).String(); got != want {
			t.Errorf("%q reads as %s, want %s", text, got, want)
		}
	}
}

func TestFaultsPointAndAdvise(t *testing.T) {
	for _, c := range []struct{ text, want, hint string }{
		{"{+ 1 2", "read 1:1 unmatched `{'", "add }"},
		{"{+ (* 1 2} 3}", "read 1:10 `}' does not match `('", "type )"},
		{"é\r\n\r #|", "read 3:2 unmatched `#|'", "|#"},
		{"{+ é 1/0}", "read 1:6 the fraction `1/0' has a zero denominator", "{/ 1 0}"},
		{"1+2i", "read 1:1 the numeral `1+2i' is not supported", "42"},
		{"#xFF", "read 1:1 the numeral `#xFF' is not supported", "42"},
		{"{− 5 2}", "read 1:2 `−' (U+2212) only looks like `-'", "type -"},
		{"{+ x\u200b 2}", "read 1:5 invisible character U+200B", "delete"},
		{"{+ \xe9 2}", "read 1:4 the byte 0xE9 is not UTF-8", "UTF-8"},
		{"{+ 1 2 3}", "syntax 1:1 bad syntax in {+ 1 2 3}", "{+ {+ 1 2} 3}"},
		{"{1 + 2}", "syntax 1:1 bad syntax in {1 + 2}", "{+ 1 2}"},
		{"{+1 2}", "syntax 1:1 bad syntax in {+1 2}", "{+ 1 2}"},
		{"{f 3}", "syntax 1:1 bad syntax in {f 3}", "{call f 3}"},
		{"{with x 5 x}", "syntax 1:1 bad `with' syntax in {with x 5 x}", "{with {x 5} x}"},
		{"{With {x 1} x}", "syntax 1:1 bad syntax in {With {x 1} x}", "{with {x 1} x}"},
		{"(let ([x 1]) x)", "syntax 1:1 bad syntax in {let {{x 1}} x}", "{with {x 1} x}"},
		{"{wiht {x 1} x}", "syntax 1:1 bad syntax in {wiht {x 1} x}", "did you mean with?"},
		{"{fun {x y} x}", "syntax 1:1 bad `fun' syntax in {fun {x y} x}", "one parameter"},
		{"{+ {*} {-} {/}}", "syntax 1:1 bad syntax in {+ {*} {-} {/}}", "two operands"},
		{"{+ {*} {-}}", "syntax 1:4 bad syntax in {*}", "two operands"},
	} {
		_, err := lang.ParseString(c.text)
		fault, ok := errors.AsType[*lang.Error](err)
		if !ok {
			t.Errorf("%q: error is %v", c.text, err)
			continue
		}
		line, column := fault.Span.Position()
		if got := fmt.Sprintf("%s %d:%d %s", fault.Kind, line, column, fault.Message); got != c.want || !strings.Contains(fault.Hint, c.hint) {
			t.Errorf("%q:\n got %s (%s)\nwant %s (…%s…)", c.text, got, fault.Hint, c.want, c.hint)
		}
	}
}

func TestUnfinished(t *testing.T) {
	for text, want := range map[string]bool{"{+ 1": true, "{+ 1 ; }": true, "#| {": true, "#;": true, "{+ 1)": false, "}": false} {
		_, _, err := lang.Read(lang.NewSource("", text))
		if got := err.(*lang.Error).Unfinished; got != want {
			t.Errorf("%q: Unfinished is %v", text, got)
		}
	}
}

func TestLevels(t *testing.T) {
	_, err := lang.ParseOne(lang.NewSource("", "{fun {x} x}"), lang.WAE)
	if fault, _ := err.(*lang.Error); fault == nil || !strings.Contains(fault.Hint, ":lang flang") {
		t.Errorf("fun at the level wae: %v", err)
	}
	if term, err := lang.ParseOne(lang.NewSource("", "True"), lang.FLANG); err != nil || term.Kind() != lang.Id {
		t.Errorf("True at the level flang: %v, %v", term, err)
	}
}

func TestPositionOnAHugeLine(t *testing.T) {
	text := "\n" + strings.Repeat("é", 10_000) + "x"
	if line, column := lang.NewSource("", text).From(len(text) - 1).Position(); line != 2 || column != 10_001 {
		t.Errorf("got %d:%d", line, column)
	}
}

func FuzzRead(f *testing.F) {
	for _, seed := range []string{omega, countUp, "(if #t [then-do 1/2] [else-do -.5e3])", "#;#|a|#x ; y\n1+", `{"a" 'b}`, "{− \xff}",
		"{let* {[f {lam x {and x}}]} {letrec {{a {λ {} +}} {b 1}} {if0 {f b} {a} {- 1}}}}"} {
		f.Add(seed, false)
		f.Add(seed, true)
	}
	f.Fuzz(func(t *testing.T, text string, plai bool) {
		level := map[bool]lang.Level{true: lang.PLAI}[plai]
		term, err := lang.ParseOne(lang.NewSource("", text), level)
		if err != nil {
			if line, _ := err.(*lang.Error).Span.Position(); line < 1 {
				t.Fatalf("%v has no place", err)
			}
			return
		}
		if printed := term.String(); !strings.Contains(printed, "…") {
			if again := parsePLAI(t, printed); again.String() != printed || !lang.AlphaEqual(term, again) {
				t.Fatalf("%s reads back as %s", printed, again)
			}
		}
	})
}
