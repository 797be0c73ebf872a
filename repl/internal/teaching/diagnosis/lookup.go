package diagnosis

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/repl/internal/text/words"
	"github.com/wae/wae/trace"
)

func pointAtLookup(p trace.Printer, program, name *lang.Term) []trace.Line {
	before, after := textAround(name.Span(), program.Span())
	column := utf8.RuneCountInString(before)
	lines := p.Wrap(nil, fmt.Sprintf("They part when this %s is looked up:", name), styled.Normal)
	// The program's own text is folded with its marker, so that the two stay in line in a narrow window.
	width := len(before + name.Span().Text() + after)
	if p.Width > 0 {
		width = max(p.Width-len("  "), 1)
	}
	mark := trace.Style{Hue: trace.Orange, Bold: true, Underline: p.Prose}
	text := styled.Plain(before).Add(name.Span().Text(), mark).Add(after, styled.Normal)
	for i, row := range styled.Fold(text, width) {
		lines = append(lines, append(styled.Spaces(2), row...))
		if i == column/width && !p.Prose {
			lines = append(lines, styled.Spaces(2+column%width).Add("^", mark))
		}
	}
	return lines
}

// textAround returns the rest of a name's line, or as much as is near it and, if the program has the name, within that.
func textAround(name, program lang.Span) (before, after string) {
	const near = 200
	source := name.Source.Text()
	start, end := 0, len(source)
	if name.Source == program.Source && program.Start <= name.Start && name.End <= program.End {
		start, end = program.Start, program.End
	}
	before, after = source[max(start, name.Start-near):name.Start], source[name.End:min(end, name.End+near)]
	before = before[strings.LastIndexByte(before, '\n')+1:]
	after, _, _ = strings.Cut(after, "\n")
	plain := func(text string) string {
		return strings.Map(func(r rune) rune {
			if unicode.IsControl(r) {
				return ' '
			}
			return r
		}, strings.ToValidUTF8(text, ""))
	}
	return plain(before), plain(after)
}

// search tells the way of one run's lookup.
func search(name *lang.Term, b semantics.Branch) string {
	from, holder, steps := b.Lookup.From, b.Lookup.In, b.From.Time
	var way []string
	for e := from; e != holder; e = e.Parent() {
		way = append(way, frame(e, steps))
	}
	switch {
	case holder != nil && b.Lookup.Found == nil:
		return fmt.Sprintf("%s is gone by now, so %s is free", frame(holder, steps), name)
	case holder == nil && b.Lookup.Found != nil:
		return fmt.Sprintf("finds no binding, so %s is the predefined one", name)
	case holder == nil && way == nil:
		return fmt.Sprintf("nothing is bound here, so %s is free", name)
	case holder == nil:
		return fmt.Sprintf("looks in %s, and no further: %s is free", strings.Join(way, ", "), name)
	case way == nil:
		return "finds " + frame(holder, steps)
	}
	return fmt.Sprintf("looks in %s, then finds %s", strings.Join(way, ", "), frame(holder, steps))
}

func frame(e *lang.Environment, steps int) string {
	var bindings []string
	for _, b := range e.Bindings(steps) {
		bindings = append(bindings, b.Name+" := "+words.Abridge(semantics.Text(b.Value), longestTerm))
	}
	return "[" + strings.Join(bindings, ", ") + "]"
}
