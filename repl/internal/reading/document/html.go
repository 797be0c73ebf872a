package document

import (
	"encoding/xml"
	"html"
	"slices"
	"strings"

	tags "golang.org/x/net/html"

	"github.com/wae/wae/repl/internal/text/lazy"
)

var (
	htmlAttribute = lazy.Regexp(`([^\s"'<>/=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]*)))?`)
	htmlCharset   = lazy.Regexp(`(?i)<meta[^>]*charset=["']?(?:windows-(\d+)|(iso-8859-1)\b)`)
	classRule     = lazy.Regexp(`\.([\w-]+)\s*\{([^{}]*)\}`)
	blanks        = lazy.Regexp(`[ \t\r\n]+`)
)

func collapse(text string) string { return literal(blanks().ReplaceAllString(text, " ")) }

func isOneOf(name, names string) bool { return slices.Contains(strings.Split(names, " "), name) }

// parseHTML uses only the library's tokenizer, and only its raw text.
// The rest needs a table of entities that would be built at every start of the program.
func parseHTML(text string) (*node, error) {
	t, tokens := newTree(), tags.NewTokenizer(strings.NewReader(text))
	for !t.isTooIntricate() {
		kind := tokens.Next()
		raw := string(tokens.Raw())
		tag, _ := tokens.TagName()
		name := string(tag)
		switch kind {
		case tags.ErrorToken:
			t.add(&node{text: raw}) // a tag that is never closed
			return t.open[0], nil
		case tags.TextToken:
			t.add(&node{text: html.UnescapeString(raw)})
		case tags.EndTagToken:
			t.close(name, "")
		case tags.StartTagToken, tags.SelfClosingTagToken:
			t.closeBefore(name)
			n := &node{name: name}
			for _, match := range htmlAttribute().FindAllStringSubmatch(raw, 50)[1:] {
				n.attributes = append(n.attributes, xml.Attr{Name: xml.Name{Local: strings.ToLower(match[1])}, Value: html.UnescapeString(match[2] + match[3] + match[4])})
			}
			t.add(n)
			if kind == tags.StartTagToken && !isOneOf(name, "area base br col embed hr img input link meta source track wbr") {
				t.open = append(t.open, n)
			}
		}
	}
	return nil, errTooIntricate
}

// close ends the innermost open element with one of the names, unless one of the fences is nearer.
func (t *tree) close(names, fences string) {
	for i := len(t.open) - 1; i > 0 && !isOneOf(t.open[i].name, fences); i-- {
		if isOneOf(t.open[i].name, names) {
			t.open = t.open[:i]
			return
		}
	}
}

// closeBefore supplies the end tags that HTML lets a writer leave out.
func (t *tree) closeBefore(name string) {
	switch name {
	case "li":
		t.close("li", "ol ul")
	case "dt", "dd":
		t.close("dt dd", "dl")
	case "td", "th":
		t.close("td th", "table")
	case "tr":
		t.close("tr", "table")
	case "p":
		t.close("p", "table li div")
	}
}

type page struct {
	draft
	classes     map[string]string // the declarations of each
	isVerbatim  bool
	isOwnExport bool
}

// ReadHTML reads a web page.
func ReadHTML(text string) (Text, error) {
	if match := htmlCharset().FindStringSubmatch(text); match != nil && strings.ToValidUTF8(text, "") != text {
		text = fromCodePage(numberOr(match[1], 1252), text)
	}
	root, err := parseHTML(text)
	if err != nil {
		return Text{}, err
	}
	p := &page{classes: map[string]string{}, isOwnExport: strings.Contains(text, "<title>wae: ")}
	for _, style := range root.all("style") {
		for _, match := range classRule().FindAllStringSubmatch(style.allText(), -1) {
			p.classes[match[1]] = match[2][:min(len(match[2]), 1000)]
		}
	}
	return p.finish(p.read(root)), nil
}

func (p *page) inside(n *node) string { return p.runs(n, p.lookOf, p.read) }

func (p *page) styleOf(n *node) string {
	style := n.get("style")
	for class := range strings.FieldsSeq(n.get("class")) {
		if len(style) < 4000 {
			style += ";" + p.classes[class]
		}
	}
	return strings.ReplaceAll(strings.ToLower(style), " ", "")
}

func (p *page) lookOf(n *node) look {
	_, isHidden := n.lookUp("hidden")
	switch style := p.styleOf(n); {
	case p.isOwnExport:
		return ordinary
	case isHidden, strings.Contains(style, "display:none"):
		return hidden
	case n.get("class") == "deletion":
		return deleted
	case isOneOf(n.name, "s strike del"), strings.Contains(style, "line-through"):
		return struck
	case n.name == "sup" && !n.has("a"), strings.Contains(style, "vertical-align:super"):
		return superscript
	}
	return ordinary
}

func (p *page) read(n *node) string {
	class := n.get("class")
	switch {
	case n.name == "" && p.isVerbatim:
		return literal(n.text)
	case n.name == "":
		return collapse(n.text)
	case p.isOwnExport && (n.name == "figure" || n.name == "h1" || class == "why" || class == "note" && n.has("span")):
		return "" // wae's own commentary, and its pictures of what the text says
	case isOneOf("katex-html", class): // the same equation as the MathML beside it
		return ""
	case isOneOf("math", class) && strings.HasPrefix(n.allText(), `\`):
		return p.tex(n.allText())
	case isOneOf("footnote-ref", class), isOneOf("footnote-back", class):
		return ""
	case isOneOf("footnotes", class):
		return block(p.aside("footnotes", p.inside(n)))
	}
	wasVerbatim := p.isVerbatim
	defer func() { p.isVerbatim = wasVerbatim }()
	p.isVerbatim = wasVerbatim || isOneOf(n.name, "pre textarea") || p.isOwnExport && n.name == "code" || strings.Contains(p.styleOf(n), "white-space:pre")
	switch n.name {
	case "script", "style", "title", "template":
		return ""
	case "br":
		return "\n"
	case "img":
		if formula := n.get("data-equation-content"); formula != "" { // Canvas's equation editor
			return p.tex("$" + formula + "$")
		}
		return p.picture()
	case "svg", "canvas":
		return p.picture()
	case "iframe", "object", "embed", "video", "audio":
		return p.unreadable("an embedded object")
	case "input":
		return n.get("value")
	case "math":
		return p.mathML(n)
	case "ol", "ul":
		return p.list(n)
	case "tr":
		return tableRow(n.each(func(cell *node) string { return p.set(p.lookOf(cell), p.inside(cell)) }))
	case "pre", "textarea":
		return block(p.inside(n))
	case "h1", "h2", "h3", "h4", "h5", "h6":
		return block("\n" + strings.TrimSpace(p.inside(n)))
	}
	if isOneOf(n.name, "p div li dt dd hr table caption blockquote section article header footer main nav aside figure figcaption details summary address center") {
		if p.isVerbatim {
			return block(p.inside(n))
		}
		return block(strings.TrimLeft(p.inside(n), " "))
	}
	return p.inside(n)
}

func (p *page) list(n *node) string {
	count, first := numberOr(n.get("start"), 1)-1, n.get("type")
	style := p.styleOf(n)
	for name, letter := range map[string]string{"lower-alpha": "a", "upper-alpha": "A", "lower-roman": "i", "upper-roman": "I"} {
		if strings.Contains(style, name) {
			first = letter
		}
	}
	return block(n.join(func(item *node) string {
		content := p.set(p.lookOf(item), p.read(item))
		switch {
		case item.name != "li" || p.isOwnExport:
			return content
		case n.name == "ul":
			return listItem("•", content)
		}
		count = numberOr(item.get("value"), count+1)
		return listItem(listNumber(count, first)+".", content)
	}))
}
