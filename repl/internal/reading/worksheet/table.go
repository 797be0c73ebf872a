package worksheet

import (
	"slices"
	"strings"
)

var (
	stepHeader   = pattern(`^(?i:steps?(?: *(?:#|no\.?|number))?)$`)
	bareHeader   = pattern(`^ *\**(?i:step)[ *#]*([|\t])[\t ]*\**\pL[^{(=]*$`)
	remarkHeader = pattern(`^(?i:why|reason|justification|explanation|note|remark|comment|because)s?\??$`)
	stepCell     = pattern(`^\d+[.):]?$`)
	wordCell     = pattern(`^(?:$|[\[(]?\pL|[-+*/<>=]+$)`)
)

// A table is what the header of a table says about its rows.
type table struct {
	header  []string
	divider string // of a table of steps that has no bar at its edge, as a word processor's has none
}

// cells splits a row, with what is before its first bar as the first cell. Any other line ends the table, and has none.
func (t *table) cells(row string) []string {
	if start := strings.TrimLeft(row, " \t"); strings.HasPrefix(start, "|") && !strings.HasPrefix(start, "|#") {
		return strings.Split(row, "|")
	}
	if t.divider == "" || !strings.Contains(row, t.divider) {
		*t = table{}
		match := bareHeader().FindStringSubmatch(row)
		if match == nil {
			return nil
		}
		t.divider = match[1]
	}
	return strings.Split(t.divider+row, t.divider)
}

// flatten blanks the bars of a row. It leaves the one before the number of
// a step, and makes a comment of a remark that would be taken for a term.
func (t *table) flatten(row string) string {
	cells := t.cells(row)
	if cells == nil {
		return row
	}
	isHeader := t.header == nil
	var out strings.Builder
	for i, cell := range cells {
		content, title := strings.Trim(cell, " \t\r\n*_"), ""
		if isHeader {
			t.header = append(t.header, content)
		} else if i < len(t.header) {
			title = t.header[i]
		}
		switch {
		case i == 0:
		case stepHeader().MatchString(title) && stepCell().MatchString(content):
			out.WriteByte('|')
		case remarkHeader().MatchString(title) && !wordCell().MatchString(content) && strings.TrimSpace(strings.Join(cells[i+1:], "")) == "":
			out.WriteByte(';')
		case !strings.HasPrefix(cell, " ") && slices.ContainsFunc(t.header, stepHeader().MatchString):
			out.WriteString("  ") // One space would join two cells into a phrase.
		default:
			out.WriteByte(' ')
		}
		out.WriteString(cell)
	}
	return out.String()
}
