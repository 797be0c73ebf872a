package workspace

// Fold says when long and recursive functions print as their names.
type Fold uint8

// The choices.
const (
	FoldAuto Fold = iota // where a person is reading
	FoldAlways
	FoldNever
)

// Folds lists the choices.
func Folds() []Fold { return []Fold{FoldAuto, FoldAlways, FoldNever} }

func (f Fold) String() string { return [...]string{"auto", "always", "never"}[f] }

// Applies reports whether to fold output, given whether it is for a person to read.
func (f Fold) Applies(forPerson bool) bool { return f == FoldAlways || f == FoldAuto && forPerson }
