package command

import (
	"fmt"
	"testing"
)

func TestNoTwoRowsShareANameOrAPlace(t *testing.T) {
	taken := map[string]string{}
	for _, c := range all() {
		for _, key := range append([]string{c.name, fmt.Sprint("place ", c.place, " of ", c.group)}, c.aliases...) {
			if other, ok := taken[key]; ok {
				t.Errorf(":%s and :%s share %s", other, c.name, key)
			}
			taken[key] = c.name
		}
	}
}
