package main

import (
	"errors"
	"fmt"
	"strconv"

	"github.com/dustin/go-humanize/english"
	"github.com/spf13/pflag"
)

func list[T fmt.Stringer](choices []T) string {
	var names []string
	for _, choice := range choices {
		names = append(names, choice.String())
	}
	return english.WordSeries(names, "or")
}

// choice declares a flag that takes the name of one of the choices.
func choice[T fmt.Stringer](flags *pflag.FlagSet, target *T, name, usage string, choices []T) {
	flags.Func(name, fmt.Sprintf("%s: %s (default %s)", usage, list(choices), *target), func(word string) error {
		for _, choice := range choices {
			if choice.String() == word {
				*target = choice
				return nil
			}
		}
		return errors.New("choose " + list(choices))
	})
}

// count declares a flag that takes a whole number, and stores zero as another.
func count(flags *pflag.FlagSet, target *int, name string, zero int, usage string) {
	flags.Func(name, usage, func(word string) (err error) {
		if *target, err = strconv.Atoi(word); err != nil || *target < 0 {
			return errors.New("give a whole number, 0 or more")
		}
		if *target == 0 {
			*target = zero
		}
		return nil
	})
}
