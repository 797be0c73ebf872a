package worksheet

import (
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/lines"
	"github.com/wae/wae/repl/internal/text/lazy"
)

var (
	messageStart = lazy.Regexp(`^\S+:\d+:\d+: (error|warning): `)
	// A message quotes the program after the number of its line and a bar, which is a tab by now.
	messageRow = lazy.Regexp(`^(?:hint: | +\d* \t| {2,}[^\s=\[])`)
)

// cutMessage takes an error or a warning that wae printed under a trace. An error is the trace's last step.
func (r *row) cutMessage(text lang.Span) (rest lang.Span, found bool) {
	if peek(text).is("{") || peek(text).is("[") || peek(text).kind == sign {
		return text, false
	}
	match, reason := cut(text, messageStart)
	if match == nil {
		return text, false
	}
	rest = text
	rest.Start = findRow(text, func(row lang.Span) bool { return !messageRow().MatchString(lines.First(row).Text()) })
	rest.Start = text.Start + len(strings.TrimRight(lines.Between(text, rest).Text(), "\n"))
	r.body, r.isComment = text, match[1] == "warning"
	if r.isComment {
		return r.add(punctuation, text, rest), true
	}
	reason.Start -= len("error: ")
	r.add(sign, text, reason)
	r.add(term, reason, rest)
	r.last().line = Line{Span: reason.Slice(0, len("error")), Reason: reason.Slice(0, len("error"))}
	return rest, true
}
