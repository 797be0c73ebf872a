package repl

import (
	"context"
	"fmt"
	"math"
	"strings"
	"unicode"

	"github.com/agnivade/levenshtein"
	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/lines"
	"github.com/wae/wae/repl/internal/view"
)

// A call is a command with its arguments.
type call struct {
	*command           // nil if there is no such command
	at       lang.Span // its name
	forced   bool      // by a "!" after the name
	word     lang.Span
	args     []expression
	script   *script
}

func readCall(text lang.Span) (call, lang.Span, error) {
	end := strings.IndexFunc(text.Text(), func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune("{([;", r) })
	if end < 0 {
		end = len(text.Text())
	}
	c, rest := call{at: text.Slice(0, end)}, text.From(end)
	name, forced := strings.CutSuffix(c.at.Text()[1:], "!")
	if c.command, c.forced = findCommand(name), forced; c.command == nil {
		// Its arguments go with it, whatever they are.
		_, after, err := readArguments(rest, math.MaxInt, false)
		if err != nil {
			after = lines.Rest(rest)
		}
		return c, after, nil
	}
	if c.takes != noWord {
		c.word, rest = readWord(rest, c.takes == wholeLine)
	}
	var err error
	c.args, rest, err = readArguments(rest, c.most, c.most == 2)
	return c, rest, err
}

// readWord reads a name, which quotes or else the line's end let hold spaces.
func readWord(text lang.Span, toLineEnd bool) (word, rest lang.Span) {
	text = lines.SkipBlanks(text)
	line := lines.First(text).Text()
	if line != "" && (line[0] == '"' || line[0] == '\'') {
		if length := strings.IndexByte(line[1:], line[0]); length >= 0 {
			return text.Slice(1, 1+length), text.From(length + 2)
		}
	}
	line, _, _ = strings.Cut(" "+line, " ;")
	line = strings.TrimSpace(line)
	if end := strings.IndexFunc(line, unicode.IsSpace); end >= 0 && !toLineEnd {
		line = line[:end]
	}
	return text.Slice(0, len(line)), text.From(len(line))
}

// readArguments reads up to most expressions. The first starts on the line; the others too, unless they are required.
func readArguments(text lang.Span, most int, required bool) (args []expression, rest lang.Span, err error) {
	for rest = text; len(args) < most; {
		_, found := nextOnLine(rest)
		if next, _ := lang.SkipSpace(rest); !found && (!required || args == nil || next.Text() == "" || isCommand(next)) {
			break
		}
		var e expression
		if e, rest, err = readExpression(rest); err != nil {
			return nil, text, err
		}
		args = append(args, e)
	}
	return args, rest, nil
}

func (c call) perform(ctx context.Context, s *Session, sc *script) {
	c.script = sc
	switch {
	case c.command == nil:
		s.object(c.at, "there is no command "+view.Shorten(c.at.Text(), 40), suggest(c.at.Text()[1:], commandNames(), ":", ":help lists the commands"))
	case s.purpose == running || c.setting && c.args == nil && (c.takes == noWord || c.word.Text() != ""):
		c.run(s, ctx, c)
	}
}

// misused reports that a call lacks its arguments.
func (s *Session) misused(c call, lacks string) {
	s.object(c.at, fmt.Sprintf(":%s needs %s", c.name, lacks), "for example, "+c.example)
}

// suggest returns a hint that names the nearest choices, or else the fallback.
func suggest(word string, choices []string, prefix, fallback string) string {
	word = strings.ToLower(view.Shorten(word, 40))
	var best []string
	least := min(len(word)/2, 2)
	for _, choice := range choices {
		distance := levenshtein.ComputeDistance(word, choice)
		if len(word) > 1 && strings.HasPrefix(choice, word) {
			distance = min(distance, 1)
		}
		if distance < least {
			best, least = nil, distance
		}
		if distance == least {
			best = append(best, prefix+choice)
		}
	}
	if best == nil {
		return fallback
	}
	return "did you mean " + english.WordSeries(best, "or") + "?"
}
