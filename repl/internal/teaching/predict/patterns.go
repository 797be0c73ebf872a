package predict

import (
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
)

// A pattern is a family of programs on which a belief goes wrong. In its text
// X, Y, Z and F stand for names, A to D for different digits, and ~ for + or *.
type pattern struct {
	aim  *semantics.Belief // for which it was written; others may go wrong on it too
	mode lang.Mode
	text string
}

// nameTopics lists the topics that need no state.
// Each has programs that end in a number, in an error and in a function, so that no answer can be guessed.
func nameTopics() []Topic {
	const eager, lazy = lang.Eager, lang.Lazy
	return []Topic{
		{"shadowing", []pattern{
			{semantics.Take2, eager, "{with {X A} {+ X {with {X B} {* X C}}}}"},
			{semantics.Take2, eager, "{with {X A} {~ {with {X B} X} X}}"},
			{semantics.Take2, eager, "{with {X A} {/ {with {X B} X} X}}"},
			{semantics.Take2, eager, "{with {X A} {+ X {with {X 0} {/ B X}}}}"},
			{semantics.Take2, eager, "{with {X A} {with {X {fun {Y} {~ Y B}}} X}}"},
			{semantics.Take1, eager, "{with {X A} {~ X {with {X B} {+ X C}}}}"},
			{semantics.Take1, eager, "{with {X A} {+ {with {X B} C} X}}"},
			{semantics.SkipRebound, eager, "{with {X A} {with {X {+ X B}} {* X C}}}"},
		}},
		{"scope", []pattern{
			{semantics.Take3, eager, "{with {X A} {+ X {with {Y B} {* X Y}}}}"},
			{semantics.Take3, eager, "{with {X A} {with {Y B} {/ X Y}}}"},
			{semantics.SkipNamed, eager, "{with {X A} {with {Y {+ X B}} {* Y C}}}"},
			{semantics.SkipNamed, eager, "{with {X A} {~ X {with {Y X} {+ Y B}}}}"},
			{semantics.SkipNamed, eager, "{with {X A} {with {Y {~ X B}} {fun {Z} Z}}}"},
			{semantics.SkipRebound, eager, "{with {X A} {with {X {* X B}} {+ X C}}}"},
			{semantics.SkipRebound, eager, "{with {X A} {+ X {with {X {+ X B}} X}}}"},
			{semantics.Take2, eager, "{with {X A} {with {X {- X X}} {/ B X}}}"},
		}},
		{"capture", []pattern{
			{semantics.Capture, lazy, "{with {Y X} {with {X A} {~ X Y}}}"},
			{semantics.Capture, lazy, "{with {Y {+ X A}} {* B {with {X C} Y}}}"},
			{semantics.Capture, lazy, "{with {Y X} {fun {X} {~ X Y}}}"},
			{semantics.Capture, lazy, "{call {fun {Y} {with {X A} {~ Y X}}} {+ X B}}"},
			{semantics.WrongMode, lazy, "{with {Y X} {with {X A} {~ X B}}}"},
			{semantics.Take2, lazy, "{with {Y {+ X A}} {with {X B} {with {Y X} {~ Y C}}}}"},
		}},
		{"laziness", []pattern{
			{semantics.WrongMode, lazy, "{with {X {/ A 0}} {~ B C}}"},
			{semantics.WrongMode, eager, "{with {X {/ A 0}} {~ B C}}"},
			{semantics.WrongMode, lazy, "{with {X {/ A 0}} {with {Y {+ X B}} {/ C D}}}"},
			{semantics.WrongMode, eager, "{+ A {with {X {* Y B}} C}}"},
			{semantics.WrongMode, lazy, "{call {fun {X} {~ A B}} {/ C 0}}"},
			{semantics.WrongMode, eager, "{call {fun {X} {~ A B}} {/ C 0}}"},
			{semantics.WrongMode, lazy, "{with {X {/ A 0}} {fun {Y} {~ Y B}}}"},
			{semantics.Capture, lazy, "{with {Y {* X A}} {with {X B} {+ Y C}}}"},
		}},
		{"functions", []pattern{
			{semantics.Take2, eager, "{with {X A} {call {fun {X} {* X B}} {+ X C}}}"},
			{semantics.Take2, eager, "{call {call {fun {X} {fun {X} {~ X A}}} B} C}"},
			{semantics.Take2, eager, "{with {F {fun {X} {~ X A}}} {with {F B} {call F C}}}"},
			{semantics.Take3, eager, "{with {X A} {call {fun {Y} {~ X Y}} B}}"},
			{semantics.Take3, eager, "{call {fun {X} {fun {Y} {~ X Y}}} A}"},
			{semantics.WrongMode, eager, "{with {F {fun {X} A}} {call F {/ B 0}}}"},
			{semantics.DynamicScope, eager, "{with {X A} {with {F {fun {Y} {~ X Y}}} {call {fun {X} {call F X}} B}}}"},
		}},
		{"closures", []pattern{
			{semantics.DynamicScope, eager, "{with {X A} {with {F {fun {Y} {~ X Y}}} {with {X {+ X B}} {call F C}}}}"},
			{semantics.DynamicScope, eager, "{with {F {with {X A} {fun {Y} {~ X Y}}}} {with {X B} {call F C}}}"},
			{semantics.DynamicScope, eager, "{with {X A} {call {fun {F} {with {X B} {call F C}}} {fun {Y} {/ Y X}}}}"},
			{semantics.DynamicScope, eager, "{with {F {fun {Y} {~ X Y}}} {with {X A} {call F B}}}"},
			{semantics.DynamicScope, eager, "{with {F {with {X 0} {fun {Y} {/ Y X}}}} {with {X A} {call F B}}}"},
			{semantics.DeadEnvironment, eager, "{with {F {call {fun {X} {fun {Y} {~ X Y}}} A}} {with {X B} {call F C}}}"},
			{semantics.DeadEnvironment, eager, "{with {X A} {call {call {fun {X} {fun {Y} {~ X Y}}} B} X}}"},
			{semantics.DeadEnvironment, eager, "{with {F {with {X A} {fun {Y} {- X Y}}}} {with {X B} {call F X}}}"},
			{semantics.DeadEnvironment, eager, "{with {F {with {X {fun {Z} Z}} {fun {Y} X}}} {with {X A} {call F B}}}"},
		}},
	}
}

func (p pattern) hasState() bool { return p.aim.NeedsState }

// program returns the items of a new program. The tests read every pattern.
func (p pattern) program(random *rand.Rand) []*lang.Term {
	alphabet, digits := random.IntN(5), random.Perm(8)
	fill := func(text, names string) string {
		return strings.Map(func(r rune) rune {
			switch name := strings.IndexRune("XYZFGHUVWN", r); {
			case name >= 0:
				return rune(names[name])
			case 'A' <= r && r <= 'D':
				return '2' + rune(digits[r-'A'])
			case r == '~':
				return rune("+*"[random.IntN(2)])
			}
			return r
		}, text)
	}
	if !p.hasState() {
		text := fill(p.text, []string{"xyzf", "xyzf", "abcg", "nmkf", "yxzh"}[alphabet])
		program, _ := lang.ParseOne(lang.NewSource("program", text), lang.Full)
		return []*lang.Term{program}
	}
	text := fill(chooseAmong(p.text, random), []string{"xyzfghuvwn", "abcfghuvwn", "xyzghfrpqk", "ijkfghtrsn", "yxzhfgwuvm"}[alphabet])
	all, _, _ := lang.Read(lang.NewSource("program", "("+text+")").At(lang.SMoL))
	items, _ := lang.ParseProgram(all.Items, nil)
	return items
}

// ProgramsAgainst returns a program of each pattern, always the same. Those that were written for the belief come first.
func ProgramsAgainst(b *semantics.Belief) []*lang.Term {
	random := rand.New(rand.NewPCG(0, 0))
	var aimed, others []*lang.Term
	for _, p := range Mixed(lang.Full).patterns {
		if p.aim == b {
			aimed = append(aimed, p.program(random)...)
		} else {
			others = append(others, p.program(random)...)
		}
	}
	return append(aimed, others...)
}

// Witness returns a program of the level whose eager result the belief changes, or nil if there is no pattern for one.
func Witness(b *semantics.Belief, level lang.Level, seed uint64) []*lang.Term {
	patterns := witnesses(b, level)
	if len(patterns) == 0 {
		return nil
	}
	r := newRound(Mixed(level), level, seed)
	q, _ := r.bestOf(patterns[r.random.IntN(len(patterns))], b, nil)
	return q.items()
}

// HasWitness reports whether [Witness] finds a program.
func HasWitness(b *semantics.Belief, level lang.Level) bool { return len(witnesses(b, level)) > 0 }

func witnesses(b *semantics.Belief, level lang.Level) []pattern {
	return slices.DeleteFunc(Mixed(level).patternsAt(level), func(p pattern) bool { return p.aim != b || p.mode != lang.Eager })
}
