package lang_test

import (
	"bytes"
	"encoding/json"
	"os"
	"slices"
	"testing"

	"github.com/wae/wae/lang"
)

// The traces are of random programs, reduced by an independent stepper written in Racket.
func TestTracesAgreeWithAnotherStepper(t *testing.T) {
	data, err := os.ReadFile("testdata/traces.jsonl")
	if err != nil || len(data) == 0 {
		t.Fatal("no traces:", err)
	}
	// Floats may be spelt otherwise there.
	respell := func(text string) string {
		d, _, _ := lang.Read(lang.NewSource("want", text))
		term, err := lang.ParseLoose(d, lang.Full)
		if err != nil {
			t.Fatal(err)
		}
		return term.String()
	}
	for line := range bytes.Lines(data) {
		var v struct {
			Mode, Subst, Program, Value, Error string
			Defines                            []string
			Steps                              [][2]string
		}
		if err := json.Unmarshal(line, &v); err != nil {
			t.Fatal(err)
		}
		c := lang.Config{Definitions: definitions(t, v.Defines...)}
		c.Subst, _ = lang.SubstNamed(v.Subst)
		c.Mode = lang.Modes()[slices.IndexFunc(lang.Modes(), func(m lang.Mode) bool { return m.String() == v.Mode })]

		steps, outcome := rewrite(t, c, parse(t, v.Program))
		var got [][2]string
		for _, step := range steps { // Printed only now: later steps must not have changed earlier ones.
			got = append(got, [2]string{step.Rule.String(), step.After.String()})
		}
		for i := range v.Steps {
			v.Steps[i][1] = respell(v.Steps[i][1])
		}
		want := v.Error
		if want == "" {
			want = respell(v.Value)
		}
		if !slices.Equal(got, v.Steps) || result(outcome) != want {
			t.Errorf("%s %s %s:\n got %v, %s\nwant %v, %s", v.Mode, v.Subst, v.Program, got, result(outcome), v.Steps, want)
		}
	}
}
