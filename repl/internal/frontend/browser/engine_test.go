package browser

import (
	"encoding/json"
	"strings"
	"testing"
	"unicode/utf16"
)

const (
	square    = "{with {x {+ 4 2}} {* x x}}"
	factorial = "{rec {fact {fun {n} {if {= n 0} 1 {* n {call fact {- n 1}}}}}} {call fact 3}}"
	closure   = "{with {x 3} {with {f {fun {y} {+ x y}}} {with {x 5} {call f 4}}}}"
)

func about(text string, s settings) subject { return subject{Text: text, Settings: s, Width: 70} }

// ask goes through JSON, as the page does.
func ask[T any](t testing.TB, e *Engine, r request) T {
	t.Helper()
	question, _ := json.Marshal(r)
	var out struct {
		Answer T
		Error  string
	}
	if err := json.Unmarshal(e.Answer(t.Context(), question), &out); err != nil || out.Error != "" {
		t.Fatalf("%s: %v %s", question, err, out.Error)
	}
	return out.Answer
}

func cut(text string, at stretch) string {
	return string(utf16.Decode(utf16.Encode([]rune(text))[at.From:at.To]))
}

func same[T comparable](t *testing.T, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s:\n got %v\nwant %v", what, got, want)
	}
}

func contains(t *testing.T, got, want string) {
	t.Helper()
	if !strings.Contains(got, want) {
		t.Errorf("%q lacks %q", got, want)
	}
}

func TestBadRequestsGetErrors(t *testing.T) {
	for question, want := range map[string]string{
		`{`:                              "JSON",
		`{"ask":"sing","text":"1"}`:      "no question",
		`{"ask":"rows","text":""}`:       "no program",
		`{"ask":"outcome","text":"{+}"}`: "bad syntax",
		`{"ask":"rows","text":"1","settings":{"mode":"idle"}}`: "no mode idle",
		`{"ask":"detail","text":"1","from":1}`:                 "no row 1",
		`{"ask":"detail","text":"1","from":-1}`:                "no row -1",
		`{"ask":"pick","text":"{+ 1 2}","choice":1}`:           "no part 1",
		`{"ask":"view","text":"1","name":"sea"}`:               "no view",
		`{"ask":"export","text":"1","name":"doc"}`:             "no format",
		`{"ask":"problem","name":"art"}`:                       "no topic",
	} {
		var out response
		json.Unmarshal(new(Engine).Answer(t.Context(), []byte(question)), &out)
		contains(t, out.Error, want)
	}
}

func TestOutcomes(t *testing.T) {
	for _, c := range []struct {
		text     string
		settings settings
		want     string
	}{
		{closure, settings{}, "7"},
		{closure, settings{Model: "dynamic"}, "9"},
		{"{with {x 5} {+ x {with {x 3} x}}}", settings{Subst: "take2"}, "10"},
		{"{let {[x 1]} {+ x 2 3}}", settings{Lang: "plai"}, "6"},
		{":lazy\n{with {x {/ 1 0}} 7}", settings{}, "7"},
		{":lazy\n{with {x {/ 1 0}} 7}", settings{Mode: "eager"}, "error: division by zero"},
		{":lazy {with {x {/ 1 0}} 7}", settings{}, "7"},
		{":subst take4\n:lazy\n{with {y x} {with {x 2} {+ x y}}}", settings{}, "4"},
		{"{define a 1}\n{+ a 1}\n{define a 5}", settings{}, "2"},
		{`(run "{+ 1 2}")`, settings{}, "3"},
		{"{rec {f f} f}", settings{}, "never finishes"},
	} {
		same(t, c.text, ask[outcome](t, &Engine{}, request{Ask: "outcome", subject: about(c.text, c.settings)}).Summary, c.want)
	}
}

func TestARunsErrorHasItsPlace(t *testing.T) {
	const text = "; 𝑥 is not x\n{with {x 1} {+ x y}}"
	same(t, "culprit", cut(text, ask[outcome](t, &Engine{}, request{Ask: "outcome", subject: about(text, settings{})}).Error.stretch), "y")
}

func TestDocuments(t *testing.T) {
	for name, want := range map[string]string{"latex": `\end{document}`, "markdown": "[mul]  = 36\n```", "html": "&lt;b&gt;"} {
		contains(t, ask[string](t, &Engine{}, request{Ask: "export", Name: name, subject: about("{with {<b> 6} {* <b> <b>}}", settings{})}), want)
	}
}

func TestContrast(t *testing.T) {
	contains(t, ask[string](t, &Engine{}, request{Ask: "contrast", Name: "compare", subject: about(square, settings{})}), "lazy works harder")
	contains(t, ask[string](t, &Engine{}, request{Ask: "contrast", Name: "models", subject: about(closure, settings{})}), "dynamic")
}

func TestTheModelsVerdictIsOnTheChosenSubstitution(t *testing.T) {
	verdict := func(text string, s settings) string {
		return ask[string](t, &Engine{}, request{Ask: "contrast", Name: "models", subject: about(text, s)})
	}
	for _, model := range []string{"subst", "env", "dynamic"} {
		take2 := settings{Subst: "take2", Model: model}
		same(t, model, verdict("{with {x 5} {with {x 3} x}}", take2), "Substitution goes wrong here: its outcome with take2 is “5”, but with the right definition “3”.")
		same(t, model, verdict(square, take2), "They agree.")
		contains(t, verdict("{+ {with {z 5} {with {z 3} z}} "+closure+"}", take2), "“10”. Environments and dynamic scope part at line 1")
	}
}

func TestViews(t *testing.T) {
	for text, want := range map[string]string{
		":debruijn " + square:                  "{with {+ 4 2} {* [0] [0]}}",
		":ast {+ 1 2}":                         "(Add (Num 1) (Num 2))",
		":derive {+ 1 2}":                      "eval({+ 1 2}) = 3",
		":calls " + factorial:                  "{call fact 2} = 2",
		":alpha {fun {x} x} {fun {y} y}":       "alpha-equal",
		":apply {+ x y}[5/x][6/y]":             "{+ 5 6}",
		":desugar {with {x 1} x}":              "{call {fun {x} x} 1}",
		":derive {+ 1 {/ 1 0}}":                "division by zero",
		":scope {with {x 1} y}":                "free instance",
		":takes {with {x 5} {with {y x} y}}":   "skip-named",
		"{with {x 5} {with {y x} y}}\n:rules ": "eval(",
	} {
		s := about(text, settings{})
		s.Program = 1
		r := ask[reading](t, &Engine{}, request{Ask: "read", subject: s})
		contains(t, ask[struct{ Text string }](t, &Engine{}, request{Ask: "view", Name: r.Programs[r.Chosen].View, subject: s}).Text, want)
	}
}

func FuzzAnswer(f *testing.F) {
	for _, seed := range []string{square, factorial, ":apply x[1/x]", ":named {with 1 [0]}", "1. {+ 1 2}\n= 3", "\ufeff{+ 1\r\n", ":alpha x", "{define {f} 1}"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		var e Engine
		for _, question := range []string{"read", "rows", "detail", "choices", "pick"} {
			for from := range 3 {
				r, _ := json.Marshal(request{Ask: question, subject: about(text, settings{}), From: from, Count: 3})
				if answer := e.Answer(t.Context(), r); !json.Valid(answer) {
					t.Fatalf("%s: %s", question, answer)
				}
			}
		}
	})
}
