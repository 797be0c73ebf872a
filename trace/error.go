package trace

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/mattn/go-runewidth"

	"github.com/wae/wae/lang"
)

// Error returns the place and message of err, the source line with the culprit underlined, and the hint.
func (p Printer) Error(err *lang.Error) []Line {
	if err.Kind == lang.ErrInterrupted {
		return []Line{styled(err.Message, Style{Bold: true})}
	}
	return p.report("error", Red, err)
}

// Warning is like Error, for a fault that stopped nothing.
func (p Printer) Warning(err *lang.Error) []Line { return p.report("warning", Orange, err) }

func (p Printer) report(severity string, hue Hue, err *lang.Error) []Line {
	const longestMessage = 400
	err = err.For(p.Audience)
	message := err.Message
	if len(message) > longestMessage {
		message = runewidth.Truncate(message, longestMessage, "…")
	}
	lines := p.Point(err.Span, severity, hue, message)
	if err.Hint != "" {
		lines = append(lines, p.Wrap(styled("hint: ", Style{Hue: Blue}), err.Hint, Style{})...)
	}
	return append(lines, p.quote(err.Related, Blue)...)
}

// Point returns "file:line:column: verdict: message", then the source line with the span underlined.
func (p Printer) Point(at lang.Span, verdict string, hue Hue, message string) []Line {
	var head Line
	if at.Source != nil && !p.Prose {
		line, column := at.Position()
		head = styled(fmt.Sprintf("%s:%d:%d: ", at.Source.Name(), line, column), Style{Hue: Grey})
	}
	head = head.Add(verdict+": ", Style{Hue: hue, Bold: true})
	return append(p.wrap(head, spaces(2), message, Style{Bold: true}), p.quote(at, hue)...)
}

// quote shows the first line of a span; of a long line, only what is near its start.
func (p Printer) quote(at lang.Span, hue Hue) []Line {
	if at.Source == nil {
		return nil
	} else if p.Prose {
		return highlight(at)
	}
	const pipeWidth, narrowest = 120, 20
	number, _ := at.Position()
	gutter := fmt.Sprintf("%3d | ", number)
	room := pipeWidth
	if p.Width > 0 {
		room = max(p.Width-len(gutter), narrowest)
	}

	text, reach := at.Source.Text(), room*utf8.UTFMax*2
	before := text[max(at.Start-reach, 0):at.Start]
	before = before[strings.LastIndexByte(before, '\n')+1:]
	rest, _, _ := strings.Cut(text[at.Start:min(at.Start+reach, len(text))], "\n")
	split := min(at.End-at.Start, len(rest))
	before, culprit, after := harmless(before), harmless(rest[:split]), harmless(rest[split:])

	if kept := max(room/3, room-columns(culprit+after)); columns(before) > kept {
		before = runewidth.TruncateLeft(before, columns(before)-kept+1, "…")
	}
	room -= columns(before)
	if columns(culprit) >= room {
		culprit, after = runewidth.Truncate(culprit+after, room, "…"), ""
	}
	after = runewidth.Truncate(after, room-columns(culprit), "…")

	margin := strings.Repeat(" ", max(len(strconv.Itoa(number)), 3)) + " | "
	return []Line{
		styled(gutter, Style{Hue: Grey}).Add(before, Style{}).Add(culprit, Style{Bold: true}).Add(after, Style{}),
		append(styled(margin, Style{Hue: Grey}), spaces(columns(before))...).
			Add(strings.Repeat("^", max(columns(culprit), 1)), Style{Hue: hue, Bold: true}),
	}
}
