// Package mystery is the state of :quiz mystery, which runs a student's programs under a hidden belief until they name it.
// It reads no input, so that any front end can drive it.
package mystery

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/teaching/diagnosis"
	"github.com/wae/wae/repl/internal/teaching/predict"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/repl/internal/text/words"
	"github.com/wae/wae/trace"
)

// A Game has one hidden belief. Its methods that take a printer return the response to a move.
type Game struct {
	level    lang.Level
	seed     uint64
	truth    semantics.Rules
	suspects []semantics.Alternative
	hidden   semantics.Alternative

	session       session // under the hidden belief
	trials        []trial
	hints, misses int
	finished      bool
	solved        bool
}

// New hides one of the beliefs that a program of the level can give away. The same seed hides the same one.
func New(ctx context.Context, level lang.Level, seed uint64) *Game {
	config := lang.Config{MaxSteps: predict.LongestOwn}
	if level == lang.SMoL {
		config.Store = new(lang.Store)
	}
	g := &Game{level: level, seed: seed, truth: semantics.Under(ctx, config)}
	for _, a := range g.truth.Alternatives() {
		if !slices.Contains(g.Names(), a.Belief.Name) && predict.HasWitness(a.Belief, level) {
			g.suspects = append(g.suspects, a)
		}
	}
	g.hidden = g.suspects[rand.New(rand.NewPCG(seed, 0)).IntN(len(g.suspects))]
	g.session = session{g.hidden.Rules}
	return g
}

// Names lists the beliefs that may be hidden.
func (g *Game) Names() (names []string) {
	for _, a := range g.suspects {
		names = append(names, a.Belief.Name)
	}
	return names
}

// Finished reports whether the belief has been named, or given up on.
func (g *Game) Finished() bool { return g.finished }

// Opening gives the rules of the game.
func (g *Game) Opening(p trace.Printer) []trace.Line {
	text := "This evaluator holds one mistaken belief. Type programs to see what it makes of them, and then the name of the belief. " +
		"You can also type beliefs to see what each name means, hint, skip to give up, or quit."
	return append(p.Wrap(nil, text, styled.Grey), p.Wrap(styled.Plain("It is one of: "), strings.Join(g.Names(), ", "), styled.Normal)...)
}

// Answer takes a program, the name of a belief, or a request for the list of them.
func (g *Game) Answer(p trace.Printer, entry lang.Span) []trace.Line {
	word, _, _ := strings.Cut(strings.ToLower(entry.Text()), ";")
	word = strings.Join(strings.Fields(strings.Trim(word, " \t\r\n.?!")), "-")
	switch i := slices.Index(g.Names(), word); {
	case i >= 0:
		return g.accuse(p, g.suspects[i])
	case word == "beliefs":
		return g.claims(p)
	case word == "give-up":
		return g.GiveUp(p)
	case g.isProse(entry.Text()):
		advice := words.Suggest(word, g.Names(), "", "type beliefs to list them")
		return p.Wrap(nil, "That is neither a program nor one of the beliefs; "+advice, styled.Grey)
	}
	program, err := g.read(entry)
	if fault, isFaulty := errors.AsType[*lang.Error](err); isFaulty {
		return p.Error(fault)
	}
	t := trial{program, g.session.run(program)}
	g.trials = append(g.trials, t)
	return p.Wrap(nil, t.shown, styled.Normal)
}

func (g *Game) claims(p trace.Printer) (lines []trace.Line) {
	for _, a := range g.suspects {
		lines = append(lines, p.Wrap(styled.Text(fmt.Sprintf("  %-22s", a.Belief.Name), styled.Blue), a.Belief.Claim, styled.Normal)...)
	}
	return lines
}

func (g *Game) accuse(p trace.Printer, a semantics.Alternative) []trace.Line {
	if a.Belief == g.hidden.Belief {
		g.solved = true
		return g.reveal(p, styled.Text("right: ", trace.Style{Hue: trace.Blue, Bold: true}))
	}
	g.misses++
	why := fmt.Sprintf("%s fits all that you have run, but it is not the one. Try a program that it would get wrong.", a.Belief)
	if t, instead, found := g.evidenceAgainst(a.Rules); found {
		why = fmt.Sprintf("%s gave %s. Under %s it would give %s.", t.text(), t.shown, a.Belief, instead)
	}
	return p.Wrap(styled.Text("wrong: ", trace.Style{Hue: trace.Red, Bold: true}), why, styled.Normal)
}

// Hint says first what the programs so far have shown, and then gives one that exposes the belief.
func (g *Game) Hint(p trace.Printer) []trace.Line {
	g.hints++
	hint := func(text string) []trace.Line { return p.Wrap(styled.Text("hint: ", styled.Blue), text, styled.Normal) }
	t, right, hasErred := g.evidenceAgainst(g.truth)
	switch {
	case g.hints == 1 && hasErred:
		return hint(fmt.Sprintf("%s gave %s, but by the right rules it gives %s.", t.text(), t.shown, right))
	case g.hints == 1:
		return hint("It has got nothing wrong so far. Try a program on " + predict.TopicAgainst(g.hidden.Belief) + ".")
	case g.hints == 2 && hasErred:
		return hint("What you have run leaves only " + english.WordSeries(g.remaining(), "and") + ".")
	}
	var items []string
	for _, item := range g.exposingProgram() {
		items = append(items, item.Span().Text())
	}
	return append(hint("Work out what this should give, and then run it:"), p.Wrap(styled.Spaces(2), strings.Join(items, " "), styled.Normal)...)
}

func (g *Game) remaining() (names []string) {
	for _, a := range g.suspects {
		if _, _, isRuledOut := g.evidenceAgainst(a.Rules); !isRuledOut {
			names = append(names, a.Belief.Name)
		}
	}
	return names
}

// GiveUp names the belief, and shows a program that gives it away.
func (g *Game) GiveUp(p trace.Printer) []trace.Line {
	witness := predict.Witness(g.hidden.Belief, g.level, g.seed)
	lines := slices.Concat(g.reveal(p, nil), p.Wrap(nil, "This program gives it away:", styled.Normal))
	for _, item := range witness {
		lines = append(lines, p.Term(styled.Spaces(3), item)...)
	}
	right, wrong := (&session{g.truth}).run(witness), (&session{g.hidden.Rules}).run(witness)
	return append(lines, diagnosis.Contrast(p, right, wrong)...)
}

func (g *Game) reveal(p trace.Printer, mark trace.Line) []trace.Line {
	g.finished = true
	b := g.hidden.Belief
	return append(p.Wrap(mark, fmt.Sprintf("It was %s, the belief that %s.", b, b.Claim), styled.Normal), p.Wrap(nil, b.Truth, styled.Bold)...)
}

// Score says how it went, and how to play the same game again.
func (g *Game) Score() string {
	ending := "Not solved"
	if g.solved {
		ending = "Solved"
	}
	return fmt.Sprintf("%s, after %s, %s and %s. This was :quiz mystery %d.", ending, english.Plural(len(g.trials), "program", ""),
		english.Plural(g.misses, "wrong guess", "wrong guesses"), english.Plural(g.hints, "hint", ""), g.seed)
}
