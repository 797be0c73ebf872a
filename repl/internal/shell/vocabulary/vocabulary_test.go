package vocabulary_test

import (
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/script"
	"github.com/wae/wae/repl/internal/shell/vocabulary"
	"github.com/wae/wae/repl/internal/shell/workspace"
)

// obeyAll returns the effect of the last item of text.
func obeyAll(work *workspace.Workspace, text string) (effect vocabulary.Effect, fault *lang.Error) {
	for rest := lang.NewSource("", text); ; {
		item, after, err := script.Read(rest, vocabulary.Signature)
		if err != nil {
			return effect, fault
		}
		effect, fault = vocabulary.Obey(work, item)
		rest = after
	}
}

func TestNoTwoCommandsShareAName(t *testing.T) {
	for c := range vocabulary.Commands() {
		for _, name := range append([]string{c.Name}, c.Aliases...) {
			if found := vocabulary.Find(name); found != c {
				t.Errorf(":%s and :%s share %s", found.Name, c.Name, name)
			}
		}
	}
}

func TestEveryChoiceIsMadeByItsSpelling(t *testing.T) {
	for _, setting := range vocabulary.Settings() {
		for _, name := range setting.Names() {
			choice, _ := setting.Choose(name)
			work := workspace.New(workspace.Settings{})
			effect, _ := obeyAll(work, vocabulary.Spell(choice))
			if effect != (vocabulary.Chosen{Choice: choice}) || setting.In(work.Settings).Value != name || setting.Meaning(name) == "" {
				t.Errorf("%s gives %+v", vocabulary.Spell(choice), work.Settings)
			}
		}
	}
}

func TestWhatCommandsLeave(t *testing.T) {
	initial := workspace.Settings{Mode: lang.Need}
	for text, want := range map[string]workspace.Settings{
		":lazy :env":              {Mode: lang.Lazy, Model: lang.ModelEnv},
		":subst take4":            {Mode: lang.Need, Subst: lang.Naive},
		":trace :explain :trace":  {Mode: lang.Need, Explain: true},
		":lazy :lang wae\n:reset": initial,
		":lazy 1 :trace x":        initial,
		":lang\n:lang fortran":    initial,
	} {
		work := workspace.New(initial)
		obeyAll(work, text)
		if work.Settings != want {
			t.Errorf("%q leaves %+v", text, work.Settings)
		}
	}
}

func TestAMisspeltValueIsAFault(t *testing.T) {
	_, fault := obeyAll(workspace.New(workspace.Settings{}), ":model envv")
	if fault == nil || fault.Span.Text() != "envv" || fault.Hint != "did you mean env?" {
		t.Errorf("got %+v", fault)
	}
}
