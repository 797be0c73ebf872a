package exercise

import (
	"math/rand/v2"
	"slices"
	"strings"
	"unicode"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/guess"
)

// A supply gives programs that may be problems of one kind. Few drafts are, so where
// a sheet cannot wait for another, it varies one that was: most variants are problems too.
type supply struct {
	kind
	size   size
	found  []string // a problem of each shape
	shapes map[string]bool
}

func (s *supply) fresh(random *rand.Rand) (text string, ok bool) {
	forms := s.size.fewestForms + random.IntN(s.size.mostForms-s.size.fewestForms+1)
	if s.skeletons != nil {
		return s.fill(random, s.skeletons[random.IntN(len(s.skeletons))], forms)
	}
	return s.draft(random, forms, s.ending == guess.InFunction)
}

func (s *supply) remember(text string) {
	if key := shape(text); !s.shapes[key] {
		s.shapes[key], s.found = true, append(s.found, text)
	}
}

// variant returns a problem that was found, with other names, digits and operators.
func (s *supply) variant(random *rand.Rand) string {
	text, letters := s.found[random.IntN(len(s.found))], alphabets[random.IntN(len(alphabets))]
	varied := []byte(text)
	var names []byte
	for token := range lang.Tokens(text) {
		switch c := &varied[token.Start]; {
		case token.End > token.Start+1:
		case '2' <= *c && *c <= '9':
			*c = byte('2' + random.IntN(8))
		case *c == '+' || *c == '*':
			*c = "+*"[random.IntN(2)]
		case unicode.IsLetter(rune(*c)) && !strings.ContainsRune(fixedNames, rune(*c)):
			if !slices.Contains(names, *c) {
				names = append(names, *c)
			}
			*c = letters[slices.Index(names, *c)]
		}
	}
	return string(varied)
}
