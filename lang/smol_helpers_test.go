package lang_test

import (
	"io"
	"strings"
	"testing"

	"github.com/wae/wae/lang"
)

func parseProgram(t testing.TB, text string, earlier *lang.Store) ([]*lang.Term, error) {
	t.Helper()
	var data []lang.Datum
	for rest := lang.NewSource("input", text).At(lang.SMoL); ; {
		d, after, err := lang.Read(rest)
		if err == io.EOF {
			return lang.ParseProgram(data, earlier)
		} else if err != nil {
			return nil, err
		}
		data, rest = append(data, d), after
	}
}

// printed returns what a program prints, with the kind of its error, and the store that it leaves. watch, if not nil, is given every step.
func printed(t testing.TB, c lang.Config, text string, watch func(lang.Step)) (string, *lang.Store) {
	t.Helper()
	items, err := parseProgram(t, text, c.Store)
	if err != nil {
		return err.(*lang.Error).Kind.String(), c.Store
	}
	var results []string
	for run := range c.Runs(t.Context(), items) {
		if watch != nil {
			for step := range run.Steps() {
				watch(step)
			}
		}
		outcome := run.Finish()
		c.Store = outcome.Store
		if outcome.Err != nil {
			results = append(results, outcome.Err.Kind.String())
		} else if outcome.Value.Kind() != lang.Void {
			results = append(results, outcome.Text())
		}
	}
	return strings.Join(results, " "), c.Store
}
