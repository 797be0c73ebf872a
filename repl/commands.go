package repl

import (
	"context"
	"math"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/view"
)

// A command is a row of the one table that feeds dispatch, completion and help.
type command struct {
	name, usage, summary, example string
	group                         group

	takes   wordKind        // before any expression
	most    int             // how many expressions it may take
	words   func() []string // that complete its first argument
	paths   bool            // file names complete it
	setting bool            // it only changes the state, so test and check obey it
	run     func(*Session, context.Context, call)
}

type wordKind uint8

const (
	noWord wordKind = iota
	oneWord
	wholeLine
)

type group uint8

const (
	basics group = iota
	substitution
	structure
	keeping
)

func (g group) String() string {
	return [...]string{"First steps", "Substitution", "Structure", "Keeping work"}[g]
}

var commands []command

// The table is filled in here because :help, which is in it, reads it.
func init() {
	const square, shadow = " {with {x {+ 1 2}} {* x x}}", " {with {x 5} {+ x {with {x 3} x}}}"
	onOff := func() []string { return []string{"on", "off"} }
	commands = []command{
		{name: "trace", usage: "[on|off|E]", summary: "show every step, or stop showing them", example: ":trace" + square,
			most: 1, words: onOff, setting: true, run: (*Session).trace},
		{name: "explain", usage: "[on|off|E]", summary: "put a sentence under each step of a trace", example: ":explain" + shadow,
			most: 1, words: onOff, setting: true, run: (*Session).explain},
		{name: "eager", usage: "[E]", summary: modeSummaries[lang.Eager], example: ":eager" + square,
			most: 1, setting: true, run: inMode(lang.Eager)},
		{name: "lazy", usage: "[E]", summary: modeSummaries[lang.Lazy], example: ":lazy {with {x {/ 8 0}} 7}",
			most: 1, setting: true, run: inMode(lang.Lazy)},
		{name: "need", usage: "[E]", summary: modeSummaries[lang.Need], example: ":need" + square,
			most: 1, setting: true, run: inMode(lang.Need)},
		{name: "step", usage: "[E]", summary: "walk forward and back through the steps", example: ":step" + square,
			most: 1, run: onProgram((*Session).step)},
		{name: "compare", usage: "[E]", summary: "run the three modes side by side", example: ":compare" + square,
			most: 1, run: viewOfRuns(view.Compare)},
		{name: "quiz", usage: "[E]", summary: "write the steps yourself, and have each checked", example: ":quiz" + shadow,
			most: 1, run: (*Session).quiz},
		{name: "example", usage: "[NAME]", summary: "list the built-in examples, or run one", example: ":example binding",
			takes: oneWord, words: exampleNames, run: (*Session).example},
		{name: "help", usage: "[TOPIC]", summary: "explain a command, a form or a term of art", example: ":help capture",
			takes: wholeLine, words: helpWords, run: (*Session).help},
		{name: "quit", summary: "leave (so does Ctrl-D)", example: ":quit",
			run: func(s *Session, _ context.Context, _ call) { s.quit = true }},

		{name: "subst", usage: "[NAME]", summary: "list the definitions of substitution, or use one", example: ":subst take2",
			group: substitution, takes: oneWord, words: func() []string { return names(lang.Substs()) }, setting: true, run: (*Session).chooseSubst},
		{name: "takes", usage: "[E]", summary: "run every definition of substitution", example: ":takes" + shadow,
			group: substitution, most: 1, run: viewOfRuns(view.Takes)},
		{name: "apply", usage: "E[v/x]", summary: "do one substitution, equation by equation", example: ":apply {with {x x} {+ x y}}[5/x]",
			group: substitution, most: math.MaxInt, run: (*Session).apply},
		{name: "scope", usage: "[E]", summary: "draw what binds each name, and each scope", example: ":scope {with {x 2} {with {x {+ x 2}} x}}",
			group: substitution, most: 1, run: onProgram((*Session).scope)},
		{name: "alpha", usage: "E1 E2", summary: "ask whether two terms differ only in bound names", example: ":alpha {fun {x} x} {fun {y} y}",
			group: substitution, most: 2, run: (*Session).alpha},
		{name: "rules", summary: "show the grammar and the equations in force", example: ":rules",
			group: substitution, run: (*Session).rules},

		{name: "derive", usage: "[E]", summary: "show the big-step tree of eval", example: ":derive" + square,
			group: structure, most: 1, run: onProgram((*Session).derive)},
		{name: "ast", usage: "[E]", summary: "show the abstract syntax tree", example: ":ast {with {x 2} {+ x 4}}",
			group: structure, most: 1, run: onProgram((*Session).ast)},
		{name: "desugar", usage: "[E]", summary: "write each with as a call of a fun", example: ":desugar" + square,
			group: structure, most: 1, run: translation(lang.Desugar)},
		{name: "debruijn", usage: "[E]", summary: "replace bound names by de Bruijn indices", example: ":debruijn" + shadow,
			group: structure, most: 1, run: translation(lang.Nameless)},
		{name: "named", usage: "D", summary: "turn de Bruijn indices back into names", example: ":named {with 5 {with 6 {+ [1] [0]}}}",
			group: structure, most: 1, run: (*Session).named},
		{name: "lang", usage: "[LEVEL]", summary: "list the language's levels, or keep to one", example: ":lang wae",
			group: structure, takes: oneWord, words: func() []string { return names(lang.Levels()) }, setting: true, run: (*Session).chooseLevel},

		{name: "defs", summary: "list your definitions", example: ":defs",
			group: keeping, run: (*Session).listDefinitions},
		{name: "save", usage: "FILE", summary: "write your definitions as a script", example: ":save mine.wae",
			group: keeping, takes: wholeLine, paths: true, run: (*Session).save},
		{name: "load", usage: "FILE", summary: "run a script", example: ":load mine.wae",
			group: keeping, takes: wholeLine, paths: true, setting: true, run: (*Session).loadFile},
		{name: "export", usage: "FILE [E]", summary: "write a trace as .html, .tex, .md, .json or .txt", example: ":export steps.html" + square,
			group: keeping, takes: oneWord, most: 1, paths: true, run: (*Session).export},
		{name: "reset", summary: "forget the definitions and settings", example: ":reset",
			group: keeping, setting: true, run: (*Session).startAfresh},
	}
}

var commandAliases = map[string]string{"q": "quit", "exit": "quit", "h": "help", "?": "help", "examples": "example"}

func findCommand(name string) *command {
	if full, ok := commandAliases[name]; ok {
		name = full
	}
	for i := range commands {
		if commands[i].name == name {
			return &commands[i]
		}
	}
	return nil
}

func commandNames() []string {
	var names []string
	for _, c := range commands {
		names = append(names, c.name)
	}
	return names
}
