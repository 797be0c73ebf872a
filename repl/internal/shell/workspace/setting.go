package workspace

import (
	"fmt"

	"github.com/wae/wae/repl/internal/text/words"
)

// A Setting is a field of [Settings] as people know it: by its name and the names of its values.
type Setting struct {
	Name        string // as a flag and a link spell it
	Noun        string // for a value, as in "there is no level x"
	ChangesRuns bool   // it decides the steps, and not only how they are read or shown
	Values
}

// Values is a [OneOf] or a [Switch].
type Values interface {
	Names() []string
	// Meaning says in a few words what the value with a name does.
	Meaning(name string) string

	get(Settings) string
	// set leaves the settings alone if no value has the name.
	set(s *Settings, name string) (known bool)
}

// In returns the value that the setting has among s.
func (setting *Setting) In(s Settings) Choice { return Choice{setting, setting.get(s)} }

// Choose returns the value with a name, if there is one.
func (setting *Setting) Choose(name string) (_ Choice, known bool) {
	var s Settings
	known = setting.set(&s, name)
	return setting.In(s), known
}

// A Choice is a setting with one of its values.
type Choice struct {
	Setting *Setting
	Value   string
}

// Set makes a choice.
func (s *Settings) Set(c Choice) { c.Setting.set(s, c.Value) }

// Fixed is the choices that win over a file's own: those of flags, of a sheet or of the page's menus.
type Fixed []Choice

// Impose makes the fixed choices in s, and returns those that they replace.
func (f Fixed) Impose(s *Settings) (overruled []Choice) {
	for _, fixed := range f {
		if own := fixed.Setting.In(*s); own != fixed {
			overruled = append(overruled, own)
			s.Set(fixed)
		}
	}
	return overruled
}

// OneOf is the values of a field that holds one of a list.
type OneOf[T fmt.Stringer] struct {
	All      func() []T
	Field    func(*Settings) *T
	Describe func(T) string
	Named    func(string) (T, bool) // nil unless a value has several names
}

// Names lists the values.
func (o OneOf[T]) Names() []string { return words.Names(o.All()) }

// Meaning describes the value with a name.
func (o OneOf[T]) Meaning(name string) string {
	value, _ := o.find(name)
	return o.Describe(value)
}

func (o OneOf[T]) find(name string) (value T, known bool) {
	if o.Named != nil {
		return o.Named(name)
	}
	return words.Named(o.All(), name)
}

func (o OneOf[T]) get(s Settings) string { return (*o.Field(&s)).String() }

func (o OneOf[T]) set(s *Settings, name string) bool {
	value, known := o.find(name)
	if known {
		*o.Field(s) = value
	}
	return known
}

// A Switch is the values of a field that is on or off.
type Switch func(*Settings) *bool

// The names of a switch's values.
const On, Off = "on", "off"

// Names lists the values.
func (Switch) Names() []string { return []string{On, Off} }

// Meaning returns the name, which says it all.
func (Switch) Meaning(name string) string { return name }

func (field Switch) get(s Settings) string {
	if *field(&s) {
		return On
	}
	return Off
}

func (field Switch) set(s *Settings, name string) bool {
	known := name == On || name == Off
	if known {
		*field(s) = name == On
	}
	return known
}
