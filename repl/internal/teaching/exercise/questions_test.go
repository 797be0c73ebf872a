package exercise

import (
	"context"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/teaching/question"
	"github.com/wae/wae/repl/internal/teaching/tutor"
	"github.com/wae/wae/repl/internal/text/words"
	"github.com/wae/wae/trace"
)

func markAnswer(q question.Question, answer string) tutor.Report {
	return question.Mark(context.Background(), lang.Config{}, lang.Full, worksheet.Question{Kind: q.Kind.String(),
		At: lang.NewSource("", q.String()), Argument: lang.NewSource("", q.Argument()), Answer: lang.NewSource("", answer)})
}

// mistakenAnswers returns what some typical mistakes make of a question.
func mistakenAnswers(q question.Question) (answers []string) {
	outcome := func(c lang.Config) string {
		said, _, _ := strings.Cut(words.Outcome(c.Eval(context.Background(), parsed(q.Argument()))), ":")
		return said
	}
	wrongDefinitions := []lang.Subst{lang.Take2, lang.Take3, lang.SkipNamed, lang.SkipRebound, lang.Naive}
	switch q.Kind {
	case question.Modes:
		for _, definition := range wrongDefinitions {
			answers = append(answers, "eager: "+outcome(eager)+", lazy: "+outcome(lang.Config{Mode: lang.Lazy, Subst: definition}))
		}
		return append(answers, "both: "+outcome(eager))
	case question.Scopes:
		return []string{"both: " + outcome(dynamic)}
	case question.Substitute:
		parts := regexp.MustCompile(`(.*)\[(.*)/(.*)\]`).FindStringSubmatch(q.Argument())
		for _, definition := range wrongDefinitions {
			answers = append(answers, substituted(definition, parsed(parts[1]), parts[3], parts[2]).String())
		}
	case question.Free:
		program := parsed(q.Argument())
		for _, definition := range wrongDefinitions {
			names := slices.DeleteFunc(strings.Split("abcfkmntvwxyz", ""), func(name string) bool {
				return lang.AlphaEqual(program, substituted(definition, program, name, "0"))
			})
			answers = append(answers, "{"+strings.Join(names, ", ")+"}")
		}
	case question.DeBruijn:
		return []string{regexp.MustCompile(`\[\d\]`).ReplaceAllString(lang.Nameless(parsed(q.Argument())).String(), "[0]")}
	case question.Named:
		key := trace.Printer{}.Render(q.Key(trace.Printer{})...)
		return []string{regexp.MustCompile(`\b[a-z]\b`).ReplaceAllString(key, "x")}
	}
	return answers
}

func TestATypicalMistakeChangesEachAnswer(t *testing.T) {
	const count = 8
	for _, kind := range question.Kinds() {
		for _, name := range TopicsOf(kind) {
			for _, d := range []Difficulty{Easy, Medium, Hard} {
				topic, _ := TopicNamed(name)
				questions := Series{kind, topic, d, lang.Full}.Questions(context.Background(), uint64(d), count)
				seen, shapes := map[string]bool{}, map[string]bool{}
				for _, q := range questions {
					seen[q.Identity()], shapes[shape(q.Argument())] = true, true
					key := trace.Printer{}.Render(q.Key(trace.Printer{})...)
					if report := markAnswer(q, key); !report.OK || report.Doubts != nil {
						t.Errorf("%s: the key fails: %s", q, key)
					}
					isDiagnosed := func(answer string) bool {
						report := markAnswer(q, answer)
						return report.Doubts == nil && slices.ContainsFunc(report.Verdicts, func(v tutor.Verdict) bool { return v.Diagnoses != nil })
					}
					if kind != question.Break && !slices.ContainsFunc(mistakenAnswers(q), isDiagnosed) {
						t.Errorf("%s catches none of %q", q, mistakenAnswers(q))
					}
				}
				if len(seen) != count || kind != question.Break && len(shapes) < 3 {
					t.Errorf("%s on %s, %s: %d questions of %d shapes", kind, name, d, len(seen), len(shapes))
				}
			}
		}
	}
}

func TestQuestionsKeepToTheSeedAndTheLevel(t *testing.T) {
	mixed, _ := TopicNamed("mixed")
	for _, kind := range question.Kinds() {
		series := Series{Kind: kind, Topic: mixed, Level: lang.WAE}
		short, long := series.Questions(context.Background(), 7, 3), series.Questions(context.Background(), 7, len(semantics.Beliefs()))
		if (kind == question.Scopes) != (len(short) == 0) || fmt.Sprint(short) != fmt.Sprint(long[:len(short)]) {
			t.Errorf("%v does not start %v", short, long)
		}
		for _, q := range long {
			if text := q.String() + (trace.Printer{}).Render(q.Key(trace.Printer{})...); strings.Contains(text, "{fun") {
				t.Errorf("%s has a function", text)
			}
		}
	}
}

func TestADraftThatGrowsForEverIsPassedOver(t *testing.T) {
	mixed, _ := TopicNamed("mixed")
	growing := sort{kind: kind{mistake: lang.Config{Mode: lang.Lazy, Subst: lang.Take2}}}
	if growing.misleads(lang.Config{}, parsed("{call {fun {x} {call x x}} {fun {x} {+ 1 {call x x}}}}")) {
		t.Error("an endless run makes a problem")
	}
	if made := (Series{question.Modes, mixed, Hard, lang.Full}).Questions(context.Background(), 3, 300); len(made) != 300 {
		t.Error(len(made))
	}
}
