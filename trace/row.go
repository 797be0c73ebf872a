package trace

import "github.com/wae/wae/lang"

// A Row is the label and the term of [Printer.Stride] apart, for a display that has a column for each.
type Row struct {
	Label Piece  // empty for the program, and by call
	Lines []Line // of the term alone, which has the whole width
	Whole *Part
}

// A Part is a term, and the stretch of a [Row] that shows it.
type Part struct {
	Term  *lang.Term
	Marks lang.Marks // as the row shows them
	// From and To count bytes in the row's lines, with a newline between each two.
	// They are equal for a part that is out of sight, though some of its own parts may be in sight.
	From, To int
	Parts    []*Part // as Term numbers them; none for a folded name

	fold   *fold
	folder *Folder
}

// Folded returns the name that is shown for p, and the function that it stands for, on one line. Both are "" if p is not folded.
func (p *Part) Folded() (name, function string) {
	if p.fold == nil {
		return "", ""
	}
	return p.fold.name, p.folder.textOf(p.fold).String()
}

// Row lays out a line that [Printer.Strides] yields. [Printer.Changes] and [Printer.Where] give the lines that follow it.
func (p Printer) Row(s *Stride) Row {
	p.cache = nil // Each place in the term needs a node of its own.
	n := p.nodeAfter(s)
	row := Row{Whole: n.newPart(p.Folder)}
	row.Lines = p.layOutAfter(nil, n, s)
	if s.Rule() != 0 {
		row.Label = label(s.Rule())[0]
	}
	return row
}

// newPart gives n and each node in it a Part, in which a layout will note its place.
func (n *node) newPart(folder *Folder) *Part {
	n.place = &Part{Term: n.term, Marks: n.marks, Parts: make([]*Part, len(n.parts)), fold: n.fold, folder: folder}
	for i, part := range n.parts {
		n.place.Parts[i] = part.newPart(folder)
	}
	return n.place
}

// nodeAfter returns the term of a line, with what its step made and with the next redex.
func (p Printer) nodeAfter(s *Stride) *node {
	if s.Last.After.IsValue() {
		p.Folder = nil // A result prints whole.
		return p.show(s.Last.After.Excerpt, 0)
	}
	n := p.show(s.Last.After.Excerpt, s.now())
	if s.now() != s.Last.Number && s.First.Rule != lang.RuleRec { // A rec has yet to lose the with that it became.
		n = p.show(s.First.After.Excerpt, s.now()).withRedexOf(n)
	}
	return n
}

// layOutAfter lays out the node that nodeAfter gave.
func (p Printer) layOutAfter(prefix Line, n *node, s *Stride) []Line {
	lines := p.layOut(prefix, n, s.Rule())
	if s.Last.After.IsValue() {
		return p.withDecimal(lines, s.Last.After.Redex(lang.MaxPrinted))
	}
	return lines
}
