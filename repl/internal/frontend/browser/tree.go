package browser

import (
	"github.com/wae/wae/repl/internal/teaching/view"
	"github.com/wae/wae/repl/internal/text/words"
)

// A treeNode is a [view.Node].
type treeNode struct {
	Label  string  `json:"label"`
	Datum  string  `json:"datum,omitempty"`
	Text   string  `json:"text,omitempty"`
	Parent int     `json:"parent"`
	Binder int     `json:"binder"`
	Use    meaning `json:"use,omitempty"`
}

// A meaning says where a name that is used gets its value.
type meaning string

const (
	isBound      meaning = "bound"
	isDefined    meaning = "defined"
	isPredefined meaning = "predefined"
	isFree       meaning = "free"
)

func (p program) tree() (nodes []treeNode) {
	const longestDatum, longestText = 24, 200
	for _, n := range view.Outline(p.items...) {
		node := treeNode{Label: n.Constructor, Datum: words.Shorten(n.Datum, longestDatum), Parent: n.Parent, Binder: n.Binder, Use: p.meaningAt(n)}
		if n.Term != nil {
			node.Text = words.Abridge(n.Term, longestText)
		}
		nodes = append(nodes, node)
	}
	return nodes
}

func (p program) meaningAt(n view.Node) meaning {
	switch {
	case n.Uses == nil:
		return ""
	case n.Binder >= 0:
		return isBound
	case p.config.Definitions[n.Uses.Name()] != nil, p.config.Store.Defined(n.Uses.Name()) != nil:
		return isDefined
	case n.Uses.IsPredefined():
		return isPredefined
	}
	return isFree
}
