package terminal

import (
	"slices"
	"testing"

	"github.com/wae/wae/repl/internal/shell/console"
)

func TestEachTerminalsSequences(t *testing.T) {
	for want, sequences := range map[console.Key][]string{
		wordLeft:         {"Od", "[5D", "O5D", "[1;9D", "[1;3D", "[1;6D", "\x1b[D", "\x1bOD", "b", "B"},
		wordRight:        {"Oc", "[5C", "[1;9C", "[1;7C", "\x1b[C", "f"},
		console.Left:     {"[D", "[1D", "[1;2D", "[d", "[1;129D"},
		console.Up:       {"[1;5A", "Oa", "\x1b[A"},
		console.Home:     {"[H", "OH", "[1~", "[7~", "[1;5H", "[7^"},
		console.End:      {"[F", "[4~", "[8$", "[1;2F"},
		console.PageDown: {"[6~", "[6;5~"},
		deleteKey:        {"[3~", "[3;2~", "[3$"},
		deleteWordRight:  {"[3;5~", "[3;3~", "[3^", "\x1b[3~", "d"},
		console.Enter:    {"OM"},
		altEnter:         {"\r"},
		model:            {"[>84;0;0c"},
		unknown:          {"[[A", "[[E", "OP", "[15~", "[11^", "[Z", "[?1;2c", "é", "界", "😀", "x"},
	} {
		for _, sequence := range sequences {
			text := "\x1b" + sequence + "z"
			for cut := 1; cut < len(text); cut++ {
				if got := keysOf(text[:cut], text[cut:]); !slices.Equal(got, []console.Key{want, 'z'}) {
					t.Errorf("%q cut at %d: %v, want %v", text, cut, got, want)
				}
			}
		}
	}
}

func TestAnEscapeSwallowsNoOtherKey(t *testing.T) {
	for text, want := range map[string][]console.Key{
		"\x1b\x1b":      {console.Escape, console.Escape},
		"\x1b\x03":      {console.Escape, console.Ctrl('c')},
		"\x1b[1;\x03":   {unknown, console.Ctrl('c')},
		"\x1bO\r":       {unknown, console.Enter},
		"\x1b[é":        {unknown, 'é'},
		"\x1b\x1b\x1bb": {console.Escape, console.Escape, wordLeft},
	} {
		if got := keysOf(text); !slices.Equal(got, want) {
			t.Errorf("%q: %v, want %v", text, got, want)
		}
	}
}

func keysOf(pieces ...string) (keys []console.Key) {
	for _, e := range decodeChunks(pieces...) {
		keys = append(keys, e.Key)
	}
	return keys
}
