package tutor

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
)

const bodyWaits = "a function is a value, and its body waits until it is called"

// OutOfTurn says why the redex at a site must wait, or returns "" if it need not, or is no redex under any mode.
func OutOfTurn(rules semantics.Rules, now semantics.Moment, at *semantics.Site) (sentence string) {
	if move, isRedex := rules.StepAt(now, at); isRedex && move.Step != nil {
		right := rules.From(now).Next()
		if function := at.Enclosing(semantics.InFunction); function != nil {
			return fmt.Sprintf("%s is inside a %s; %s", quote(at.Term), function.Keyword(), bodyWaits)
		} else if right.Step != nil && slices.Equal(right.Site().Path(), at.Path()) {
			return ""
		}
		return fmt.Sprintf("%s can be reduced, but %s", quote(at.Term), whatComesFirst(rules, at, at.Term, right.Redex))
	}
	lazily := rules
	lazily.Mode = lang.Lazy
	if move, isRedex := lazily.StepAt(now, at); isRedex && move.Step != nil && at.IsOpen() && at.Enclosing(semantics.InScope) == nil {
		return "lazy evaluation would take this step now; eager evaluation first reduces the expression to a value"
	}
	return ""
}

func (f *follower) explainOrder(taken, right semantics.Move) Diagnosis {
	at := taken.Site()
	chosen := cmp.Or(f.style.word(taken).redex, at.Term)
	if function := at.Enclosing(semantics.InFunction); function != nil {
		return Diagnosis{UnderFun, fmt.Sprintf("you reduced %s inside a %s; %s", quote(chosen), function.Keyword(), bodyWaits)}
	}
	return Diagnosis{WrongOrder, fmt.Sprintf("you reduced %s, but %s", quote(chosen), whatComesFirst(f.right, at, chosen, f.style.word(right).shownRedex()))}
}

// whatComesFirst takes the redex that was chosen, and the right one, which is nil if an error comes next.
func whatComesFirst(rules semantics.Rules, at *semantics.Site, chosen, right *lang.Term) string {
	within := func(matches func(form *lang.Term, part int) bool) bool { return at.Enclosing(matches) != nil }
	isUnneeded := func(form *lang.Term, part int) bool {
		return form.Kind() != lang.InEnv && !rules.Mode.Needs(form, part)
	}
	inClause := func(form *lang.Term, part int) bool {
		return part > 0 && slices.Contains([]lang.Kind{lang.Cond, lang.When, lang.Unless}, form.Kind())
	}
	reason := "operands are reduced from left to right"
	switch {
	case within(semantics.InScope) && rules.Substitutes():
		reason = "a body waits until its name has been substituted"
	case within(semantics.InScope):
		reason = "a body waits until its environment has been made"
	case within(semantics.InBranch), within(inClause):
		reason = "a branch waits until the condition has chosen it"
	case within(func(form *lang.Term, part int) bool { return form.Kind() == lang.Begin && part > 0 }):
		reason = "a sequence runs in order"
	case rules.Mode != lang.Eager && within(isUnneeded):
		reason = "an argument waits until its value is needed"
	case right == nil:
		reason = "evaluation never gets that far"
	}
	switch {
	case right == nil:
		return "an error comes first: " + reason
	case quote(right) == quote(chosen):
		return fmt.Sprintf("another %s comes first: %s", quote(right), reason)
	}
	return fmt.Sprintf("%s comes first: %s", quote(right), reason)
}
