package browser

import (
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/script"
	"github.com/wae/wae/repl/internal/shell/asking"
	"github.com/wae/wae/repl/internal/shell/vocabulary"
)

// isView reports whether the page has a view for the command of that name.
func isView(name string) bool {
	return views[name] != nil || slices.Contains([]string{"beliefs", "compare", "models", "graph", "normal", "quiz", "predict"}, name)
}

// isOnPage reports whether a command does anything on the page.
func isOnPage(c *vocabulary.Command) bool {
	return c.Setting != nil || isView(c.Name) || slices.Contains([]string{"reset", "step", "named"}, c.Name)
}

func unknownCommand(call script.Call) *lang.Error {
	offered := slices.DeleteFunc(vocabulary.Names(), func(name string) bool { return !isOnPage(vocabulary.Find(name)) })
	return vocabulary.UnknownCommand(call, offered, "")
}

// notOnPage says why the page passes over a command.
func notOnPage(at lang.Span, c *vocabulary.Command) *lang.Error {
	switch c.Name {
	case "predict": // A round puts the editor away, which must not happen under the student's hands.
		return &lang.Error{Span: at, Message: "on this page, rounds of :predict are under Practice", Hint: "to be asked about a program of yours, put it after :predict"}
	case "help":
		return &lang.Error{Span: at, Message: "on this page, the topics of :help are under More"}
	}
	return &lang.Error{Span: at, Message: "the page has no command :" + c.Name}
}

// listCall lists the program of a call that has had no effect on the workspace.
func (s *source) listCall(call script.Call) {
	switch command := vocabulary.Find(call.Name); {
	case command == nil:
		s.faults = append(s.faults, unknownCommand(call))
	case !isOnPage(command), s.asksForRound(call):
		s.notes = append(s.notes, notOnPage(call.At, command))
	case call.Args != nil:
		s.add(s.programOf(call))
	case isView(call.Name) && s.work.Last != nil:
		s.addAgain(call)
	}
}

// asksForRound reports whether a call is of :predict, with no program but at most a topic and a seed.
func (s *source) asksForRound(call script.Call) bool {
	return call.Name == "predict" && (call.Args == nil || !call.Args[0].IsList() && !s.work.IsDefined(call.Args[0].Symbol()))
}

// programOf returns the program that a call is given.
func (s *source) programOf(call script.Call) program {
	p := program{at: call.At}
	p.at.End = call.Args[len(call.Args)-1].Span.End
	if isView(call.Name) {
		p.command = call.Name
	}
	if s.work.Level == lang.SMoL && !slices.Contains([]string{"alpha", "apply", "named"}, call.Name) {
		p.items, p.fault = call.Program().Parse(s.work.Config().Store)
		return p
	}
	if call.Name == "beliefs" && len(call.Args) > 1 {
		p.fault = asking.OnlyOneExpression(call.Name, call.Args[1].Span)
		return p
	}
	terms, fault := parseArguments(call, s.work.Level)
	if fault != nil {
		p.fault = fault
		return p
	}
	p.items, p.others = terms[:1], terms[1:]
	return p
}

// parseArguments returns a term for each expression, and a name and a value for each substitution.
func parseArguments(call script.Call, level lang.Level) (terms []*lang.Term, fault *lang.Error) {
	for i, e := range call.Args {
		var term, name *lang.Term
		switch {
		case call.Name == "named":
			term, fault = e.ParseNameless(level)
		case call.Name == "apply" && i > 0:
			term, name, fault = e.ParseSubstitution(level)
			terms = append(terms, name)
		default:
			term, fault = e.Parse(level)
		}
		if fault != nil {
			return nil, fault
		}
		terms = append(terms, term)
	}
	return terms, nil
}
