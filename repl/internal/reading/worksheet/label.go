package worksheet

import (
	"cmp"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/lines"
	"github.com/wae/wae/repl/internal/text/lazy"
)

var (
	labelledArrow = lazy.Regexp(`^[-=]{1,4}[\[(]?(\pL+)([ ,][\pL\pN ,]*)?[\])]?[-=]{1,4}>`)
	bracketed     = lazy.Regexp(`^(?:\[ *([\pL+*/<>=-]+)([^\[\]{(=]*)\]|\( *([\pL+*/<>=-]+)([^(){\[=]*)\))`)
)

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
		{lang.RuleLt, " < less-than less "}, {lang.RuleGt, " > greater-than greater "}, {lang.RuleEq, " = "}, {lang.RuleLe, " <= "}, {lang.RuleGe, " >= "},
		{lang.RuleSubst, " subs substitute substituting substitution with let "}, {lang.RuleCall, " app apply application beta β "},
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
	case match[3] == "or" && strings.ContainsAny(more, "0123456789"): // It offers another answer.
	case label.Rule != "" && (more == "" || isWord):
		return label, rest
	case match[1] != "" && more == "" && isWord && len(word) > 1 && word != "error" && !wordList(" true false ").has(word):
		label.Rule = word
		return label, rest
	}
	return Label{}, text
}

// cutSign takes a sign from the start of text, with any label before it or in it.
func cutSign(text lang.Span) (label Label, rest lang.Span, found bool) {
	if match, rest := cut(text, labelledArrow); match != nil {
		word := strings.ToLower(match[1])
		at := lines.SkipBlanks(text).From(strings.Index(match[0], match[1])).Slice(0, len(match[1]))
		return Label{Span: at, Rule: cmp.Or(ruleNamed(word), word), Guessed: match[2] != ""}, rest, true
	}
	label, rest = cutLabel(text)
	if colon, after := cutToken(rest); label.Rule != "" && colon.is(":") {
		rest = after
	}
	next, rest := cutToken(rest)
	if next.kind != sign {
		return Label{}, text, false
	}
	return label, rest, true
}

func startsStep(text lang.Span) bool {
	_, _, found := cutSign(text)
	return found
}

// signFollows reports whether the next thing is a sign, on this row or a later one.
func signFollows(text lang.Span) bool {
	text, _ = lang.SkipSpace(text)
	return startsStep(text)
}

// IsKnown reports whether the label is a word for some rule.
func (l Label) IsKnown() bool { return ruleNamed(l.Rule) != "" }

// labelAfter gives the last of some lines a label that stands after it. In "= A (subst) = B (add)",
// that shows every label to be for the term before it.
func labelAfter(steps []*Line, label Label) {
	last := len(steps) - 1
	if steps[0].Label.Rule == "" && steps[last].Label.Rule != "" && !label.Guessed {
		for i := range last {
			steps[i].Label = steps[i+1].Label
		}
		steps[last].Label = Label{}
	}
	steps[last].Label = cmp.Or(steps[last].Label, label)
}

// shiftLabels moves each label down a line, if they stand beside the terms that they are about to change.
func (r *Reduction) shiftLabels() {
	last := len(r.Lines) - 1
	if last < 0 || r.Program.Label.Guessed || !r.Program.Label.IsKnown() || r.Lines[last].Label.Rule != "" {
		return
	}
	carried := r.Program.Label
	for i := range r.Lines {
		r.Lines[i].Label, carried = carried, r.Lines[i].Label
	}
	r.Program.Label = Label{}
}
