package primitive

import (
	"fmt"
	"strings"
	"testing"

	"github.com/wae/wae/lang/internal/number"
)

func TestApply(t *testing.T) {
	for call, want := range map[string]string{"+": "0", "*": "1", "- 5": "-5", "/ 4": "1/4", "- 10 1 2": "7", "/ 8 2 0": "division by zero", "/ 0": "division by zero",
		"add1 1.5": "2.5", "zero? -0.0": "true", "<= 2 1": "false", "min 3 1 2": "1", "modulo 5 0.0": "division by zero", "modulo 0.5 2": "not an integer"} {
		words := strings.Fields(call)
		var numbers []number.Number
		for _, word := range words[1:] {
			n, _ := number.Parse(word)
			numbers = append(numbers, n)
		}
		result, err := Named(words[0]).Apply(numbers)
		got := string(result.Number.Append(nil))
		if err != nil {
			got = err.Error()
		} else if result.IsTruth {
			got = fmt.Sprint(result.Truth)
		}
		if got != want {
			t.Errorf("%s: got %s, want %s", call, got, want)
		}
	}
}
