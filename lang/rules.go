package lang

import (
	"github.com/wae/wae/lang/internal/nameset"
	"github.com/wae/wae/lang/internal/number"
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
)

func (r Rule) String() string {
	return [...]string{"", "add", "sub", "mul", "div", "lt", "gt", "eq", "le", "ge",
		"not", "if", "subst", "call", "alpha", "rec", "def"}[r]
}

// IsArithmetic reports whether the rule is add, sub, mul or div.
func (r Rule) IsArithmetic() bool { return RuleAdd <= r && r <= RuleDiv }

// A Mode says when the argument of a with or a call is evaluated.
type Mode uint8

// The modes.
const (
	Eager Mode = iota // before it is substituted
	Lazy              // each time that a copy is needed
	Need              // the first time that any copy is needed
)

// Modes lists the modes.
func Modes() []Mode { return []Mode{Eager, Lazy, Need} }

func (m Mode) String() string { return [...]string{"eager", "lazy", "need"}[m] }

// operands returns the range of t's parts that must be values before t is a redex.
func (m Mode) operands(t *Term) (first, end int) {
	switch {
	case t.kind.isOperator():
		return 0, 2
	case t.kind == With && m == Eager:
		return 1, 2
	case t.kind == Call && m == Eager && t.parts[0].kind == Fun:
		return 0, 2
	case t.kind == Call, t.kind == If, t.kind == Not:
		return 0, 1
	}
	return 0, 0
}

// A rewrite is what became of a redex.
type rewrite struct {
	rule     Rule
	result   *Term
	template *Term // result before identifiers in it were replaced; nil if none could be
	replaced int
	renamed  []Renaming
}

// contract applies the rule for t, whose operands are values.
func (r *Run) contract(t *Term) (rewrite, *Error) {
	a, b, c := t.parts[0], t.parts[1], t.parts[2]
	switch t.kind {
	case With: // {with {x A} B} → B[A/x]
		if safe, renamed := r.avoidCapture(c, a, b); renamed != nil {
			return alpha(t, t.WithPart(2, safe), renamed), nil
		}
		return r.substitute(RuleSubst, c, a, r.argument(b))

	case Call: // {call {fun {x} B} A} → B[A/x]
		f := a.peek()
		if f.kind != Fun {
			return rewrite{}, notAFunction(t, f)
		}
		if safe, renamed := r.avoidCapture(f.parts[1], f.parts[0], b); renamed != nil {
			return alpha(t.WithPart(0, f), t.WithPart(0, f.WithPart(1, safe)), renamed), nil
		}
		return r.substitute(RuleCall, f.parts[1], f.parts[0], r.argument(b))

	case Rec: // {rec {f E} B} → {with {f E[{rec {f E} f}/f]} B}
		again := t.WithPart(2, a)
		if safe, renamed := r.avoidCapture(b, a, again); renamed != nil {
			return alpha(t, t.WithPart(1, safe), renamed), nil
		}
		step, err := r.substitute(RuleRec, b, a, again)
		step.template, step.result = t, newForm(With, [3]*Term{a, step.result, c}, t.Span())
		return step, err

	case If: // {if False A B} → B, and {if V A B} → A
		if a.peek().isFalse() {
			return rewrite{rule: RuleIf, result: c}, nil
		}
		return rewrite{rule: RuleIf, result: b}, nil

	case Not: // {not False} → True, and {not V} → False
		return rewrite{rule: RuleNot, result: newBool(a.peek().isFalse(), t.Span())}, nil

	case Id: // a defined name → its definition
		definition := r.config.Definitions[t.Name()]
		if definition == nil {
			return rewrite{}, r.config.freeIdentifier(t, r.program)
		}
		r.open = nameset.Union(r.open, definition.free)
		return rewrite{rule: RuleDef, result: definition}, nil
	}
	if !t.kind.isOperator() {
		return rewrite{}, &Error{Kind: ErrSyntax, Span: t.Span(), Message: "bad syntax in " + t.String()}
	}
	result, err := r.calculate(t, a.peek(), b.peek())
	return rewrite{rule: forms[t.kind].rule, result: result}, err
}

// calculate applies an operator: {+ n m} → the number, {< n m} → a boolean.
func (r *Run) calculate(t, a, b *Term) (*Term, *Error) {
	switch {
	case a.kind != Num:
		return nil, notANumber(t, a)
	case b.kind != Num:
		return nil, notANumber(t, b)
	case t.kind == Div && b.number.IsExactZero():
		return nil, divisionByZero(t, a)
	case t.kind > Div:
		return newBool(holds(t.kind, a.number, b.number), t.Span()), nil
	}
	n := compute(t.kind, a.number, b.number)
	if r.chargeArithmetic(t.kind, a.number, b.number, n); n.TooLarge() {
		return nil, tooManyDigits(t.Span())
	}
	return newNum(n, t.Span()), nil
}

func compute(operator Kind, a, b number.Number) number.Number {
	switch operator {
	case Add:
		return number.Add(a, b)
	case Sub:
		return number.Sub(a, b)
	case Mul:
		return number.Mul(a, b)
	}
	return number.Div(a, b)
}

func holds(comparison Kind, a, b number.Number) bool {
	order, ordered := number.Compare(a, b)
	switch {
	case !ordered:
		return false
	case order < 0:
		return comparison == Less || comparison == LessEq
	case order > 0:
		return comparison == Greater || comparison == GreaterEq
	}
	return comparison == Equal || comparison == LessEq || comparison == GreaterEq
}

func alpha(redex, result *Term, renamed []Renaming) rewrite {
	return rewrite{rule: RuleAlpha, template: redex, result: result, renamed: renamed}
}

func (r *Run) substitute(rule Rule, body, name, value *Term) (rewrite, *Error) {
	if name.kind != Id { // Take1 has put a shared name there, which binds nothing.
		return rewrite{rule: rule, result: body}, nil
	}
	s := substitution{definition: r.config.Subst, name: name, value: value}
	step := rewrite{rule: rule, template: body, result: s.in(body, 0)}
	step.replaced = s.replaced
	if r.charge(s.visited); s.tooDeep {
		return step, r.tooDeep()
	}
	return step, nil
}

// avoidCapture renames the binders of body that would capture in body[value/name].
func (r *Run) avoidCapture(body, name, value *Term) (*Term, []Renaming) {
	if r.config.Subst != Safe || r.open == nil || value.free == nil && value.flags&hasShared == 0 {
		return body, nil
	}
	captures := func(y string) bool { return r.open.Has(y) && r.isFreeNow(y, value) }
	renamer := renamer{x: name.Name(), captures: captures, fresh: &r.fresh}
	body = renamer.avoid(body)
	r.charge(renamer.visited)
	return body, renamer.renamed
}
