package lang

import (
	"fmt"
	"strings"
)

// A Remedy is a setting that would help: a [Level], [Mode], [Model] or [Subst]
// to choose, or a [Limit] to raise. A hint that offers it is worded for each [Audience].
type Remedy interface {
	// controls returns the flag and the command that choose it, and its menu on the page.
	controls() (flag, command, menu string)
}

// A Limit is one that the user can raise.
type Limit uint8

// The limits. The zero Limit is none of them.
const (
	LimitSteps Limit = iota + 1 // on the steps of a run
	LimitWork                   // on the work of those steps, which rises with LimitSteps
	LimitShown                  // on the steps that are printed
)

func (l Limit) controls() (_, _, _ string) {
	if l == LimitShown {
		return "--show", ":show", ""
	}
	return "--max-steps", ":max-steps", ""
}

func (m Mode) controls() (_, _, _ string)  { return "--mode " + m.String(), ":" + m.String(), "Mode" }
func (l Level) controls() (_, _, _ string) { return controlsOf("lang", l, "Level") }
func (m Model) controls() (_, _, _ string) { return controlsOf("model", m, "Model") }
func (s Subst) controls() (_, _, _ string) { return controlsOf("subst", s, "Substitution") }

func controlsOf(setting string, value fmt.Stringer, menu string) (_, _, _ string) {
	return "--" + setting + " " + value.String(), ":" + setting + " " + value.String(), menu
}

// An Audience is where a hint is read, which decides how a setting is changed.
// A front end sets it in its printer, or calls [Error.For] before it shows an error's fields.
type Audience uint8

// The audiences.
const (
	Anywhere      Audience = iota // the wording of Error's own fields: commands, but flags for the limits
	InShell                       // flags
	AtPrompt                      // commands
	OnPage                        // menus
	OnCompactPage                 // commands in the program's text
)

// isPage reports whether a is a web page, where no command is typed and no limit can be raised.
func (a Audience) isPage() bool { return a == OnPage || a == OnCompactPage }

// name returns the remedy as a noun, such as ":lazy" or "--mode lazy".
func (a Audience) name(r Remedy) string {
	flag, command, menu := r.controls()
	_, isLimit := r.(Limit)
	switch {
	case a == InShell, a == Anywhere && isLimit:
		return flag
	case a == OnPage:
		return "the " + menu + " " + menuItem(r)
	}
	return command
}

// Advise returns a clause that says how to take the remedy, such as "type :lang full" or "set Level to full".
func (a Audience) Advise(r Remedy) string {
	flag, command, menu := r.controls()
	_, isLimit := r.(Limit)
	switch {
	case r == LimitShown && a.isPage():
		return "wae in a terminal can show all"
	case r == LimitShown:
		return a.name(r) + " 0 shows all"
	case isLimit && a.isPage():
		return "run it with wae in a terminal, which can raise the limit"
	case isLimit:
		return "raise " + a.name(r) + " (0 for no limit)"
	case a == InShell:
		return "use " + flag + " (in a script, " + command + ")"
	case a == OnPage:
		return "set " + menu + " to " + menuItem(r)
	case a == OnCompactPage:
		return "put " + command + " before the program"
	}
	return "type " + command
}

func menuItem(r Remedy) string {
	switch r {
	case Need:
		return "by need"
	case ModelSubst:
		return "substitution"
	case ModelEnv:
		return "environments"
	case ModelDynamic:
		return "dynamic scope"
	}
	return fmt.Sprint(r)
}

// wordings holds a hint as each audience is given it.
type wordings [OnCompactPage + 1]string

// Offer adds text to e's hint, and then the advice to take the remedy, unless that is nil. It returns e.
func (e *Error) Offer(text string, r Remedy) *Error { return e.addToHint(text, r, Audience.Advise) }

// mention adds text to e's hint, and then the remedy's name.
func (e *Error) mention(text string, r Remedy) *Error { return e.addToHint(text, r, Audience.name) }

func (e *Error) addToHint(text string, r Remedy, word func(Audience, Remedy) string) *Error {
	var hints wordings
	for a := Anywhere; a <= OnCompactPage; a++ {
		hints[a] = e.hintFor(a) + text
		if r != nil {
			hints[a] += word(a, r)
		}
	}
	e.hints, e.Hint = &hints, hints[Anywhere]
	return e
}

func (e *Error) hintFor(a Audience) string {
	if e.hints == nil || e.hints[Anywhere] != e.Hint { // A Hint that was assigned is the same for all.
		return e.Hint
	}
	return e.hints[a]
}

// stepsFlag ends the message of a run that has passed LimitSteps.
const stepsFlag = " (--max-steps)"

// For returns a copy of e whose Message and Hint are worded for the audience. For nil it returns nil.
func (e *Error) For(a Audience) *Error {
	if e == nil {
		return nil
	}
	worded := *e
	worded.Hint = e.hintFor(a)
	if e.Passed == LimitSteps && a != Anywhere && a != InShell {
		worded.Message = strings.TrimSuffix(e.Message, stepsFlag)
	}
	return &worded
}
