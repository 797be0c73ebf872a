// Package reader cuts text into tokens and pairs up its brackets. It knows
// nothing of the language's forms, and gives places as offsets.
package reader

import (
	"cmp"
	"slices"
	"strings"

	"github.com/dustin/go-humanize"
)

const (
	// MaxSource is the most bytes that are read.
	MaxSource = 16 << 20
	// MaxNesting is how deep brackets may go.
	MaxNesting = 200_000
)

// A Builder makes the caller's datum of a token. That of a list is an Open token that reaches to the closing bracket.
type Builder[D any] func(token Token, items []D) D

// SkipSpace returns the length of the spaces and comments at the start of text.
func SkipSpace(text string) (int, *Fault) {
	all := piece{0, text}
	if len(text) > MaxSource {
		return 0, overLimit(all.slice(0, 0), "the text passes the limit of 16 MiB")
	}
	for offset := 0; ; {
		token, ok := scan(text, offset)
		if !ok {
			return len(text), nil
		}
		switch at := all.slice(token.Start, token.End); {
		case token.Kind == Invalid && strings.HasPrefix(at.text, "#|"):
			return offset, refuse(at)
		case token.Kind != Comment:
			return token.Start, nil
		case at.text == "#;":
			_, length, fault := read(all.slice(token.End, len(text)), 1, false, func(Token, []struct{}) struct{} { return struct{}{} })
			if fault != nil {
				return offset, fault
			}
			offset = token.End + length
		default:
			offset = token.End
		}
	}
}

// An unclosed list is one whose closing bracket has not been read yet, or a quote mark that waits for its datum.
type unclosed struct {
	start     int
	firstItem int // on the reader's stack of items
	skips     int // how many #; of the list around it still wait for a datum
}

// Read returns the datum at the start of text, and the offset of its end. If quoting is set,
// a quote mark quotes the datum after it, and the values that only a trace prints are symbols.
func Read[D any](text string, quoting bool, build Builder[D]) (d D, end int, fault *Fault) {
	return read(piece{0, text}, 0, quoting, build)
}

// read reads a datum, or passes over one if skips is 1. It keeps its own
// stack, so that no nesting can overflow Go's.
func read[D any](all piece, skips int, quoting bool, build Builder[D]) (none D, end int, fault *Fault) {
	var (
		text       = all.text
		passing    = skips > 0
		open       []unclosed
		items      []D
		commentOut int // how many of the open lists are inside a #;
	)
	for token, ok := scan(text, 0); ok; token, ok = scan(text, token.End) {
		at := all.slice(token.Start, token.End)
		var inside []D
		if quoting && token.Kind == Invalid && skips+commentOut == 0 {
			if at.text == "'" {
				token.Kind = Open
			} else if IsPrintedValue(at.text) {
				token.Kind = Symbol
			}
		}
		switch token.Kind {
		case Comment:
			if at.text == "#;" {
				skips++
			}
			continue
		case Invalid:
			first := at.text[0]
			if skips+commentOut == 0 || first == '"' || strings.HasPrefix(at.text, "#|") {
				fault = refuse(at)
				fault.Unfinished = fault.Unfinished || first == '"' && len(open) > 0
				if quoting {
					fault.Hint = cmp.Or(adviseOnData(at.text), fault.Hint)
				}
				return none, 0, fault
			}
			length, isPrefix := racketAtom(text[token.Start:])
			token.End = token.Start + length
			if isPrefix {
				continue
			}
		case Open:
			if len(open) == MaxNesting {
				return none, 0, overLimit(at, "the brackets pass the limit of "+humanize.Comma(MaxNesting)+" deep")
			}
			open = append(open, unclosed{token.Start, len(items), skips})
			commentOut += min(skips, 1)
			skips = 0
			continue
		case Close:
			if skips > 0 {
				return none, 0, nothingToCommentOut(at)
			}
			if len(open) == 0 {
				return none, 0, extraBracket(at)
			}
			list := open[len(open)-1]
			if text[list.start] == '\'' {
				return none, 0, nothingToQuote(all.slice(list.start, list.start+1))
			}
			if opener := all.slice(list.start, list.start+1); closerOf(opener) != at.text {
				return none, 0, wrongBracket(opener, at)
			}
			token.Kind, token.Start, inside = Open, list.start, append(inside, items[list.firstItem:]...)
			open, items, skips = open[:len(open)-1], items[:list.firstItem], list.skips
			commentOut -= min(skips, 1)
		}
		for skips == 0 && len(open) > 0 && text[open[len(open)-1].start] == '\'' {
			inside = []D{build(token, inside)}
			token.Kind, token.Start, open = Quote, open[len(open)-1].start, open[:len(open)-1]
		}
		switch {
		case len(open) == 0 && (skips == 0 || skips == 1 && passing):
			return build(token, inside), token.End, nil
		case skips > 0:
			skips--
		default:
			items = append(items, build(token, inside))
		}
	}
	if len(open) == 0 {
		fault = nothingToCommentOut(all.slice(len(text), len(text)))
		fault.Unfinished = true
		return none, 0, fault
	}
	if last := open[len(open)-1].start; text[last] == '\'' {
		return none, 0, nothingToQuote(all.slice(last, last+1))
	}
	return none, 0, missingBrackets(all, slices.DeleteFunc(open, func(list unclosed) bool { return text[list.start] == '\'' }))
}
