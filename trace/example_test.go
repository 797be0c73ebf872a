package trace_test

import (
	"context"
	"os"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/trace"
)

func Example() {
	program, _ := lang.ParseString("{with {x {+ 4 2}} {* x x}}")
	w := trace.NewWriter(os.Stdout, trace.Text, trace.Printer{Explain: true})
	w.Trace(lang.Config{}.Start(context.Background(), program))
	w.Close()
	// Output:
	// {with {x {+ 4 2}} {* x x}}
	// [add]  = {with {x 6} {* x x}}
	//          ; add 4 and 2
	// [subst]= {* 6 6}
	//          ; replace the 2 free x in the body by 6
	// [mul]  = 36
	//          ; multiply 6 by 6
}
