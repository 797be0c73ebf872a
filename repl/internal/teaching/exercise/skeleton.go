package exercise

import (
	"math/rand/v2"
	"strings"
)

// fill returns a program made from a skeleton, for kinds that a free draft would seldom hit on.
// In a skeleton X and Y are names, _ is a number, ? is a number that may use X, and B is one that uses X and Y.
// The holes share so many forms, besides the one that B needs.
func (r recipe) fill(random *rand.Rand, skeleton string, forms int) (text string, ok bool) {
	w := r.writer(random)
	x, y := binding{name: w.letters[:1], used: new(bool)}, binding{name: w.letters[1:2], used: new(bool)}
	shares := make([]int, strings.Count(skeleton, "_")+strings.Count(skeleton, "?")+strings.Count(skeleton, "B"))
	for range forms {
		shares[random.IntN(len(shares))]++
	}
	var program strings.Builder
	hole := func(least int, scope ...binding) {
		program.WriteString(w.number(least+shares[0], scope))
		shares = shares[1:]
	}
	for _, c := range skeleton {
		switch c {
		case 'X':
			program.WriteString(x.name)
		case 'Y':
			program.WriteString(y.name)
		case '_':
			hole(0)
		case '?':
			hole(0, x)
		case 'B':
			*x.used, *y.used = false, false
			hole(1, x, y)
			w.pointless = w.pointless || !*x.used || !*y.used
		default:
			program.WriteRune(c)
		}
	}
	return program.String(), !w.pointless
}
