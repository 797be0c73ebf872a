package browser

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/shell/workspace"
	"github.com/wae/wae/repl/internal/text/words"
)

// settings are spelt as on the command line. An empty one has not been chosen.
type settings struct {
	Mode  string `json:"mode,omitempty"`
	Model string `json:"model,omitempty"`
	Lang  string `json:"lang,omitempty"`
	Subst string `json:"subst,omitempty"`
	Fold  string `json:"fold,omitempty"`
}

// over returns s, with those of base where it has none.
func (s settings) over(base settings) settings {
	return settings{cmp.Or(s.Mode, base.Mode), cmp.Or(s.Model, base.Model), cmp.Or(s.Lang, base.Lang), cmp.Or(s.Subst, base.Subst), cmp.Or(s.Fold, base.Fold)}
}

// choose returns the choice with a name; for "", the default.
func choose[T fmt.Stringer](what, name string, choices []T) (T, error) {
	for _, choice := range choices {
		if choice.String() == name {
			return choice, nil
		}
	}
	var standard T
	if name == "" {
		return standard, nil
	}
	return standard, fmt.Errorf("there is no %s %s: choose from %s", what, words.Shorten(name, 40), strings.Join(words.Names(choices), ", "))
}

// A setup is what settings mean.
type setup struct {
	config lang.Config
	level  lang.Level
	fold   bool
}

func (s settings) resolve() (setup, error) {
	mode, badMode := choose("mode", s.Mode, lang.Modes())
	model, badModel := choose("model", s.Model, lang.Models())
	level, badLevel := choose("level", s.Lang, lang.Levels())
	subst, badSubst := choose("definition of substitution", s.Subst, lang.Substs())
	fold, badFold := choose("way of folding", s.Fold, workspace.Folds())
	return setup{lang.Config{Mode: mode, Model: model, Subst: subst}, level, fold.Applies(true)}, errors.Join(badMode, badModel, badLevel, badSubst, badFold)
}

func (s settings) check() error {
	_, err := s.resolve()
	return err
}

// setup is for settings that have passed check.
func (s settings) setup() setup {
	resolved, _ := s.resolve()
	return resolved
}
