package homework

import (
	"context"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/racket"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/teaching/homework/finder"
	"github.com/wae/wae/repl/internal/text/words"
)

// A Judge judges the tests of one Racket file. It fails or passes a test only where it knows what the test means.
type Judge struct {
	// Level is the widest at which a test has been judged.
	Level lang.Level

	lowest         lang.Level // at which each test is tried first
	takesAllOfSMoL bool       // and not only what courses share of it
	code           *finder.Code
	config         lang.Config
	levelGiven     bool // and it is below smol
	dialect        dialect
	claims         []finder.Claim
	answers        map[string]bool // of anyTest
}

// NewJudge returns a judge that reads at the given level or, if that is nil, at the one that the file needs.
func NewJudge(file finder.File, c lang.Config, level *lang.Level) *Judge {
	j := &Judge{code: file.Code, claims: file.Claims, answers: map[string]bool{}, config: c,
		dialect: dialect{code: file.Code, shapes: map[shape]bool{}}}
	for _, claim := range file.Claims {
		if claim.Skip != "" || claim.Want.Kind == finder.AnError || claim.Want.Kind == finder.UnknownError {
			continue
		}
		widest := parseProgram(claim.Subject, lang.PLAI)
		if widest.isUnbalanced() {
			continue
		}
		j.dialect.learn(widest)
		if j.Level == lang.Full && parseProgram(claim.Subject, lang.Full).mayNeedPLAI() {
			j.Level = lang.PLAI
		}
	}
	if level != nil {
		j.Level, j.takesAllOfSMoL, j.levelGiven = *level, *level == lang.SMoL, *level != lang.SMoL
	}
	j.lowest = j.Level
	if j.takesAllOfSMoL {
		j.lowest = lang.PLAI
	}
	return j
}

const (
	otherSyntax     finder.Reason = "use syntax that wae lacks"
	otherValue      finder.Reason = "expect a value that wae lacks, or that only Racket can compute"
	ownWording      finder.Reason = "expect an error in words that wae does not know"
	staticTyping    finder.Reason = "expect an error from a type checker"
	tooLong         finder.Reason = "run past a limit of wae's"
	globalNames     finder.Reason = "run in an environment that may bind a free name"
	syntaxWanted    finder.Reason = "expect a syntax tree, which the interpreter does not seem to return"
	staticOnly      finder.Reason = "need static scope, which the file's interpreter does not seem to have"
	unclearFunction finder.Reason = "call a function that may not be a plain interpreter"
	caught          finder.Reason = "call a function that catches the program's error"
	misspelt        finder.Reason = "expect an error in capitals or with signs that its message may not have"
	unknownFlag     finder.Reason = "pass a flag whose meaning wae does not know"
)

// A trial is the judging of one test.
type trial struct {
	*Judge
	*program
	ctx     context.Context
	want    finder.Want
	fault   fault      // that is wanted, or noFault
	value   *lang.Term // that is wanted, or nil
	outcome lang.Outcome
}

// Judge runs one test, if it can. It turns to the level smol only for a program that the others cannot read.
func (j *Judge) Judge(ctx context.Context, claim finder.Claim) Result {
	if claim.Malformed != nil {
		return malformed(claim.Malformed)
	}
	r := Result{Reason: claim.Skip}
	if claim.Skip == "" {
		r = j.newTrial(ctx, claim, parseProgram(claim.Subject, j.lowest)).run()
	}
	if (r.lacking != "" || r.Reason == otherSyntax) && !j.levelGiven && (j.takesAllOfSMoL || mentionsState(claim.Subject)) {
		r = j.newTrial(ctx, claim, parseWithState(claim.Subject)).run()
		if r.Verdict != Skipped {
			j.Level = lang.SMoL
		}
	}
	r.Span = claim.Span
	return r
}

func (j *Judge) newTrial(ctx context.Context, claim finder.Claim, p *program) *trial {
	return &trial{Judge: j, program: p, ctx: ctx, want: claim.Want, fault: faultNamed(claim.Want, p.level)}
}

func (t *trial) run() Result {
	skip := t.prepare()
	if skip.Reason != "" {
		return skip
	}
	if t.level == lang.SMoL {
		if point := t.stateDoubt(); point != "" {
			return Result{Reason: differ(point)}
		}
	}
	switch {
	case !t.meets(t.outcome):
		return t.failure()
	case t.holdsOnlyStatically():
		return Result{Reason: staticOnly}
	case t.fault != noFault && t.mayBeMisspelt():
		return Result{Reason: misspelt}
	}
	return Result{Verdict: Passed, Expected: t.expected(), Uncompared: t.want.Uncompared}
}

// prepare gives the trial its outcome, or returns a result with the reason why none would tell.
func (t *trial) prepare() Result {
	if t.mayNeedPLAI() && !t.wantsThisRefusal() {
		// What is an error only for want of a form says nothing of the test.
		wider := parseProgram(t.Subject, lang.PLAI)
		if t.levelGiven && wider.err == nil {
			return Result{Reason: finder.Reason("need more than the level " + t.level.String())}
		}
		t.program = wider
	}
	if word := t.lackingWord(); word != "" {
		word = words.Shorten(word, 30)
		return Result{Reason: finder.Reason("use `" + word + "`"), lacking: word}
	}
	if reason := t.obstacle(); reason != "" {
		return Result{Reason: reason}
	}
	t.outcome = t.evaluate(t.program)
	switch isTooLong := failsWith(t.outcome, lang.ErrLimit); {
	case isTooLong && t.testsANonBoolean():
		return Result{Reason: differ(truthValues)}
	case isTooLong:
		return Result{Reason: tooLong}
	case t.want.ExactOnly && (isInexact(t.value) || isInexact(t.outcome.Value)):
		return Result{Reason: differ("how inexact numbers compare")}
	case t.Catches && t.outcome.Err != nil:
		return Result{Reason: caught}
	}
	return Result{}
}

// wantsThisRefusal reports whether the test asks in so many words for the error that a level below plai gives.
func (t *trial) wantsThisRefusal() bool {
	if t.err == nil {
		return t.fault == freeName
	}
	return t.fault == badSyntax && t.isWordedAs(lang.Outcome{Err: t.err})
}

func (t *trial) isWordedAs(o lang.Outcome) bool {
	return matchesAny(t.want.Pattern, t.want.Matching, wordings(o)...)
}

// lackingWord returns a word of the program that wae has no meaning for, though the file's language may.
func (t *trial) lackingWord() string {
	if t.err != nil && !t.isUnbalanced() {
		d, _, _ := racket.Read(t.Program)
		return foreignWord(d, t.level, t.code)
	}
	if word := t.unsharedWord(); word != "" && !t.takesAllOfSMoL {
		return word
	}
	for _, u := range t.unbound {
		// An unknown function is what such a test is about, unless another name could be.
		isTheCulprit := t.fault == freeName && !slices.ContainsFunc(t.unbound, func(other use) bool { return other.name != u.name })
		switch {
		case t.fault == freeName && u.name == culpritNamed(t.want.Pattern):
		case isForeign(u.name, t.code), u.isOperand && isConnective(u.name):
			return u.name
		case isVariable(u.name) || isTheCulprit:
		case u.isHead, (u.isOperand || t.fault == noFault && !t.code.HoldsParser()) && !t.binders[u.name]:
			return u.name
		}
	}
	return t.boundPunctuation()
}

// leansOnEnvironment reports whether the file may give one of the program's free names a value that wae does not.
func (p *program) leansOnEnvironment() bool {
	if p.ParseOnly {
		return false
	}
	return slices.ContainsFunc(p.unbound, func(u use) bool { return p.Around.MayBind(u.name) }) ||
		p.has(func(t *lang.Term) bool {
			if isStateWord(t.Name()) { // An environment that binds it is taken to give it wae's meaning.
				return t.IsPredefined() && p.Around.Wraps(t.Name())
			}
			return t.IsPredefined() && p.Around.MayBind(t.Name())
		})
}

// obstacle returns what keeps the test from being judged, whatever its program gives.
func (t *trial) obstacle() finder.Reason {
	switch {
	case t.want.Kind == finder.UnknownError:
		return ownWording
	case t.fault == staticType:
		return staticTyping
	case t.level == lang.SMoL && t.stateObstacle() != "":
		return t.stateObstacle()
	case t.err != nil && !t.isUnbalanced() && !(t.wantsRefusal() && t.dialect.alsoRefuses(t.err)):
		return otherSyntax
	case t.want.Kind == finder.Unknown:
		return otherValue
	case t.want.Kind == finder.ATree:
		return syntaxWanted
	case t.leansOnEnvironment():
		return globalNames
	case t.Around.Given && t.rebindsOperator():
		return differ(keywordBinding)
	case t.redefines:
		return differ("which of two definitions counts")
	case t.want.Kind == finder.AValue:
		expected := parseProgram(t.want.Value, lang.PLAI)
		t.value = t.evaluate(expected).Value
		if t.value == nil || len(expected.unbound) > 0 || expected.leansOnEnvironment() {
			return otherValue
		}
	}
	return ""
}

// wantsRefusal reports whether the test may be asking for a syntax error.
func (t *trial) wantsRefusal() bool {
	return t.fault == badSyntax || t.fault == anyFault || t.fault == ownFault
}

func (t *trial) configFor(p *program) lang.Config {
	c := t.config
	c.Definitions, c.Store = p.definitions, nil
	if p.level == lang.SMoL {
		c.Store, c.MaxSteps = new(lang.Store), semantics.Under(t.ctx, c).Within(mostStateSteps).MaxSteps
	}
	return c
}

// evaluate gives the program itself as the value of a test of the parser.
func (t *trial) evaluate(p *program) lang.Outcome {
	if p.err != nil || p.ParseOnly {
		return lang.Outcome{Value: p.term, Err: p.err}
	}
	return outcomeOf(t.ctx, t.configFor(p), p.term)
}

func (t *trial) meets(o lang.Outcome) bool {
	switch {
	case t.want.Kind == finder.AnError:
		return t.meetsError(o)
	case o.Err != nil:
		return false
	case t.want.Kind == finder.AFunction:
		return isFunction(o.Value)
	case t.want.Kind == finder.NotFalse:
		return !isFalse(o.Value)
	}
	return lang.AlphaEqual(o.Value, t.value) || areNear(o.Value, t.value, t.want.Tolerance)
}

func (t *trial) meetsError(o lang.Outcome) bool {
	got := faultOf(o)
	switch {
	case got == noFault, got == functionResult && (t.ParseOnly || t.fault == anyFault):
		return false
	case t.fault == anyFault || t.isWordedAs(o):
		return true
	case got == freeName && t.fault == freeName:
		named := culpritNamed(t.want.Pattern)
		return named == "" || named == o.Err.Span.Text()
	}
	return t.fault == got && got != ownFault
}

func (t *trial) expected() string {
	switch t.want.Kind {
	case finder.AnError:
		return anErrorLike(t.want.Written)
	case finder.AFunction:
		return "a function"
	case finder.NotFalse:
		return notFalse
	}
	return t.value.String()
}

// failure is the result of a test that does not hold. It is skipped if it may be right in its own course,
// or if its file means to evaluate in a way under which it holds.
func (t *trial) failure() Result {
	if reason := t.excuse(); reason != "" {
		return Result{Reason: reason}
	}
	r := Result{Verdict: Failed, Expected: t.expected()}
	switch err := t.outcome.Err; {
	case err != nil:
		r.Got = "the error: " + err.Message
		if err.Kind == lang.ErrRead && err.Related.Source == nil {
			r.note = err.Hint
		}
	case t.ParseOnly:
		r.Got = "no error: the program is well formed"
	default:
		r.Got = t.outcome.Text()
	}
	if t.err != nil || t.ParseOnly {
		return r
	}
	passing := passingAlternatives(t.ctx, t.configFor(t.program), t.term, t.outcome, t.meets)
	for _, other := range passing {
		if t.mayFollow(other) {
			return Result{Reason: finder.Reason("need " + other.command + ", which the file's interpreter may follow")}
		}
	}
	r.wouldPass(passing)
	return r
}
