package lang

// A stage is what a run has already done with a term, which its text does not
// show. It is kept in the top two bits of the flags, so that a Term is no larger for it.
type stage flags

const (
	untouched stage = iota << 6
	// recMember is {rec {…} f}, which substitution has put in place of f, one of several names.
	// Its step goes straight to f's expression, since the rec's other expressions are under way.
	recMember
	// recEntered is a rec whose environment has been made, and whose named expressions are being evaluated in it.
	recEntered
	// nameSettled is a predefined function's name that no environment hides, so that it is a value.
	nameSettled

	stageBits flags = 0b11 << 6
)

func (t *Term) stage() stage { return stage(t.flags & stageBits) }

// setStage is only for a term that has just been made, since terms never change.
func (t *Term) setStage(s stage) { t.flags = t.flags&^stageBits | flags(s) }
