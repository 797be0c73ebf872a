package repl_test

import (
	"context"
	"fmt"
	"os"

	"github.com/wae/wae/repl"
)

func Example() {
	session := repl.New(os.Stdin, os.Stdout, os.Stderr, repl.Options{Trace: true})
	session.Run(context.Background(), "lecture", ":lazy\n{with {x {/ 8 0}} 7}")
	fmt.Println(session.Close() == repl.StatusOK)
	// Output:
	// {with {x {/ 8 0}} 7}
	// [subst]= 7
	// true
}
