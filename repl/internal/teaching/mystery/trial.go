package mystery

import (
	"io"
	"slices"
	"strings"
	"unicode"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/guess"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/teaching/predict"
	"github.com/wae/wae/repl/internal/text/words"
)

// A trial is a program that the student has run, and what they were shown.
type trial struct {
	program []*lang.Term
	shown   string
}

func (t trial) text() string {
	whole := t.program[0].Span()
	whole.End = t.program[len(t.program)-1].Span().End
	return words.Shorten(strings.Join(strings.Fields(whole.Text()), " "), 200)
}

// A session runs programs in turn. At the level smol each sees the names of those before.
type session struct{ rules semantics.Rules }

// run returns what a program gives. The message of an error and the text of a function are left out, since they would name the belief.
func (s *session) run(program []*lang.Term) string {
	output := s.rules.Output(program)
	s.rules.Store = output.Store
	switch {
	case !output.IsKnown():
		return "no result: the run was stopped"
	case output.Store != nil:
	case output.Err != nil:
		return "error"
	case guess.EndingOf(output.Outcome) == guess.InFunction:
		return "a function"
	}
	return output.Summary()
}

// evidenceAgainst returns the first trial that would have gone otherwise by some rules, and how.
func (g *Game) evidenceAgainst(rules semantics.Rules) (t trial, instead string, found bool) {
	replay := session{rules}
	for _, t := range g.trials {
		instead := replay.run(t.program)
		if instead != t.shown {
			return t, instead, true
		}
	}
	return trial{}, "", false
}

// exposingProgram returns one that gives the belief away after the trials, whose names it may share.
func (g *Game) exposingProgram() (program []*lang.Term) {
	const tries = 20
	afterTrials := session{g.truth}
	for _, t := range g.trials {
		afterTrials.run(t.program)
	}
	for n := range uint64(tries) {
		program = predict.Witness(g.hidden.Belief, g.level, g.seed+n)
		right, hidden := afterTrials, g.session
		if right.run(program) != hidden.run(program) {
			break
		}
	}
	return program
}

// isProse reports whether an entry is only words, and the first is too long for a variable's name and is in no program so far.
func (g *Game) isProse(entry string) bool {
	const longestName = 3
	fields := strings.Fields(entry)
	if len(fields) == 0 || strings.ContainsAny(entry, `([{"'`) || len(fields[0]) <= longestName || !unicode.IsLetter(rune(fields[0][0])) {
		return false
	}
	return !slices.ContainsFunc(g.trials, func(t trial) bool { return strings.Contains(t.program[0].Span().Source.Text(), fields[0]) })
}

func (g *Game) read(entry lang.Span) ([]*lang.Term, error) {
	if g.level != lang.SMoL {
		program, err := lang.ParseOne(entry, g.level)
		return []*lang.Term{program}, err
	}
	var data []lang.Datum
	for rest := entry.At(lang.SMoL); ; {
		d, after, err := lang.Read(rest)
		if err == io.EOF {
			break
		} else if err != nil {
			return nil, err
		}
		data, rest = append(data, d), after
	}
	program, err := lang.ParseProgram(data, g.session.rules.Store)
	if err == nil && len(program) == 0 {
		return nil, &lang.Error{Kind: lang.ErrSyntax, Span: entry, Message: "there is no program here"}
	}
	return program, err
}
