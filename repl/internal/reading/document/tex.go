package document

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/wae/wae/repl/internal/text/lazy"
)

// A texReader sets TeX as text. It keeps the line breaks of the source, but in tables and alignments.
type texReader struct {
	*draft
	rest         string
	macros       map[string]macro
	environments []*environment // those that are open, outermost first
	depth        int
	budget       int // of bytes that may still be read again, in arguments and macros
	err          error
}

type macro struct {
	parameters int
	optional   *string // the default of the first
	body       string
}

type environment struct {
	layout layout
	label  string // of a list's items, with its first number between two |
	count  int
}

type layout int

const (
	running layout = iota
	aligned
	tabular
)

const newCell = "\x04"

// ReadTeX reads LaTeX. It expands the document's own macros, and runs nothing.
func ReadTeX(source string) (Text, error) {
	r := newTeXReader(&draft{}, source)
	source = literal(source)
	if preamble, body, found := strings.Cut(source, `\begin{document}`); found {
		r.set(preamble) // for its macros
		source = body
	}
	return r.finish(r.set(source)), r.err
}

func newTeXReader(d *draft, source string) *texReader {
	return &texReader{draft: d, macros: map[string]macro{}, budget: 20*len(source) + 1<<16}
}

// tex reads a formula within a document of another format.
func (d *draft) tex(source string) string {
	r := newTeXReader(d, source)
	text := r.set(literal(source))
	if r.err != nil {
		return d.unreadable("an equation")
	}
	return text
}

// set reads a piece of source, such as an argument.
func (r *texReader) set(source string) string {
	after := r.rest
	r.rest, r.depth, r.budget = source, r.depth+1, r.budget-len(source)-1
	text := r.untilEnd()
	r.rest, r.depth = after, r.depth-1
	return text
}

// untilEnd reads up to the \end of the open environment, or to the end of the source.
func (r *texReader) untilEnd() string {
	var out strings.Builder
	level := len(r.environments)
	for r.rest != "" && r.err == nil && len(r.environments) >= level {
		if r.depth+len(r.environments) > maxDepth || r.budget < 0 {
			r.err = errTooIntricate
		}
		out.WriteString(r.next())
	}
	return out.String()
}

func (r *texReader) layout() layout {
	if len(r.environments) == 0 {
		return running
	}
	return r.environments[len(r.environments)-1].layout
}

func (r *texReader) character() string {
	_, size := utf8.DecodeRuneInString(r.rest)
	c := r.rest[:size]
	r.rest = r.rest[size:]
	return c
}

func (r *texReader) skip(prefix string) bool {
	var found bool
	r.rest, found = strings.CutPrefix(r.rest, prefix)
	return found
}

func (r *texReader) upTo(end string) string {
	var text string
	text, r.rest, _ = strings.Cut(r.rest, end)
	return text
}

func (r *texReader) next() string {
	switch c := r.character(); c {
	case `\`:
		return r.command(r.name())
	case "%":
		comment := r.aside("comment", strings.Trim(r.upTo("\n"), "% "))
		if comment == "" {
			return ""
		}
		return comment + r.lineEnd()
	case "\n":
		return r.lineEnd()
	case "&":
		if r.layout() == tabular {
			return newCell
		}
		if r.skip("&") {
			return "   "
		}
		return ""
	case "~":
		return " "
	case "^":
		return raised(r.set(r.argument()))
	case "{", "}", "$", "_":
		return ""
	default:
		return c
	}
}

func (r *texReader) lineEnd() string {
	r.rest = strings.TrimLeft(r.rest, " \t")
	switch {
	case r.layout() != running:
		return " "
	case strings.HasPrefix(r.rest, "\n"):
		r.rest = strings.TrimLeft(r.rest, " \t\n")
		return block("\n")
	}
	return newBlock
}

// name reads what follows a backslash.
func (r *texReader) name() string {
	after := strings.TrimLeft(r.rest, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ")
	name := r.rest[:len(r.rest)-len(after)]
	if name == "" {
		return r.character()
	}
	r.rest = after
	return name
}

// argument reads the source of a group, or of one token.
func (r *texReader) argument() string {
	r.rest = strings.TrimLeft(r.rest, " \t\n")
	switch c := r.character(); c {
	case "{":
		return r.balanced('}')
	case `\`:
		return c + r.name()
	default:
		return c
	}
}

// option reads an argument in square brackets, if one comes next.
func (r *texReader) option() (string, bool) {
	if !r.skip("[") {
		return "", false
	}
	return r.balanced(']'), true
}

func (r *texReader) balanced(end byte) string {
	source := r.rest
	for i, open := 0, 0; i < len(source); i++ {
		switch c := source[i]; {
		case c == end && open == 0:
			r.rest = source[i+1:]
			return source[:i]
		case c == '\\':
			i++
		case c == '{':
			open++
		case c == '}':
			open--
		}
	}
	r.rest = ""
	return source
}

func (r *texReader) skipArguments(count int) {
	r.skip("*")
	r.option()
	for range count {
		r.argument()
	}
}

func (r *texReader) define(command string) {
	r.skip("*")
	name := strings.TrimPrefix(strings.TrimSpace(r.argument()), `\`)
	var m macro
	if command == "def" {
		m.parameters = strings.Count(r.upTo("{"), "#")
		m.body = r.balanced('}')
	} else {
		count, _ := r.option()
		m.parameters = numberOr(count, 0)
		optional, hasOptional := r.option()
		if hasOptional {
			m.optional = &optional
		}
		m.body = r.argument()
	}
	// Preambles give many of LaTeX's own commands a new look, in terms that mean nothing here.
	if !isOneOf(name, "tightlist maketitle item section subsection") && !strings.HasSuffix(name, "Tok") {
		r.macros[name] = m
	}
}

func (r *texReader) expand(m macro) string {
	var pairs []string
	size := len(m.body)
	for i := range min(m.parameters, 9) {
		var value string
		if i > 0 || m.optional == nil {
			value = r.argument()
		} else if strings.HasPrefix(r.rest, "[") {
			value, _ = r.option()
		} else {
			value = *m.optional
		}
		pairs = append(pairs, fmt.Sprint("#", i+1), "{"+value+"}")
		size += strings.Count(m.body, fmt.Sprint("#", i+1)) * len(value)
	}
	if size > r.budget {
		r.err = errTooIntricate
		return ""
	}
	return r.set(strings.NewReplacer(pairs...).Replace(m.body))
}

var (
	enumerateLabel = lazy.Regexp(`\\(arabic|alph|Alph|roman|Roman)\*|\b([1aAiI])\b`)
	labelOption    = lazy.Regexp(`label *= *([^,]*)`)
	startOption    = lazy.Regexp(`start *= *(\d+)`)
)

func (r *texReader) begin(name string) string {
	e := &environment{}
	switch strings.TrimSuffix(name, "*") {
	case "verbatim", "Verbatim", "lstlisting", "minted", "racketblock":
		if !strings.HasPrefix(name, "verbatim") {
			r.option()
		}
		if name == "minted" {
			r.argument()
		}
		return block(strings.TrimPrefix(r.upTo(`\end{`+name+"}"), "\n"))
	case "tikzpicture", "picture", "forest", "prooftree":
		r.upTo(`\end{` + name + "}")
		return r.picture()
	case "comment":
		return r.draft.set(hidden, r.upTo(`\end{comment}`))
	case "tabularx":
		r.skipArguments(2)
		e.layout = tabular
	case "tabular", "longtable":
		r.skipArguments(1)
		e.layout = tabular
	case "array", "alignat":
		r.skipArguments(1)
		e.layout = aligned
	case "align", "flalign", "aligned", "eqnarray", "gather", "gathered", "split", "multline", "equation":
		e.layout = aligned
	case "minipage", "multicols":
		r.skipArguments(1)
	case "enumerate", "questions", "parts":
		r.numberList(e, name)
	case "itemize", "description":
		r.option()
		e.label = "•"
	case "figure", "table", "Highlighting":
		r.option()
	}
	r.environments = append(r.environments, e)
	content := r.untilEnd()
	if e.layout != tabular {
		return block(content)
	}
	var rows strings.Builder
	for row := range strings.SplitSeq(content, "\n") {
		rows.WriteString(tableRow(strings.Split(row, newCell)))
	}
	return rows.String()
}

func (r *texReader) numberList(e *environment, name string) {
	e.label = "|1|."
	if name == "parts" || slices.ContainsFunc(r.environments, func(outer *environment) bool { return strings.Contains(outer.label, "|") }) {
		e.label = "(|a|)"
	}
	options, _ := r.option()
	if match := startOption().FindStringSubmatch(options); match != nil {
		e.count = numberOr(match[1], 1) - 1
	}
	if match := labelOption().FindStringSubmatch(options); match != nil {
		options = match[1]
	} else if strings.Contains(options, "=") {
		return
	}
	if at := enumerateLabel().FindStringIndex(options); at != nil {
		first := strings.NewReplacer(`\arabic*`, "1", `\alph*`, "a", `\Alph*`, "A", `\roman*`, "i", `\Roman*`, "I").Replace(options[at[0]:at[1]])
		e.label = r.set(options[:at[0]] + "|" + first + "|" + options[at[1]:])
	}
}

func (r *texReader) list() *environment {
	for _, e := range slices.Backward(r.environments) {
		if e.label != "" {
			return e
		}
	}
	return &environment{}
}

func (r *texReader) item() string {
	list := r.list()
	label, isGiven := r.option()
	if isGiven {
		label = r.set(label)
	} else if m, found := r.macros["labelenumi"]; found && list.label == "|1|." {
		list.count++
		label = r.set(strings.NewReplacer(`\arabic{enumi}`, listNumber(list.count, "1"), `\alph{enumi}`, listNumber(list.count, "a"), `\Alph{enumi}`, listNumber(list.count, "A"),
			`\roman{enumi}`, listNumber(list.count, "i"), `\Roman{enumi}`, listNumber(list.count, "I"), `\theenumi`, listNumber(list.count, "1")).Replace(m.body))
	} else if parts := strings.Split(list.label, "|"); len(parts) == 3 {
		list.count++
		label = parts[0] + listNumber(list.count, parts[1]) + parts[2]
	} else {
		label = list.label
	}
	r.rest = strings.TrimLeft(r.rest, " \t\n")
	return newBlock + label + " "
}
