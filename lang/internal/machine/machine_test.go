package machine

import (
	"strconv"
	"testing"

	"github.com/wae/wae/lang/internal/number"
)

// The property that holds the machine to the rules is in lang. These are the endings that only the machine knows.

type tree struct {
	form  Form
	name  string
	parts []Expr
}

func (t *tree) Form() Form       { return t.form }
func (t *tree) Len() int         { return len(t.parts) }
func (t *tree) Part(i int) Expr  { return t.parts[i] }
func (t *tree) Name() string     { return t.name }
func (t *tree) IsHeadless() bool { return false }

func (t *tree) Number() number.Number {
	n, _ := number.Parse(t.name)
	return n
}

func node(form Form, parts ...Expr) Expr { return &tree{form: form, parts: parts} }
func name(text string) Expr              { return &tree{form: Name, name: text} }
func num(n int) Expr                     { return &tree{form: Number, name: strconv.Itoa(n)} }
func add(a, b Expr) Expr                 { return &tree{Operator, "+", []Expr{a, b}} }

// recursion returns {rec {f {fun {n} body}} {f 0}}.
func recursion(body Expr) Expr {
	return node(Rec, name("f"), node(Fun, name("n"), body), node(Call, name("f"), num(0)))
}

func TestEndings(t *testing.T) {
	next := node(Call, name("f"), add(name("n"), num(1)))
	for about, c := range map[string]struct {
		program Expr
		goOn    bool
		want    Ending
	}{
		"a value":             {add(num(1), num(2)), true, Finished},
		"a number is called":  {node(Call, num(1), num(2)), true, Stuck},
		"a call comes back":   {recursion(add(num(1), node(Call, name("f"), name("n")))), true, GaveUp},
		"a possible capture":  {node(With, name("x"), node(Fun, name("y"), name("x")), num(1)), true, GaveUp},
		"counting up":         {recursion(next), true, OutOfSteps},
		"no base case":        {recursion(add(num(1), next)), true, TooDeep},
		"the caller stops it": {recursion(next), false, Stopped},
	} {
		job := Job{Program: c.program, Definition: func(string) Expr { return nil }, MaxSteps: 100_000, MaxDepth: 1000, Pause: func(int) bool { return c.goOn }}
		if got := Run(job).Ending; got != c.want {
			t.Errorf("%s: ending %d, want %d", about, got, c.want)
		}
	}
}
