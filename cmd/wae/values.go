package main

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/dustin/go-humanize/english"
	"github.com/spf13/pflag"
)

func names[T fmt.Stringer](choices []T) (all []string) {
	for _, choice := range choices {
		all = append(all, choice.String())
	}
	return all
}

func list[T fmt.Stringer](choices []T) string { return english.WordSeries(names(choices), "or") }

// oneOf returns what reads the name of one of the choices into target.
func oneOf[T fmt.Stringer](target *T, choices []T) func(string) error {
	return func(word string) error {
		i := slices.Index(names(choices), word)
		if i < 0 {
			return errors.New("choose " + list(choices))
		}
		*target = choices[i]
		return nil
	}
}

// choice declares a flag whose usage lists its choices.
func choice[T fmt.Stringer](flags *pflag.FlagSet, target *T, name, usage string, choices []T) {
	flags.Func(name, fmt.Sprintf("%s: %s (default %s)", usage, list(choices), *target), oneOf(target, choices))
}

// count declares a flag that takes a whole number, and stores zero as another.
func count(flags *pflag.FlagSet, target *int, name string, zero int, usage string) {
	flags.Func(name, usage, func(word string) error {
		n, err := wholeNumber(word, strconv.IntSize-1)
		*target = cmp.Or(int(n), zero)
		return err
	})
}

// wholeNumber reads a number of at most so many bits. It is decimal even after a 0, where pflag's own would be octal.
func wholeNumber(word string, bits int) (uint64, error) {
	word = strings.TrimPrefix(word, "+")
	n, err := strconv.ParseUint(word, 10, bits)
	if errors.Is(err, strconv.ErrSyntax) { // It may name its base, as 0x2A does.
		n, err = strconv.ParseUint(word, 0, bits)
	}
	switch {
	case errors.Is(err, strconv.ErrRange):
		return 0, errors.New("that number is too large")
	case err != nil:
		return 0, errors.New("give a whole number, 0 or more")
	}
	return n, nil
}
