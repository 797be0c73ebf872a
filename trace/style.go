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
	Italic          bool // in a term, only a folded name is

	role role
}

func hueOf(rule lang.Rule) Hue {
	switch rule {
	case lang.RuleAdd, lang.RuleSub, lang.RuleMul, lang.RuleDiv:
		return Blue
	case lang.RuleSubst, lang.RuleCall, lang.RuleBind, lang.RuleInit, lang.RuleSet, lang.RuleNew:
		return Orange
	case lang.RuleAlpha, lang.RuleClose:
		return Purple
	case lang.RuleRec, lang.RuleRef, lang.RuleDef, lang.RuleLook:
		return Pink
	}
	return Teal
}

type escapes struct{ on, off string }

// An escapeTable holds what color writes around each style, since its Sprint is too slow to call for each token.
type escapeTable [len(palette)][8]escapes

func (t *escapeTable) of(style Style) escapes {
	if int(style.Hue) >= len(t) {
		return escapes{}
	}
	variant := 0
	for bit, on := range [...]bool{style.Bold, style.Underline, style.Italic} {
		if on {
			variant |= 1 << bit
		}
	}
	return t[style.Hue][variant]
}

var allEscapes = sync.OnceValue(func() *escapeTable {
	const extendedForeground, indexed = 38, 5
	var all escapeTable
	for hue := range all {
		for variant := range all[hue] {
			c := color.New()
			c.EnableColor()
			for bit, attribute := range [...]color.Attribute{color.Bold, color.Underline, color.Italic} {
				if variant&(1<<bit) != 0 {
					c.Add(attribute)
				}
			}
			if Hue(hue) != Plain {
				c.Add(extendedForeground, indexed, palette[hue].xterm)
			}
			var on, off strings.Builder
			c.SetWriter(&on).UnsetWriter(&off)
			all[hue][variant] = escapes{on.String(), off.String()}
		}
	}
	return &all
})
