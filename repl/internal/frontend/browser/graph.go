package browser

import (
	"context"
	"fmt"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/teaching/orders"
	"github.com/wae/wae/repl/internal/text/words"
	"github.com/wae/wae/trace"
)

// An exploration is the graph of every order of reducing a program.
type exploration struct {
	*orders.Graph
	subject subject
	config  lang.Config
}

// A graph is an exploration as it is drawn, in pixels.
type graph struct {
	Summary string        `json:"summary"`
	Eager   string        `json:"eager"`
	Lazy    string        `json:"lazy"`
	Width   int           `json:"width"`
	Height  int           `json:"height"`
	Terms   []graphTerm   `json:"terms"`
	Arrows  []graphArrow  `json:"arrows,omitempty"`
	Strokes []graphStroke `json:"strokes,omitempty"`
}

type graphTerm struct {
	X        int    `json:"x"`
	Y        int    `json:"y"`
	Width    int    `json:"width"`
	Height   int    `json:"height"`
	Text     text   `json:"text"`
	Whole    string `json:"whole"` // on one line
	IsNormal bool   `json:"isNormal"`
	HasMore  bool   `json:"hasMore"`
}

type graphArrow struct {
	From  int    `json:"from"`
	To    int    `json:"to"`
	Rule  string `json:"rule"`
	Eager bool   `json:"eager"`
	Lazy  bool   `json:"lazy"`
}

type graphStroke struct {
	Arrow int    `json:"arrow"` // -1 for a label alone
	Pen   string `json:"pen"`
	Curve string `json:"curve"`
	Point string `json:"point"`
	Label string `json:"label"`
	X     int    `json:"x"` // of the label
	Y     int    `json:"y"`
}

// A rewrite is the step of one arrow.
type rewrite struct {
	Hue         string    `json:"hue"`
	Before      text      `json:"before"`
	After       text      `json:"after"`
	RedexAt     []stretch `json:"redexAt,omitempty"`
	ResultAt    []stretch `json:"resultAt,omitempty"`
	Explanation string    `json:"explanation"`
	Note        string    `json:"note,omitempty"` // on binders that are not as the boxes have them
}

func (e *Engine) answerFromGraph(ctx context.Context, r request) (any, error) {
	about := r.subject
	about.Width, about.Normal = 0, true
	if e.explored == nil || e.explored.subject != about {
		p, err := about.runnable()
		if err != nil {
			return nil, err
		}
		g, err := orders.Explore(ctx, p.config, p.term)
		if err != nil {
			return nil, err
		}
		e.explored = &exploration{g, about, p.config}
	}
	switch x := e.explored; {
	case r.Ask == "arrow" && (r.From < 0 || r.From >= len(x.Edges)):
		return nil, fmt.Errorf("there is no arrow %d", r.From)
	case r.Ask == "arrow":
		return x.rewrite(x.Edges[r.From], r.printer()), nil
	case r.Ask == "graph":
		return x.draw(r.Width), nil
	case r.Name == "svg":
		return x.SVG(), nil
	case r.Name == "dot":
		return x.Dot(), nil
	}
	return nil, fmt.Errorf("there is no format %q", r.Name)
}

func (x *exploration) draw(columns int) graph {
	// The boxes of a large graph are cut short, so that its shape can be seen. An arrow's step has the whole terms.
	const fewTerms, longest, longestAmongMany = 20, 600, 100
	inBox := longest
	if len(x.Nodes) > fewTerms {
		inBox = longestAmongMany
	}
	f := x.Figure(columns, inBox)
	g := graph{Summary: x.Summary(), Eager: x.Describe(x.Eager), Lazy: x.Describe(x.Lazy), Width: f.Width, Height: f.Height}
	for i, b := range f.Boxes {
		node := x.Nodes[i]
		g.Terms = append(g.Terms, graphTerm{b.X, b.Y, b.Width, b.Height, textOf(b.Rows), words.Abridge(node.Term, longest), node.IsNormal, node.HasMore})
	}
	for _, e := range x.Edges {
		g.Arrows = append(g.Arrows, graphArrow{e.From, e.To, e.Rule.String(), e.Eager, e.Lazy})
	}
	for _, s := range f.Strokes {
		g.Strokes = append(g.Strokes, graphStroke{s.Edge, s.Pen.String(), s.Curve, s.Point, s.Label, s.LabelX, s.LabelY})
	}
	return g
}

func (x *exploration) rewrite(e orders.Edge, p trace.Printer) rewrite {
	start := lang.Step{After: e.Step.Before}
	before, after := p.Row(&trace.Stride{First: start, Last: start}), p.Row(&trace.Stride{First: *e.Step, Last: *e.Step})
	r := rewrite{Hue: classOf(after.Label.Style), Before: textOf(before.Lines), After: textOf(after.Lines), Explanation: trace.Explain(*e.Step, x.config)}
	r.RedexAt, _ = findMarked(before, lang.Redex)
	r.ResultAt, _ = findMarked(after, lang.Produced)
	renaming := lang.Step{Rule: lang.RuleAlpha, Renamed: e.Renamed, Before: e.Step.Before, After: e.Step.Before}
	switch {
	case e.Renamed != nil:
		r.Note = "A renaming comes first: " + trace.Explain(renaming, x.config) + "."
	case e.Step.Before.String() != x.Nodes[e.From].Term.String() || e.Step.After.String() != x.Nodes[e.To].Term.String():
		r.Note = "A box stands for all the terms that differ only in the names of their binders."
	}
	return r
}
