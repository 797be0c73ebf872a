package command

import (
	"testing"

	"github.com/wae/wae/repl/internal/shell/vocabulary"
)

func TestEachActionBelongsToOneCommand(t *testing.T) {
	for c := range vocabulary.Commands() {
		_, hasAction := actions()[c.Name]
		if onlyChangesWorkspace := c.Setting != nil || c.Name == "reset"; hasAction == onlyChangesWorkspace {
			t.Errorf(":%s: has an action: %v", c.Name, hasAction)
		}
	}
	for name := range actions() {
		if vocabulary.Find(name) == nil {
			t.Errorf("the action %s has no command", name)
		}
	}
}
