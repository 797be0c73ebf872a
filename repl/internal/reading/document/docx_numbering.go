package document

import (
	"fmt"
	"strings"
)

const wordLevels = 9

// A wordNumbering works out the automatic numbers of lists, which Word does not store.
type wordNumbering struct {
	lists, designs map[string]*node
	counts         map[string]*[wordLevels]int // by design: how many items each level has had
	starts         map[string]*[wordLevels]int // by design
	isBegun        map[string]bool             // by list
}

func newWordNumbering(part *node) wordNumbering {
	return wordNumbering{lists: part.index("num", "numId"), designs: part.index("abstractNum", "abstractNumId"),
		counts: map[string]*[wordLevels]int{}, starts: map[string]*[wordLevels]int{}, isBegun: map[string]bool{}}
}

// next returns the label of a paragraph with these list properties, or "".
func (w wordNumbering) next(properties *node) string {
	id, depth := properties.child("numId").get("val"), numberOr(properties.child("ilvl").get("val"), 0)
	list := w.lists[id]
	if list == nil || depth < 0 || depth >= wordLevels {
		return ""
	}
	design := list.child("abstractNumId").get("val")
	levels := w.designs[design].index("lvl", "ilvl")
	if w.counts[design] == nil {
		w.counts[design], w.starts[design] = new([wordLevels]int), new([wordLevels]int)
		for i := range wordLevels {
			w.starts[design][i] = numberOr(levels[fmt.Sprint(i)].child("start").get("val"), 1)
		}
	}
	counts, starts := w.counts[design], w.starts[design]
	for key, override := range list.index("lvlOverride", "ilvl") {
		if level := override.child("lvl"); level != nil {
			levels[key] = level
		}
		if i, start := numberOr(key, -1), override.child("startOverride"); start != nil && !w.isBegun[id] && 0 <= i && i < wordLevels {
			counts[i], starts[i] = 0, numberOr(start.get("val"), 1)
		}
	}
	w.isBegun[id] = true
	counts[depth]++
	clear(counts[depth+1:])

	level := levels[fmt.Sprint(depth)]
	label := strings.TrimSpace(level.child("lvlText").get("val"))
	if level.child("numFmt").get("val") == "bullet" && label != "" {
		return "•"
	}
	firsts := map[string]string{"lowerLetter": "a", "upperLetter": "A", "lowerRoman": "i", "upperRoman": "I"}
	label = label[:min(len(label), 100)]
	for i := range depth + 1 {
		first := firsts[levels[fmt.Sprint(i)].child("numFmt").get("val")]
		label = strings.ReplaceAll(label, fmt.Sprint("%", i+1), listNumber(starts[i]+max(counts[i]-1, 0), first))
	}
	return literal(label)
}
