package view

import (
	"fmt"
	"strings"
	"unicode"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

// Rules shows the grammar of the level, and the equations of substitution and eval under c.
func Rules(p trace.Printer, c lang.Config, level lang.Level) []trace.Line {
	var lines []trace.Line
	section := func(title string, equations [][2]string, notes ...string) {
		lines = append(lines, nil, styled.Text(title, styled.Bold))
		width := 0
		for _, sides := range equations {
			width = max(width, len(sides[0]))
		}
		for _, sides := range equations {
			lines = append(lines, p.Wrap(styled.Pad(styled.Plain("  "+sides[0]), 2+width).Add(" = ", styled.Grey), sides[1], styled.Normal)...)
		}
		for _, note := range notes {
			lines = append(lines, p.Wrap(styled.Spaces(2), note, styled.Grey)...)
		}
	}
	lines = append(lines, styled.Text(fmt.Sprintf("Grammar (level %s)", level), styled.Bold))
	if level == lang.SMoL {
		for _, rule := range [][2]string{{"PROGRAM", "ITEM…"}, {"BODY", "ITEM… E"}, {"ITEM", "(defvar id E) | (deffun (id id…) BODY) | E"}, {"E", stateGrammar}} {
			lines = append(lines, p.Wrap(styled.Plain(fmt.Sprintf("  %-7s ::= ", rule[0])), rule[1], styled.Normal)...)
		}
		lines = append(lines, p.Wrap(styled.Spaces(2), otherSpellings(level), styled.Grey)...)
		equations, notes := evalEquations(c.Mode, lang.PLAI), []string{"E[v/x] replaces each free x in E by v, as at the level plai.", wrongKinds}
		if c.Model != lang.ModelSubst {
			equations, notes = environmentEquations(c, lang.PLAI), environmentNotes(c)
		}
		section(fmt.Sprintf("Evaluation (%s, %s)", c.Mode, c.Model), stateEquations(equations), notes...)
		section("Steps with state and data", stateSteps(c), stateNotes(c)...)
		return lines
	}
	lines = append(lines, p.Wrap(styled.Plain("  E ::= "), grammar(level), styled.Normal)...)

	if level == lang.PLAI {
		lines = append(lines, p.Wrap(styled.Spaces(2), otherSpellings(level), styled.Grey)...)
	}
	if c.Model != lang.ModelSubst {
		section(fmt.Sprintf("Evaluation (%s, %s)", c.Mode, c.Model), environmentEquations(c, level), environmentNotes(c)...)
		return lines
	}

	notes := []string{"y is any name but x; op is any operator."}
	if level == lang.PLAI {
		notes = append(notes, "With several binders, x stops at each part that a binder x has in scope.")
	}
	if c.Subst == lang.Safe {
		notes = append(notes, "If y is free in v and x is free in y's scope, y is renamed first: [alpha].")
	} else {
		notes = append(notes, "This definition is a wrong one: "+Summary(c.Subst)+".")
	}
	section(fmt.Sprintf("Substitution (%s)", c.Subst), substitutionEquations(c.Subst, level), notes...)

	notes = []string{wrongKinds}
	if c.Mode == lang.Need {
		notes = append(notes, "The copies of a substituted expression are shared: the first eval of any of them gives the value of all.")
	}
	section(fmt.Sprintf("Evaluation (%s)", c.Mode), evalEquations(c.Mode, level), notes...)
	return lines
}

const wrongKinds = "Where a value is of the wrong kind, or a divisor is 0, eval is an error."

func grammar(level lang.Level) string {
	choices := []string{"number", "id"}
	if level.Includes(lang.Full) {
		choices = append(choices, "True", "False")
	}
	for _, kind := range level.Forms() {
		choices = append(choices, kind.Shape())
	}
	if level == lang.PLAI {
		choices = append(choices, "{E E…}", "{call E E…}", "{fun {id…} E}", "{with {{id E}…} E}", "{rec {{id E}…} E}", "{+ E…}", "{* E…}", "{- E E…}", "{/ E E…}")
	}
	return strings.Join(choices, " | ")
}

func otherSpellings(level lang.Level) string {
	var sentences []string
	for _, kind := range level.Forms() {
		if words := level.Keywords(kind); kind == lang.Define {
			sentences = append(sentences, "defvar and deffun are also define")
		} else if len(words) > 1 {
			sentences = append(sentences, words[0]+" is also "+english.WordSeries(words[1:], "or"))
		}
	}
	return strings.Join(sentences, "; ") + ". Predefined: " + strings.Join(level.Predefined(), " ")
}

func substitutionEquations(s lang.Subst, level lang.Level) [][2]string {
	equations := [][2]string{{"N[v/x]", "N"}, {"x[v/x]", "v"}, {"y[v/x]", "y"}, {"{op E1 E2}[v/x]", "{op E1[v/x] E2[v/x]}"}}
	add := func(text string) {
		if t, err := lang.ParseOne(lang.NewSource("", text), lang.PLAI); err == nil {
			left, right := equation(s, t, "x")
			equations = append(equations, [2]string{left, right})
		}
	}
	for _, kind := range level.Forms() {
		switch shape := strings.ReplaceAll(kind.Shape(), "E…", "E E"); {
		case kind == lang.WithStar:
			add("{with* {{y E} {z E}} E}")
			add("{with* {{x E} {z E}} E}")
		case kind.Binds():
			add(strings.Replace(shape, "id", "y", 1))
			add(strings.Replace(shape, "id", "x", 1))
		case unicode.IsLetter(rune(kind.Keyword()[0])):
			add(shape)
		}
	}
	return equations
}

func evalEquations(mode lang.Mode, level lang.Level) [][2]string {
	argument := func(e string) string {
		if mode == lang.Eager {
			return "eval(" + e + ")"
		}
		return e
	}
	equations := [][2]string{
		{"eval(N)", "N"},
		{"eval(x)", "eval(E) after {define x E}, else an error"},
		{"eval({op E1 E2})", "eval(E1) op eval(E2)"},
		{"eval({with {x E1} E2})", "eval(E2[" + argument("E1") + "/x])"},
	}
	if level != lang.WAE {
		equations = append(equations,
			[2]string{"eval({fun {x} E})", "{fun {x} E}"},
			[2]string{"eval({call E1 E2})", "eval(B[" + argument("E2") + "/x]) if eval(E1) is {fun {x} B}"})
	}
	if level.Includes(lang.Full) {
		equations = append(equations,
			[2]string{"eval(True)", "True, and likewise False"},
			[2]string{"eval({not E})", "True if eval(E) is False, else False"},
			[2]string{"eval({if E1 E2 E3})", "eval(E3) if eval(E1) is False, else eval(E2)"},
			[2]string{"eval({rec {f E1} E2})", "eval({with {f E1[{rec {f E1} f}/f]} E2})"})
	}
	if level == lang.PLAI {
		equations = append(equations, [][2]string{
			{"eval({F A…})", "eval(B[" + argument("A") + "/x…]) if eval(F) is {fun {x…} B}, with one x for each A"},
			{"eval({with {{x A}…} B})", "eval(B[" + argument("A") + "/x…])"},
			{"eval({with* {{x A} …} B})", "eval({with* {…} B}[" + argument("A") + "/x])"},
			{"eval({rec {{f E}…} B})", "as for one binding, with every name replaced in every E"},
			{"eval({if0 N A B})", "eval(A) if eval(N) is zero, else eval(B)"},
			{"eval({and A E…})", "False if eval(A) is, else eval({and E…}); the last operand gives the result"},
			{"eval({or A E…})", "eval(A) unless that is False, else eval({or E…})"}}...)
	}
	return equations
}
