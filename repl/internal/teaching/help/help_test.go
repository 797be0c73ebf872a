package help

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/wae/wae/repl/internal/semantics"
)

func TestEveryNameLeadsToItsOwnTopic(t *testing.T) {
	if _, ok := Find("capture"); !ok {
		t.Fatal("the topics were not read")
	}
	for _, topic := range Topics() {
		for _, name := range topic.Names {
			if found, _ := Find(name); !reflect.DeepEqual(found, topic) {
				t.Errorf("%s of %s leads to %v", name, topic.Names[0], found.Names)
			}
		}
	}
}

func TestABeliefNeedsNoFile(t *testing.T) {
	topics := withBeliefs([]Topic{{Names: []string{"capture"}, Paragraphs: []string{"More."}}})
	if len(topics) != len(semantics.Beliefs()) || !slices.Equal(topics[0].Paragraphs, []string{"More."}) {
		t.Fatalf("a file's text should stand alone: %v", topics)
	}
	b, text := semantics.Beliefs()[0], topics[1].Paragraphs[0]
	if topics[1].Names[0] != b.Name || !strings.Contains(text, b.Claim) || !strings.Contains(text, b.Truth) {
		t.Error(topics[1])
	}
}

func TestTheCommandsOnOrdersHaveTopics(t *testing.T) {
	for _, name := range []string{"normal", "graph"} {
		if _, found := Find(name); !found {
			t.Errorf("no topic for %s", name)
		}
	}
}
