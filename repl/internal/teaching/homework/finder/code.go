package finder

import (
	"slices"
	"strings"
	"unicode"

	"github.com/wae/wae/repl/internal/reading/racket"
)

// Code is what a file says outside its tests.
type Code struct {
	values       map[string][]racket.Datum // each definition of a name, in order
	functions    map[string][]racket.Datum // the body
	headers      map[string]racket.Datum   // the list that holds the parameters
	variants     map[string][]string       // the fields of each constructor
	symbols      map[string]bool           // those that the code quotes, as a parser does its keywords
	words        map[string]bool           // the words of all other names
	siblings     map[string][]string       // the constructors of each one's type
	unsettled    map[string]bool           // names that are assigned, or defined in two ways
	hasValueType bool                      // a constructor such as numV stands somewhere, if only in a test

	language string // after #lang
	ownTests bool   // it defines test or the like, or takes it from an unusual library

	// What has been worked out from those.
	roles          map[string]role
	mentioned      map[string]*definition
	unfinished     []*definition // those whose cycles are not all known yet
	passages       map[string]*passage
	syntaxBuilders map[string]bool
	resultHolders  map[string]bool

	// Imports says that the file requires another, which may hold the interpreter.
	Imports bool
	// Messages are the arguments of each call of error, as written, with a line for each call.
	Messages string
}

func newCode() *Code {
	return &Code{values: map[string][]racket.Datum{}, functions: map[string][]racket.Datum{}, variants: map[string][]string{},
		symbols: map[string]bool{}, words: map[string]bool{}, roles: map[string]role{},
		mentioned: map[string]*definition{}, passages: map[string]*passage{}, syntaxBuilders: map[string]bool{},
		headers: map[string]racket.Datum{}, siblings: map[string][]string{}, unsettled: map[string]bool{}}
}

// Quotes reports whether the code quotes a symbol, which may then be a word of the file's language.
func (c *Code) Quotes(symbol string) bool { return c.symbols[symbol] }

// HoldsParser reports whether the file seems to define the syntax of its language.
func (c *Code) HoldsParser() bool { return c.symbols["+"] || len(c.symbols) > 2 }

// Mentions reports whether one of the words is part of a name in the code.
func (c *Code) Mentions(words ...string) bool {
	return slices.ContainsFunc(words, func(word string) bool { return c.words[word] })
}

func (c *Code) learn(d racket.Datum) {
	switch head := d.Head(); {
	case isGroup(d):
		for _, item := range d.Items {
			c.learn(item)
		}
	case head == "require":
		c.Imports = c.Imports || slices.ContainsFunc(d.Items, func(item racket.Datum) bool { return item.Kind == racket.String })
		c.ownTests = c.ownTests || strings.Contains(d.Span.Text(), "tester")
	case len(d.Items) < 3:
	case strings.HasSuffix(head, "!"):
		c.unsettled[d.Items[1].Word()] = d.Items[1].Kind == racket.Atom
	case d.HasHead("define-type", "deftype", "define-datatype"):
		var names []string
		for _, variant := range d.Items[2:] {
			c.learnVariant(variant.Head(), variant.Items[min(1, len(variant.Items)):])
			names = append(names, variant.Head())
		}
		for _, name := range names {
			c.siblings[name] = names
		}
	case d.HasHead("struct", "define-struct"):
		c.learnVariant(d.Items[1].Word(), d.Items[2].Items)
	case d.HasHead("define", "define:", "define/contract", "def"):
		c.learnDefinition(d.Items[1], d.Items[2:])
	}
}

// survey notes what may stand at any depth.
func (c *Code) survey(d racket.Datum) {
	switch head := d.Head(); {
	case head == "set!" && len(d.Items) == 3, strings.HasSuffix(head, "!") && len(d.Items) > 2 && namesGlobals(d.Items[1].Word()):
		c.unsettled[d.Items[1].Word()] = d.Items[1].Kind == racket.Atom
	case head == "set!-values" && len(d.Items) == 3:
		eachAtom(d.Items[1], func(name string) { c.unsettled[name] = true })
	case strings.HasPrefix(head, "define") && len(d.Items) > 2:
		name := d.Items[1].Name()
		c.ownTests = c.ownTests || racket.IsTest(name) || racket.IsCheck(name)
	case hasStem(head, "num") && isValueName(head) && c.functions[head] == nil:
		c.hasValueType = true
	}
}

func (c *Code) learnVariant(name string, fields []racket.Datum) {
	if name == "" {
		return
	}
	c.variants[name] = make([]string, len(fields))
	for i, field := range fields {
		c.variants[name][i] = field.Name()
	}
	c.learnWords(name)
}

func (c *Code) learnDefinition(header racket.Datum, body []racket.Datum) {
	name, last := header.Name(), body[len(body)-1]
	if name == "" {
		return
	}
	c.learnWords(name)
	isFunction := header.Kind == racket.List || isLambda(last)
	for _, earlier := range [][]racket.Datum{c.functions[name], c.values[name]} {
		if earlier != nil && !slices.Equal(strings.Fields(earlier[len(earlier)-1].Span.Text()), strings.Fields(last.Span.Text())) {
			c.unsettled[name] = true
		}
	}
	switch {
	case header.Kind == racket.List:
		c.functions[name], c.headers[name] = body, header
	case isFunction:
		c.functions[name], c.headers[name] = body, last.Items[1]
	default:
		c.values[name] = append(c.values[name], last)
	}
	for _, d := range body {
		c.learnSymbols(d, isFunction)
	}
}

func (c *Code) learnWords(name string) {
	for _, word := range wordsOf(name) {
		c.words[word] = true
	}
}

// learnSymbols leaves out the quoted lists outside functions: those are sample programs, not patterns.
func (c *Code) learnSymbols(d racket.Datum, inFunction bool) {
	switch {
	case d.Kind == racket.Atom:
		c.learnWords(d.Word())
	case d.Kind == racket.Quoted:
		if inFunction || d.Items[0].Kind == racket.Atom {
			eachAtom(d, func(symbol string) { c.symbols[symbol] = true })
		}
		return
	case d.Head() == "error":
		for _, argument := range d.Items[1:] {
			c.Messages += strings.Trim(argument.Span.Text(), `'"`) + ": "
		}
		c.Messages += "\n"
		return
	case d.Head() == "case":
		for _, clause := range d.Items[min(2, len(d.Items)):] {
			if len(clause.Items) > 0 {
				for _, symbol := range clause.Items[0].Items {
					c.symbols[symbol.Word()] = true
				}
			}
		}
	}
	for _, item := range d.Items {
		c.learnSymbols(item, inFunction)
	}
}

func eachAtom(d racket.Datum, visit func(string)) {
	if d.Kind == racket.Atom {
		visit(d.Word())
	}
	for _, item := range d.Items {
		eachAtom(item, visit)
	}
}

// wordsOf splits a name such as FAE::top-interpS into lower-case words.
func wordsOf(name string) []string {
	var spaced strings.Builder
	var previous rune
	for _, c := range name {
		if !unicode.IsLetter(c) || unicode.IsUpper(c) && unicode.IsLower(previous) {
			spaced.WriteByte(' ')
		}
		previous = c
		if unicode.IsLetter(c) {
			spaced.WriteRune(unicode.ToLower(c))
		}
	}
	return strings.Fields(spaced.String())
}

// hasWord reports whether a word of the name is one of the given ones.
func hasWord(name string, words ...string) bool {
	return slices.ContainsFunc(wordsOf(name), func(word string) bool { return slices.Contains(words, word) })
}

// hasStem reports whether a word of the name starts with one of the stems.
func hasStem(name string, stems ...string) bool {
	return slices.ContainsFunc(wordsOf(name), func(word string) bool {
		return slices.ContainsFunc(stems, func(stem string) bool { return strings.HasPrefix(word, stem) })
	})
}
