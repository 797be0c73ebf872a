package browser

import (
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/text/words"
)

const aliased = "(defvar v (mvec 1 2))\n(defvar w v)\n(vec-set! w 0 9)\nv\n"

func smol(text string, program int) subject {
	return subject{Text: text, Program: program, Settings: settings{Lang: "smol"}, Width: 70}
}

func TestThePageListsTheEnginesBeliefs(t *testing.T) {
	source, err := os.ReadFile("../../../../cmd/playground/web/src/settings.ts")
	if err != nil {
		t.Fatal(err)
	}
	list := regexp.MustCompile(`(?s)beliefNames = \[(.*?)\]`).FindSubmatch(source)[1]
	listed := regexp.MustCompile(`[a-z0-9-]+`).FindAllString(string(list), -1)
	same(t, "beliefs", strings.Join(listed, " "), strings.Join(words.Names(semantics.Beliefs()), " "))
}

func TestWhatAProgramPrints(t *testing.T) {
	for _, c := range []struct {
		text    string
		program int
		want    string
	}{
		{aliased, 0, "#(9 2)"},
		{":believe defs-copy-structs\n" + aliased, 0, "#(1 2)"},
		{"(defvar x 1)", 0, "prints nothing"},
		{"1 \"a\" (/ 1 0) 3", 0, "1 \"a\", then error: division by zero"},
		{"(defvar n 0)\n:trace (set! n 5)\n:step (set! n 6)\nn", 3, "5"},
		{"(defvar n 0) (set! n (+ n 1)) n\n:scope", 1, "1"},
		{"(defvar n 0)\n:eager\n(set! n (+ n 1)) n\n:scope", 2, "1"},
		{"(defvar n 0)\n:reset\nn", 1, "error: free identifier: n"},
		{"(deffun (if a b c) c)\n:eager\n(if #t 1 2)", 1, "2"},
	} {
		same(t, c.text, ask[outcome](t, &Engine{}, request{Ask: "outcome", subject: smol(c.text, c.program)}).Summary, c.want)
	}
}

func TestTheRowsGoThroughEveryItem(t *testing.T) {
	s := smol("(deffun (f x) x) (defvar b (box 1)) 5 (unbox b)", 0)
	var shown []string
	rows := rowsOf(t, &Engine{}, s, 100)
	for i, r := range rows {
		same(t, "step", r.Last, i)
		shown = append(shown, r.Term.Text+"→"+r.Prints)
		same(t, r.Term.Text, r.Starts, i == 3 || i == 4)
	}
	same(t, "rows", strings.Join(shown, " "), "(defvar b (box 1))→ (defvar b #1)→ #<void>→ 5→5 (unbox b)→ (unbox #1)→ 1→1")
	same(t, "steps", ask[outcome](t, &Engine{}, request{Ask: "outcome", subject: s}).Steps, len(rows)-1)
	contains(t, rowsOf(t, &Engine{}, smol("(defvar x 1) (set! x 2)", 0), 1)[0].Reason, "nothing for set! to change")
}

func TestTheEditorKnowsTheNamesOfAProgram(t *testing.T) {
	const text = "(deffun (f) later)\n(defvar later 'a)\n:step (defvar later 2)\n(set! later \"b\") nowhere"
	r := ask[reading](t, &Engine{}, request{Ask: "read", subject: smol(text, 2)})
	var uses []string
	for _, n := range r.Names {
		if n.Binding >= 0 && r.Bindings[n.Binding].stretch != n.stretch {
			uses = append(uses, fmt.Sprint(cut(text, n.stretch), "→", r.Bindings[n.Binding].From))
		}
	}
	same(t, "uses", strings.Join(uses, " "), "later→27 later→27")
	same(t, "remarks", len(r.Remarks), 1)
	same(t, "warning", cut(text, r.Remarks[0].stretch), "nowhere")
	same(t, "anything red", slices.ContainsFunc(r.Colours, func(c run) bool { return c.Class == "red" }), false)
}

func TestAnErrorInAnEarlierProgramHasItsPlace(t *testing.T) {
	const text = "{define half {fun {n} {/ n 0}}}\n:lang smol\n(deffun (f) (half 1))\n:eager\n1 (f)"
	s := about(text, settings{})
	s.Program = 1
	same(t, "culprit", cut(text, ask[outcome](t, &Engine{}, request{Ask: "outcome", subject: s}).Error.stretch), "{/ n 0}")
}

func TestViewsOfState(t *testing.T) {
	const pure = "(deffun (f x) (* x x)) (f 3)"
	for _, c := range []struct{ name, text, want string }{
		{"derive", aliased + "(vec-ref v 0)", "cannot show the program, since it uses the store"},
		{"derive", pure, "= 9"},
		{"derive", ":believe def-by-ref\n(defvar x 1) (defvar y x) (set! x 2)\n:eager\ny", "eval(y) = 1"},
		{"takes", "(let ([x 1]) (set! x 2))", "nothing for set! to change"},
		{"calls", pure, "(f 3) = 9"},
		{"calls", ":believe def-by-ref\n(defvar x 1) (defvar y x) (set! x 2) (deffun (f n) n) (f y)", "(f 2) = 2"},
		{"scope", aliased, "(defvar w v)"},
		{"debruijn", pure, "defines f is left out"},
		{"apply", ":apply (set! x 1)[2/x]", "where set! needs a variable"},
	} {
		contains(t, squeezed(ask[text](t, &Engine{}, request{Ask: "view", Name: c.name, subject: smol(c.text, 9)}).Text), c.want)
	}
}

func TestPickingWithState(t *testing.T) {
	var e Engine
	s := smol("(defvar x 1) 5 (set! x (+ 1 2))", 0)
	same(t, "goes on", ask[picking](t, &e, request{Ask: "choices", subject: s}).GoesOn, true)
	contains(t, ask[judgement](t, &e, request{Ask: "pick", From: 1, Choice: 1, subject: s}).Sentence, "x only names the variable")
	same(t, "right", ask[judgement](t, &e, request{Ask: "pick", From: 1, Choice: 2, subject: s}).Right, true)
}

func TestAnAnswerIsMarkedByTheRightRules(t *testing.T) {
	for answer, isRight := range map[string]bool{"= #(9 2)": true, "= #(1 2)": false} {
		s := smol(aliased+answer, 0)
		s.Settings.Belief = "defs-copy-structs"
		same(t, "a worksheet", ask[reading](t, &Engine{}, request{Ask: "read", subject: s}).IsWorksheet, true)
		same(t, answer, ask[marks](t, &Engine{}, request{Ask: "check", subject: s}).Reductions[0].Right, isRight)
	}
}

func TestADownloadHasEveryItemAndNamesItsBelief(t *testing.T) {
	document := squeezed(ask[string](t, &Engine{}, request{Ask: "export", Name: "html", subject: smol(":believe defs-copy-structs\n"+aliased, 0)}))
	same(t, "reductions", strings.Count(document, "<section>"), 4)
	contains(t, document, "the mistaken belief that a definition or a let copies the vector that it names. The truth: A definition gives")
}

func TestTheGlossarysExamplesOpenAsTheyAreMeant(t *testing.T) {
	atSMoL := 0
	for _, e := range glossary() {
		for _, try := range e.Tries {
			src := read(subject{Text: try.Program})
			if src.work.Level != lang.SMoL {
				continue
			}
			atSMoL++
			same(t, "faults of "+try.Program, len(src.faults)+len(src.notes), 0)
		}
	}
	if atSMoL < 15 {
		t.Errorf("only %d examples are of the level smol", atSMoL)
	}
}
