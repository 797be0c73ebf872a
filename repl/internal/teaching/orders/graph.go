// Package orders shows every order of reduction at once, as a graph, and says what a normal form is.
// [Explore] makes the graph as data; the other files lay it out and write it.
package orders

import (
	"cmp"
	"context"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
)

// MaxTerms is the most terms that a graph has.
const MaxTerms = 200

// A Graph is the terms that a program can reduce to, and the steps between them.
type Graph struct {
	Nodes       []Node // by depth; the first is the program
	Edges       []Edge // by where they start
	Eager, Lazy Path

	IsFull   bool // a term was left out, since there were MaxTerms already
	TooLarge bool // a term was left out, since it was too large to print or to compute
}

// A Node stands for all the terms that differ from its own only in their binders.
type Node struct {
	Term *lang.Term
	// Depth is greater at the end of an edge than at its start, unless the edge closes a cycle.
	Depth    int
	IsNormal bool // it has no redex
	HasMore  bool // some of its steps were left out
}

// An Edge is a step, with any renaming that must come before it.
type Edge struct {
	From, To    int
	Rule        lang.Rule
	Eager, Lazy bool // which of the paths take it

	// The terms of Step may differ from those of the nodes in their binders.
	Step    *lang.Step
	Renamed []lang.Renaming
}

// An edgeKey is what makes two steps one edge.
type edgeKey struct {
	from, to int
	rule     lang.Rule
}

// A Path is the run of one mode.
type Path struct {
	Mode      lang.Mode
	Nodes     []int
	Outcome   lang.Outcome // of the whole run
	Renamings int          // steps on the way through Nodes that have no edge
	Leaves    bool         // the run goes on to a term that was left out
}

// IsComplete reports whether no term was left out.
func (g *Graph) IsComplete() bool { return !g.IsFull && !g.TooLarge }

// HasCycle reports whether some order of reduction comes back to a term.
func (g *Graph) HasCycle() bool { return slices.ContainsFunc(g.Edges, g.closesCycle) }

func (g *Graph) closesCycle(e Edge) bool { return g.Nodes[e.To].Depth <= g.Nodes[e.From].Depth }

// Explore returns the graph of a program, under the right definition of substitution
// whatever c says. If ctx is cancelled, it returns the context's error.
func Explore(ctx context.Context, c lang.Config, program *lang.Term) (*Graph, error) {
	x := explorer{ctx: ctx, byShape: map[uint64][]int{}, edges: map[edgeKey]int{},
		anyOrder: semantics.Under(ctx, lang.Config{Mode: lang.Normal, Definitions: c.Definitions})}
	x.Nodes = []Node{{Term: program}}
	if program.Fits(lang.MaxPrinted) {
		x.byShape[shapeOf(program)] = []int{0}
	}
	eager, lazy := x.begin(&x.Eager, lang.Eager, c), x.begin(&x.Lazy, lang.Lazy, c)
	// The two paths go in first, so that a graph that is cut short still has them, but they leave room for other terms.
	for _, steps := range []int{MaxTerms * 3 / 8, MaxTerms} {
		x.follow(&x.Eager, eager, steps)
		x.follow(&x.Lazy, lazy, steps)
		for ; x.expanded < len(x.Nodes) && ctx.Err() == nil; x.expanded++ {
			x.expand(x.expanded)
		}
	}
	x.Eager.Outcome, x.Lazy.Outcome = eager.Outcome(program), lazy.Outcome(program)
	if ctx.Err() != nil {
		return nil, ctx.Err()
	}
	x.sortByDepth()
	return &x.Graph, nil
}

type explorer struct {
	Graph
	ctx      context.Context
	anyOrder semantics.Rules
	byShape  map[uint64][]int
	edges    map[edgeKey]int // where each is in Edges
	expanded int             // how many of the nodes have their edges
}

func (x *explorer) begin(path *Path, mode lang.Mode, c lang.Config) *semantics.Course {
	*path = Path{Mode: mode, Nodes: []int{0}}
	rules := semantics.Under(x.ctx, lang.Config{Mode: mode, Definitions: c.Definitions, MaxSteps: c.MaxSteps})
	return rules.Within(semantics.SureSteps).From(semantics.Start(x.Nodes[0].Term))
}

// follow takes a path at most so many steps further.
func (x *explorer) follow(path *Path, course *semantics.Course, steps int) {
	for ; steps > 0 && !path.Leaves; steps-- {
		move := course.Next()
		if move.Step == nil {
			return
		}
		edge := x.join(path.Nodes[len(path.Nodes)-1], move)
		if edge == nil {
			path.Leaves = true
			return
		}
		edge.Eager = edge.Eager || path.Mode == lang.Eager
		edge.Lazy = edge.Lazy || path.Mode == lang.Lazy
		path.Nodes = append(path.Nodes, edge.To)
		path.Renamings += move.Taken - 1
		course.Advance(move.Taken)
	}
}

// expand adds the step at each redex of a node.
func (x *explorer) expand(from int) {
	term := x.Nodes[from].Term
	if !term.Fits(lang.MaxPrinted) {
		x.TooLarge, x.Nodes[from].HasMore = true, true
		return
	}
	x.Nodes[from].IsNormal = true
	for move := range x.anyOrder.Redexes(semantics.Start(term)) {
		x.Nodes[from].IsNormal = false
		edge := x.join(from, move)
		if edge == nil && x.IsFull || x.ctx.Err() != nil {
			return
		}
	}
}

// join returns the edge of a move, or nil if the term that it leads to must be left out.
func (x *explorer) join(from int, move semantics.Move) *Edge {
	to, ok := x.nodeOf(move.To.Term)
	if !ok {
		x.Nodes[from].HasMore = true
		return nil
	}
	key := edgeKey{from, to, move.Step.Rule}
	if _, known := x.edges[key]; !known {
		x.edges[key] = len(x.Edges)
		x.Edges = append(x.Edges, Edge{From: from, To: to, Rule: key.rule, Step: move.Step, Renamed: move.Renamed})
	}
	return &x.Edges[x.edges[key]]
}

// nodeOf finds or adds a term's node. The term is nil if a limit stopped the step to it.
func (x *explorer) nodeOf(t *lang.Term) (node int, ok bool) {
	if t == nil || !t.Fits(lang.MaxPrinted) {
		x.TooLarge = true
		return 0, false
	}
	shape := shapeOf(t)
	for _, node := range x.byShape[shape] {
		if lang.AlphaEqual(t, x.Nodes[node].Term) {
			return node, true
		}
	}
	if len(x.Nodes) == MaxTerms {
		x.IsFull = true
		return 0, false
	}
	x.byShape[shape] = append(x.byShape[shape], len(x.Nodes))
	x.Nodes = append(x.Nodes, Node{Term: t})
	return len(x.Nodes) - 1, true
}

// shapeOf hashes the forms of a term, so that alpha-equal terms have the same shape and most others do not.
func shapeOf(t *lang.Term) uint64 {
	const prime = 1099511628211
	shape := uint64(t.Kind()) + 1
	for i := range t.Len() {
		shape = (shape^shape>>29)*prime + shapeOf(t.Part(i))
	}
	return shape
}

// sortByDepth gives each node the length of the longest way to it that closes no cycle, and numbers the nodes in that order.
func (g *Graph) sortByDepth() {
	next := make([][]int, len(g.Nodes))
	for _, e := range g.Edges {
		next[e.From] = append(next[e.From], e.To)
	}
	var order []int // each node after all that it leads to, but for cycles
	seen := make([]bool, len(g.Nodes))
	var visit func(node int)
	visit = func(node int) {
		if seen[node] {
			return
		}
		seen[node] = true
		for _, to := range next[node] {
			visit(to)
		}
		order = append(order, node)
	}
	visit(0)
	isSettled := make([]bool, len(g.Nodes))
	for _, from := range slices.Backward(order) {
		isSettled[from] = true
		for _, to := range next[from] {
			if !isSettled[to] {
				g.Nodes[to].Depth = max(g.Nodes[to].Depth, g.Nodes[from].Depth+1)
			}
		}
	}
	slices.SortFunc(order, func(a, b int) int { return cmp.Or(g.Nodes[a].Depth-g.Nodes[b].Depth, a-b) })
	g.renumber(order)
}

func (g *Graph) renumber(order []int) {
	nodes, number := make([]Node, len(order)), make([]int, len(order))
	for i, old := range order {
		nodes[i], number[old] = g.Nodes[old], i
	}
	g.Nodes = nodes
	for i, e := range g.Edges {
		g.Edges[i].From, g.Edges[i].To = number[e.From], number[e.To]
	}
	slices.SortStableFunc(g.Edges, func(a, b Edge) int { return cmp.Or(a.From-b.From, a.To-b.To) })
	for _, path := range [][]int{g.Eager.Nodes, g.Lazy.Nodes} {
		for i, old := range path {
			path[i] = number[old]
		}
	}
}

// A Record is a graph as JSON.
type Record struct {
	Program  string       `json:"program"`
	Nodes    []string     `json:"nodes"`
	Edges    []edgeRecord `json:"edges"`
	Complete bool         `json:"complete"`
}

type edgeRecord struct {
	From int    `json:"from"`
	To   int    `json:"to"`
	Rule string `json:"rule"`
}

// Record returns g for JSON.
func (g *Graph) Record() Record {
	r := Record{Program: g.Nodes[0].Term.String(), Edges: []edgeRecord{}, Complete: g.IsComplete()}
	for _, node := range g.Nodes {
		r.Nodes = append(r.Nodes, node.Term.String())
	}
	for _, e := range g.Edges {
		r.Edges = append(r.Edges, edgeRecord{e.From, e.To, e.Rule.String()})
	}
	return r
}
