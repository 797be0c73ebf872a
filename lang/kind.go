package lang

// A Kind is the form of a term.
type Kind uint8

// The kinds of term. The comments list the parts.
const (
	Num       Kind = iota
	Bool           // True or False
	Id             // an identifier
	Add            // left, right
	Sub            // left, right
	Mul            // left, right
	Div            // left, right
	Less           // left, right
	Greater        // left, right
	Equal          // left, right
	LessEq         // left, right
	GreaterEq      // left, right
	Not            // operand
	If             // condition, then, else
	With           // binder, named expression, body
	Rec            // binder, named expression, body
	Fun            // binder, body
	Call           // function, argument
	Index          // a de Bruijn index, in the result of Nameless
	Unnamed        // the binder of a form in the result of Nameless
	Elided         // what an excerpt leaves out; with one part, all that surrounds that part

	shared // call-by-need's one argument in many places; never leaves the package
)

// A form says how a kind of term is written and reduced.
type form struct {
	keyword string
	level   Level
	rule    Rule
	shape   string
	parts   int
}

var forms = [shared + 1]form{
	Add:       {"+", WAE, RuleAdd, "{+ E E}", 2},
	Sub:       {"-", WAE, RuleSub, "{- E E}", 2},
	Mul:       {"*", WAE, RuleMul, "{* E E}", 2},
	Div:       {"/", WAE, RuleDiv, "{/ E E}", 2},
	With:      {"with", WAE, RuleSubst, "{with {id E} E}", 3},
	Fun:       {keyword: "fun", level: FLANG, shape: "{fun {id} E}", parts: 2},
	Call:      {"call", FLANG, RuleCall, "{call E E}", 2},
	Less:      {"<", Full, RuleLt, "{< E E}", 2},
	Greater:   {">", Full, RuleGt, "{> E E}", 2},
	Equal:     {"=", Full, RuleEq, "{= E E}", 2},
	LessEq:    {"<=", Full, RuleLe, "{<= E E}", 2},
	GreaterEq: {">=", Full, RuleGe, "{>= E E}", 2},
	Not:       {"not", Full, RuleNot, "{not E}", 1},
	If:        {"if", Full, RuleIf, "{if E E E}", 3},
	Rec:       {"rec", Full, RuleRec, "{rec {id E} E}", 3},
}

func kindOf(keyword string) (Kind, bool) {
	for k := Add; k <= Call; k++ {
		if forms[k].keyword == keyword {
			return k, true
		}
	}
	return 0, false
}

// Keyword returns the word at the head of the form, or "" for an atom.
func (k Kind) Keyword() string { return forms[k].keyword }

// Shape returns the form's line of the grammar, such as "{with {id E} E}".
func (k Kind) Shape() string { return forms[k].shape }

// Binds reports whether part 0 of the form is a binder.
func (k Kind) Binds() bool { return k == With || k == Rec || k == Fun }

// Scopes reports whether the given part of the form is in the scope of its binder.
func (k Kind) Scopes(part int) bool { return k.Binds() && part > 0 && (k != With || part == 2) }

func (k Kind) isOperator() bool { return Add <= k && k <= GreaterEq }

// A Level is a subset of the language.
type Level uint8

// Each level includes those after it.
const (
	Full  Level = iota // booleans, comparisons, if and rec
	FLANG              // fun and call
	WAE                // arithmetic and with
)

// Levels lists the levels from the smallest.
func Levels() []Level { return []Level{WAE, FLANG, Full} }

func (l Level) String() string { return [...]string{"full", "flang", "wae"}[l] }

// Forms lists the bracketed forms that the level has.
func (l Level) Forms() []Kind {
	var kinds []Kind
	for _, level := range Levels() {
		for k := Add; k <= Call; k++ {
			if forms[k].level == level && l.has(k) {
				kinds = append(kinds, k)
			}
		}
	}
	return kinds
}

func (l Level) has(k Kind) bool { return forms[k].level >= l }
