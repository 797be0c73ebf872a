package words

import "fmt"

// Named returns the choice with a name, if there is one.
func Named[T fmt.Stringer](choices []T, name string) (found T, known bool) {
	for _, choice := range choices {
		if choice.String() == name {
			return choice, true
		}
	}
	return found, false
}
