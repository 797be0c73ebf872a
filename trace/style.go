package trace

import (
	"strings"
	"sync"

	"github.com/fatih/color"

	"github.com/wae/wae/lang"
)

// A Hue is a colour of text.
type Hue uint8

// The hues are mid-tones, which read on light and dark backgrounds alike.
// There is no green, so nothing rests on telling it from red.
const (
	Plain Hue = iota
	Grey
	Blue
	Orange
	Purple
	Teal
	Pink
	Red
)

var palette = [...]struct {
	name  string
	xterm color.Attribute
}{
	Grey: {"grey", 244}, Blue: {"blue", 32}, Orange: {"orange", 166}, Purple: {"purple", 135},
	Teal: {"teal", 30}, Pink: {"pink", 168}, Red: {"red", 196},
}

// A Style is how text looks. The zero Style is the terminal's own.
type Style struct {
	Hue             Hue
	Bold, Underline bool
}

func hueOf(rule lang.Rule) Hue {
	switch {
	case rule.IsArithmetic():
		return Blue
	case rule == lang.RuleSubst, rule == lang.RuleCall:
		return Orange
	case rule == lang.RuleAlpha:
		return Purple
	case rule == lang.RuleRec, rule == lang.RuleDef:
		return Pink
	}
	return Teal
}

type escapes struct{ on, off string }

// escapesByStyle holds what color writes around each style, since its Sprint is too slow to call for each token.
var escapesByStyle = sync.OnceValue(func() map[Style]escapes {
	const extendedForeground, indexed = 38, 5
	all := map[Style]escapes{}
	for hue := range palette {
		for variant := range 4 {
			style := Style{Hue(hue), variant&1 != 0, variant&2 != 0}
			c := color.New()
			c.EnableColor()
			if style.Bold {
				c.Add(color.Bold)
			}
			if style.Underline {
				c.Add(color.Underline)
			}
			if style.Hue != Plain {
				c.Add(extendedForeground, indexed, palette[hue].xterm)
			}
			var on, off strings.Builder
			c.SetWriter(&on).UnsetWriter(&off)
			all[style] = escapes{on.String(), off.String()}
		}
	}
	return all
})
