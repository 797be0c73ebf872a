package lang_test

import (
	"context"
	"fmt"

	"github.com/wae/wae/lang"
)

func Example() {
	program, _ := lang.ParseString("{with {x {+ 1 2}} {* x x}}")
	run := lang.Config{Mode: lang.Lazy}.Start(context.Background(), program)
	for step := range run.Steps() {
		fmt.Println(step.Rule, step.After)
	}
	// Output:
	// subst {* {+ 1 2} {+ 1 2}}
	// add {* 3 {+ 1 2}}
	// add {* 3 3}
	// mul 9
}

func ExampleConfig_Eval() {
	program, _ := lang.ParseString("{with {x {/ 8 0}} 7}")
	for _, mode := range []lang.Mode{lang.Eager, lang.Lazy} {
		if value, err := (lang.Config{Mode: mode}).Eval(context.Background(), program).Result(); err != nil {
			fmt.Println(err)
		} else {
			fmt.Println(value)
		}
	}
	// Output:
	// input:1:10: division by zero
	// 7
}

func ExampleNameless() {
	program, _ := lang.ParseString("{with {x 5} {with {y {+ x 1}} {+ x y}}}")
	fmt.Println(lang.Nameless(program))
	// Output: {with 5 {with {+ [0] 1} {+ [1] [0]}}}
}
