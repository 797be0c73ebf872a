package vocabulary

import (
	"math"
	"sync"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/script"
)

// Groups returns every command, in the order of :help. It explains the first group, so that must stay small.
func Groups() []Group { return groups() }

var groups = sync.OnceValue(func() []Group {
	const (
		square    = " {with {x {+ 1 2}} {* x x}}"
		shadow    = " {with {x 5} {+ x {with {x 3} x}}}"
		closure   = " {with {x 3} {with {f {fun {y} x}} {with {x 5} {call f 4}}}}"
		factorial = " {rec {f {fun {n} {if {= n 0} 1 {* n {call f {- n 1}}}}}} {call f 3}}"

		switchesMode  = "With E, it runs just that in the mode; without, it switches the mode."
		switchesModel = "With E, it runs just that in the model; without, it switches the model."
	)
	oneExpression := script.Signature{Most: 1}
	wholeProgram := script.Signature{Most: math.MaxInt}
	oneWord := script.Signature{Word: script.OneWord}
	wholeLine := script.Signature{Word: script.WholeLine}
	return []Group{
		{"The first week", []Command{
			{Name: "trace", Usage: "[on|off|E]", Takes: oneExpression, Setting: Tracing,
				Summary: "show every step, or stop showing them", Example: ":trace" + square},
			{Name: "step", Usage: "[E]", Takes: oneExpression,
				Summary: "walk forward and back through the steps", Example: ":step" + square},
			{Name: "eager", Usage: "[E]", Takes: oneExpression, Setting: Mode, IsValue: true,
				Summary: describeMode(lang.Eager), Example: ":eager" + square, Alone: switchesMode},
			{Name: "lazy", Usage: "[E]", Takes: oneExpression, Setting: Mode, IsValue: true,
				Summary: describeMode(lang.Lazy), Example: ":lazy {with {x {/ 8 0}} 7}", Alone: switchesMode},
			{Name: "example", Aliases: []string{"examples"}, Usage: "[NAME]", Takes: oneWord,
				Summary: "list the examples, or run one; :example next goes on", Example: ":example binding"},
			{Name: "quiz", Usage: "[E|TOPIC]", Takes: oneExpression,
				Summary: "write the steps yourself, and have each checked", Example: ":quiz" + shadow,
				Alone: "Without E, it makes up a problem: on any topic, or on one of shadowing, scope, capture, laziness, functions and closures. A number after the topic is a seed: it gives the same problem each time. For other questions than steps, name a kind first: modes, scopes, substitute, free, debruijn, named or break (:help questions). :quiz mystery hides a belief for you to find (:help mystery)."},
			{Name: "help", Aliases: []string{"h", "?"}, Usage: "[TOPIC]", Takes: wholeLine,
				Summary: "explain a command, a form or a term of art", Example: ":help capture"},
			{Name: "quit", Aliases: []string{"q", "exit"},
				Summary: "leave (so does Ctrl-D)", Example: ":quit"},
		}},
		{"See why a step happens", []Command{
			{Name: "explain", Usage: "[on|off|E]", Takes: oneExpression, Setting: Explaining,
				Summary: "put a sentence under each step of a trace", Example: ":explain" + shadow},
			{Name: "rules",
				Summary: "show the grammar and the equations in force", Example: ":rules"},
			{Name: "scope", Usage: "[E]", Takes: oneExpression,
				Summary: "draw what binds each name, and each scope", Example: ":scope {with {x 2} {with {x {+ x 2}} x}}"},
			{Name: "derive", Usage: "[E]", Takes: oneExpression,
				Summary: "show the big-step tree of eval", Example: ":derive" + square},
			{Name: "calls", Usage: "[E]", Takes: oneExpression,
				Summary: "show only the calls, nested, with their results", Example: ":calls" + factorial},
		}},
		{"Compare orders", []Command{
			{Name: "compare", Usage: "[E]", Takes: oneExpression,
				Summary: "run the three modes side by side", Example: ":compare" + square},
			{Name: "normal", Usage: "[E]", Takes: oneExpression,
				Summary: "reduce everywhere, inside functions too", Example: ":normal {fun {y} {call {fun {x} {fun {y} x}} y}}"},
			{Name: "graph", Usage: "[E]", Takes: oneExpression,
				Summary: "draw every order of reduction at once", Example: ":graph" + square},
			{Name: "need", Usage: "[E]", Takes: oneExpression, Setting: Mode, IsValue: true,
				Summary: describeMode(lang.Need), Example: ":need" + square, Alone: switchesMode},
		}},
		{"Study substitution", []Command{
			{Name: "subst", Usage: "[NAME]", Takes: oneWord, Setting: Subst,
				Summary: "list the definitions of substitution, or use one", Example: ":subst take2"},
			{Name: "takes", Usage: "[E]", Takes: oneExpression,
				Summary: "run every definition of substitution", Example: ":takes" + shadow},
			{Name: "apply", Usage: "E[v/x]", Takes: script.Signature{Most: math.MaxInt},
				Summary: "do one substitution, equation by equation", Example: ":apply {with {x x} {+ x y}}[5/x]"},
			{Name: "alpha", Usage: "E1 E2", Takes: script.Signature{Most: 2},
				Summary: "ask whether two terms differ only in bound names", Example: ":alpha {fun {x} x} {fun {y} y}"},
			{Name: "debruijn", Usage: "[E]", Takes: oneExpression,
				Summary: "replace bound names by de Bruijn indices", Example: ":debruijn" + shadow},
			{Name: "named", Usage: "D", Takes: oneExpression,
				Summary: "turn de Bruijn indices back into names", Example: ":named {with 5 {with 6 {+ [1] [0]}}}"},
		}},
		{"Use environments", []Command{
			{Name: "env", Usage: "[E]", Takes: oneExpression, Setting: Model, IsValue: true,
				Summary: "use environments and closures, not substitution", Example: ":env" + closure, Alone: switchesModel},
			{Name: "dynamic", Usage: "[E]", Takes: oneExpression, Setting: Model, IsValue: true,
				Summary: "use environments with dynamic scope", Example: ":dynamic" + closure, Alone: switchesModel},
			{Name: "model", Usage: "[NAME]", Takes: oneWord, Setting: Model,
				Summary: "list the ways in which names get values, or use one", Example: ":model env"},
			{Name: "models", Usage: "[E]", Takes: oneExpression,
				Summary: "run all three, and show where they part", Example: ":models" + closure},
		}},
		{"Test yourself", []Command{
			{Name: "check", Usage: "FILE", Takes: wholeLine,
				Summary: "check the reductions that you wrote in a file", Example: ":check mine.txt"},
			{Name: "believe", Usage: "[NAME|off]", Takes: oneWord, Setting: Belief,
				Summary: "list the mistaken beliefs, or run as if one were true", Example: ":believe dead-environment"},
			{Name: "beliefs", Usage: "[E]", Takes: wholeProgram,
				Summary: "show what each mistaken belief makes of a program", Example: ":beliefs" + shadow,
				Alone: "Without E, it takes the last program. At the level smol, E may be several definitions and expressions."},
			{Name: "predict", Usage: "[TOPIC|E]", Takes: wholeProgram,
				Summary: "say what programs give, and find the belief behind a miss", Example: ":predict closures",
				Alone: "The topics are shadowing, scope, capture, laziness, functions and closures and, with state, recursion, definitions, aliasing and assignment. Without one, it mixes those of the level. The name of a belief will do too. A number after the topic is a seed: it gives the same questions each time. With E, it asks about your own program."},
		}},
		{"Look at the language", []Command{
			{Name: "lang", Usage: "[LEVEL]", Takes: oneWord, Setting: Level,
				Summary: "list the language's levels, or keep to one", Example: ":lang wae"},
			{Name: "ast", Usage: "[E]", Takes: oneExpression,
				Summary: "show the abstract syntax tree", Example: ":ast {with {x 2} {+ x 4}}"},
			{Name: "desugar", Usage: "[E]", Takes: oneExpression,
				Summary: "write each with as a call of a fun", Example: ":desugar" + square},
		}},
		{"See more, or less", []Command{
			{Name: "by", Usage: "[step|call]", Takes: oneWord, Setting: Striding,
				Summary: "give a trace one line for each step, or each call", Example: ":by call"},
			{Name: "fold", Usage: "[auto|always|never]", Takes: oneWord, Setting: Folding,
				Summary: "say when a long function prints as its name", Example: ":fold never"},
			{Name: "show", Usage: "N", Takes: oneWord,
				Summary: "print at most N steps of a trace; 0 for all", Example: ":show 0"},
			// The limits are no Setting, so a file that is checked or tested cannot lift its own.
			{Name: "max-steps", Usage: "N", Takes: oneWord,
				Summary: "stop a run after N steps; 0 for no limit", Example: ":max-steps 50000000"},
		}},
		{"Keep your work", []Command{
			{Name: "defs",
				Summary: "list your definitions", Example: ":defs"},
			{Name: "save", Usage: "FILE", Takes: wholeLine,
				Summary: "write your definitions as a script; :save! replaces one", Example: ":save mine.wae"},
			{Name: "load", Usage: "FILE", Takes: wholeLine,
				Summary: "run a script", Example: ":load mine.wae"},
			{Name: "export", Usage: "FILE [E]", Takes: script.Signature{Word: script.OneWord, Most: 1},
				Summary: "write a trace (.html .tex .md .json .txt) or graph (.svg .dot)", Example: ":export steps.html" + square},
			{Name: "reset",
				Summary: "forget the definitions and settings", Example: ":reset"},
			{Name: "restore",
				Summary: "bring back the definitions that :reset or leaving dropped", Example: ":restore"},
		}},
	}
})
