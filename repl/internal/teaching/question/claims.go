package question

import (
	"strings"

	"github.com/wae/wae/lang"
)

// A claim is what an answer says of one mode or scope.
type claim struct {
	side string
	text lang.Span
}

const bothSides = "both"

var (
	sideWords = pattern(`(?:\b(?:under|with|in|using|for) +)?\b(?:(eager|strict|(?:call[- ])?by[- ]value)|(laz[yi]|(?:call[- ])?by[- ]name)|((?:(?:call[- ])?by[- ])?need)|` +
		`(static|lexical)|(dynamic)|(both))(?:ly|ally)?(?: +(?:evaluation|scop(?:es?|ing)|modes?|semantics))?(?:[^-\pL\pN]|$)`)
	joint    = pattern(`^[ (]*(?:,|and|&|/)? *$`)
	linking  = pattern(`^[\s)*,]*(?::|` + signs + `|- |(?:it |the program |we )?(?:gives|is|get|returns|yields|produces|evaluates to|results in)\b:?)?\s*`)
	trailing = pattern(`(?:[\s,;(|/•*]|\s-|\b(?:and|but|while|whereas)\b|\s\(?[a-d]\))*$`)
	leading  = pattern(`^(?:[\s,;).]|\b(?:and|but|while|whereas)\b)*`)
)

// A label is one or more names of sides that stand together, as in "eager and lazy".
type label struct {
	sides      []string
	start, end int
}

// labelsIn passes over a name inside a term, and one in a remark unless a colon follows it.
func labelsIn(text string) (labels []label) {
	names := []string{"eager", "lazy", "need", "static", "dynamic", bothSides}
	for _, match := range sideWords().FindAllStringSubmatchIndex(text, -1) {
		start := match[0]
		end := start + len(strings.TrimRightFunc(text[start:match[1]], func(r rune) bool { return r|' ' < 'a' || r|' ' > 'z' }))
		before := text[strings.LastIndexByte(text[:start], '\n')+1 : start]
		isRemark := reason().MatchString(before) && !strings.HasPrefix(strings.TrimLeft(text[end:], " "), ":") && !sign().MatchString(text[end:])
		if isRemark || strings.Count(before, "{") > strings.Count(before, "}") {
			continue
		}
		group := 1
		for match[2*group] < 0 {
			group++
		}
		last := len(labels) - 1
		if last < 0 || !joint().MatchString(text[labels[last].end:start]) {
			labels, last = append(labels, label{start: start}), last+1
		}
		labels[last].add(names[group-1], end)
	}
	return labels
}

// add makes one side of "static (lexical)", and two of "both eager and lazy".
func (l *label) add(side string, end int) {
	l.end = end
	if len(l.sides) == 1 && (l.sides[0] == side || l.sides[0] == bothSides) {
		l.sides = nil
	}
	l.sides = append(l.sides, side)
}

// readClaims cuts an answer at the names of modes and scopes. They all stand before their outcomes, or all after.
func readClaims(answer lang.Span, assumed string) (claims []claim, doubt *lang.Error) {
	const longest = 10_000
	answer, _ = cutSign(answer)
	text := answer.Text()
	if len(text) > longest {
		return nil, faultAt(answer, "this is too long for two outcomes", "")
	}
	labels := labelsIn(text)
	switch {
	case labels == nil && assumed != "":
		return []claim{{assumed, trimmed(answer)}}, nil
	case labels == nil:
		return nil, faultAt(trimmed(answer), "it is not clear which outcome is which", "")
	}
	namesLead := trailing().FindString(" "+text[:labels[0].start]) == " "+text[:labels[0].start]
	if !namesLead && strings.Trim(text[labels[len(labels)-1].end:], " \t\n).") != "" {
		return nil, faultAt(trimmed(answer), "it is not clear which outcome is which", "")
	}
	for i, l := range labels {
		var piece lang.Span
		switch {
		case namesLead && i+1 < len(labels):
			piece = without(answer.Slice(l.end, labels[i+1].start), linking().FindString)
		case namesLead:
			piece = without(answer.From(l.end), linking().FindString)
		case i > 0:
			piece = without(answer.Slice(labels[i-1].end, l.start), leading().FindString)
		default:
			piece = without(answer.Slice(0, l.start), leading().FindString)
		}
		for _, side := range l.sides {
			claims = append(claims, claim{side, piece})
		}
	}
	return claims, nil
}

// without takes from a piece the words that tie it to its name, and those that lead on to the next.
func without(piece lang.Span, start func(string) string) lang.Span {
	piece = piece.From(len(start(piece.Text())))
	piece.End -= len(trailing().FindString(piece.Text()))
	return piece
}
