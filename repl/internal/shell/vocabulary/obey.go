package vocabulary

import (
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/script"
	"github.com/wae/wae/repl/internal/shell/workspace"
)

// An Effect is what an item means for the workspace: Defined, Chosen, ChosenOnce or Reset.
type Effect interface{ isEffect() }

type (
	// Defined is a definition that has been made.
	Defined struct {
		workspace.Definition
		Replaced bool // the name had one already
	}
	// Chosen is a setting that has been made.
	Chosen struct{ workspace.Choice }
	// ChosenOnce is a setting for the command's own expression, as in :lazy E. The workspace is as it was.
	ChosenOnce struct{ workspace.Choice }
	// Reset says that the workspace has gone back to how it started.
	Reset struct {
		Forgotten int        // definitions
		Level     lang.Level // before it
	}
)

func (Defined) isEffect()    {}
func (Chosen) isEffect()     {}
func (ChosenOnce) isEffect() {}
func (Reset) isEffect()      {}

// Obey makes the definition or the setting that an item asks for. Any other item has no effect,
// and is left to the front end. After a fault the workspace is as it was.
func Obey(work *workspace.Workspace, item script.Item) (Effect, *lang.Error) {
	switch item := item.(type) {
	case script.Define:
		return define(work, item)
	case script.Call:
		return obeyCall(work, item)
	}
	return nil, nil
}

func define(work *workspace.Workspace, form script.Define) (Effect, *lang.Error) {
	name, body, fault := form.Parts(work.Level)
	if fault != nil {
		return nil, fault
	}
	definition := workspace.Definition{Name: name, Body: body, Form: form.Datum, Level: work.Level}
	replaced := work.Definitions.Put(definition)
	return Defined{definition, replaced}, nil
}

func obeyCall(work *workspace.Workspace, call script.Call) (Effect, *lang.Error) {
	command := Find(call.Name)
	if command != nil && command.Name == "reset" {
		effect := Reset{Forgotten: len(work.Definitions.All()), Level: work.Level}
		if effect.Forgotten > 0 {
			work.Dropped = work.Definitions.Replay()
		}
		work.Reset()
		return effect, nil
	}
	if command == nil || command.Setting == nil {
		return nil, nil
	}
	value, isOnce := command.valueAskedFor(call, work)
	if value == workspace.Off && command.Setting.ChangesRuns {
		return switchOff(work, command, call)
	}
	if value == "" { // It asks for the list of values.
		return nil, nil
	}
	choice, known := command.Setting.Choose(value)
	if !known {
		return nil, UnknownWord(call.Word, command.Setting.Noun, command.Setting.Names())
	}
	if isOnce {
		return ChosenOnce{choice}, nil
	}
	work.Set(choice)
	return Chosen{choice}, nil
}

// switchOff goes back to the usual value of a setting, as :env off and :subst off do. If another value than the command's is in force, that stays.
func switchOff(work *workspace.Workspace, command *Command, call script.Call) (Effect, *lang.Error) {
	usual, now := command.Setting.In(workspace.Settings{}), command.Setting.In(work.Settings)
	switch {
	case command.IsValue && now.Value != command.Name:
		return Chosen{now}, nil
	case command.IsValue && usual.Value == command.Name:
		others := slices.DeleteFunc(command.Setting.Names(), func(name string) bool { return name == command.Name })
		return nil, &lang.Error{Kind: lang.ErrSyntax, Span: call.At, Message: "one " + command.Setting.Noun + " is always on",
			Hint: "choose another: type :" + strings.Join(others, " or :")}
	}
	work.Set(usual)
	return Chosen{usual}, nil
}

// valueAskedFor returns the value that a call names, and whether it is only for the call's expression.
func (c *Command) valueAskedFor(call script.Call, work *workspace.Workspace) (value string, isOnce bool) {
	word := ""
	if call.Args != nil {
		word = call.Args[0].Symbol()
	}
	saysOnOrOff := word == workspace.On || word == workspace.Off
	_, isSwitch := c.Setting.Values.(workspace.Switch)
	switch {
	case c.IsValue && (!saysOnOrOff || work.Definitions.Bodies()[word] != nil):
		return c.Name, call.Args != nil
	case c.IsValue && word == workspace.On:
		return c.Name, false
	case saysOnOrOff:
		return word, false
	case !isSwitch:
		return call.Word.Text(), false
	case call.Args == nil && c.Setting.In(work.Settings).Value == workspace.On:
		return workspace.Off, false
	case call.Args == nil:
		return workspace.On, false
	}
	return workspace.On, true
}
