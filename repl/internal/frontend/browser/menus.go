package browser

import (
	"fmt"

	"github.com/wae/wae/repl/internal/shell/vocabulary"
	"github.com/wae/wae/repl/internal/shell/workspace"
	"github.com/wae/wae/repl/internal/text/words"
)

// settings are the values of the page's menus, spelt as on the command line. An empty one has not been chosen.
type settings struct {
	Mode   string `json:"mode,omitempty"`
	Model  string `json:"model,omitempty"`
	Lang   string `json:"lang,omitempty"`
	Subst  string `json:"subst,omitempty"`
	Belief string `json:"belief,omitempty"`
	Fold   string `json:"fold,omitempty"`
	By     string `json:"by,omitempty"`
}

// menu returns the value of a setting's menu, or nil if it has none.
func (s *settings) menu(setting *workspace.Setting) *string {
	switch setting {
	case vocabulary.Mode:
		return &s.Mode
	case vocabulary.Model:
		return &s.Model
	case vocabulary.Level:
		return &s.Lang
	case vocabulary.Subst:
		return &s.Subst
	case vocabulary.Folding:
		return &s.Fold
	case vocabulary.Belief:
		return &s.Belief
	case vocabulary.Striding:
		return &s.By
	}
	return nil
}

func (s *settings) set(choice workspace.Choice) {
	if value := s.menu(choice.Setting); value != nil {
		*value = choice.Value
	}
}

// fixed returns the choices of the menus, which win over a text's own.
func (s settings) fixed() (fixed workspace.Fixed, err error) {
	for _, setting := range vocabulary.Settings() {
		value := s.menu(setting)
		if value == nil || *value == "" {
			continue
		}
		choice, known := setting.Choose(*value)
		if !known {
			return nil, fmt.Errorf("there is no %s %s", setting.Noun, words.Shorten(*value, 40))
		}
		fixed = append(fixed, choice)
	}
	return fixed, nil
}

// start returns the workspace that a text starts in, and the choices that the text cannot change.
func (s settings) start() (*workspace.Workspace, workspace.Fixed) {
	fixed, _ := s.fixed() // Engine.answer has refused bad values.
	var initial workspace.Settings
	fixed.Impose(&initial)
	return workspace.New(initial), fixed
}
