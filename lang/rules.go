package lang

import (
	"slices"

	"github.com/wae/wae/lang/internal/nameset"
	"github.com/wae/wae/lang/internal/number"
	"github.com/wae/wae/lang/internal/primitive"
)

// A Rule is the label of a step.
type Rule uint8

// The rules. The zero Rule is none of them.
const (
	RuleAdd Rule = iota + 1
	RuleSub
	RuleMul
	RuleDiv
	RuleLt
	RuleGt
	RuleEq
	RuleLe
	RuleGe
	RuleNot
	RuleIf
	RuleSubst
	RuleCall
	RuleAlpha
	RuleRec
	RuleDef
	RuleAnd
	RuleOr
	RuleBind
	RuleLook
	RuleClose
	RuleInit
	RuleSet
	RuleBegin
	RuleCond
	RuleWhen
	RuleNew
	RuleRef
	RuleList
	RuleMap
	RuleFilter
	RuleFold
)

func (r Rule) String() string {
	return [...]string{"", "add", "sub", "mul", "div", "lt", "gt", "eq", "le", "ge",
		"not", "if", "subst", "call", "alpha", "rec", "def", "and", "or", "bind", "look", "close",
		"init", "set", "begin", "cond", "when", "new", "ref", "list", "map", "filt", "fold"}[r]
}

// IsArithmetic reports whether the rule is add, sub, mul or div.
func (r Rule) IsArithmetic() bool { return RuleAdd <= r && r <= RuleDiv }

// A rewrite is what became of a redex.
type rewrite struct {
	rule     Rule
	result   *Term
	finishes bool  // the result is a value
	computed bool  // the rule made the value itself
	template *Term // result before identifiers in it were replaced; nil if none could be
	replaced int   // how many identifiers
	renamed  []Renaming

	made, found *Environment // as in Step
}

// reduce applies the model's rule for t, whose operands are values.
func (r *Run) reduce(t *Term, env *Environment) (rewrite, *Error) {
	switch {
	case r.config.Mode == Normal:
		return r.contractInScope(t)
	case r.store != nil:
		return r.reduceWithStore(t, env)
	case r.config.Model == ModelSubst:
		return r.contract(t)
	}
	return r.contractIn(t, env)
}

// contract applies the rule for t, whose operands are values.
func (r *Run) contract(t *Term) (rewrite, *Error) {
	parts := t.children()
	switch t.kind {
	case With: // {with {x A} B} → B[A/x]
		return r.substitute(RuleSubst, t, t.body(), t.bindings(t.binderCount(), nil), t.withBody)

	case WithStar: // {with* {{x A} more…} B} → {with* {more…} B}[A/x]
		if t.binderCount() < 2 {
			return r.substitute(RuleSubst, t, t.body(), t.bindings(t.binderCount(), nil), t.withBody)
		}
		return r.substitute(RuleSubst, t, t.withParts(parts[2:]), t.bindings(1, nil), func(rest *Term) *Term {
			return t.withParts(slices.Concat(parts[:2], rest.children()))
		})

	case Call: // {call {fun {x} B} A} → B[A/x]
		f := parts[0].peek()
		if f.IsPredefined() {
			return r.calculate(t, f.primitive(), parts[1:])
		} else if err := r.checkCall(t, f); err != nil {
			return rewrite{}, err
		}
		step, err := r.substitute(RuleCall, t, f.body(), f.bindings(f.binderCount(), parts[1:]), func(body *Term) *Term {
			return t.WithPart(0, f.withBody(body))
		})
		if step.rule == RuleAlpha {
			step.template = t.WithPart(0, f)
		}
		return step, err

	case Rec: // {rec {f E} B} → {with {f E[{rec {f E} f}/f]} B}
		return r.unfold(t)

	case If: // {if False A B} → B, and {if V A B} → A
		return choose(t, !parts[0].peek().isFalse()), nil

	case If0: // {if0 0 A B} → A, and {if0 n A B} → B
		n := parts[0].peek()
		if n.kind != Num {
			return rewrite{}, r.notANumber(t, t.Keyword(), n)
		}
		return choose(t, n.number.IsZero()), nil

	case And, Or: // {and False E…} → False, and {and V E…} → {and E…}; or is the other way round
		step := rewrite{rule: forms[t.kind].rule}
		switch {
		case len(parts) == 0:
			step.result, step.computed = t.boolean(t.kind == And), true
		case len(parts) == 1:
			step.result = parts[0]
		case parts[0].peek().isFalse() == (t.kind == And):
			step.result, step.computed = parts[0], true
		case len(parts) == 2:
			step.result = parts[1]
		default:
			step.result = t.withParts(parts[1:])
		}
		return step, nil

	case Id: // a defined name → its definition
		definition := r.config.Definitions[t.Name()]
		switch {
		case definition != nil:
			r.open = nameset.Union(r.open, definition.free)
			return rewrite{rule: RuleDef, result: r.hide(definition)}, nil
		case t.IsPredefined():
			return rewrite{rule: RuleDef, result: t.constant()}, nil
		}
		return rewrite{}, r.unbound(t)
	}
	if !t.kind.isOperator() {
		return rewrite{}, &Error{Kind: ErrSyntax, Span: t.Span(), Message: "bad syntax in " + t.String()}
	}
	return r.calculate(t, primitive.Named(t.kind.Keyword()), parts)
}

func choose(t *Term, first bool) rewrite {
	if first {
		return rewrite{rule: RuleIf, result: t.Part(1)}
	}
	return rewrite{rule: RuleIf, result: t.Part(2)}
}

// calculate applies an operator or a predefined function: {+ n m} → the number, {< n m} and {not V} → a boolean.
func (r *Run) calculate(t *Term, f primitive.Function, operands []*Term) (rewrite, *Error) {
	step := rewrite{rule: forms[t.kind].rule, computed: true}
	if t.kind == Call {
		if operator, _, ok := PLAI.findKeyword(f.String()); ok {
			step.rule = forms[operator].rule
		}
	}
	switch {
	case !f.Takes(len(operands)) && !(t.isRound() && f.IsComparison() && len(operands) > 0):
		least, most := f.Arity()
		return step, wrongCount(t, "`"+f.String()+"'", least, most)
	case f == primitive.Not:
		step.result = t.boolean(operands[0].peek().isFalse())
		return step, nil
	}
	r.numbers = r.numbers[:0]
	for _, operand := range operands {
		n := operand.peek()
		if n.kind != Num {
			return step, r.notANumber(t, f.String(), n)
		}
		r.numbers = append(r.numbers, n.number)
	}
	result, err := f.Apply(r.numbers)
	r.charge(result.Work)
	switch {
	case err == number.ErrTooLarge:
		return step, &Error{Kind: ErrLimit, Span: t.Span(), Message: err.Error()}
	case err != nil:
		return step, badOperands(t, f, operands, err)
	case result.IsTruth:
		step.result = t.boolean(result.Truth)
	default:
		step.result = newNum(result.Number, t.Span())
	}
	return step, nil
}

// unfold is the rule for rec. With several bindings, {rec {…} f} goes straight
// to f's expression, or a value that uses another would wait for itself.
func (r *Run) unfold(t *Term) (rewrite, *Error) {
	standIns := make([]*Term, t.binderCount())
	unfoldIn := func(part int) (rewrite, *Error) {
		used := r.bindersUsedIn(t, part)
		r.charge(len(used) * t.Len())
		if r.workLeft < 0 { // Stop now: with very many bindings, this one step could take minutes.
			return rewrite{}, r.check()
		}
		again := make([]replacement, len(used))
		for i, n := range used {
			if standIns[n] == nil {
				standIns[n] = t.standingFor(n)
			}
			again[i] = replacement{t.binder(n), standIns[n]}
		}
		return r.replace(RuleRec, t, t.Part(part), again, func(named *Term) *Term { return t.WithPart(part, named) })
	}
	chosen := -1 // the binder that the body names, if the step goes straight to its expression
	if len(standIns) > 1 && t.body().kind == Id && (r.config.Mode != Eager || t.stage() == recMember || t.namesOnlyFunctions()) {
		chosen = t.binderOf(t.body().Name(), t.Len()-1)
	}
	if chosen >= 0 {
		return unfoldIn(2*chosen + 1)
	}
	whole := rewrite{rule: RuleRec, template: t}
	parts := t.copyParts(new(few))
	for i := 1; i < len(parts); i += 2 {
		step, err := unfoldIn(i)
		if err != nil || step.rule == RuleAlpha {
			return step, err
		}
		parts[i], whole.replaced = step.result, whole.replaced+step.replaced
	}
	whole.result = newForm(With, t.spelling, parts, t.Span()) // letrec becomes let, and bindrec bind
	return whole, nil
}

// standingFor returns the rec t with its nth name as the body.
func (t *Term) standingFor(n int) *Term {
	rec := *t.withBody(t.binder(n))
	rec.flags &^= markBits
	if t.binderCount() > 1 {
		rec.setStage(recMember)
	}
	return &rec
}

func (t *Term) namesOnlyFunctions() bool {
	for n := range t.binderCount() {
		if t.Part(2*n+1).peek().kind != Fun {
			return false
		}
	}
	return true
}

func (t *Term) withBody(body *Term) *Term { return t.WithPart(t.Len()-1, body) }

// bindings pairs the first count binders of t with the arguments, or else with their named expressions.
func (t *Term) bindings(count int, arguments []*Term) []replacement {
	all := make([]replacement, count)
	for n := range all {
		all[n].name = t.binder(n)
		if t.kind == Fun {
			all[n].value = arguments[n]
		} else {
			all[n].value = t.Part(2*n + 1)
		}
	}
	return all
}

// substitute replaces names by their arguments. Under need, all the copies of an argument share one evaluation.
func (r *Run) substitute(rule Rule, redex, body *Term, arguments []replacement, around func(body *Term) *Term) (rewrite, *Error) {
	for i := range arguments {
		arguments[i].value = r.argument(arguments[i].value)
	}
	return r.replace(rule, redex, body, arguments, around)
}

// replace substitutes in body, a part of redex. If a binder would capture, the step
// is alpha instead: it renames in body, and around puts that body back into the redex.
func (r *Run) replace(rule Rule, redex, body *Term, replacements []replacement, around func(body *Term) *Term) (rewrite, *Error) {
	if r.config.Subst == Safe && r.open != nil && slices.ContainsFunc(replacements, replacement.isOpen) {
		if safe, renamed := r.avoidCapture(body, replacements); renamed != nil {
			return rewrite{rule: RuleAlpha, template: redex, result: around(safe), renamed: renamed}, nil
		}
	}
	s := substitution{definition: r.config.Subst, replacements: replacements}
	step := rewrite{rule: rule, template: body, result: s.apply(body)}
	step.replaced = s.replaced
	r.charge(s.visited)
	if s.tooDeep {
		return step, r.tooDeep()
	}
	return step, nil
}

// isOpen reports whether the value may have a free name, which a binder could capture.
func (r replacement) isOpen() bool { return r.value.free != nil || r.value.flags&hasShared != 0 }
