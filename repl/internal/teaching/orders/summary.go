package orders

import (
	"fmt"
	"slices"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/text/words"
)

// Size counts the terms and the arrows.
func (g *Graph) Size() string {
	return english.Plural(len(g.Nodes), "term", "") + " and " + english.Plural(len(g.Edges), "arrow", "")
}

// Summary says how large the graph is, whether it is whole, and where its orders end.
func (g *Graph) Summary() string {
	var ends []string
	for _, node := range g.Nodes {
		if node.IsNormal {
			ends = append(ends, words.Abridge(node.Term, 60))
		}
	}
	end := english.WordSeries(ends, "or")
	// A mode stops at an error, where the arrows go on with the other redexes.
	var proviso string
	if g.Eager.fails() || g.Lazy.fails() {
		proviso = ", if errors are passed over"
	}
	switch {
	case g.IsFull:
		return fmt.Sprintf("The graph stops at %d terms, but there are more. Steps that were left out are marked …", MaxTerms)
	case g.TooLarge:
		return g.Size() + ". The graph stops where a term grows too large. Steps that were left out are marked …"
	case len(g.Edges) == 0:
		return "There is no redex: the term is a normal form already."
	case ends == nil:
		return g.Size() + ". No order ends" + proviso + ": there is no normal form."
	case g.HasCycle():
		return g.Size() + ". Some orders go round for ever; all the others end in " + end + proviso + "."
	}
	return g.Size() + ". Every order ends in " + end + proviso + "."
}

func (p Path) fails() bool {
	err := p.Outcome.Err
	return err != nil && err.Kind != lang.ErrLoop && err.Kind != lang.ErrLimit
}

// Describe says how a path ends, and in how many steps.
func (g *Graph) Describe(path Path) string {
	o, steps := path.Outcome, english.Plural(path.Outcome.Steps, "step", "")
	text := path.Mode.String()
	switch {
	case o.Err == nil:
		text += " takes " + steps + " to " + words.Outcome(o)
	case o.Err.Kind == lang.ErrLoop:
		text += " never finishes"
	case o.Err.Kind == lang.ErrLimit:
		text += " has no value after " + steps
	case o.Steps == 0:
		text += " fails at once: " + words.Shorten(o.Err.Message, 60)
	default:
		text += " fails after " + steps + ": " + words.Shorten(o.Err.Message, 60)
	}
	last := path.Nodes[len(path.Nodes)-1]
	hasRedex := slices.ContainsFunc(g.Edges, func(e Edge) bool { return e.From == last })
	switch {
	case path.Leaves:
		text += "; the graph has the first " + english.Plural(len(path.Nodes)-1+path.Renamings, "step", "")
	case o.Err == nil && hasRedex:
		text += ", and stops there: it never reduces inside a function"
	}
	if path.Renamings > 0 {
		text += " (no arrow is drawn for " + english.Plural(path.Renamings, "step", "") + " of renaming)"
	}
	return text
}
