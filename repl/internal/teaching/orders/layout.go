package orders

import (
	"cmp"
	"math"
	"slices"

	"github.com/wae/wae/trace"
)

// A layout puts the terms of each depth side by side in a layer, and runs the arrows
// from one layer to the next. Its unit is a column of text, for the terminal and SVG alike.
type layout struct {
	layers [][]*slot
	nodes  []*slot // as the graph numbers them
	width  int
}

// A slot is a term, or the place where a long arrow passes through a layer.
type slot struct {
	node     *Node // nil for an arrow
	rows     []trace.Line
	x, width int
	in, out  []*strand
}

// A strand is the part of an arrow between two layers. An edge that both paths take has an arrow for each.
type strand struct {
	upper, lower *slot // lower is nil for a stub, which stands for an arrow to the term itself or to one left out
	top, bottom  int   // the columns at which it leaves and arrives
	edge         int
	pen          Pen
	sign         string // of a stub
	label        string // to the right of its top
	head         head
}

// A Pen says whose arrow it is.
type Pen uint8

const (
	otherPen Pen = iota
	eagerPen
	lazyPen
)

func (p Pen) String() string { return [...]string{"other", "eager", "lazy"}[p] }

// A head says which end of a strand, if any, has the arrow's point.
type head uint8

const (
	noHead head = iota
	headDown
	headUp
)

const gap = 3 // between the slots of a layer

func pensOf(e Edge) []Pen {
	switch {
	case e.Eager && e.Lazy:
		return []Pen{eagerPen, lazyPen}
	case e.Eager:
		return []Pen{eagerPen}
	case e.Lazy:
		return []Pen{lazyPen}
	}
	return []Pen{otherPen}
}

// newLayout makes the slots and the strands, in an order with few crossings. The caller then gives each term its rows, and calls place.
func newLayout(g *Graph) *layout {
	l := &layout{layers: make([][]*slot, g.Nodes[len(g.Nodes)-1].Depth+1)}
	for i := range g.Nodes {
		l.nodes = append(l.nodes, l.add(g.Nodes[i].Depth, &g.Nodes[i]))
	}
	for edge, e := range g.Edges {
		pens := pensOf(e)
		if s := l.nodes[e.From]; e.From == e.To {
			s.out = append(s.out, &strand{upper: s, edge: edge, pen: pens[0], sign: "↺", label: e.Rule.String() + takers(e)})
			continue
		}
		for i, pen := range pens {
			arrow := strand{edge: edge, pen: pen}
			if i == len(pens)-1 {
				arrow.label = e.Rule.String()
			}
			l.connect(l.nodes[e.From], l.nodes[e.To], arrow)
		}
	}
	for _, s := range l.nodes {
		if s.node.HasMore {
			s.out = append(s.out, &strand{upper: s, edge: NoEdge, sign: "…"})
		}
	}
	l.untangle()
	return l
}

func (l *layout) add(depth int, node *Node) *slot {
	s := &slot{node: node}
	l.layers[depth] = append(l.layers[depth], s)
	return s
}

func (l *layout) connect(from, to *slot, arrow strand) {
	goesUp := to.node.Depth < from.node.Depth
	if goesUp {
		from, to, arrow.head = to, from, headUp
	}
	for upper, depth := from, from.node.Depth+1; upper != to; depth++ {
		s := arrow
		s.upper, s.lower = upper, to
		if depth < to.node.Depth {
			s.lower = l.add(depth, nil)
		} else if !goesUp {
			s.head = headDown
		}
		upper.out, s.lower.in = append(upper.out, &s), append(s.lower.in, &s)
		upper, arrow = s.lower, strand{edge: arrow.edge, pen: arrow.pen}
	}
}

// sweep visits the layers downwards and upwards in turn, and ends with a way down.
// It gives each slot the mean of the centres of its neighbours in the layer visited before.
func (l *layout) sweep(visit func(layer []*slot, pull map[*slot]float64)) {
	const passes = 7
	for pass := range passes {
		layers, isDown := slices.All(l.layers), pass%2 == 0
		if !isDown {
			layers = slices.Backward(l.layers)
		}
		for _, layer := range layers {
			pull := make(map[*slot]float64, len(layer))
			for _, s := range layer {
				pull[s] = s.meanOfNeighbours(isDown)
			}
			visit(layer, pull)
		}
	}
}

func (s *slot) centre() float64 { return float64(s.x) + float64(s.width-1)/2 }

func (s *slot) meanOfNeighbours(above bool) float64 {
	sum, count := 0.0, 0.0
	for _, arrow := range slices.Concat(s.in, s.out) {
		switch {
		case above && arrow.lower == s:
			sum, count = sum+arrow.upper.centre(), count+1
		case !above && arrow.upper == s && arrow.lower != nil:
			sum, count = sum+arrow.lower.centre(), count+1
		}
	}
	if count == 0 {
		return s.centre()
	}
	return sum / count
}

// untangle sorts each layer by where its neighbours stand. Between equals, eager goes to the left and lazy next to it.
func (l *layout) untangle() {
	number := func(layer []*slot) {
		for i, s := range layer {
			s.x = i
		}
	}
	for _, layer := range l.layers {
		slices.SortStableFunc(layer, func(a, b *slot) int { return a.side() - b.side() })
		number(layer)
	}
	l.sweep(func(layer []*slot, pull map[*slot]float64) {
		slices.SortStableFunc(layer, func(a, b *slot) int { return cmp.Compare(pull[a], pull[b]) })
		number(layer)
	})
}

func (s *slot) side() int {
	for side, pen := range []Pen{eagerPen, lazyPen} {
		if s.isReachedBy(pen) {
			return side
		}
	}
	return 2
}

func (s *slot) isReachedBy(pen Pen) bool {
	return slices.ContainsFunc(s.in, func(arrow *strand) bool { return arrow.pen == pen })
}

// room returns the columns that a strand needs at its top.
func (s *strand) room() int {
	if s.label == "" {
		return 1
	}
	return len(s.label) + len("| ") + 2
}

func (s *slot) textWidth() (width int) {
	for _, row := range s.rows {
		width = max(width, row.Width())
	}
	return width
}

// measure sets the widths of a layer's slots, and returns its own. The last label under a term may reach into the gap.
func measure(layer []*slot) (width int) {
	for _, s := range layer {
		labels := 0
		for _, arrow := range s.out {
			labels += arrow.room()
		}
		s.width = max(s.textWidth(), labels-gap, 2*len(s.in)-1)
		width += s.width + gap
	}
	return width
}

// place gives each slot and each strand its columns. It uses at least the given width, if that makes arrows straighter.
func (l *layout) place(width int) {
	for _, layer := range l.layers {
		width = max(width, measure(layer))
	}
	l.sweep(func(layer []*slot, pull map[*slot]float64) {
		row := make([]item, len(layer))
		for i, s := range layer {
			row[i] = item{&s.x, pull[s] - float64(s.width-1)/2, s.width + gap}
		}
		spread(row, 0, width)
	})
	slots := slices.Concat(l.layers...)
	margin := slices.MinFunc(slots, func(a, b *slot) int { return a.x - b.x }).x
	for _, s := range slots {
		s.x -= margin
		l.width = max(l.width, s.x+s.width+gap)
	}
	// Each strand sets out for the middle of its slot, and then a small bend is straightened.
	for _, aim := range []func(*strand) float64{(*strand).towardsSlot, (*strand).straightened} {
		for _, s := range slots {
			s.placeTops(aim)
		}
		for _, s := range slots {
			s.placeBottoms()
		}
	}
}

func (s *strand) towardsSlot() float64 { return s.lower.centre() }

func (s *strand) straightened() float64 {
	const smallBend = 3
	if max(s.top-s.bottom, s.bottom-s.top) <= smallBend {
		return float64(s.bottom)
	}
	return float64(s.top)
}

// textStart returns the column of the term, which is in the middle of its slot.
func (s *slot) textStart() int { return s.x + (s.width-s.textWidth())/2 }

// nearest returns the column of the slot's text, inside its outer brackets, that is nearest to x.
func (s *slot) nearest(x float64) float64 {
	if s.node == nil {
		return float64(s.x)
	}
	inset := min((s.textWidth()-1)/2, 1)
	return min(max(x, float64(s.textStart()+inset)), float64(s.textStart()+s.textWidth()-1-inset))
}

func (s *slot) placeTops(target func(*strand) float64) {
	aim := func(arrow *strand) float64 {
		if arrow.lower == nil { // A stub keeps out of the way.
			return math.Inf(1)
		}
		return target(arrow)
	}
	slices.SortStableFunc(s.out, func(a, b *strand) int { return cmp.Compare(aim(a), aim(b)) })
	row := make([]item, len(s.out))
	for i, arrow := range s.out {
		row[i] = item{&arrow.top, s.nearest(aim(arrow)), arrow.room()}
	}
	spread(row, s.x, s.x+s.width+gap+1) // One blank is enough after the last label.
}

func (s *slot) placeBottoms() {
	slices.SortStableFunc(s.in, func(a, b *strand) int { return a.top - b.top })
	row := make([]item, len(s.in))
	for i, arrow := range s.in {
		row[i] = item{&arrow.bottom, s.nearest(float64(arrow.top)), 2}
		if i+1 == len(s.in) || s.in[i+1].top == arrow.top+1 { // The two arrows of one edge stay together.
			row[i].room = 1
		}
	}
	spread(row, s.x, s.x+s.width)
}

// An item is something to be put in a row.
type item struct {
	x      *int
	wanted float64
	room   int
}

// spread puts items in order between two columns, without overlap and as near as can be to where they are wanted.
// Items that would overlap join into a block, which goes where they want it on average.
func spread(items []item, start, end int) {
	type block struct {
		count, room int
		sum         float64 // of the places at which its items want it to start
	}
	wanted := func(b block) float64 { return b.sum / float64(b.count) }
	var blocks []block
	left := 0 // the room of the items that are still to be put
	for _, it := range items {
		b := block{1, it.room, it.wanted}
		for len(blocks) > 0 {
			last := blocks[len(blocks)-1]
			if wanted(last)+float64(last.room) <= wanted(b) {
				break
			}
			b = block{last.count + b.count, last.room + b.room, last.sum + b.sum - float64(last.room*b.count)}
			blocks = blocks[:len(blocks)-1]
		}
		blocks = append(blocks, b)
		left += it.room
	}
	for _, b := range blocks {
		start = max(start, min(int(math.Floor(wanted(b))), end-left))
		for _, it := range items[:b.count] {
			*it.x = start
			start, left = start+it.room, left-it.room
		}
		items = items[b.count:]
	}
}

// strandsUnder lists those that leave a layer, from left to right.
func strandsUnder(layer []*slot) (strands []*strand) {
	for _, s := range layer {
		strands = append(strands, s.out...)
	}
	return strands
}

func heightOf(layer []*slot) (rows int) {
	for _, s := range layer {
		rows = max(rows, len(s.rows))
	}
	return rows
}
