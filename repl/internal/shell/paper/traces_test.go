package paper_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl"
	"github.com/wae/wae/repl/internal/shell/workspace"
	"github.com/wae/wae/repl/internal/teaching/tutor"
	"github.com/wae/wae/trace"
)

var traces = flag.Int("traces", 150, "how many random traces each property tries")

// An author writes small programs, most of which have a value.
type author struct {
	*rand.Rand
	level lang.Level
}

func (a author) pick(choices ...string) string { return choices[a.IntN(len(choices))] }

func (a author) number(depth int, numbers, functions []string) string {
	n := func() string { return a.number(depth-1, numbers, functions) }
	x, f := a.pick("x", "y", "n", "E1", "e", "**", "a@E1"), a.pick("f", "g", "in")
	withX := func() string { return a.number(depth-1, append(slices.Clip(numbers), x), functions) }
	withF := func() string { return a.number(depth-1, numbers, append(slices.Clip(functions), f)) }
	forms := map[lang.Level]int{lang.WAE: 3, lang.FLANG: 6, lang.Full: 9, lang.PLAI: 15}[a.level]
	if depth <= 0 && a.IntN(60) == 0 {
		return x // It may be free, and then be captured.
	} else if depth <= 0 {
		return a.pick(append([]string{"1", "2", "-3", "1/2"}, slices.Repeat(numbers, 3)...)...)
	}
	switch a.IntN(forms) {
	case 0:
		return fmt.Sprintf("{%s %s %s}", a.pick("+", "-", "*", "/"), n(), n())
	case 1, 2:
		return fmt.Sprintf("{with {%s %s} %s}", x, n(), withX())
	case 3:
		return fmt.Sprintf("{with {%s %s} %s}", f, a.function(depth-1, numbers, functions), withF())
	case 4, 5:
		return fmt.Sprintf("{call %s %s}", a.function(depth-1, numbers, functions), n())
	case 6:
		left := n()
		if a.IntN(8) == 0 {
			left = a.function(0, numbers, functions)
		}
		return fmt.Sprintf("{if {%s %s %s} %s %s}", a.pick("<", "=", ">="), left, n(), n(), n())
	case 7:
		return fmt.Sprintf("{rec {%s {fun {k} {if {< k 1} %s {+ k {call %[1]s {- k 1}}}}}} %[3]s}", f, n(), withF())
	case 8:
		return fmt.Sprintf("{rec {r %s} {+ r %s}}", n(), n())
	case 9:
		return fmt.Sprintf("{let* {[%s %s] [z %s]} {+ z %s}}", x, n(), withX(), withX())
	case 10:
		return fmt.Sprintf("{{lambda {%s z} %s} %s %s}", x, withX(), n(), n())
	case 11:
		return fmt.Sprintf("{letrec {[a {+ b 1}] [b %s] [h {λ {} a}]} {+ {h} %s}}", n(), n())
	case 12:
		return fmt.Sprintf("{let {[op %s] [%s %s]} {op %s 2}}", a.pick("+", "-", "max", "<", "=", ">="), x, n(), withX())
	case 13:
		return fmt.Sprintf("{let {[add1 sub1]} {add1 {{lambda {} %s}}}}", n())
	}
	return fmt.Sprintf("{if {or false {and true {zero? %s}}} %s %s}", n(), n(), n())
}

func (a author) function(depth int, numbers, functions []string) string {
	x := a.pick("x", "y")
	switch n := a.IntN(4); {
	case n < 2 && functions != nil:
		return a.pick(functions...)
	case n == 2 && depth > 0:
		return fmt.Sprintf("{with {%s %s} %s}", x, a.number(0, numbers, nil), a.function(depth-1, append(slices.Clip(numbers), x), functions))
	}
	return fmt.Sprintf("{fun {%s} %s}", x, a.number(depth, append(slices.Clip(numbers), x), functions))
}

// A printed is a whole trace, with the definitions that it needs.
type printed struct {
	options                    repl.Options
	definitions, command, text string
}

func randomTrace(t *testing.T, random *rand.Rand, models []lang.Model, flat bool) printed {
	for {
		a := author{random, []lang.Level{lang.WAE, lang.FLANG, lang.Full, lang.PLAI, lang.PLAI}[random.IntN(5)]}
		p := printed{options: repl.Options{Level: a.level, Mode: lang.Modes()[a.IntN(3)], Model: models[a.IntN(len(models))], Trace: true, Explain: !flat && a.IntN(4) == 0,
			Fold: []repl.Fold{repl.FoldNever, repl.FoldAlways}[a.IntN(2)], Show: -1, MaxSteps: 150}}
		if !flat && p.options.Model == lang.ModelSubst && a.IntN(4) == 0 {
			p.options.Mode, p.command = lang.Normal, ":normal "
		}
		if !flat {
			p.options.Width = []int{0, 20, 40, 80}[a.IntN(4)]
		}
		var numbers, functions []string
		if a.level != lang.WAE && a.IntN(3) == 0 {
			p.definitions = "{define six {* 2 3}}\n{define long {fun {x} {+ {* x six} {* 1000000 2000000}}}}\n"
			numbers, functions = []string{"six"}, []string{"long"}
		}
		program := a.number(2+a.IntN(3), numbers, functions)
		if a.level != lang.WAE && a.IntN(8) == 0 {
			program = "{with {n 1} " + a.function(2, []string{"n"}, functions) + "}"
		}
		if !flat && a.IntN(5) == 0 {
			p.options.By = trace.ByCall
		}
		var out, faults strings.Builder
		s := repl.New(nil, &out, &faults, p.options)
		s.Run(t.Context(), "input", p.definitions+program)
		status := s.Close()
		if p.text = out.String(); status != repl.StatusOK && flat {
			p.text += "= error\n"
		} else if !flat {
			p.text += faults.String()
		}
		if !strings.Contains(faults.String(), "--max-steps") && !strings.Contains(out.String(), "…") {
			return p
		}
	}
}

// mark returns the marks of some text under the trace's settings, and all that helps to see why.
func (p printed) mark(t *testing.T, text string) (marks, said string) {
	o := p.options
	paper := read(t, workspace.Settings{Level: o.Level, Mode: o.Mode % lang.Normal, Model: o.Model}, nil, p.definitions+p.command+text)
	marks, why := marksOf(t, paper, tutor.Rules{Strict: o.By != trace.ByCall, Labels: o.By != trace.ByCall})
	return marks, fmt.Sprintf("%s %s %s %s: %s\n%s\n%s", o.Level, o.Mode, o.Model, p.command, marks, why, text)
}

var withEnvironments = []lang.Model{lang.ModelEnv, lang.ModelEnv, lang.ModelDynamic}

func TestAFoldedTraceKeepsTheStepAfterARenaming(t *testing.T) {
	var out strings.Builder
	s := repl.New(nil, &out, &out, repl.Options{Trace: true, Fold: repl.FoldAlways})
	s.Run(t.Context(), "input", "{rec {y {fun {n} {call y x}}} {with {x 1} y}}")
	s.Close()
	if marks, said := (printed{}).mark(t, out.String()); marks != "right" {
		t.Error(said)
	}
}

func TestEveryTraceIsRightInput(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for range *traces {
		p := randomTrace(t, random, append(lang.Models(), lang.ModelSubst), false)
		// An explanation may be wrapped in the middle of a term, which leaves a doubt.
		if marks, said := p.mark(t, p.text); marks != "right" && (marks != "right?" || !p.options.Explain) {
			t.Error(said)
		}
	}
}

var (
	mention   = regexp.MustCompile(`( @|, |where |\] in )E(\d+)([^ ]| [^:]|$)`)
	frameLine = regexp.MustCompile(`(?m)^  where E\d+ = .*\n`)
)

func TestNamesAndPlacesOfEnvironmentsDoNotMatter(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	for range *traces {
		p := randomTrace(t, random, withEnvironments, true)
		text := p.text
		switch frames := frameLine.FindAllString(text, -1); random.IntN(5) {
		case 0:
			text = frameLine.ReplaceAllString(text, "")
		case 1:
			text = frameLine.ReplaceAllStringFunc(text, func(line string) string { return []string{line, ""}[random.IntN(2)] })
		case 2:
			text = frameLine.ReplaceAllString(text, "") + strings.Join(frames, "")
		case 3:
			text = regexp.MustCompile(`(?m)^(\[.*\n)((?:  where E\d+ = .*\n)+)`).ReplaceAllString(text, "$2$1")
		}
		prefix := []string{"env", "ρ", "e_", "Frame", "A"}[random.IntN(5)]
		for range 2 { // Two mentions may overlap.
			text = mention.ReplaceAllString(text, "${1}"+prefix+"$2$3")
		}
		text = strings.ReplaceAll(text, " := ", []string{" := ", " = ", ": ", " ↦ ", " -> "}[random.IntN(5)])
		if marks, said := p.mark(t, text); marks != "right" {
			t.Error(said)
		}
	}
}

func TestAnAlteredTraceNeverPasses(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 3))
	numeral, parent := regexp.MustCompile(`[ {]\d+[ }\]\n]`), regexp.MustCompile(`\] in E\d+\n`)
	for range *traces {
		p := randomTrace(t, random, withEnvironments, true)
		program, steps, _ := strings.Cut(p.text, "\n")
		steps = regexp.MustCompile(` *;.*`).ReplaceAllString(steps, "")
		places, with := numeral.FindAllStringIndex(steps, -1), "777777"
		if parents := parent.FindAllStringIndex(steps, -1); parents != nil && random.IntN(3) == 0 {
			places, with = parents, " in E0"
		}
		if places == nil {
			continue
		}
		at := places[random.IntN(len(places))]
		if marks, said := p.mark(t, program+"\n"+steps[:at[0]+1]+with+steps[at[1]-1:]); marks == "right" {
			t.Error(said)
		}
	}
}
