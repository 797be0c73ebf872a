package document

import (
	"encoding/xml"
	"io"
	"strings"
)

// These bound the memory and the time that a tree takes. A long homework has some thousands of nodes.
const (
	maxNodes = 500_000
	maxDepth = 200
)

// A node is an element of XML or HTML or, if it has no name, text. A nil node is an empty element.
type node struct {
	name       string // without its prefix
	text       string
	attributes []xml.Attr
	children   []*node
}

// A tree is being built from tags.
type tree struct {
	open []*node // the root first
	size int
}

func newTree() *tree { return &tree{open: []*node{{name: "root"}}} }

func (t *tree) add(n *node) {
	parent := t.open[len(t.open)-1]
	parent.children = append(parent.children, n)
	t.size += 1 + len(n.attributes)/4
}

func (t *tree) isTooIntricate() bool { return t.size > maxNodes || len(t.open) > maxDepth }

func parseXML(r io.Reader) (*node, error) {
	t, decoder := newTree(), xml.NewDecoder(r)
	for !t.isTooIntricate() {
		token, err := decoder.Token()
		if err == io.EOF {
			return t.open[0], nil
		} else if err != nil {
			return nil, err
		}
		switch token := token.(type) {
		case xml.StartElement:
			n := &node{name: token.Name.Local, attributes: token.Attr}
			t.add(n)
			t.open = append(t.open, n)
		case xml.EndElement:
			t.open = t.open[:len(t.open)-1]
		case xml.CharData:
			t.add(&node{text: string(token)})
		}
	}
	return nil, errTooIntricate
}

func (n *node) lookUp(attribute string) (string, bool) {
	if n != nil {
		for _, a := range n.attributes {
			if a.Name.Local == attribute {
				return literal(a.Value), true
			}
		}
	}
	return "", false
}

func (n *node) get(attribute string) string {
	value, _ := n.lookUp(attribute)
	return value
}

// child follows a path of names down from n.
func (n *node) child(path ...string) *node {
	if n == nil || len(path) == 0 {
		return n
	}
	for _, c := range n.children {
		if c.name == path[0] {
			return c.child(path[1:]...)
		}
	}
	return nil
}

// all returns the outermost elements of a name under n.
func (n *node) all(name string) (found []*node) {
	if n == nil {
		return nil
	}
	for _, c := range n.children {
		if c.name == name {
			found = append(found, c)
		} else {
			found = append(found, c.all(name)...)
		}
	}
	return found
}

// readAll reads the outermost elements of a name under n.
func (n *node) readAll(name string, read func(*node) string) (parts []string) {
	for _, element := range n.all(name) {
		parts = append(parts, read(element))
	}
	return parts
}

func (n *node) has(name string) bool { return n.all(name) != nil }

// index returns the elements of a name by one of their attributes.
func (n *node) index(name, attribute string) map[string]*node {
	index := map[string]*node{}
	for _, element := range n.all(name) {
		index[element.get(attribute)] = element
	}
	return index
}

// each reads the elements directly under n.
func (n *node) each(read func(*node) string) (parts []string) {
	if n != nil {
		for _, c := range n.children {
			if c.name != "" {
				parts = append(parts, read(c))
			}
		}
	}
	return parts
}

// join reads all that is directly under n.
func (n *node) join(read func(*node) string) string {
	var out strings.Builder
	if n != nil {
		for _, c := range n.children {
			out.WriteString(read(c))
		}
	}
	return out.String()
}

func (n *node) allText() string { return literal(n.text) + n.join((*node).allText) }
