package workspace_test

import (
	"fmt"
	"slices"
	"strconv"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/shell/workspace"
)

func TestARedefinitionKeepsItsPlace(t *testing.T) {
	store := workspace.NewDefinitions()
	var replaced []bool
	for i, name := range []string{"a", "b", "a"} {
		body, _ := lang.ParseString(strconv.Itoa(i))
		replaced = append(replaced, store.Put(workspace.Definition{Name: name, Body: body}))
	}
	var got []string
	for _, d := range store.All() {
		got = append(got, fmt.Sprint(d.Name, "=", d.Body, store.Bodies()[d.Name]))
	}
	if !slices.Equal(got, []string{"a=2 2", "b=1 1"}) || !slices.Equal(replaced, []bool{false, false, true}) {
		t.Errorf("got %q, replaced %v", got, replaced)
	}
}

func TestWhatIsSetAsideComesBack(t *testing.T) {
	work := workspace.New(workspace.Settings{Mode: lang.Lazy})
	work.Mode = lang.Need
	work.Definitions.Put(workspace.Definition{Name: "mine"})
	bringBack := work.SetAside()
	if c := work.Config(); c.Mode != lang.Lazy || len(c.Definitions) > 0 {
		t.Errorf("set aside: %+v", c)
	}
	work.Definitions.Put(workspace.Definition{Name: "other"})
	bringBack()
	if all := work.Definitions.All(); work.Mode != lang.Need || len(all) != 1 || all[0].Name != "mine" {
		t.Errorf("brought back: %s, %+v", work.Mode, all)
	}
}

func BenchmarkRedefinition(b *testing.B) {
	for _, size := range []int{100, 100_000} {
		b.Run(strconv.Itoa(size), func(b *testing.B) {
			store := workspace.NewDefinitions()
			for i := range size {
				store.Put(workspace.Definition{Name: strconv.Itoa(i)})
			}
			for last := store.All()[size-1]; b.Loop(); {
				store.Put(last)
			}
		})
	}
}
