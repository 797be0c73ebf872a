package document

import "strings"

// mathML reads an equation of a web page or an .odt.
func (d *draft) mathML(n *node) string {
	switch n.name {
	case "mi", "mn", "mo", "ms":
		return oneLine(n.allText())
	case "mtext":
		return collapse(n.allText())
	case "mspace":
		return " "
	case "annotation", "annotation-xml": // the same equation, as it was typed
		return ""
	}
	parts := n.each(d.mathML)
	switch isPair := len(parts) == 2; {
	case n.name == "mfrac" && isPair:
		return fraction(parts[0], parts[1])
	case n.name == "msup" && isPair:
		return parts[0] + raised(parts[1])
	case (n.name == "mover" || n.name == "munder") && isPair: // a label on an arrow
		return parts[0] + " [" + parts[1] + "] "
	case n.name == "mtable":
		return strings.Join(parts, "\n")
	case n.name == "mtr":
		return strings.Join(parts, " ")
	case n.name == "mfenced":
		open, hasOpen := n.lookUp("open")
		if !hasOpen {
			return "(" + strings.Join(parts, " ") + ")"
		}
		return open + strings.Join(parts, " ") + n.get("close")
	case isOneOf(n.name, "math semantics mrow mstyle mpadded mtd msub"):
		return strings.Join(parts, "")
	}
	return strings.Join(parts, "") + d.unreadable("part of an equation")
}
