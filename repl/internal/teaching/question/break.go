package question

import (
	"fmt"
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/notation"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/teaching/predict"
	"github.com/wae/wae/repl/internal/text/words"
)

// A counterexample asks for a program whose outcome a belief changes.
type counterexample struct {
	setting
	name   *lang.Term // as it was asked
	belief *semantics.Belief
}

func readBreak(s setting, argument notation.Expr) (task, *lang.Error) {
	word := strings.ToLower(argument.Symbol())
	definition, _ := lang.SubstNamed(word)
	var belief *semantics.Belief
	var names []string
	for _, other := range s.rules(lang.Eager, lang.ModelSubst).Alternatives() {
		names = append(names, other.Belief.Name)
		if strings.EqualFold(other.Belief.Name, word) || definition != lang.Safe && other.Subst == definition {
			belief = other.Belief
		}
	}
	names = slices.Compact(names)
	choices := "choose one of " + strings.Join(names, ", ")
	switch {
	case word == lang.Safe.String():
		return nil, faultAt(argument.Written, "safe is the right definition, so no program breaks it", choices)
	case belief == nil:
		return nil, faultAt(argument.Written, "there is no belief or definition "+words.Shorten(argument.Written.Text(), 40)+" at this level", words.Suggest(word, names, "", choices))
	}
	name, _ := lang.Parse(argument.Datum, lang.Full)
	return counterexample{s, name, belief}, nil
}

func (q counterexample) subject() (*lang.Term, string) { return q.name, "" }
func (q counterexample) identity() string              { return q.belief.Name }
func (counterexample) parts() []string                 { return []string{""} }

func (q counterexample) gloss() string {
	return fmt.Sprintf("The wrong rule %s is the belief that %s.", q.name, q.belief.Claim)
}

func (q counterexample) hints() []string {
	return []string{"The truth is this. " + q.belief.Truth,
		"Write the smallest program in which someone could be caught " + q.belief.Habit + ", and make the result depend on that place."}
}

// key prefers a program that needs no change of mode.
func (q counterexample) key(string) row {
	best := row{text: noKey}
	for _, program := range predict.ProgramsAgainst(q.belief) {
		_, err := lang.ParseOne(program.Span(), q.level)
		t, _ := q.try(program)
		switch {
		case err != nil || !t.differs():
		case t.mode == q.config.Mode:
			return row{term: program}
		case best.term == nil:
			best = row{term: program}
		}
	}
	return best
}

// A trial is how a program ends by the right rules, and under the belief.
type trial struct {
	mode          lang.Mode
	truth, belief lang.Outcome
}

func (t trial) isCutShort() bool {
	return semantics.IsStop(t.truth.Err) || semantics.IsStop(t.belief.Err)
}

func (t trial) differs() bool {
	return !t.isCutShort() && (!semantics.Alike(t.truth, t.belief) || t.truth.Err != nil && words.Outcome(t.truth) != words.Outcome(t.belief))
}

// try returns a trial in which the belief changes the outcome, or else the first. isSure says that none was cut short.
func (q counterexample) try(program *lang.Term) (t trial, isSure bool) {
	modes := []lang.Mode{lang.Eager, lang.Lazy}
	if q.config.Mode != lang.Eager {
		slices.Reverse(modes)
	}
	var trials []trial
	for _, mode := range modes {
		rules := q.rules(mode, lang.ModelSubst).Within(semantics.Near)
		for _, other := range rules.Alternatives() {
			if other.Belief == q.belief {
				truth, mistaken := semantics.Comparable(rules, other.Rules)
				trials = append(trials, trial{mode, truth.Outcome(program), mistaken.Outcome(program)})
			}
		}
	}
	if i := slices.IndexFunc(trials, trial.differs); i >= 0 {
		return trials[i], true
	}
	return trials[0], !slices.ContainsFunc(trials, trial.isCutShort)
}

var modeFirst = pattern(`^\s*(?::(?:eager|lazy)\s|(?:under )?(?:eager|lazy) *:)`)

func (q counterexample) judge(answer lang.Span, _ string) judgement {
	answer, _ = cutSign(answer)
	e, doubt := readOne(answer.From(len(modeFirst().FindString(answer.Text()))))
	if doubt != nil {
		return doubted(doubt)
	}
	program, fault := notation.Parse(e.Datum, q.level, false)
	if fault != nil {
		return doubted(fault)
	}
	t, isSure := q.try(program)
	line := lineOf(e, program)
	switch {
	case !isSure:
		return doubted(faultAt(e.Written, "a run of this program did not finish, so the outcomes cannot be compared", "try a smaller one"))
	case !t.differs():
		return judged(wrong(line, e.Written, fmt.Sprintf("%s gets this program right (%s); find one that depends on %s", q.name, words.Outcome(t.truth), q.belief.Habit)))
	}
	praise := fmt.Sprintf("under %s evaluation it gives %s, but with %s it gives %s", t.mode, words.Outcome(t.truth), q.name, words.Outcome(t.belief))
	return judgement{verdicts: []verdict{{Verdict: right(line), praise: praise}}}
}
