package trace_test

import (
	"context"
	"flag"
	"fmt"
	"maps"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/trace"
)

// TestMain seeds the properties. Flags such as -rapid.seed=0 -rapid.checks=100000 override it.
func TestMain(m *testing.M) {
	flag.Set("rapid.seed", "1")
	flag.Set("rapid.checks", "400")
	flag.Set("rapid.nofailfile", "true")
	os.Exit(m.Run())
}

func parse(t rapid.TB, text string) *lang.Term {
	t.Helper()
	term, err := lang.ParseOne(lang.NewSource("input", text), lang.PLAI)
	if err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	return term
}

func traceOf(t rapid.TB, p trace.Printer, c lang.Config, text string) (string, lang.Outcome) {
	var out strings.Builder
	outcome := trace.NewWriter(&out, trace.Text, p).Trace(c.Start(context.Background(), parse(t, text)))
	return out.String(), outcome
}

// An author draws programs in which a few names stand for many functions, and for numbers too.
type author struct {
	*rapid.T
	isFunction map[string]bool // of each name in scope
}

func (a author) pick(choices ...string) string { return rapid.SampledFrom(choices).Draw(a.T, "") }

func (a author) name() string { return a.pick("f", "f", "g", "f2", "x", "let", "max") }

func (a author) binding(name string, isFunction bool) author {
	a.isFunction = maps.Clone(a.isFunction)
	a.isFunction[name] = isFunction
	return a
}

func (a author) inScope(isFunction bool, others ...string) string {
	for _, name := range slices.Sorted(maps.Keys(a.isFunction)) {
		if a.isFunction[name] == isFunction {
			others = append([]string{name, name}, others...)
		}
	}
	return a.pick(others...)
}

func (a author) number(depth int) string {
	if depth <= 0 {
		return a.inScope(false, "1", "2", "3")
	}
	f, g := a.name(), a.pick("h", "g2")
	withF := a.binding(f, true)
	switch a.pick("with", "call", "pass", "rec", "mutual", "number", "sum", "several", "twice") {
	case "with":
		return fmt.Sprintf("{with {%s %s} %s}", f, a.function(depth-1), withF.use(f, depth-1))
	case "call":
		return fmt.Sprintf("{call %s %s}", a.function(depth-1), a.number(depth-1))
	case "pass":
		return fmt.Sprintf("{{lambda {%s %s} {%[2]s %[3]s}} %[4]s %[5]s}", f, g, withF.binding(g, true).use(f, depth-1), a.function(depth-1), a.function(depth-1))
	case "rec":
		return fmt.Sprintf("{rec {%s {fun {n} {if {< n 1} %s {call %[1]s {- n 1}}}}} {+ {call %[1]s 1} %[3]s}}", f, a.without(f).number(depth-1), withF.number(depth-1))
	case "mutual":
		return fmt.Sprintf("{letrec {{%s {fun {n} {if {< n 1} %s {%s {- n 1}}}}} {%[3]s {fun {n} {call %[1]s n}}}} {%[3]s 1}}", f, a.without(f).without(g).number(depth-1), g)
	case "number":
		return fmt.Sprintf("{with {%s %s} %s}", f, a.number(depth-1), a.binding(f, false).number(depth-1))
	case "several":
		return fmt.Sprintf("{let* {{%s %s} {%s %s}} {%[3]s %[5]s}}", g, a.function(depth-1), "k", a.binding(g, true).function(depth-1), a.binding(g, true).binding("k", true).number(depth-1))
	case "twice": // One binder names two functions, the second under a copy of that binder.
		return fmt.Sprintf("{with {wrap {fun {k} {with {%s {fun {n} {+ 1000000 {k {+ n 1000000}}}}} {fun {n} {call %[1]s n}}}}} {{wrap {wrap %s}} 1}}", f, a.function(depth-1))
	}
	return fmt.Sprintf("{+ %s %s}", a.number(depth-1), a.number(depth-1))
}

func (a author) without(name string) author {
	a.isFunction = maps.Clone(a.isFunction)
	delete(a.isFunction, name)
	return a
}

func (a author) use(f string, depth int) string {
	return fmt.Sprintf("{+ %s {call %s %s}}", a.number(depth), f, a.number(depth-1))
}

func (a author) function(depth int) string {
	x := a.name()
	switch a.pick("name", "long", "long", "short", "made") {
	case "name":
		return a.inScope(true, "add1", "-", "unbound")
	case "long":
		return fmt.Sprintf("{fun {%s} {+ %[1]s {* 1000000 1000000} %s}}", x, a.binding(x, false).number(depth))
	case "made":
		if depth > 0 {
			return fmt.Sprintf("{call {fun {%s} %s} %s}", x, a.binding(x, false).function(depth-1), a.number(depth-1))
		}
	}
	return fmt.Sprintf("{fun {%s} %s}", x, a.binding(x, false).number(depth-1))
}

func drawProgram(t *rapid.T) (lang.Config, string) {
	a := author{t, map[string]bool{}}
	c := lang.Config{Mode: rapid.SampledFrom(lang.Modes()).Draw(t, "mode"), MaxSteps: 2000, Definitions: map[string]*lang.Term{}}
	if name := a.pick("", "f", "g", "let", "max"); name != "" {
		c.Definitions[name] = parse(t, a.without(name).function(rapid.IntRange(0, 1).Draw(t, "depth")))
		if c.Definitions[name].HasFree(name) {
			t.Skip()
		}
		a = a.binding(name, true)
	}
	return c, a.number(3)
}

func describe(o lang.Outcome) string {
	if o.Err != nil {
		return o.Err.Kind.String()
	}
	return o.Value.String()
}

var (
	whereLine = regexp.MustCompile(`^  where (\S+) = (.*)`)
	stepLine  = regexp.MustCompile(`^(?:\[\w+\])? *= (.*)`)
)

func TestEachFoldedLineHasTheProgramsOutcome(t *testing.T) {
	wheres := 0
	rapid.Check(t, func(t *rapid.T) {
		c, program := drawProgram(t)
		text, outcome := traceOf(t, trace.Printer{Fold: true, Show: 60, By: trace.By(rapid.IntRange(0, 1).Draw(t, "by"))}, c, program)
		if outcome.Err != nil && (outcome.Err.Kind == lang.ErrLimit || outcome.Err.Kind == lang.ErrLoop) {
			return
		}
		if unfolded := c.Eval(t.Context(), parse(t, program)); unfolded.Steps != outcome.Steps {
			t.Fatalf("%d steps, and %d without folding", outcome.Steps, unfolded.Steps)
		}
		// A line may use only the names given up to the next step; and those given later must not change it.
		all := lang.Config{Mode: c.Mode, MaxSteps: 1_000_000, Definitions: maps.Clone(c.Definitions)}
		var lines []string
		check := func(lines []string) {
			for _, line := range lines {
				if got := describe(all.Eval(t.Context(), parse(t, line))); got != describe(outcome) && !strings.Contains(line, "…") {
					t.Fatalf("%s gives %s, not %s, in\n%s", line, got, describe(outcome), text)
				}
			}
		}
		for line := range strings.Lines(text) {
			if where := whereLine.FindStringSubmatch(line); where != nil {
				wheres++
				// A definition that had to be evaluated is given again, as its value.
				if given := all.Definitions[where[1]]; given != nil && given.Kind() == lang.Fun {
					t.Fatalf("%s names two functions in\n%s", where[1], text)
				}
				all.Definitions[where[1]] = parse(t, where[2])
			} else if step := stepLine.FindStringSubmatch(line); step != nil {
				check(lines[max(len(lines)-1, 0):])
				lines = append(lines, step[1])
			}
		}
		check(lines)
	})
	if wheres < 100 {
		t.Errorf("only %d functions were folded", wheres)
	}
}

func TestFolding(t *testing.T) {
	const long = "{fun {n} {+ {* n n} {* n 2} 1000}}"
	for name, c := range map[string]struct{ definition, program, want string }{
		"rec": {"", strings.Replace(factorial, "3", "1", 1), `[rec]  = {call fact 1}
  where fact = {fun {n} {if {= n 0} 1 {* n {call fact {- n 1}}}}}
[call] = {if {= 1 0} 1 {* 1 {call fact {- 1 1}}}}
[eq]   = {if False 1 {* 1 {call fact {- 1 1}}}}
[if]   = {* 1 {call fact {- 1 1}}}
[sub]  = {* 1 {call fact 0}}
`},
		"a renaming in a rec":   {"", "{rec {y {fun {n} {call y x}}} {with {x 1} y}}", "{with {x1 1} y}}\n[subst]= {with {x1 1} y}\n[subst]= {fun"},
		"a short function":      {"", "{with {f {fun {x} {+ x 3}}} {f 1}}", "[subst]= {{fun {x} {+ x 3}} 1}\n[call] ="},
		"a definition":          {long, "{d {+ 1 1}}", "{d {+ 1 1}}\n[add]  = {d 2}\n[call] ="},
		"a short recursion":     {"{fun {n} {if n {d False} 1}}", "{d 0}", "{d 0}\n[call] = {if 0 {d False} 1}\n"},
		"a short definition":    {"{fun {x} {+ x 1}}", "{{fun {f} {f {f 5}}} d}", "[call] = {d {d 5}}\n"},
		"a computed definition": {"{{fun {k} {fun {n} {+ k n}}} 3}", "{{fun {m} {m {m 1}}} d}", "  where d = {fun {n} {+ 3 n}}\n[call] = {d {d 1}}\n"},
		"a defined number":      {"{+ 1 2}", "{{if d {fun {n} n} 0} 1}", "[if]   = {{fun {n} n} 1}\n"},
		"a lone name":           {long, "d", "d\n[def]  = " + long + "\n"},
		"the result":            {long, "{if True d 0}", "[if]   = " + long + "\n"},
		"a hiding binder":       {"", "{with {f " + long + "} {with {g {fun {} f}} {with {f 1} {{g} f}}}}", "{with {g {fun {} f2}} {with {f 1} {{g} f}}}\n  where f2 ="},
		"a hidden definition":   {long, "{{{fun {g} {fun {d} {g d}}} d} 1}", "{{fun {d} {" + long + " d}} 1}"},
		"a keyword":             {"", "{with {if " + long + "} {with {g if} {g 1}}}", "[subst]= {call if 1}"},
		"a digit":               {"", "{with {add1 " + long + "} {add1 1}}", "= {add1 1}\n  where add1 ="},
		"a predefined name":     {"", "{add1 {with {add1 " + long + "} {add1 1}}}", "= {add1 {add1_2 1}}"},
	} {
		config := lang.Config{Definitions: map[string]*lang.Term{}}
		if c.definition != "" {
			config.Definitions["d"] = parse(t, c.definition)
		}
		if got, _ := traceOf(t, trace.Printer{Fold: true}, config, c.program); !strings.Contains(got, c.want) {
			t.Errorf("%s: got\n%swant\n%s", name, got, c.want)
		}
	}
}

func TestAComputedFunctionIsNotNamedAfterAParameter(t *testing.T) {
	const use = "{with {big {make 3}} {+ {big 1} {{fun {m} {m 2}} big}}}"
	defined := map[string]*lang.Term{"make": parse(t, "{fun {k} {fun {n} {+ {* n n} {* n k} 1000}}}")}
	for _, c := range []struct {
		config        lang.Config
		program, want string
	}{
		{lang.Config{Mode: lang.Need}, use, "where big = {fun {n}"},
		{lang.Config{Mode: lang.Lazy}, use, "where big = {fun {n}"},
		{lang.Config{Model: lang.ModelEnv}, use, "[big := <big, E1>]"},
		{lang.Config{Model: lang.ModelEnv}, "{{fun {m} {m 2}} {make 3}}", "[m := <from-make, E1>]"},
		{lang.Config{Model: lang.ModelEnv}, "{{fun {from-make} {from-make 2}} {make 3}}", "<from-make2, E1>"},
	} {
		c.config.Definitions = defined
		got, _ := traceOf(t, trace.Printer{Fold: true}, c.config, c.program)
		if !strings.Contains(got, c.want) || strings.Contains(got, "where m =") {
			t.Errorf("%s, %s: got\n%swant %s", c.config.Mode, c.config.Model, got, c.want)
		}
	}
}

func TestTheRedexThatIsUnderlinedIsTheNextOneShown(t *testing.T) {
	run := start(t, lang.Config{}, factorial)
	p := trace.Printer{Folder: trace.NewFolder(run.Config(), run.Program())}
	var got []string
	for first, last := range p.Folder.Steps(run) {
		got = append(got, annotate(p.Steps(first, last, run.Config())[0]))
	}
	if got[1] != "[rec]  = _{call *fact* 3}_" || got[4] != "[if]   = *{* 3 {call fact _{- 3 1}_}}*" {
		t.Errorf("got %q", got)
	}
}

func TestNothingIsFoldedUnderAWrongDefinitionOrInJSON(t *testing.T) {
	for format, c := range map[trace.Format]lang.Config{trace.Text: {Subst: lang.Take2}, trace.JSON: {}} {
		if got := write(t, format, trace.Printer{Fold: true}, c, factorial); got != write(t, format, trace.Printer{}, c, factorial) {
			t.Errorf("%s: got %s", format, got)
		}
	}
}
