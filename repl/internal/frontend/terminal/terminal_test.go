package terminal

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/wae/wae/repl/internal/shell/console"
)

// decodeChunks returns the events of bytes that arrive in the given pieces.
func decodeChunks(pieces ...string) (events []event) {
	chunks := make(chan []byte, len(pieces))
	for _, piece := range pieces {
		chunks <- []byte(piece)
	}
	close(chunks)
	d := decoder{chunks: chunks}
	for e, ok := d.next(); ok; e, ok = d.next() {
		events = append(events, e)
	}
	return events
}

func TestKeysSurviveBeingSplit(t *testing.T) {
	for text, want := range map[string][]console.Key{
		"aé€":                  {'a', 'é', '€'},
		"\x1b[A\x1bOD":         {console.Up, console.Left},
		"\x1b[1;5C\x1b[3~":     {wordRight, deleteKey},
		"\r\n\n\b":             {console.Enter, unknown, console.Enter, console.Backspace},
		"\x1b[99~x\x1b":        {unknown, 'x', console.Escape},
		"\x1b[200~a\x1b[201~b": {paste, 'b'},
	} {
		for cut := 1; cut < len(text); cut++ {
			var got []console.Key
			for _, e := range decodeChunks(text[:cut], text[cut:]) {
				got = append(got, e.Key)
			}
			if !slices.Equal(got, want) {
				t.Errorf("%q cut at %d: %v, want %v", text, cut, got, want)
			}
		}
	}
}

func TestEditingAnEntry(t *testing.T) {
	engine, err := newEngine()
	if err != nil {
		t.Fatal(err)
	}
	defer engine.close()
	p := console.Prompt{
		History:    []string{"first", "second"},
		Unfinished: func(entry string) bool { return missingClosers(entry) != "" },
		Complete:   func(string) (string, []string) { return "d", []string{"double", "dozen"} },
	}
	// A bar parts what arrives at different times.
	for typed, want := range map[string]string{
		"ac|\x1b[D|b|\r":                   "abc",
		"abc|\x7f|\x01|x|\r":               "xab",
		"one two|\x17|\x01|\x19|\r":        "twoone ",
		"{+ 1|\r|2}|\r":                    "{+ 1\n  2}",
		"{+ 1\r\t2}\r":                     "{+ 1\n\t2}",
		"\x1b[200~{+ 1\r\n2}\r\n\x1b[201~": "{+ 1\n2}",
		"\x1b[A|\x1b[A|\r":                 "first",
		"draft|\x1b[A|\x1b[B|\r":           "draft",
		"\x12|ir|\r":                       "first",
		"1|\x0f|2|\r":                      "1\n2",
		"\x1b[A|!|\x1b[A|\x1b[B|\r":        "second!",
		"\x1b[A|!|\x12|ir|\x07|\r":         "second!",
		"d|\t|\r":                          "do",
	} {
		e := editor{Terminal: &Terminal{engine: engine}, Prompt: p, recall: recall{at: len(p.History)}}
		done := slices.ContainsFunc(decodeChunks(strings.Split(typed, "|")...), e.handle)
		if !done || string(e.text) != want {
			t.Errorf("%q: %q, ended %v; want %q", typed, string(e.text), done, want)
		}
	}
}

func TestMissingClosers(t *testing.T) {
	for text, want := range map[string]string{"{+ 1 2}": "", "{with [x (+ 1": ")]}", "{+ 1 ; }": "}", "}}{": "}"} {
		if got := missingClosers(text); got != want {
			t.Errorf("%q: %q, want %q", text, got, want)
		}
	}
}

func TestTheBracketAtTheCursorIsPaired(t *testing.T) {
	const text = "{+ {* 2 3} 1}"
	var got []int
	for at, style := range highlight(text, len("{+ {* 2 3}"), nil) {
		if style.Underline {
			got = append(got, at)
		}
	}
	if !slices.Equal(got, []int{3, 9}) {
		t.Errorf("got %v", got)
	}
}

func TestAPipeIsNoTerminal(t *testing.T) {
	in, out, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	defer in.Close()
	defer out.Close()
	if columns, color := Inspect(out); columns != nil || color || Opener(in, out, out, false)() != nil {
		t.Error("it was taken for one")
	}
}
