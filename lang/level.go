package lang

import "slices"

// A Level is a subset of the language.
type Level uint8

// The levels. [Level.Includes] orders them.
const (
	Full  Level = iota // booleans, comparisons, if and rec
	FLANG              // fun and call
	WAE                // arithmetic and with
	PLAI               // the forms and spellings of other courses on the same book
	SMoL               // state and data: definitions in bodies, assignment, vectors, boxes and lists
)

// Levels lists the levels from the smallest.
func Levels() []Level { return []Level{WAE, FLANG, Full, PLAI, SMoL} }

func (l Level) String() string { return [...]string{"full", "flang", "wae", "plai", "smol"}[l] }

// Includes reports whether l has all that other has.
func (l Level) Includes(other Level) bool {
	size := [...]int{WAE: 0, FLANG: 1, Full: 2, PLAI: 3, SMoL: 4}
	return size[l] >= size[other]
}

// Forms lists the bracketed forms that the level has.
func (l Level) Forms() []Kind {
	var kinds []Kind
	for _, level := range Levels() {
		for k := Add; k <= Unless; k++ {
			if forms[k].keywords != nil && forms[k].level == level && l.Includes(level) {
				kinds = append(kinds, k)
			}
		}
	}
	return kinds
}

// Keywords lists the words that start a form of the given kind at the level, the lecture's first.
func (l Level) Keywords(k Kind) []string {
	return slices.DeleteFunc(slices.Clone(forms[k].keywords), func(word string) bool {
		_, _, ok := l.findKeyword(word)
		return !ok
	})
}

// findKeyword returns the form that a word starts at the level, and which of its keywords the word is.
func (l Level) findKeyword(word string) (kind Kind, keyword spelling, ok bool) {
	last := Or
	if l == SMoL {
		last = Unless
	}
	for k := Add; k <= last && word != ""; k++ {
		if i := slices.Index(forms[k].keywords, word); i >= 0 {
			return k, spelling(i), l.Includes(forms[k].level) && (i == 0 || l.Includes(PLAI))
		}
	}
	return 0, 0, false
}
