package trace

import "github.com/wae/wae/lang"

// A Row is the label and the term of [Printer.Steps] apart, for a display that has a column for each.
type Row struct {
	Label Piece  // empty for the program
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

// Row lays out a pair that [Folder.Steps] yields. [Printer.Environments] and [Printer.Where] give the lines that follow it.
func (p Printer) Row(first, last lang.Step) Row {
	p.cache = nil // Each place in the term needs a node of its own.
	n := p.nodeAfter(first, last)
	row := Row{Whole: n.newPart(p.Folder)}
	row.Lines = p.layOutAfter(nil, n, first, last)
	if first.Rule != 0 {
		row.Label = label(first.Rule)[0]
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

// nodeAfter returns the term with what first made, and with the redex that follows last.
func (p Printer) nodeAfter(first, last lang.Step) *node {
	if last.After.IsValue() {
		p.Folder = nil // A result prints whole.
		return p.show(last.After.Excerpt, 0)
	}
	n := p.show(last.After.Excerpt, first.Number)
	if first.Number != last.Number && first.Rule != lang.RuleRec { // A rec has yet to lose the with that it became.
		n = p.show(first.After.Excerpt, first.Number).withRedexOf(n)
	}
	return n
}

// layOutAfter lays out the node that nodeAfter gave.
func (p Printer) layOutAfter(prefix Line, n *node, first, last lang.Step) []Line {
	lines := p.layOut(prefix, n, first.Rule)
	if last.After.IsValue() {
		return p.withDecimal(lines, last.After.Redex(lang.MaxPrinted))
	}
	return lines
}
