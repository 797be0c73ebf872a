package homework

import (
	"regexp"
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/teaching/homework/finder"
	"github.com/wae/wae/repl/internal/teaching/view"
)

var toParentheses = strings.NewReplacer("{", "(", "}", ")")

// wordings returns the message of an error, then the ways in which the
// course's own interpreters put it. A value here is a function, which run refuses.
func wordings(o lang.Outcome) []string {
	if o.Err == nil {
		return withEach("run: evaluation returned a non-number: ", o.Value.String())
	}
	message := o.Err.Message
	_, got, _ := strings.Cut(message, ", got: ")
	var others []string
	switch o.Err.Kind {
	case lang.ErrSyntax:
		others = []string{"parse-sexpr: " + message, "parse-sexpr: " + toParentheses.Replace(message)}
	case lang.ErrFreeIdentifier:
		others = []string{"eval: " + message, "lookup: no binding for " + strings.TrimPrefix(message, "free identifier: ")}
	case lang.ErrDivisionByZero:
		others = []string{"/: " + message}
	case lang.ErrNotANumber:
		others = append(withEach("arith-op: expects a number, got: ", got), withEach("arith-op: expected a number, got: ", got)...)
	case lang.ErrNotAFunction:
		others = withEach("eval: `call' expects a function, got: ", got)
	}
	return append([]string{message}, others...)
}

// withEach returns prefix before each way of printing a value.
func withEach(prefix, value string) []string {
	texts := []string{prefix + value}
	if t, err := lang.ParseString(value); err == nil {
		tree := view.AST(t)
		constructor, fields, _ := strings.Cut(tree, " ")
		texts = append(texts, prefix+tree, prefix+constructor+"V "+fields, prefix+"#(struct:"+tree[1:])
	}
	return texts
}

// mayBeMisspelt reports whether a pattern of the right kind may yet miss the message, as Racket compares them.
func (t *trial) mayBeMisspelt() bool {
	pattern, matching := t.want.Pattern, t.want.Matching
	name := culpritNamed(pattern)
	own := strings.NewReplacer("~a", name, "~s", name, "~e", name, "~v", name).Replace(t.code.Messages)
	for _, messages := range []string{own, strings.Join(wordings(t.outcome), "\n")} {
		if matchesAny(pattern, matching, strings.Split(messages, "\n")...) {
			return false
		}
		if matchesAny(strings.ToLower(pattern), matching, strings.ToLower(messages)) {
			return true
		}
	}
	return matching != finder.Glob && strings.ContainsAny(pattern, `*^$\[`) || matching == finder.Regexp && pattern != strings.ToLower(pattern)
}

// matchesAny reports whether pattern matches a part of some text.
func matchesAny(pattern string, matching finder.Matching, texts ...string) bool {
	switch matching {
	case finder.Glob:
		pattern = globToRegexp(pattern)
	case finder.Substring:
		pattern = regexp.QuoteMeta(pattern)
	}
	compiled, err := regexp.Compile("(?s)" + pattern)
	return err == nil && slices.ContainsFunc(texts, compiled.MatchString)
}

// globToRegexp translates a pattern in which ? is one character, * any run, and \ escapes.
func globToRegexp(pattern string) string {
	return regexp.MustCompile(`(?s)\\.|.`).ReplaceAllStringFunc(pattern, func(sign string) string {
		if wild := map[string]string{"?": ".", "*": ".*", `\`: `\\`}[sign]; wild != "" {
			return wild
		}
		return regexp.QuoteMeta(strings.TrimPrefix(sign, `\`))
	})
}
