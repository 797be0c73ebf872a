package question

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/guess"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/teaching/tutor"
	"github.com/wae/wae/repl/internal/text/words"
)

// A comparison asks for the outcomes of a program under two sets of rules.
type comparison struct {
	whole
	sides  []side // the two that are asked for, and then any that may be given too
	advice []string
	// swapped explains an answer for the first or the second side that is right for the other.
	swapped func(given side, answer guess.Guess) tutor.Diagnosis
}

// A side is one way to run the program.
type side struct {
	name, title string
	semantics.Rules
}

func (c comparison) parts() []string { return []string{c.sides[0].name, c.sides[1].name} }
func (c comparison) hints() []string { return c.advice }

// identity keeps the names, on which dynamic scope depends.
func (c comparison) identity() string {
	if c.sides[1].Model == lang.ModelDynamic {
		return c.program.String()
	}
	return c.whole.identity()
}

func (c comparison) key(part string) row {
	s := c.sides[slices.Index(c.parts(), part)]
	o := s.Outcome(c.program)
	if o.Err == nil {
		return row{part: s.name, term: semantics.Text(o.Value)}
	}
	if guess.EndingOf(o) == guess.Never {
		return row{part: s.name, text: words.Outcome(o)}
	}
	return row{part: s.name, text: "error ; " + words.Shorten(o.Err.Message, 50)}
}

func (c comparison) judge(answer lang.Span, assumed string) (j judgement) {
	claims, doubt := readClaims(answer, assumed)
	if doubt != nil {
		doubt.Hint = fmt.Sprintf("write each outcome after its name, as in %s: 7, %s: error", c.sides[0].name, c.sides[1].name)
		return doubted(doubt)
	}
	for _, claim := range claims {
		for _, s := range c.sides {
			if claim.side == s.name || claim.side == bothSides && slices.Contains(c.parts(), s.name) {
				c.judgeClaim(&j, s, claim.text)
			}
		}
		if claim.side != bothSides && !slices.ContainsFunc(c.sides, func(s side) bool { return s.name == claim.side }) {
			j.doubt = faultAt(claim.text, "the question does not ask for the outcome under "+claim.side, "")
		}
	}
	return j
}

// judgeClaim adds to j what it makes of all that is written for one side.
func (c comparison) judgeClaim(j *judgement, s side, text lang.Span) {
	var own judgement
	switch {
	case blank().MatchString(text.Text()):
	case j.answers(s.name):
		own = doubted(faultAt(text, "this is a second answer for "+s.title, "give one"))
	case hasSteps(text):
		own = c.judgeSteps(s, text)
	default:
		own = c.judgeOutcome(s, text)
	}
	for _, v := range own.verdicts {
		j.verdicts = append(j.verdicts, verdict{Verdict: v.Verdict, part: s.name})
	}
	j.doubt = cmp.Or(j.doubt, own.doubt)
}

var laterSign = pattern(`^\s*[^=\s][^;]*?\s(?:` + signs + `)\s`)

func hasSteps(text lang.Span) bool { return laterSign().MatchString(text.Text()) }

// judgeSteps marks an outcome that comes with its working, as the reduction that it is.
func (c comparison) judgeSteps(s side, text lang.Span) judgement {
	steps := worksheet.ReadAnswer(text, c.level)
	if steps[0].Term != nil && lang.AlphaEqual(steps[0].Term, c.program) {
		steps = steps[1:]
	}
	report := tutor.CheckFrom(c.ctx, s.Config, tutor.Rules{AnyOrder: true}, c.program, worksheet.Reduction{Lines: steps})
	if !report.OK { // The working was not asked for, so a person should say what it costs.
		return doubted(faultAt(text, "the working under "+s.title+" is not a right reduction to the end", "give only the outcome"))
	}
	return judged(right(steps[len(steps)-1]))
}

func (c comparison) judgeOutcome(s side, text lang.Span) judgement {
	said, doubt := cutRemark(text)
	g, advice := guess.Read(said.Text())
	if g.Ending == guess.InError && doubt == nil { // The kind of error may be in the remark.
		if whole, _ := guess.Read(strings.ReplaceAll(text.Text(), ";", " ")); whole.Ending == guess.InError && !whole.IsLoose {
			g = whole
		}
	}
	outcome := s.Outcome(c.program)
	line := worksheet.Line{Span: said, Term: g.Value}
	switch {
	case doubt != nil:
		return doubted(doubt)
	case advice != "" || g.IsLoose:
		return doubted(faultAt(text, "this could not be read as one outcome", "write a value, or one of the words error, function and loops"))
	case semantics.IsStop(outcome.Err):
		return doubted(faultAt(text, "this cannot be confirmed: "+words.Outcome(outcome), ""))
	case c.fits(g, s):
		return judged(right(line))
	case g.Ending == guess.InError && guess.EndingOf(outcome) == guess.InError:
		return judged(wrong(line, said, fmt.Sprintf("under %s it does fail, but not by %s", s.title, g)))
	}
	return judged(c.diagnose(s, g, line))
}

// fits takes a function as substitution leaves it, or as its closure holds it.
func (c comparison) fits(g guess.Guess, s side) bool {
	if g.Fits(s.Outcome(c.program)) {
		return true
	}
	withClosures := c.rules(s.Mode, lang.ModelEnv)
	return g.Ending == guess.InFunction && s.Substitutes() && c.sides[1].Model == lang.ModelDynamic && g.Fits(withClosures.Outcome(c.program))
}

// beliefSteps is how far a belief is followed to explain an answer. Under some, a term grows for ever.
const beliefSteps = 1000

func (c comparison) diagnose(s side, g guess.Guess, line worksheet.Line) tutor.Verdict {
	if i := slices.Index(c.parts(), s.name); i >= 0 && c.fits(g, c.sides[1-i]) {
		return diagnosed(line, line.Span, c.swapped(s, g))
	}
	for _, p := range s.Within(beliefSteps).WrongPredictions(c.program) {
		if g.Fits(p.Output.Outcome) {
			sentence := fmt.Sprintf("under %s you would get %s from the belief that %s. %s", s.title, g, p.Belief.Claim, strings.TrimSuffix(p.Belief.Truth, "."))
			return diagnosed(line, line.Span, tutor.Believing(p.Belief, sentence))
		}
	}
	return wrong(line, line.Span, fmt.Sprintf("the program does not give %s under %s, and no common mistake leads to that", g, s.title))
}
