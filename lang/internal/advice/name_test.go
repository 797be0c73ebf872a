package advice

import (
	"strings"
	"testing"
)

func TestOnName(t *testing.T) {
	for name, want := range map[string]string{"x+1": "{+ x 1}", "my-name": "{define my-name 5}", "true": "True?", "totla": "did you mean total?",
		"y": "nothing binds it", "х": `"\u0445"`} {
		if got := OnName(name, []string{"x", "total"}, false); !strings.Contains(got, want) {
			t.Errorf("%s: got %s, want %s", name, got, want)
		}
	}
}

func TestOnFunction(t *testing.T) {
	for name, want := range map[string]string{"lamda": "did you mean lambda?", "times": "this level writes times as *", "f": "",
		"mix": "", "get": "", "lte": "did you mean let?", "map": "Racket has map, but this level does not"} {
		if got := OnFunction(name, []string{"if", "lambda", "let", "max"}); got != want {
			t.Errorf("%s: got %q, want %q", name, got, want)
		}
	}
}
