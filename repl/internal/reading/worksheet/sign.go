package worksheet

import (
	"cmp"
	"regexp"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/lines"
)

var (
	sign          = pattern(`^(?:(?:-{1,4}>|={1,2}>|~{1,2}>|\|-+>|[→⟶⇒])(?:\* )?|=+)`)
	ellipsis      = pattern(`^(?:\.{3,}|…)`)
	labelledArrow = pattern(`^-{1,4}[\[(]?(\pL+)[\])]?-{1,4}>`)
	bracketed     = pattern(`^(?:\[ *([\pL+*/<>=-]+)([^\[\]\n]*)\]|\( *([\pL+*/<>=-]+)([^()\n]*)\))`)
)

// cut takes what an anchored pattern matches from the start of text, after any blanks.
func cut(text lang.Span, p func() *regexp.Regexp) (match []string, rest lang.Span) {
	const enough = 300
	start := lines.SkipBlanks(text)
	line, _, _ := strings.Cut(start.Text()[:min(len(start.Text()), enough)], "\n")
	if match = p().FindStringSubmatch(line); match == nil {
		return nil, text
	}
	return match, start.From(len(match[0]))
}

func between(from, to lang.Span) lang.Span { return from.Slice(0, to.Start-from.Start) }

// ruleNamed returns the rule that a word in lower case stands for, or "".
func ruleNamed(word string) string {
	for rule := lang.RuleAdd; rule <= lang.RuleClose; rule++ {
		if word == rule.String() {
			return word
		}
	}
	for _, other := range [...]struct {
		rule  lang.Rule
		words string
	}{
		{lang.RuleAdd, " + addition plus sum "}, {lang.RuleSub, " - subtract subtraction minus "},
		{lang.RuleMul, " * mult multiply multiplication times "}, {lang.RuleDiv, " / divide division "},
		{lang.RuleLt, " < "}, {lang.RuleGt, " > "}, {lang.RuleEq, " = "}, {lang.RuleLe, " <= "}, {lang.RuleGe, " >= "},
		{lang.RuleSubst, " subs substitute substitution with let "}, {lang.RuleCall, " app apply application beta β "},
		{lang.RuleAlpha, " α rename renaming "}, {lang.RuleDef, " define definition "}, {lang.RuleRec, " letrec "},
		{lang.RuleBind, " binding extend "}, {lang.RuleLook, " lookup look-up var id "}, {lang.RuleClose, " closure "},
	} {
		if strings.Contains(other.words, " "+word+" ") {
			return other.rule.String()
		}
	}
	return ""
}

// cutLabel takes a label in brackets. Any word in square ones is a label, but parentheses also hold remarks and numbering.
func cutLabel(text lang.Span) (Label, lang.Span) {
	match, rest := cut(text, bracketed)
	if match == nil {
		return Label{}, text
	}
	written, more := match[1]+match[3], strings.TrimSpace(match[2]+match[4])
	word := strings.ToLower(written)
	start := lines.SkipBlanks(text)
	label := Label{Span: start.From(strings.Index(match[0], written)).Slice(0, len(written)), Rule: ruleNamed(word), Guessed: more != ""}
	switch isWord := strings.Trim(word, "+*/<>=-") != ""; {
	case label.Rule != "" && (more == "" || isWord && !strings.ContainsAny(more, "{([")):
		return label, rest
	case match[1] != "" && more == "" && isWord && len(word) > 1:
		label.Rule = word
		return label, rest
	}
	return Label{}, text
}

// cutSign takes a sign from the start of text, with any label before or after it.
func cutSign(text lang.Span) (label Label, rest lang.Span, found bool) {
	if match, rest := cut(text, labelledArrow); match != nil {
		word := strings.ToLower(match[1])
		at := lines.SkipBlanks(text).From(strings.Index(match[0], match[1])).Slice(0, len(match[1]))
		return Label{Span: at, Rule: cmp.Or(ruleNamed(word), word)}, lines.SkipBlanks(rest), true
	}
	label, rest = cutLabel(text)
	if rest.Start > text.Start && strings.HasPrefix(rest.Text(), ":") {
		rest = rest.From(1)
	}
	match, rest := cut(rest, sign)
	if match == nil || strings.HasPrefix(match[0], "===") {
		return Label{}, text, false
	}
	if dots, after := cut(rest, ellipsis); dots != nil && startsStep(after) { // "= ... = 10" is one step, from further on.
		return cutSign(after)
	}
	// At the level plai (add) and (call f) are terms, so a label here must leave one.
	if after, term := cutLabel(rest); label.Rule == "" && after.Rule != "" && !after.Guessed && !endsRow(term) && !startsStep(term) {
		label, rest = after, term
	}
	return label, lines.SkipBlanks(rest), true
}

func startsStep(text lang.Span) bool {
	if match, _ := cut(text, labelledArrow); match != nil {
		return true
	}
	_, rest := cutLabel(text)
	match, _ := cut(rest, sign)
	return match != nil && !strings.HasPrefix(match[0], "===")
}

// endsRow reports whether only blanks or a comment are left of the row.
func endsRow(text lang.Span) bool {
	rest := lines.SkipBlanks(text).Text()
	return rest == "" || rest[0] == '\n' || rest[0] == ';' || strings.HasPrefix(rest, "#|") || strings.HasPrefix(rest, "#;")
}

// toRowEnd returns the text from the end of its first row on.
func toRowEnd(text lang.Span) lang.Span { return text.From(len(lines.First(text).Text())) }
