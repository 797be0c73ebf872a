package terminal

import (
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/wae/wae/repl/internal/shell/console"
)

func TestWordKeysAndCuts(t *testing.T) {
	engine, err := newEngine()
	if err != nil {
		t.Fatal(err)
	}
	defer engine.close()
	keys := map[rune]console.Key{'w': console.Ctrl('w'), 'd': deleteWordRight, 'b': wordLeft, 'f': wordRight,
		'k': console.Ctrl('k'), 'u': console.Ctrl('u'), 'y': console.Ctrl('y'), 'e': console.End, 'a': console.Home}
	for _, c := range []struct{ before, keys, after string }{ // A caret is the cursor.
		{"{+ 1 größe^}", "w", "{+ 1 ^}"},
		{"{with {x ^1}", "w", "{with {^1}"},
		{"{+ 1 {- ^", "w", "{+ 1 {^"},
		{"{+ 1 {- 2 3}}^", "w", "{+ 1 {- 2 3}^"},
		{"{+ ^is-zero?}}", "d", "{+ ^}}"},
		{"{+ 1^ -1/2.5e3}", "d", "{+ 1^}"},
		{"{+ 1^}}", "d", "{+ 1^}"},
		{"{+ grö^ße 1}", "d", "{+ grö^ 1}"},
		{"{+ x שם}}^", "b", "{+ x ^שם}}"},
		{"{{+ 界 y^}}", "bbb", "{{^+ 界 y}}"},
		{"{f^ {{größe}} 1}", "f", "{f {{größe^}} 1}"},
		{"1^}} ", "f", "1}} ^"},
		{"{+ 1\n  ^2}", "w", "{+ ^2}"},
		{"1 ; a long é note^", "ww", "1 ; a long ^"},
		{"x;note^", "w", "x^"},
		{`"two words^`, "w", `"two ^`},
		{"^", "wdbfku", "^"},
		{"a ^b", "kekay", "b^a "},
		{"a ^b\nc", "kekay", "b^a \nc"},
		{"a b^", "wauwey", "a b^"},
		{"a b c^", "wwyy", "a b cb c^"},
		{"a ^b c d", "ddwey", " da b c^"},
	} {
		head, tail, _ := strings.Cut(c.before, "^")
		e := editor{Terminal: &Terminal{engine: engine}, buffer: buffer{[]rune(head + tail), utf8.RuneCountInString(head)}}
		for _, key := range c.keys {
			e.handle(event{Key: keys[key]})
		}
		if got := e.beforeCursor() + "^" + string(e.text[e.cursor:]); got != c.after {
			t.Errorf("%q and %s: %q, want %q", c.before, c.keys, got, c.after)
		}
	}
}
