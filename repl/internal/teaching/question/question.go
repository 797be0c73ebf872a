// Package question holds the questions that ask for something other than a reduction:
// what each means, its key, its hints, and the judgement of an answer. It does no input or output.
package question

import (
	"context"
	"errors"
	"io"
	"strings"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/notation"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/repl/internal/text/words"
	"github.com/wae/wae/trace"
)

// A Kind is what a question asks for.
type Kind uint8

// The kinds.
const (
	Modes Kind = iota
	Scopes
	Substitute
	Free
	DeBruijn
	Named
	Break
)

// Kinds lists the kinds.
func Kinds() []Kind { return []Kind{Modes, Scopes, Substitute, Free, DeBruijn, Named, Break} }

// KindNamed returns the kind with a name, in capitals or not.
func KindNamed(name string) (Kind, bool) { return words.Named(Kinds(), strings.ToLower(name)) }

// A description is what all the questions of a kind share.
type description struct {
	name        string
	instruction string
	example     string // an argument, which is never set as a problem
	read        func(setting, notation.Expr) (task, *lang.Error)
}

func (k Kind) describe() description {
	return [...]description{
		Modes: {"modes", "Say what the program gives under eager evaluation and under lazy: a value, or the word error.",
			"{with {x {/ 1 0}} {+ 1 2}}", readModes},
		Scopes: {"scopes", "Say what the program gives under static scope and under dynamic: a value, or the word error.",
			"{with {x 1} {with {f {fun {y} x}} {with {x 2} {call f 0}}}}", readScopes},
		Substitute: {"substitute", "Carry out the substitution, and reduce nothing. Rename a binder that would capture a free name.",
			"{+ x {with {x 1} x}}[5/x]", readSubstitute},
		Free: {"free", "List the names that are free somewhere in the expression, or write none.",
			"{with {x y} {+ x {* z 1}}}", readFree},
		DeBruijn: {"debruijn", "Write the program with de Bruijn indices: drop the binders' names, and count outwards from 0, in square brackets.",
			"{with {x 1} {with {y 2} {+ x y}}}", readDeBruijn},
		Named: {"named", "Write the program with names in place of its de Bruijn indices. Any names that work will do.",
			"{with 1 {with 2 {+ [1] [0]}}}", readNamed},
		Break: {"break", "Write a program whose outcome the wrong rule changes, under eager or lazy evaluation.",
			"take1", readBreak},
	}[k]
}

func (k Kind) String() string { return k.describe().name }

// Instruction says what to do with any question of the kind.
func (k Kind) Instruction() string { return k.describe().instruction }

// Example returns the argument of the question that a sheet works out before its problems.
func (k Kind) Example() string { return k.describe().example }

// A setting is what is in force where a question is asked.
type setting struct {
	ctx    context.Context
	config lang.Config
	level  lang.Level
}

// rules returns the right rules in a mode and a model, with the definitions and the limit in force.
func (s setting) rules(mode lang.Mode, model lang.Model) semantics.Rules {
	c := s.config
	c.Mode, c.Model, c.Subst = mode, model, lang.Safe
	return semantics.Under(s.ctx, c)
}

// A task is the part of a question that depends on its kind.
type task interface {
	// subject returns the argument as a term, and the text that follows that.
	subject() (t *lang.Term, suffix string)
	// identity is the same for two tasks of a kind if they differ only in names that do not matter.
	identity() string
	// parts names what has to be answered. Most tasks have one part, "".
	parts() []string
	// key returns a right answer to one of the parts.
	key(part string) row
	// hints give away more and more, short of the key.
	hints() []string
	// judge marks an answer that is not blank. One that names no part is to the assumed part.
	judge(answer lang.Span, assumed string) judgement
}

// A Question is a kind with its argument.
type Question struct {
	Kind     Kind
	argument notation.Expr
	task     task
	setting
}

// Read takes the argument of a question from the start of text, and returns the text after it. Runs stop if ctx is cancelled.
func Read(ctx context.Context, c lang.Config, level lang.Level, kind Kind, text lang.Span) (q Question, rest lang.Span, fault *lang.Error) {
	q = Question{Kind: kind, setting: setting{ctx, c, level}}
	argument, rest, err := notation.Read(text)
	switch {
	case errors.As(err, &fault):
		return q, text, fault
	case errors.Is(err, io.EOF), argument.Kind == lang.TokenNumber:
		return q, rest, faultAt(text, "the question has nothing to ask about", "for example, :quiz "+kind.String()+" "+kind.Example())
	case argument.Pending != nil && kind != Substitute:
		return q, rest, faultAt(argument.Pending[0], "this substitution is still to be done", "to be asked for its result, use :quiz substitute")
	}
	q.argument = argument
	q.task, fault = kind.describe().read(q.setting, argument)
	return q, rest, fault
}

// Made returns the question for an argument that is known to be sound.
func Made(ctx context.Context, kind Kind, argument string) Question {
	q, _, _ := Read(ctx, lang.Config{}, lang.Full, kind, lang.NewSource("question", argument))
	return q
}

func unknownKind(name string, at lang.Span) *lang.Error {
	names := words.Names(Kinds())
	return faultAt(at, "there is no kind of question "+words.Shorten(name, 40), words.Suggest(name, names, ":quiz ", "choose "+english.WordSeries(names, "or")))
}

func faultAt(at lang.Span, message, hint string) *lang.Error {
	return &lang.Error{Kind: lang.ErrSyntax, Span: at, Message: message, Hint: hint}
}

// Argument returns what the question is about, on one line.
func (q Question) Argument() string {
	t, suffix := q.task.subject()
	return t.String() + suffix
}

// String returns the command that asks the question.
func (q Question) String() string { return ":quiz " + q.Kind.String() + " " + q.Argument() }

// Identity is the same for two questions if they are the same problem.
func (q Question) Identity() string { return q.Kind.String() + " " + q.task.identity() }

// Program returns the program that the question is about, or nil if its argument is none.
func (q Question) Program() *lang.Term {
	if q.Kind == Substitute || q.Kind == Named || q.Kind == Break {
		return nil
	}
	t, _ := q.task.subject()
	return t
}

// Drafts lists what a student may want to edit into an answer.
func (q Question) Drafts() []string {
	if q.Kind != Substitute && q.Kind != DeBruijn && q.Kind != Named {
		return nil
	}
	t, _ := q.task.subject()
	return []string{t.String()}
}

// Lines lays the question out as a sheet has it.
func (q Question) Lines(p trace.Printer) []trace.Line {
	return q.subjectLines(p, styled.Text(":quiz "+q.Kind.String()+" ", styled.Grey))
}

func (q Question) subjectLines(p trace.Printer, margin trace.Line) []trace.Line {
	t, suffix := q.task.subject()
	if p.Width > 2*len(suffix) {
		p.Width -= len(suffix)
	}
	lines := p.Term(margin, t)
	lines[len(lines)-1] = lines[len(lines)-1].Add(suffix, styled.Bold)
	return lines
}

// Key lays out a right answer, as a student would write it.
func (q Question) Key(p trace.Printer) (lines []trace.Line) {
	for _, part := range q.task.parts() {
		lines = append(lines, q.task.key(part).lines(p, nil)...)
	}
	return lines
}

// HasKey reports whether a right answer is known. At a low level, some beliefs have no counterexample.
func (q Question) HasKey() bool { return q.task.key(q.task.parts()[0]) != row{text: noKey} }

const noKey = "? ; no such program is known at this level"

// Gloss says what the argument stands for, if it is a name, and otherwise returns "".
func (q Question) Gloss() string {
	if b, isBreak := q.task.(counterexample); isBreak {
		return b.gloss()
	}
	return ""
}

// A row is one line of a key: a term or some words, for one of the parts.
type row struct {
	part string
	term *lang.Term
	text string // if there is no term
}

func (r row) lines(p trace.Printer, margin trace.Line) []trace.Line {
	lead := ""
	if r.part != "" {
		lead = r.part + ": "
	} else if margin == nil {
		lead = "= "
	}
	if r.term == nil {
		return []trace.Line{margin.Add(lead+r.text, styled.Normal)}
	}
	return p.Term(margin.Add(lead, styled.Normal), r.term)
}

func (r row) String() string {
	if r.term == nil {
		return r.text
	}
	return words.Abridge(r.term, 200)
}

// A whole is embedded in a task that has one part, and is about a program.
type whole struct {
	setting
	program *lang.Term
}

func (w whole) subject() (*lang.Term, string) { return w.program, "" }
func (w whole) identity() string              { return lang.Nameless(w.program).String() }
func (whole) parts() []string                 { return []string{""} }

func (s setting) readWhole(argument notation.Expr) (whole, *lang.Error) {
	program, fault := notation.Parse(argument.Datum, s.level, false)
	return whole{s, program}, fault
}

func quote(t *lang.Term) string { return words.Abridge(t, 40) }
