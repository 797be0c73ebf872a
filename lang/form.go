package lang

import "math"

// A Kind is the form of a term.
type Kind uint8

// The kinds of term. The comments list the parts, which are in reading order.
// Only from the level [PLAI] on does a form have any other number of those marked "…".
const (
	Num       Kind = iota
	Bool           // True or False
	Id             // an identifier
	Add            // left, right…
	Sub            // left, right…
	Mul            // left, right…
	Div            // left, right…
	Less           // left, right
	Greater        // left, right
	Equal          // left, right
	LessEq         // left, right
	GreaterEq      // left, right
	Not            // operand
	If             // condition, then, else
	With           // (binder, named expression)…, body
	Rec            // (binder, named expression)…, body
	Fun            // binder…, body
	Call           // function, argument…
	Index          // a de Bruijn index, in the result of Nameless
	Unnamed        // a binder in the result of Nameless
	Elided         // what an excerpt leaves out; with one part, all that surrounds that part
	WithStar       // (binder, named expression)…, body
	If0            // number, then, else
	And            // operand…
	Or             // operand…
	Closure        // <fun, environment>: the fun
	Promise        // <expression, environment>: the expression
	InEnv          // expression @environment: the expression

	// Only the level [SMoL] has these.

	Define  // name, expression; at the top level, or in a body that has been entered
	Set     // name, expression
	Begin   // expression…; also a body of several, which has no brackets
	Cond    // (test, body)…; else is True
	When    // test, body
	Unless  // test, body
	Block   // a body with definitions: (binder, expression)…, last expression; the binder of a plain expression is Unnamed
	String  // "text"
	Symbol  // 'name
	Void    // #<void>
	List    // the name list, item…
	Pair    // the name cons, first, a rest that is no list
	Address // #1: a vector or a box, whose contents are in a [Store]
	Unset   // ?: what a variable holds until its definition has been evaluated
	Alias   // &x: under a belief, the location of the variable x in place of a value

	shared // call-by-need's one argument in many places; never leaves the package
)

// A form is all that the package knows of a kind of term, but for its rule in rules.go.
type form struct {
	keywords []string // the first is the lecture's; the others belong to the level PLAI
	level    Level
	shape    string
	binding  binding
	needs    needs
	rule     Rule

	parts       int // in the shape
	least, most int // at the level PLAI
}

// A binding says which parts of a form are binders, and how far they reach.
type binding uint8

const (
	noBinders  binding = iota
	parameters         // all parts but the body, which is their scope
	parallel           // each before its named expression; the scope is the body
	sequential         // likewise; the scope is the later named expressions and the body
	recursive          // likewise; the scope is every named expression and the body
)

// needs says which parts of a form must be values before its rule applies.
type needs uint8

const (
	nothing        needs = iota
	everyPart            //
	firstPart            //
	firstOfSeveral       // the last part is the form's result, so it is never waited for
	everyNamed           // if the mode is eager
	firstNamed           // if the mode is eager
	assigned             // the second part
	definedValue         // the second part, if the mode is eager; but the function of a deffun is made in the same step
	callee               // and then the arguments, if the mode is eager or it is predefined
)

const many = math.MaxInt

var forms = [shared + 1]form{
	Add:       {[]string{"+"}, WAE, "{+ E E}", noBinders, everyPart, RuleAdd, 2, 0, many},
	Sub:       {[]string{"-"}, WAE, "{- E E}", noBinders, everyPart, RuleSub, 2, 1, many},
	Mul:       {[]string{"*"}, WAE, "{* E E}", noBinders, everyPart, RuleMul, 2, 0, many},
	Div:       {[]string{"/"}, WAE, "{/ E E}", noBinders, everyPart, RuleDiv, 2, 1, many},
	With:      {[]string{"with", "let", "bind", "let1"}, WAE, "{with {id E} E}", parallel, everyNamed, RuleSubst, 3, 1, many},
	Fun:       {[]string{"fun", "lambda", "λ", "lam", "fn", "proc"}, FLANG, "{fun {id} E}", parameters, nothing, 0, 2, 1, many},
	Call:      {[]string{"call", ""}, FLANG, "{call E E}", noBinders, callee, RuleCall, 2, 1, many},
	Less:      {[]string{"<"}, Full, "{< E E}", noBinders, everyPart, RuleLt, 2, 2, 2},
	Greater:   {[]string{">"}, Full, "{> E E}", noBinders, everyPart, RuleGt, 2, 2, 2},
	Equal:     {[]string{"="}, Full, "{= E E}", noBinders, everyPart, RuleEq, 2, 2, 2},
	LessEq:    {[]string{"<="}, Full, "{<= E E}", noBinders, everyPart, RuleLe, 2, 2, 2},
	GreaterEq: {[]string{">="}, Full, "{>= E E}", noBinders, everyPart, RuleGe, 2, 2, 2},
	Not:       {[]string{"not"}, Full, "{not E}", noBinders, everyPart, RuleNot, 1, 1, 1},
	If:        {[]string{"if"}, Full, "{if E E E}", noBinders, firstPart, RuleIf, 3, 3, 3},
	Rec:       {[]string{"rec", "letrec", "bindrec"}, Full, "{rec {id E} E}", recursive, nothing, RuleRec, 3, 1, many},
	WithStar:  {[]string{"with*", "let*", "bind*"}, PLAI, "{with* {{id E}…} E}", sequential, firstNamed, RuleSubst, 3, 1, many},
	If0:       {[]string{"if0"}, PLAI, "{if0 E E E}", noBinders, firstPart, RuleIf, 3, 3, 3},
	And:       {[]string{"and"}, PLAI, "{and E…}", noBinders, firstOfSeveral, RuleAnd, 2, 0, many},
	Or:        {[]string{"or"}, PLAI, "{or E…}", noBinders, firstOfSeveral, RuleOr, 2, 0, many},

	Define: {[]string{"defvar", "define", "deffun"}, SMoL, "(defvar id E)", noBinders, definedValue, RuleInit, 2, 2, 2},
	Set:    {[]string{"set!"}, SMoL, "(set! id E)", noBinders, assigned, RuleSet, 2, 2, 2},
	Begin:  {[]string{"begin", "seqn"}, SMoL, "(begin E E…)", noBinders, firstOfSeveral, RuleBegin, 2, 1, many},
	Cond:   {[]string{"cond"}, SMoL, "(cond [E BODY]… [else BODY])", noBinders, firstPart, RuleCond, 2, 0, many},
	When:   {[]string{"when"}, SMoL, "(when E BODY)", noBinders, firstPart, RuleWhen, 2, 2, 2},
	Unless: {[]string{"unless"}, SMoL, "(unless E BODY)", noBinders, firstPart, RuleWhen, 2, 2, 2},
	Block:  {keywords: []string{""}, level: SMoL, binding: recursive},
	List:   {keywords: []string{""}, level: SMoL},
	Pair:   {keywords: []string{""}, level: SMoL},
}

// Keyword returns the lecture's word for the form, or "" for an atom.
func (k Kind) Keyword() string {
	if forms[k].keywords == nil {
		return ""
	}
	return forms[k].keywords[0]
}

// Shape returns the form's line of the grammar, such as "{with {id E} E}".
func (k Kind) Shape() string { return forms[k].shape }

// Binds reports whether the form has binders. [Term.IsBinder] says which parts they are.
func (k Kind) Binds() bool { return forms[k].binding != noBinders }

// Scopes is [Term.Scopes] for a form of one binder, which is its part 0.
//
// Deprecated: It served only package repl, and cannot describe a form of several binders. Use [Term.Scopes].
func (k Kind) Scopes(part int) bool {
	return k.Binds() && part > 0 && forms[k].binding.inScope(part, forms[k].parts-1) > 0
}

// isOperator reports whether the form computes its result from the values of all its parts.
func (k Kind) isOperator() bool { return forms[k].needs == everyPart }

// inScope returns how many binders have the part in scope. They are always the first so many.
func (b binding) inScope(part, body int) int {
	switch {
	case b == sequential:
		return part / 2
	case b == noBinders, part < body && b != recursive:
		return 0
	}
	return body / b.stride()
}

// stride is the distance from one binder to the next.
func (b binding) stride() int {
	if b == parameters {
		return 1
	}
	return 2
}

// IsBinder reports whether the given part of t is a binding instance.
func (t *Term) IsBinder(part int) bool {
	b := forms[t.kind].binding
	return b != noBinders && part < t.Len()-1 && (b == parameters || part%2 == 0)
}

// Scopes reports whether a part of t is in the scope of another part, a binder.
func (t *Term) Scopes(binder, part int) bool {
	return t.IsBinder(binder) && !t.IsBinder(part) && binder/forms[t.kind].binding.stride() < t.bindersOver(part)
}

// bindersOver returns how many of t's binders, from the first on, have the part in scope.
func (t *Term) bindersOver(part int) int { return forms[t.kind].binding.inScope(part, t.Len()-1) }

func (t *Term) binderCount() int { return t.bindersOver(t.Len() - 1) }

// binder returns the nth binder of t.
func (t *Term) binder(n int) *Term { return t.Part(n * forms[t.kind].binding.stride()) }

// body returns the last part of t.
func (t *Term) body() *Term { return t.Part(t.Len() - 1) }

// isNamed reports whether the part is a named expression that its own binder does not reach.
func (t *Term) isNamed(part int) bool {
	b := forms[t.kind].binding
	return (b == parallel || b == sequential) && part%2 == 1
}
