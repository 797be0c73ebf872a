package lang

// A Mode says when the argument of a with or a call is evaluated.
type Mode uint8

// The modes.
const (
	Eager Mode = iota // before it is substituted
	Lazy              // each time that a copy is needed
	Need              // the first time that any copy is needed
)

// Modes lists the modes.
func Modes() []Mode { return []Mode{Eager, Lazy, Need} }

func (m Mode) String() string { return [...]string{"eager", "lazy", "need", "normal"}[m] }

// Needs reports whether the given part of t must be a value before t's own rule applies.
// The argument of a call is needed only once the function is a value.
func (m Mode) Needs(t *Term, part int) bool {
	switch forms[t.kind].needs {
	case everyPart:
		return true
	case firstPart:
		return part == 0
	case firstOfSeveral:
		return part == 0 && t.Len() > 1
	case everyNamed:
		return m == Eager && part%2 == 1
	case firstNamed:
		return m == Eager && part == 1
	case assigned:
		return part == 1
	case definedValue:
		return part == 1 && m == Eager && t.parts[1].spelling&headless == 0
	case callee:
		f := t.parts[0].peek()
		return part == 0 || m == Eager && (f.kind == Fun || f.kind == Closure) || f.namesFunction()
	}
	return false
}
