package guess

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/text/lazy"
	"github.com/wae/wae/repl/internal/text/words"
)

// An Output is an answer that gives all that a program of the level smol prints, such as 1 #(2) error.
type Output struct {
	text    string
	literal []string // its tokens, since a program may print any word as a symbol
	values  []string // the tokens of its values, as they would be printed
	fails   bool
	loops   bool

	// Words are the bare words among its values: symbols, or else prose.
	Words []string
}

// HowToGiveOutput is the advice on a text that holds no output.
const HowToGiveOutput = "Type all that it prints, in order, such as 1 #(2 3) #t. End with error if it fails, or type nothing if it prints nothing."

var outputToken = lazy.Regexp(`(?s)"(?:[^"\\]|\\.)*"|;[^\n]*|#<[^>]*>|#\d+[=#]|#&|#?[(\[{]|[)\]}'"]|[^\s,;()\[\]{}'"]+`)

// tokensOf gives every bracket as a round one, numbers the labels of cycles from 0, and drops comments and quote marks.
func tokensOf(text string) (tokens []string) {
	brackets := strings.NewReplacer("[", "(", "{", "(", "]", ")", "}", ")")
	labels := map[string]string{}
	for _, token := range outputToken().FindAllString(text, -1) {
		last := len(token) - 1
		switch {
		case token[0] == ';' || token == "'":
		case token[0] == '"':
			tokens = append(tokens, token)
		case last > 1 && token[0] == '#' && strings.Trim(token[1:last], "0123456789") == "" && strings.Contains("=#", token[last:]):
			if labels[token[:last]] == "" {
				labels[token[:last]] = "#" + strconv.Itoa(len(labels))
			}
			tokens = append(tokens, labels[token[:last]]+token[last:])
		default:
			tokens = append(tokens, brackets.Replace(token))
		}
	}
	return tokens
}

// ReadOutput returns the answer in a text, or else advice on how to write one.
func ReadOutput(text string) (o Output, advice string) {
	text = strings.TrimSpace(leadWords().ReplaceAllString(text, ""))
	o = Output{literal: tokensOf(text)}
	o.text = strings.NewReplacer("( ", "(", " )", ")", "#& ", "#&", "= #", "=#").Replace(strings.Join(o.literal, " "))
	var closers []string // of the brackets that are open
	for i := 0; i < len(o.literal); i++ {
		token, rest := o.literal[i], o.literal[i+1:]
		word, isOutermost := strings.ToLower(strings.TrimRight(token, ".:!")), len(closers) == 0
		switch {
		case token == `"` || token == ")" && isOutermost:
			return Output{}, "Its brackets or quote marks do not pair up. " + HowToGiveOutput
		case token == "(" && len(rest) > 0 && constructors[rest[0]] != [2]string{}:
			o.values, closers = append(o.values, constructors[rest[0]][0]), append(closers, constructors[rest[0]][1])
			i++
		case token == "(" || token == "#(":
			o.values, closers = append(o.values, token), append(closers, ")")
		case token == ")":
			o.values = append(o.values, strings.Fields(closers[len(closers)-1])...)
			closers = closers[:len(closers)-1]
		case isOutermost && token[0] != '"' && isEnding(token, rest):
			o.loops = endlessWords().MatchString(token)
			o.fails = !o.loops
			return o, ""
		case isOutermost && slices.Contains([]string{"and", "then", "an", "nothing", "void", "#<void>", "it", "prints"}, word):
		default:
			o.add(token, word)
		}
	}
	if len(closers) > 0 || o.literal == nil {
		return Output{}, HowToGiveOutput
	}
	return o, ""
}

// constructors gives the marks with which a value prints, for the way in which a trace writes it.
var constructors = map[string][2]string{"list": {"(", ")"}, "mvec": {"#(", ")"}, "vector": {"#(", ")"}, "mpair": {"#(", ")"}, "box": {"#&", ""}}

// isEnding reports whether a token says that the program fails or loops, and all that follows is a message and no value.
func isEnding(token string, rest []string) bool {
	if !failureWords().MatchString(token) && !endlessWords().MatchString(token) {
		return false
	}
	return len(rest) == 0 || strings.HasSuffix(token, ":") || unicode.IsLetter(rune(rest[0][0])) || slices.Contains([]string{"(", ":", "-"}, rest[0])
}

func (o *Output) add(token, word string) {
	switch {
	case word == "true" || word == "#true":
		token = "#t"
	case word == "false" || word == "#false":
		token = "#f"
	case word == "void":
		token = "#<void>"
	case word == "empty" || word == "null":
		o.values = append(o.values, "(")
		token = ")"
	case functionWords().MatchString(word) || strings.HasPrefix(word, "#<procedure"):
		token = "#<procedure>"
	case unicode.IsLetter([]rune(token)[0]):
		if !failureWords().MatchString(token) {
			o.Words = append(o.Words, token)
		}
	case token[0] != '"' && token != ".":
		token = strings.TrimSuffix(strings.ReplaceAll(token, "−", "-"), ".")
	}
	o.values = append(o.values, token)
}

// Fits reports whether the answer is true of an output. Any error will do for error.
func (o Output) Fits(actual semantics.Output) bool {
	if slices.Equal(o.literal, tokensOf(actual.String())) {
		return true
	}
	endsAlike := o.fails == (actual.Err != nil)
	if o.loops {
		endsAlike = actual.Err != nil && actual.Err.Kind == lang.ErrLoop
	}
	return endsAlike && slices.EqualFunc(o.values, tokensOf(strings.Join(actual.Values, " ")), sameToken)
}

func sameToken(given, printed string) bool {
	if given == printed {
		return true
	}
	a, errA := lang.ParseString(given)
	b, errB := lang.ParseString(printed)
	return errA == nil && errB == nil && isDecimalOf(a, b)
}

func (o Output) String() string { return words.Shorten(o.text, 60) }
