// Package advice guesses what a beginner meant by text that is no program, or by a name that nothing binds.
package advice

import "strings"

// An Item is a token or a list, as the student wrote it.
type Item struct {
	Text   string
	IsList bool
	IsName bool
	Items  []Item
}

// word returns the text of a name, and "" for any other item.
func (i Item) word() string {
	if !i.IsName {
		return ""
	}
	return i.Text
}

func (i Item) head() string {
	if len(i.Items) == 0 {
		return ""
	}
	return i.Items[0].word()
}

// A Form is what a keyword starts.
type Form struct {
	Keyword    string // the lecture's
	Shape      string
	Level      string // the smallest that has the form
	Available  bool   // at the level in force, by the lecture's keyword
	IsOperator bool
}

// A Language is what advice must know of the level in force and of the program.
type Language struct {
	Level        string
	HasFunctions bool
	IsGeneral    bool                           // forms take any number of operands and bindings
	Keywords     []string                       // the lecture's, at this level
	Form         func(word string) (Form, bool) // at any level, in any spelling
	IsPredefined func(word string) bool         // at the level plai
	IsBound      func(name string) bool         // somewhere in the program
}

// Advice is a sentence, and perhaps a program that means what was meant.
type Advice struct {
	Sentence string
	Level    string // the one that the sentence names, if any
	// Offer is to be shown only if it reads, once its own parts have been mended. Otherwise, if set, stands in for it.
	Offer, Otherwise string
	// IsSlip says that the text is no other course's notation, even if another level happens to read it.
	IsSlip bool
}

func list(words ...string) string { return "{" + strings.Join(words, " ") + "}" }

func texts(items []Item) []string {
	all := make([]string, len(items))
	for i, item := range items {
		all[i] = item.Text
	}
	return all
}

func form(keyword string, items []Item) string {
	return list(append([]string{keyword}, texts(items)...)...)
}

// nest writes a form of many operands as nested forms of two.
func nest(keyword string, operands []Item) string {
	text := strings.Repeat("{"+keyword+" ", len(operands)-1) + operands[0].Text
	if len(operands) == 1 {
		return text
	}
	return text + " " + strings.Join(texts(operands[1:]), "} ") + "}"
}
