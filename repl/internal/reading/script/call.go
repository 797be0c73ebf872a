package script

import (
	"math"
	"strings"
	"unicode"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/lines"
)

// A Call is a command with its arguments. There may be no command of its name.
type Call struct {
	At     lang.Span // the colon and the name
	Name   string
	Forced bool // by a "!" after the name
	Word   lang.Span
	Args   []Expression
}

// Program returns the arguments as one program of the level smol.
func (c Call) Program() (p Program) {
	for _, argument := range c.Args {
		p.Data = append(p.Data, argument.Datum)
	}
	return p
}

// A Signature says what follows the name of a command.
type Signature struct {
	Word WordKind // before any expression
	Most int      // how many expressions it may take
}

// A WordKind says how much of the line is a command's word.
type WordKind uint8

// The kinds of word.
const (
	NoWord WordKind = iota
	OneWord
	WholeLine
)

// A Vocabulary gives the signature of the command with a name, if there is one.
type Vocabulary func(name string) (Signature, bool)

func readCall(text lang.Span, commands Vocabulary) (Call, lang.Span, error) {
	end := strings.IndexFunc(text.Text(), func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune("{([;", r) })
	if end < 0 {
		end = len(text.Text())
	}
	c, rest := Call{At: text.Slice(0, end)}, text.From(end)
	c.Name, c.Forced = strings.CutSuffix(c.At.Text()[1:], "!")
	takes, known := commands(c.Name)
	if !known {
		// Its arguments go with it, whatever they are.
		_, after, err := readArguments(rest, math.MaxInt, false)
		if err != nil {
			after = lines.Rest(rest)
		}
		return c, after, nil
	}
	if takes.Word != NoWord {
		c.Word, rest = readWord(rest, takes.Word == WholeLine)
	}
	var err error
	c.Args, rest, err = readArguments(rest, takes.Most, takes.Most == 2)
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
func readArguments(text lang.Span, most int, required bool) (args []Expression, rest lang.Span, err error) {
	for rest = text; len(args) < most; {
		_, found := nextOnLine(rest)
		if next, _ := lang.SkipSpace(rest); !found && (!required || args == nil || next.Text() == "" || IsCommand(next)) {
			break
		}
		var e Expression
		e, rest, err = readExpression(rest, false)
		if err != nil {
			return nil, text, err
		}
		args = append(args, e)
	}
	return args, rest, nil
}
