package help_test

import (
	"reflect"
	"testing"

	"github.com/wae/wae/repl/internal/teaching/help"
)

func TestEveryNameLeadsToItsOwnTopic(t *testing.T) {
	if _, ok := help.Find("capture"); !ok {
		t.Fatal("the topics were not read")
	}
	for _, topic := range help.Topics() {
		for _, name := range topic.Names {
			if found, _ := help.Find(name); !reflect.DeepEqual(found, topic) {
				t.Errorf("%s of %s leads to %v", name, topic.Names[0], found.Names)
			}
		}
	}
}
