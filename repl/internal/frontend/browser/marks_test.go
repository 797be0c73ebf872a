package browser

import (
	"encoding/json"
	"fmt"
	"io"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/wae/wae/repl"
	"github.com/wae/wae/trace"
)

const homework = `Name: A. Student

1. {with {x 5} {+ x {with {x 3} x}}}
   = {+ 5 {with {x 3} 5}}
   = {+ 5 5}
   = 10

{define two 2}
:lazy
(b) {with {x {+ 1 two}} {* x x}}
   --> {* {+ 1 two} {+ 1 two}}
   --> 9

3. {+ 1 {/ 1 0}}
   = error!
`

// A marking is what the page or wae check makes of a file, in one notation.
type marking struct {
	Reductions []string
	Summary    string
	Faults     int
}

func markOnPage(t *testing.T, text string, menus settings, strict bool) marking {
	m := ask[marks](t, &Engine{}, request{Ask: "check", Strict: strict, subject: about(text, menus)})
	summary, _, _ := strings.Cut(m.Summary, "; passed over")
	summary, _, _ = strings.Cut(summary, "; did not obey")
	result := marking{Summary: summary, Faults: len(m.Unread)}
	for _, r := range m.Reductions {
		var verdicts []string
		for _, line := range r.Lines {
			verdicts = append(verdicts, "{"+strings.Replace(line.Mark, "unread", "wrong", 1)+"}")
		}
		result.Reductions = append(result.Reductions, fmt.Sprintf("{%v %v}", r.Right, verdicts))
	}
	return result
}

// markInTerminal gives wae check a flag for each menu that has been chosen.
func markInTerminal(t *testing.T, text string, menus settings, strict bool) (result marking) {
	check := func(format trace.Format) (string, string) {
		var out, errOut strings.Builder
		flags, _ := menus.start()
		session := repl.New(strings.NewReader(text), &out, &errOut,
			repl.Options{Format: format, Mode: flags.Mode, Model: flags.Model, Subst: flags.Subst, Level: flags.Level})
		session.Check(t.Context(), repl.CheckOptions{Strict: strict,
			KeepMode: menus.Mode != "", KeepModel: menus.Model != "", KeepSubst: menus.Subst != "", KeepLevel: menus.Lang != ""}, "-")
		session.Close()
		return out.String(), errOut.String()
	}
	records, faults := check(trace.JSON)
	for line := range strings.Lines(records) {
		var record struct {
			OK       bool
			Verdicts []struct{ Verdict string }
		}
		if err := json.Unmarshal([]byte(line), &record); err != nil {
			t.Fatal(err)
		}
		isLooseDoubt := strings.Contains(line, `"program":""`) && !strings.Contains(line, `"error":`)
		if !isLooseDoubt {
			result.Reductions = append(result.Reductions, fmt.Sprint(record))
		}
	}
	result.Faults = strings.Count(faults, ": error: ")
	report, _ := check(trace.Text)
	_, result.Summary, _ = strings.Cut(strings.TrimSpace(report[strings.LastIndex(report, "stdin: "):]), " ")
	return result
}

func TestAKeyEarnsFullMarks(t *testing.T) {
	for _, format := range []trace.Format{trace.Text, trace.Markdown} {
		var key strings.Builder
		session := repl.New(nil, &key, io.Discard, repl.Options{Format: format})
		session.Exercises(t.Context(), repl.Sheet{Topic: repl.TopicMixed, Count: 12, Seed: 1, Answers: true})
		session.Close()
		contains(t, key.String(), "@E1")
		same(t, "a worksheet", readText(t, key.String(), settings{}).IsWorksheet, true)
		same(t, "summary", markOnPage(t, key.String(), settings{}, true).Summary, "12 of 12 reductions right")
	}
}

// Lines of which files are made. Each setting and definition changes the outcome of one of the programs.
var (
	commandLines = []string{
		":lazy", ":need", ":eager", ":reset", ":reset", ":env", ":dynamic", ":model subst", ":model env", ":model",
		":subst take2", ":subst take4", ":subst safe", ":lang wae", ":lang flang", ":lang plai", ":lang full", ":fold never", ":trace off",
		":lazy {+ 1 2}", ":eager 1", ":dynamic {+ 1\n 2}", ":lazy :reset", ":lazy!", ":lang fortran", ":subst", ":lazzy", ":nothing {+ 1\n 2}",
		"{define a 1}", "{define a 2}", "{define a {with 2 [0]}}", "{define a}", "{deffun {f x} {+ x a}}", "{define f {fun {x} x}} :lazy",
	}
	otherLines = []string{
		"Reduce this program under lazy evaluation.", "Reduce this program under eager evaluation.",
		"Reduce this program under eager evaluation, with environments.", "Problem 2", "; :lazy", "I would use :lazy here.",
		":help reset :lazy", ":defs :lazy", ":rules :lazy", ":example :lazy", ":quit", ":ast {+ 1\n 2}", ":alpha x\n y", "{test 1 => 2}", "{define a {+ 1",
	}
	programs = []struct {
		text    string
		answers []string
	}{
		{"{with {x {/ 1 0}} 7}", []string{"7", "error"}},
		{"{with {x {+ 1 2}} {* x x}}", []string{"{* {+ 1 2} {+ 1 2}}\n= 9", "{with {x 3} {* x x}}\n= 9"}},
		{"{with {x 5} {+ x {with {x 3} x}}}", []string{"8", "10"}},
		{closure, []string{"7", "9"}},
		{"{+ a 1}", []string{"2", "3", "error"}},
		{"{f 1}", []string{"1", "2", "3"}},
	}
)

func oneOf[T any](random *rand.Rand, choices ...T) T { return choices[random.IntN(len(choices))] }

func TestMarksAreThoseOfWaeCheck(t *testing.T) {
	random, right, wrong := rand.New(rand.NewPCG(1, 1)), 0, 0
	for range 300 {
		text := "{+ 1 2}\n= 3\n"
		for range 1 + random.IntN(4) {
			for range random.IntN(4) {
				text += oneOf(random, oneOf(random, commandLines, commandLines, otherLines)...) + "\n"
			}
			program := oneOf(random, programs...)
			text += program.text + "\n= " + oneOf(random, program.answers...) + "\n"
		}
		menus := oneOf(random, settings{}, settings{}, settings{Mode: "eager"}, settings{Mode: "lazy", Lang: "plai"}, settings{Model: "subst", Subst: "take2"}, settings{Model: "dynamic", Lang: "flang"})
		strict := random.IntN(4) == 0
		page, terminal := markOnPage(t, text, menus, strict), markInTerminal(t, text, menus, strict)
		same(t, fmt.Sprintf("under %+v, the marks of\n%s", menus, text), fmt.Sprint(page), fmt.Sprint(terminal))
		later := fmt.Sprint(page.Reductions[1:])
		right, wrong = right+strings.Count(later, "true"), wrong+strings.Count(later, "false")
	}
	if right < 50 || wrong < 50 {
		t.Errorf("only %d right and %d wrong reductions were tried", right, wrong)
	}
}

func TestAScriptGivesTheValuesOfTheTerminal(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	for range 300 {
		var text string
		for range random.IntN(6) {
			text += oneOf(random, commandLines...) + "\n"
		}
		text += oneOf(random, "", "", ":lazy ", ":dynamic ") + oneOf(random, programs...).text

		var out strings.Builder
		session := repl.New(nil, &out, io.Discard, repl.Options{Format: trace.JSON})
		session.Run(t.Context(), "", text)
		session.Close()
		records := slices.Collect(strings.Lines(out.String()))
		var terminal struct{ Value string }
		if err := json.Unmarshal([]byte(records[len(records)-1]), &terminal); err != nil {
			t.Fatal(err)
		}

		page := ""
		if last, err := (subject{Text: text, Program: len(text)}).runnable(); err == nil {
			if ended := last.config.Eval(t.Context(), last.term); ended.Err == nil {
				page = ended.Value.String()
			}
		}
		same(t, text, page, terminal.Value)
	}
}

func TestThePageSaysWhatItDidNotObey(t *testing.T) {
	m := ask[marks](t, &Engine{}, request{Ask: "check", subject: about(":load mine.wae\n:lazy\n{+ 1 2} = 3", settings{Mode: "eager"})})
	contains(t, m.Summary, "did not obey :lazy")
	contains(t, m.Remarks[0].Message, "cannot load a file")
}

func TestAWrongLineIsUnderlinedAtItsSlip(t *testing.T) {
	m := ask[marks](t, &Engine{}, request{Ask: "check", subject: about(homework, settings{})})
	same(t, "underlined", cut(homework, m.Remarks[0].stretch), "5")
}
