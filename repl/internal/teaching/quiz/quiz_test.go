package quiz_test

import (
	"context"
	"strings"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/teaching/quiz"
	"github.com/wae/wae/trace"
)

func startQuiz(ctx context.Context) *quiz.Quiz {
	program, _ := lang.ParseString("{+ {* 2 3} {* 4 5}}")
	return quiz.New(ctx, lang.Config{}, lang.Full, program)
}

func TestScores(t *testing.T) {
	for turns, want := range map[string]string{
		"{+ 6 {* 4 5}}|{+ 6 20}|26":                  "3 of 3 steps right at the first try",
		"{+ 5 {* 4 5}}|{+ 6 {* 4 5}}|skip|26":        "1 of 3 steps right at the first try",
		"{+ 6|{+ 6 {* 4 5}}|hint|{+ 6 20}|26":        "3 of 3 steps right at the first try, with 1 hint",
		"I don't know|idk|{+ 6 {* 4 5}}|{+ 6 20}|26": "3 of 3 steps right at the first try",
		"26":                              "1 of 3 steps right at the first try; 2 left out",
		"= {+ 6 {* 4 5}} = {+ 6 20} = 26": "3 of 3 steps right at the first try",
		"eval({* 2 3}) + eval({* 4 5})|{+ {* 2 3} {* 4 5}}|6 + {* 4 5}|6 + 20|26": "3 of 3 steps right at the first try",
		"{+ 6 {* 4 5}}|leave":       "1 of 1 step right at the first try; left unfinished",
		"{+ 6 {* 4 5}}|error|leave": "1 of 2 steps right at the first try; left unfinished",
	} {
		q := startQuiz(t.Context())
		for turn := range strings.SplitSeq(turns, "|") {
			switch turn {
			case "hint":
				q.Hint(trace.Printer{})
			case "skip":
				q.Skip(trace.Printer{})
			case "leave":
				q.Leave()
			default:
				q.Answer(lang.NewSource("answer", turn))
			}
		}
		if got := q.Score().String(); got != "Score: "+want+"." {
			t.Errorf("%s: %s", turns, got)
		}
	}
}

func TestHintsStartAgainAtEachStep(t *testing.T) {
	q := startQuiz(t.Context())
	expect := func(want string) {
		if got := (trace.Printer{}).Render(q.Hint(trace.Printer{})...); !strings.Contains(got, want) {
			t.Errorf("the hint %q lacks %s", got, want)
		}
	}
	expect("{* 2 3}")
	expect("[mul]")
	q.Skip(trace.Printer{})
	expect("{* 4 5}")
}

func TestAnInterruptedAnswerEarnsNothing(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	q := startQuiz(ctx)
	cancel()
	if _, err := q.Answer(lang.NewSource("answer", "{+ 6 {* 4 5}}")); err == nil || q.Score().Asked != 0 {
		t.Errorf("error %v, %s", err, q.Score())
	}
}

func TestAFoldedNameCanBeUsedInAnswers(t *testing.T) {
	program, _ := lang.ParseString("{rec {f {fun {n} {if n {call f False} 7}}} {call f True}}")
	q, p := quiz.New(t.Context(), lang.Config{}, lang.Full, program), trace.Printer{Fold: true}
	if got := p.Render(q.Skip(p)...); !strings.Contains(got, "[rec] = {call f True}\n  where f = {fun") {
		t.Errorf("skip shows %s", got)
	}
	q.Answer(lang.NewSource("", "{if True {call f False} 7} = {call f False} = {if False {call f False} 7} = 7"))
	if got := q.Score().String(); got != "Score: 4 of 5 steps right at the first try." {
		t.Error(got)
	}
}

func TestAQuizWithEnvironmentsKeepsTheStudentsNames(t *testing.T) {
	program, _ := lang.ParseString("{with {x 1} {with {y 2} {+ x y}}}")
	q := quiz.New(t.Context(), lang.Config{Model: lang.ModelEnv}, lang.Full, program)
	q.Answer(lang.NewSource("", "{with {y 2} {+ x y}} @ρ1"))
	q.Answer(lang.NewSource("", "where ρ1 = [x = 1]"))
	if got, want := (trace.Printer{}).Render(q.Skip(trace.Printer{})...), "{+ x y} @ρ2\n  where ρ2 = [y := 2] in ρ1"; !strings.Contains(got, want) {
		t.Errorf("skip shows %s", got)
	}
	q.Answer(lang.NewSource("", "{+ 1 y} @ρ3"))
	q.Answer(lang.NewSource("", "{+ 1 y} @ρ2 = {+ 1 2} = 3"))
	if got := q.Score().String(); got != "Score: 3 of 5 steps right at the first try." {
		t.Error(got)
	}
}
