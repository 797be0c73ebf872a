package homework

import (
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/teaching/homework/finder"
)

const (
	truthValues    = "what counts as a boolean"
	keywordBinding = "binding a keyword"
)

func differ(point string) finder.Reason {
	return finder.Reason("depend on " + point + ", where courses differ")
}

// excuse returns why a test that does not hold in wae may yet be right in its own course, or "".
func (t *trial) excuse() finder.Reason {
	switch {
	case t.fault == ownFault:
		return ownWording
	case t.err != nil:
		return ""
	case t.level == lang.SMoL && t.stateExcuse() != "":
		return t.stateExcuse()
	case t.fault == notABoolean && (t.outcome.Err != nil || t.testsANonBoolean()), t.fault == anyFault && t.testsANonBoolean():
		return differ(truthValues)
	case t.wantsRefusal() && !t.isSurelyWellFormed():
		return differ("what is bad syntax")
	case t.ParseOnly && !t.wantsRefusal():
		return differ("what the parser checks")
	case t.Options:
		return unknownFlag
	case t.code.MayMeanOtherwise(t.Subject):
		return unclearFunction
	case t.fault != noFault && t.code.ChecksTypes(t.Subject):
		return staticTyping
	}
	if point := t.disputedPoint(); point != "" {
		return differ(point)
	}
	if t.outcome.Err != nil && t.has(isOtherNotation) && t.fault != freeName && t.outcome.Err.Kind != lang.ErrDivisionByZero {
		return otherSyntax
	}
	return ""
}

func (t *trial) isSurelyWellFormed() bool {
	return t.dialect.accepts(t.program) && len(t.Definitions) == 0 && !t.bindsReservedWord() && len(t.unbound) == 0
}

// disputedPoint returns a point on which courses differ, and on which the outcome may hang.
func (t *trial) disputedPoint() string {
	got, value := faultOf(t.outcome), t.outcome.Value
	switch {
	case got == wrongArity:
		return "currying"
	case t.fault == wrongArity && t.has(takesAnyCount):
		return "how many operands an operator takes"
	case t.fault == functionResult && value != nil && value.Kind() == lang.Bool, t.fault == notANumber && got == functionResult:
		return "what run may return"
	case t.value != nil && value != nil && isFunction(t.value) && isFunction(value):
		return "when two functions are equal"
	case t.bindsReservedWord():
		return keywordBinding
	case t.has(usesEarlierBinding):
		return "whether one binding sees the one before"
	case t.has(recursOnANonFunction):
		return "what rec may bind"
	case t.treatsFunctionsAsValues():
		return "whether a deffun is a value"
	case t.fault == freeName && t.mayFindAnotherNameFree():
		return "when a free name is found"
	case t.outcome.Err != nil && t.hasWantedFaultElsewhere():
		return "which error comes first"
	case got == zeroDivisor && t.value != nil && !isFinite(t.value), t.fault == zeroDivisor && value != nil && !isFinite(value):
		return "division by zero"
	case t.has(func(part *lang.Term) bool { return part.Kind() == lang.Div && part.Len() == 1 }):
		return "what / does with one operand"
	case t.code.Mentions("quotient") && t.hasKind(lang.Div):
		return "whole-number division"
	case got == notANumber && t.stopsAt(lang.If0, lang.Equal):
		return "what if0 and = take"
	case t.takesABooleanForANumber() || t.testsANonBoolean():
		return truthValues
	}
	return ""
}

// takesABooleanForANumber reports whether the test would have a comparison give 1 or 0. Where if0 is the only choice, 0 is true.
func (t *trial) takesABooleanForANumber() bool {
	if t.value == nil || t.value.Kind() != lang.Num || t.hasKind(lang.Bool) {
		return false
	}
	if err := t.outcome.Err; err != nil {
		return slices.ContainsFunc([]string{"True", "False", "#t", "#f"}, func(truth string) bool { return strings.HasSuffix(err.Message, "got: "+truth) })
	}
	return t.outcome.Value.Kind() == lang.Bool && (t.value.String() == "0" || t.value.String() == "1")
}

// isOtherNotation reports whether a form reads better as infix, postfix or a list of numbers than as a call.
func isOtherNotation(t *lang.Term) bool {
	if !isBareCall(t) { // The arguments of {call f {a b}} may be in a list.
		return t.Kind() == lang.Call && t.Len() == 2 && isBareCall(t.Part(1))
	}
	for i := 1; i < t.Len(); i++ {
		if isOperator(t.Part(i).Name()) {
			return true
		}
	}
	return t.Part(0).Kind() == lang.Num || t.Len() == 1 && !isOneOf(t.Part(0), lang.Id, lang.Fun)
}

func takesAnyCount(t *lang.Term) bool {
	isOperation := isOneOf(t, lang.Add, lang.Sub, lang.Mul, lang.Div, lang.And, lang.Or)
	return isOperation && t.Len() != 2 || t.IsPredefined()
}

func (t *trial) bindsReservedWord() bool {
	for name := range t.binders {
		if isKeyword(name) || t.level == lang.SMoL && isStateWord(name) || t.wantsRefusal() && !isVariable(name) {
			return true
		}
	}
	return false
}

// rebindsOperator reports whether a program binds an operator that also heads a form. If the operators are
// values in an environment, that form then means something else.
func (p *program) rebindsOperator() bool {
	return p.has(func(t *lang.Term) bool { return t.Len() > 0 && isOperator(t.Keyword()) && p.binders[t.Keyword()] })
}

func usesEarlierBinding(t *lang.Term) bool {
	for named := 3; t.Kind() == lang.With && named < t.Len()-1; named += 2 {
		for binder := 0; binder < named-1; binder += 2 {
			if t.Part(named).HasFree(t.Part(binder).Name()) {
				return true
			}
		}
	}
	return false
}

func recursOnANonFunction(t *lang.Term) bool {
	for named := 1; t.Kind() == lang.Rec && named < t.Len()-1; named += 2 {
		for binder := 0; !t.Part(named).IsValue() && binder < t.Len()-1; binder += 2 {
			if t.Part(named).HasFree(t.Part(binder).Name()) {
				return true
			}
		}
	}
	return false
}

// treatsFunctionsAsValues reports whether the name of a deffun is also used or bound as a variable. In a first-order
// language the two are apart.
func (t *trial) treatsFunctionsAsValues() bool {
	if t.definitions[t.term.Name()] != nil {
		return true
	}
	wantsUnknownFunction := t.fault == freeName && failsWith(t.outcome, lang.ErrNotAFunction)
	return t.has(func(form *lang.Term) bool {
		for i := range form.Len() {
			if isHead := i == 0 && form.Kind() == lang.Call; !isHead && t.definitions[form.Part(i).Name()] != nil {
				return true
			}
		}
		return wantsUnknownFunction && isBareCall(form) && form.Part(0).Kind() == lang.Id
	})
}

// mayFindAnotherNameFree reports whether a name is free where wae's run did not go, or is free but for being predefined.
func (t *trial) mayFindAnotherNameFree() bool {
	named := culpritNamed(t.want.Pattern)
	isPredefined := func(part *lang.Term) bool { return part.IsPredefined() && t.term.HasFree(part.Name()) }
	return slices.ContainsFunc(t.unbound, func(u use) bool { return named == "" || u.name == named }) || t.has(isPredefined)
}

// hasWantedFaultElsewhere reports whether the program holds the wanted error too, where another order of
// evaluation or of checks would meet it first.
func (t *trial) hasWantedFaultElsewhere() bool {
	const mostParts, mostSteps, widest = 200, 1_000, 2_000
	if t.fault == noFault || t.fault == freeName {
		return false
	}
	c, tried := t.configFor(t.program), 0
	c.MaxSteps = mostSteps
	return t.has(func(part *lang.Term) bool {
		for i := range part.Len() {
			switch operand := part.Part(i); {
			case !operand.IsValue():
			case t.fault == notAFunction && part.Kind() == lang.Call && i == 0 && !isFunction(operand),
				t.fault == notANumber && isOperator(part.Keyword()) && operand.Kind() != lang.Num,
				t.fault == wrongArity && part.Kind() == lang.Call && i == 0 && operand.Kind() == lang.Fun && operand.Len() != part.Len():
				return true
			}
		}
		if !part.Fits(widest) {
			return false
		}
		tried++
		return tried <= mostParts && t.fault != functionResult && faultOf(c.Eval(t.ctx, part)) == t.fault
	})
}

// replay runs the program again, and reports whether a redex passes a test: the last, or one that asks about a value.
// Below the level smol, it takes only the first steps.
func (t *trial) replay(test func(redex *lang.Term, isLast bool) bool) bool {
	const mostSteps, width = 5_000, 200
	c := t.configFor(t.program)
	if t.level != lang.SMoL {
		c.MaxSteps = mostSteps
	}
	run := c.Start(t.ctx, t.term)
	for step := range run.Steps() {
		if slices.Contains([]lang.Rule{lang.RuleIf, lang.RuleNot, lang.RuleAnd, lang.RuleOr, lang.RuleList, lang.RuleCond, lang.RuleWhen}, step.Rule) && test(step.Before.Redex(width), false) {
			return true
		}
	}
	return test(run.State().Redex(width), true)
}

func (t *trial) stopsAt(kinds ...lang.Kind) bool {
	return t.replay(func(redex *lang.Term, isLast bool) bool { return isLast && isOneOf(redex, kinds...) })
}

// testsANonBoolean reports whether the run takes a number or a function for a truth value.
func (t *trial) testsANonBoolean() bool {
	logic := []lang.Kind{lang.If, lang.Not, lang.And, lang.Or}
	return !t.ParseOnly && t.hasKind(logic...) && t.replay(func(redex *lang.Term, _ bool) bool {
		for i := range redex.Len() {
			if operand := redex.Part(i); isOneOf(redex, logic...) && (i == 0 || redex.Kind() != lang.If) && operand.IsValue() && operand.Kind() != lang.Bool {
				return true
			}
		}
		return false
	})
}
