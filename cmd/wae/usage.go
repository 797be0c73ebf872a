package main

import (
	"fmt"
	"strings"

	"github.com/spf13/pflag"

	"github.com/wae/wae/trace"
)

// describeFlags is narrower than pflag's own list, which adds [=true|false] to every switch.
func (c *invocation) describeFlags() string {
	p := trace.Printer{Width: 80}
	var lines []trace.Line
	c.flags.VisitAll(func(flag *pflag.Flag) {
		short := ""
		if flag.Shorthand != "" {
			short = "-" + flag.Shorthand + ","
		}
		argument, usage := pflag.UnquoteUsage(flag)
		if flag.NoOptDefVal != "" {
			argument = ""
		}
		name := fmt.Sprintf("  %-3s --%-16s ", short, strings.TrimSpace(flag.Name+" "+argument))
		lines = append(lines, p.Wrap(trace.Line{{Text: name}}, usage, trace.Style{})...)
	})
	return p.Render(lines...)
}

func (c *invocation) usage() string {
	return `wae shows how WAE and FLANG programs reduce, one labelled step at a time.

Usage:
  wae                 start the REPL, where :help lists the commands
  wae -e TEXT         run TEXT as a script
  wae FILE...         run scripts; - is the standard input
  wae test FILE...    run the tests in scripts or in Racket homework, against
                      wae's own evaluator
  wae check FILE...   check reductions written by hand, and explain mistakes
  wae exercises       print a sheet of problems

Examples:
  wae --trace -e '{with {x {+ 4 2}} {* x x}}'
  wae --explain --mode lazy -e '{with {x {/ 8 0}} 7}'
  wae --format html -e '{call {fun {x} {* x x}} 3}' > steps.html
  wae exercises --topic capture --difficulty easy --seed 1 > sheet.txt
  wae check --sheet sheet.txt --grades marks class.zip

Flags:
` + c.describeFlags() + `
The exit status is 0; 1 if a program, test or check failed; 2 for a wrong call
or an unreadable file; 130 if interrupted.
`
}
