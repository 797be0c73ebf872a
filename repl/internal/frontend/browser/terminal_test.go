package browser

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl"
)

// A smolWriter makes programs of the level smol that end, mostly without an error.
type smolWriter struct{ *rand.Rand }

// expand replaces each capital letter by a number (N), a vector (V), an effect (S) or an item (I).
func (w smolWriter) expand(pattern string, depth int) string {
	choices := map[rune][]string{ // The first three of each need no more depth.
		'N': {"x", "y", "2", "(+ N N)", "(f N)", "(vec-ref V 0)", "(let ([x N]) S N)", "(if (< N 2) N N)", "((lambda (y) N) N)", "(cond [(= N 1) N] [else N])", "(/ N (- x 1))"},
		'V': {"v", "w", "(mvec x 0)", "(mvec N N)", "(let ([u V]) (vec-set! u 0 N) u)", "(g V)"},
		'S': {"(vec-set! w 0 7)", "(vec-set! v 1 x)", "0", "(set! x N)", "(vec-set! V 0 N)", "(vec-set! V 1 V)", "(when (< N 3) S)"},
		'I': {"N", "V", "S", "(list N \"a\" V)", "(map f (list N))", "(let () (defvar z N) (deffun (h) z) (set! z N) (h))"},
	}
	var text strings.Builder
	for _, r := range pattern {
		from := choices[r]
		if from == nil {
			text.WriteRune(r)
			continue
		}
		if depth <= 0 {
			from = from[:3]
		}
		text.WriteString(w.expand(from[w.IntN(len(from))], depth-1))
	}
	return text.String()
}

// programs returns two, of which the second goes on with the store of the first.
func (w smolWriter) programs() (first, second string) {
	const definitions = "(defvar x 3) (defvar y x) (defvar v (mvec x 2)) (defvar w v)\n(deffun (f n) (+ n y)) (deffun (g u) (vec-set! u 0 5) u)\n"
	return definitions + w.expand("S I", 2), w.expand("(defvar k N) I S I k v", 3)
}

func atTerminal(t *testing.T, script string) string {
	var out, errOut strings.Builder
	session := repl.New(strings.NewReader(""), &out, &errOut, repl.Options{})
	session.Run(t.Context(), "script", script)
	session.Close()
	return out.String()
}

func squeezed(text string) string { return strings.Join(strings.Fields(text), " ") }

func TestThePageRunsProgramsAsTheTerminalDoes(t *testing.T) {
	w, comments := smolWriter{rand.New(rand.NewPCG(18, 19))}, regexp.MustCompile(`(?m)^;.*| +; .*`)
	for i := range 4 * len(lang.Beliefs()) {
		chosen := settings{Lang: "smol", Belief: lang.Beliefs()[i/4].String(), By: []string{"step", "call"}[i%2], Fold: []string{"always", "never"}[w.IntN(2)],
			Model: []string{"subst", "env"}[w.IntN(2)], Mode: []string{"eager", "eager", "lazy", "need"}[w.IntN(4)]}
		commands := fmt.Sprintf(":lang smol\n:believe %s\n:by %s\n:model %s\n:%s\n:fold %s\n", chosen.Belief, chosen.By, chosen.Model, chosen.Mode, chosen.Fold)
		first, second := w.programs()
		before := atTerminal(t, commands+first)
		printed := strings.TrimPrefix(atTerminal(t, commands+first+"\n:trace off\n"+second), before)
		traced := strings.TrimPrefix(atTerminal(t, commands+first+"\n:trace on\n"+second), before)

		s := subject{Text: first + "\n:trace on\n" + second, Program: 1, Settings: chosen, Width: 400}
		if i%4 < 2 { // The text's commands do what the menus do.
			s.Text, s.Settings = commands+s.Text, settings{}
		}
		var e Engine
		var shown, printedByRows strings.Builder
		rows := rowsOf(t, &e, s, 5000)
		for n, r := range rows {
			if r.Rule != "" {
				fmt.Fprintf(&shown, "%-7s= ", "["+r.Rule+"]")
			} else if n > 0 && !r.Starts {
				shown.WriteString("= ")
			}
			shown.WriteString(r.Term.Text + "\n")
			if r.Where != nil {
				shown.WriteString(r.Where.Text + "\n")
			}
			printedByRows.WriteString(r.Prints + " ")
		}
		ended := ask[outcome](t, &e, request{Ask: "outcome", subject: s})
		same(t, s.Text+"\ntrace", squeezed(comments.ReplaceAllString(shown.String(), "")), squeezed(comments.ReplaceAllString(traced, "")))
		same(t, s.Text+"\noutput", strings.Join(ended.Output.Values, " "), squeezed(printed))
		same(t, s.Text+"\noutput of the rows", squeezed(printedByRows.String()), squeezed(printed))
		same(t, s.Text+"\nsteps", ended.Steps, rows[len(rows)-1].Last)
	}
}

func TestEveryQuestionIsAnsweredWithStateAndBeliefs(t *testing.T) {
	w := smolWriter{rand.New(rand.NewPCG(20, 21))}
	for i, b := range lang.Beliefs() {
		first, second := w.programs()
		stateful := smol(first+"\n:trace on\n"+second, i%2)
		for _, s := range []subject{stateful, about(closure, settings{})} {
			s.Settings.Belief, s.Settings.By = b.String(), []string{"step", "step", "call"}[i%3]
			questions := []request{{Ask: "read"}, {Ask: "check"}, {Ask: "quiz"}, {Ask: "export", Name: "html"}}
			for name := range views {
				questions = append(questions, request{Ask: "view", Name: name})
			}
			var e Engine
			for from := range rowsOf(t, &e, s, 25) {
				questions = append(questions, request{Ask: "detail", From: from})
				for choice := range ask[struct{ Choices []stretch }](t, &e, request{Ask: "choices", From: from, subject: s}).Choices {
					questions = append(questions, request{Ask: "pick", From: from, Choice: choice})
				}
			}
			for _, r := range questions {
				r.subject = s
				ask[json.RawMessage](t, &e, r)
			}
		}
	}
}
