package written

import "strings"

var (
	stepHeader   = pattern(`^(?i:steps?(?: *(?:#|no\.?|number))?)$`)
	remarkHeader = pattern(`^(?i:why|reason|justification|explanation|note|remark|comment|because)s?\??$`)
	stepCell     = pattern(`^\d+[.):]?$`)
	wordCell     = pattern(`^(?:$|[\[(]?\pL|[-+*/<>=]+$)`)
)

// A table is what the header of a Markdown table says about its rows.
type table struct{ header []string }

// flatten blanks the bars of a row. It leaves the one before the number of
// a step, and makes a comment of a remark that would be taken for a term.
func (t *table) flatten(row string) string {
	cells := strings.Split(row, "|")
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
		default:
			out.WriteByte(' ')
		}
		out.WriteString(cell)
	}
	return out.String()
}
