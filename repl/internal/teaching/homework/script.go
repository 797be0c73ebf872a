// Package homework judges tests: the test forms of scripts, and what package finder finds in a Racket file.
package homework

import (
	"context"
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/racket"
	"github.com/wae/wae/repl/internal/reading/script"
	"github.com/wae/wae/repl/internal/teaching/homework/finder"
)

// RunForm runs a test form of a script. It is written for wae, so it is skipped only if it is plainly Racket.
func RunForm(ctx context.Context, d racket.Datum, c lang.Config, level lang.Level) Result {
	if level == lang.SMoL && c.Store == nil {
		c.Store = new(lang.Store)
	}
	form, ok := finder.FormOf(d)
	if racket.IsCheck(d.Head()) || ok && (callsRacket(form.Subject, c, level) || form.Symmetric && !finder.IsRun(form.Subject) && callsRacket(form.Expected, c, level)) {
		return Result{Span: d.Span, Reason: "stand in a script, but need a Racket file", Misplaced: &lang.Error{Kind: lang.ErrSyntax, Span: d.Span,
			Message: "this is a Racket test, so it was not run",
			Hint:    `run wae test FILE on its .rkt file, or write it here in the form {test {+ 1 2} => 3}`}}
	}
	if !ok || form.WantsError && form.Expected.Kind != racket.String {
		return malformed(finder.BadForm(d))
	}
	text := form.Subject.Span
	if finder.IsRun(form.Subject) {
		text = form.Subject.Items[1].Contents()
	}
	program, err := parseAfter(c.Store, text, level)
	outcome := lang.Outcome{Store: c.Store}
	if err != nil {
		outcome.Err = err.(*lang.Error)
	} else {
		outcome = outcomeOf(ctx, c, program)
	}
	after := c
	after.Store = outcome.Store
	expected, meets := expectation(ctx, form, after, level)
	r := Result{Span: d.Span, Expected: expected, Store: outcome.Store}
	if meets(outcome) {
		r.Verdict = Passed
		return r
	}
	r.Verdict, r.Got = Failed, "the error: "+wordings(outcome)[0]
	if isValue(form, outcome) {
		r.Got = outcome.Text()
	}
	switch err := outcome.Err; {
	case err == nil:
	case form.WantsError:
		r.note = "wae knows the course's wordings of an error, but not those of your own interpreter"
	case err.Kind == lang.ErrSyntax:
		r.note = "this may be an extension that wae lacks; if not: " + err.Hint
	case err.Kind == lang.ErrRead && err.Related.Source == nil:
		r.note = err.Hint
	}
	if program != nil {
		r.wouldPass(passingAlternatives(ctx, c, program, outcome, meets))
	}
	return r
}

// parseAfter is [lang.ParseOne] for an expression that follows the programs that left a store, whose names may hide keywords.
func parseAfter(earlier *lang.Store, text lang.Span, level lang.Level) (*lang.Term, error) {
	if d, isSole := soleForm(text, level); isSole {
		items, _ := lang.ParseProgram([]lang.Datum{d}, earlier)
		if len(items) == 1 && items[0].Kind() != lang.Define {
			return items[0], nil
		}
	}
	return lang.ParseOne(text, level)
}

// callsRacket reports whether d is such as (interp (parse 'P) mt-env): a call of a function that wae does not
// have, which is named as an interpreter's are or is given a quoted datum.
func callsRacket(d racket.Datum, c lang.Config, level lang.Level) bool {
	head := d.Head()
	if level == lang.SMoL && (script.IsKeywordAt(level, head) || head == "quote" || c.Store.Defined(head) != nil || slices.Contains(level.Predefined(), head)) {
		return false
	}
	if head == "" || finder.IsRun(d) || isKeyword(head) || c.Definitions[head] != nil || finder.IsPredefined(head) {
		return false
	}
	return d.Span.Text()[0] == '(' && finder.NamesInterpreter(head) || slices.ContainsFunc(d.Items[1:], func(argument racket.Datum) bool {
		startsWord := strings.ContainsRune(" \t\n", rune(d.Span.Source.Text()[argument.Span.Start-1])) // The quote of x' does not.
		return argument.Kind == racket.Quoted && startsWord || finder.IsRun(argument) || callsRacket(argument, c, level)
	})
}

// isValue reports whether the outcome is a value to the test: run refuses a function.
func isValue(form finder.Form, o lang.Outcome) bool {
	return o.Err == nil && !(finder.IsRun(form.Subject) && isFunction(o.Value))
}

func expectation(ctx context.Context, form finder.Form, c lang.Config, level lang.Level) (description string, meets func(lang.Outcome) bool) {
	text := form.Expected.Span
	switch {
	case form.WantsError:
		pattern := form.Expected.Contents().Text()
		return anErrorLike(text), func(o lang.Outcome) bool {
			return !isValue(form, o) && !failsWith(o, lang.ErrInterrupted) && matchesAny(pattern, finder.Glob, wordings(o)...)
		}
	case text.Source == nil:
		return notFalse, func(o lang.Outcome) bool { return isValue(form, o) && !isFalse(o.Value) }
	case text.Text() == "true" || text.Text() == "false":
		text = lang.NewSource("test", "#"+text.Text())
	}
	if !level.Includes(lang.Full) {
		level = lang.Full
	}
	// The expected value may be an expression, such as (/ 1 3).
	var want lang.Outcome
	expression, err := parseAfter(c.Store, text, level)
	if err == nil {
		c.Subst, c.Progress = lang.Safe, nil
		want = outcomeOf(ctx, c, expression)
	}
	if want.Value == nil && level == lang.SMoL { // It may be written as a result prints, as is #(1 2).
		printed := strings.Join(strings.Fields(strings.TrimPrefix(text.Text(), "'")), " ")
		return printed, func(o lang.Outcome) bool { return isValue(form, o) && o.Text() == printed }
	}
	if want.Value == nil {
		return text.Text() + ", which is no value of this language", func(lang.Outcome) bool { return false }
	}
	return want.Text(), func(o lang.Outcome) bool { return isValue(form, o) && areEqual(o, want) }
}

// areEqual compares two values. Data are equal if they print alike, unless the print leaves something out.
func areEqual(a, b lang.Outcome) bool {
	if b.Store == nil {
		return lang.AlphaEqual(a.Value, b.Value)
	}
	text := a.Text()
	isWhole := !strings.Contains(text, "#<procedure>") && !strings.HasSuffix(text, "…")
	return text == b.Text() && (isWhole || lang.AlphaEqual(a.Value, b.Value))
}
