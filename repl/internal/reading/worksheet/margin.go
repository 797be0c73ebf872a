package worksheet

import (
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/lines"
	"github.com/wae/wae/repl/internal/text/lazy"
)

var marginNote = lazy.Regexp(`\S( +)//(?: |$)|[^\s;] +( )[\[(](\pL{3,})[\])]\s*$`)

// withoutMargin makes a comment of a label or a remark that stands beside a term which goes on below.
func withoutMargin(row string) string {
	if !strings.Contains(row, "  ") && !strings.Contains(row, "//") {
		return row
	}
	at := marginNote().FindStringSubmatchIndex(row)
	if at == nil || at[6] >= 0 && ruleNamed(strings.ToLower(row[at[6]:at[7]])) == "" {
		return row
	}
	end := max(at[3], at[5])
	before := row[:end]
	isOpen := strings.Count(before, "{") > strings.Count(before, "}") || strings.Count(before, "(") > strings.Count(before, ")") && startsStep(lang.NewSource("", row))
	if !isOpen {
		return row
	}
	return row[:end-1] + ";" + row[end:]
}

// marginLabel returns the label that withoutMargin has put in a comment within a term.
func marginLabel(term lang.Span) Label {
	row := lines.First(term)
	_, comment, _ := strings.Cut(row.Text(), ";")
	if label, rest := cutLabel(row.From(len(row.Text()) - len(comment))); endsRow(rest) && ruleNamed(label.Rule) != "" {
		return label
	}
	return Label{}
}
