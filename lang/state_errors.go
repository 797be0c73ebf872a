package lang

import (
	"cmp"
	"fmt"
	"maps"
	"strings"

	"github.com/dustin/go-humanize"
	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang/internal/reader"
)

func declaredTwice(first, second *Term) *Error {
	return &Error{Kind: ErrSyntax, Span: second.Span(), Related: first.Span(), Message: reader.Clip(second.Name()) + " is declared twice in one scope",
		Hint: "to change a variable, use set!; otherwise give one another name. The first is here:"}
}

// uninitialized is the error of a variable that is used or assigned too soon.
func uninitialized(id, binder *Term, verb string) *Error {
	return &Error{Kind: ErrUninitialized, Span: id.Span(), Related: binder.Span(),
		Message: fmt.Sprintf("%s is %s before it has a value", reader.Clip(id.Name()), verb),
		Hint:    "a name is in scope from the start, but gets its value only when its definition has been evaluated:"}
}

func notAVariable(name *Term) *Error {
	return &Error{Kind: ErrSyntax, Span: name.Span(), Message: reader.Clip(name.Name()) + " is not a variable that can be given a value here",
		Hint: "set! changes only a parameter, or a name that let or defvar has made at this level"}
}

// unbound is the error of a free name.
func (r *Run) unbound(id *Term) *Error {
	if r.store == nil {
		return r.config.freeIdentifier(id, r.textOf(id))
	}
	text := r.textWithStore(id)
	owner, namesake, _ := surroundings(id, text)
	switch {
	case !r.believes(NoBelief) && (owner.form != nil || r.store.globals[id.Name()] != nil):
		return r.lostName(id)
	case owner.form == nil && namesake.form != nil && namesake.form.kind == Block:
		return &Error{Kind: ErrFreeIdentifier, Span: id.Span(), Related: namesake.span(), Message: "free identifier: " + id.String(),
			Hint: "a definition reaches only the body in which it stands, so this use is outside the scope of:"}
	}
	knowing := r.config // the names that programs have defined, so that one may be suggested
	knowing.Definitions = map[string]*Term{}
	maps.Copy(knowing.Definitions, r.config.Definitions)
	for name, s := range r.store.globals {
		knowing.Definitions[name] = s.binder
	}
	return knowing.freeIdentifier(id, text)
}

// textWithStore returns the item or the function that best explains the free name id: one that binds its name, or else holds it.
func (r *Run) textWithStore(id *Term) *Term {
	texts := append([]*Term{r.textOf(id)}, r.items...)
	for _, b := range r.store.Bindings(nil) {
		if b.Value.kind == Closure {
			texts = append(texts, b.Value.parts[0])
		} else if b.Value.kind == Fun {
			texts = append(texts, b.Value)
		}
	}
	var holding, binding *Term
	for _, text := range texts {
		owner, namesake, _ := surroundings(id, text)
		holds, binds := text.Span().Contains(id.Span()), owner.form != nil || namesake.form != nil
		switch {
		case holds && binds:
			return text
		case holds:
			holding = text
		case binds:
			binding = text
		}
	}
	return cmp.Or(binding, holding, texts[0])
}

// withRoundBrackets gives the examples in a hint those of the level SMoL.
func withRoundBrackets(err *Error) *Error {
	err.Hint = strings.NewReplacer("{call FUNCTION", "(FUNCTION", "{", "(", "}", ")").Replace(err.Hint)
	return err
}

func (a application) expected(noun string, got *Term) *Error {
	return &Error{Kind: ErrBadOperand, Span: a.at, Message: fmt.Sprintf("`%s' expects %s, got: %s", a.name(), noun, a.shown(got)), Hint: a.adviseOnOperand(got)}
}

const voidHint = "set!, vec-set! and the other updates give void, not the value that they store"

// shown returns a value for a message: as a result prints, since an address would say nothing without a trace.
func (r *Run) shown(value *Term) string {
	if r.config.Store == nil || value.isFunction() {
		return value.String()
	}
	return reader.Clip(r.store.write(value))
}

func (a application) outOfRange(index int64, length int) *Error {
	err := &Error{Kind: ErrBadOperand, Span: a.at, Message: fmt.Sprintf("`%s': the index %d is out of range for %s", a.name(), index, a.shown(a.args[0]))}
	err.Hint = fmt.Sprintf("it has %s, and indices start at 0", english.Plural(length, "place", ""))
	return err
}

// tooLong is the error of a call that would pass a limit on data. what has a verb for the limit.
func tooLong(call *Term, what string, limit int64) *Error {
	return &Error{Kind: ErrLimit, Span: call.Span(), Hint: "this is usually a recursion that never reaches a base case",
		Message: fmt.Sprintf("`%s' would "+what+", which is the limit", call.parts[0].Name(), humanize.Comma(limit))}
}
