package exercise_test

import (
	"testing"

	"github.com/wae/wae/repl/internal/teaching/exercise"
)

func BenchmarkTheLongestSheet(b *testing.B) {
	for _, topic := range exercise.Topics {
		for d := exercise.Classic; d <= exercise.Hard; d++ {
			b.Run(topic.Name+"/"+d.String(), func(b *testing.B) {
				for b.Loop() {
					topic.Problems(d, 1, 1000)
				}
			})
		}
	}
}
