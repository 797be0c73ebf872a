package document

import "strings"

// A look is how a run of text is set, as far as that changes what it says.
type look int

const (
	ordinary look = iota
	superscript
	struck
	deleted
	hidden
)

func (d *draft) set(l look, content string) string {
	switch l {
	case superscript:
		return raised(content)
	case struck:
		return d.leftOut("struck-out text", content)
	case deleted:
		return d.leftOut("a tracked deletion", content)
	case hidden:
		return d.leftOut("hidden text", content)
	}
	return content
}

// A passage joins the runs that have one look, since a word processor cuts a phrase into many.
type passage struct {
	done, run strings.Builder
	look      look
}

func (p *passage) add(d *draft, l look, content string) {
	if l != p.look && content != "" {
		p.done.WriteString(d.set(p.look, p.run.String()))
		p.run.Reset()
		p.look = l
	}
	p.run.WriteString(content)
}

func (p *passage) text(d *draft) string { return p.done.String() + d.set(p.look, p.run.String()) }

// runs reads all that is directly under n, each part in its own look.
func (d *draft) runs(n *node, lookOf func(*node) look, read func(*node) string) string {
	if n == nil {
		return ""
	}
	var p passage
	for _, c := range n.children {
		p.add(d, lookOf(c), read(c))
	}
	return p.text(d)
}
