package repl

import (
	"context"
	"fmt"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/trace"
)

// A definition is a define as it was written, so that :save keeps its layout and comments.
type definition struct {
	name  string
	form  lang.Datum
	level lang.Level
}

type defineForm lang.Datum

func (f defineForm) perform(_ context.Context, s *Session, sc *script) {
	d := lang.Datum(f)
	name, ok := definedName(d, s.level)
	if !ok {
		s.reject(d.String(), &lang.Error{Kind: lang.ErrSyntax, Span: d.Span, Message: "bad `define' syntax in " + d.String(), Hint: adviseOnDefine(d)})
		return
	}
	body := s.parse(expression{Datum: d.Items[2]})
	if body == nil {
		return
	}
	written := definition{name, d, s.level}
	if s.definitions[name] == nil {
		s.written = append(s.written, written)
		s.confirm(sc, "defined "+name)
	} else {
		s.written[slices.IndexFunc(s.written, func(d definition) bool { return d.name == name })] = written
		s.confirm(sc, "redefined "+name)
	}
	s.definitions[name], sc.defined = body, append(sc.defined, name)
}

func definedName(d lang.Datum, level lang.Level) (string, bool) {
	if len(d.Items) != 3 {
		return "", false
	}
	id, err := lang.Parse(d.Items[1], level)
	if err != nil {
		return "", false
	}
	return id.Name(), id.Kind() == lang.Id
}

func adviseOnDefine(d lang.Datum) string {
	if len(d.Items) == 3 && len(d.Items[1].Items) == 2 && d.Items[1].Head() != "" {
		return fmt.Sprintf("a function is written with fun: {define %.30s {fun {%.30s} …}}", d.Items[1].Head(), d.Items[1].Items[1].String())
	}
	return "the shape is {define id E}, as in {define double {fun {x} {* 2 x}}}"
}

// reviewDefinitions warns of names that are missing, and of definitions that
// can only loop. It waits for the end of a script, so that their order is free.
func (s *Session) reviewDefinitions(ctx context.Context, names []string) {
	seen := map[string]bool{}
	for _, name := range names {
		body := s.definitions[name]
		if seen[name] || body == nil || ctx.Err() != nil {
			continue
		}
		seen[name] = true
		for _, unbound := range s.config().Unbound(body, mostWarnings) {
			unbound.Message = fmt.Sprintf("%s uses %s, which nothing defines yet", name, unbound.Span.Text())
			s.warn(unbound)
		}
		s.warnOfLoop(ctx, name)
	}
}

// warnOfLoop looks for a definition whose value is needed in order to find that very value.
func (s *Session) warnOfLoop(ctx context.Context, name string) {
	const enough = 200
	c := s.config()
	c.MaxSteps = enough
	for step := range c.Start(ctx, s.definitions[name]).Steps() {
		if step.Rule != lang.RuleDef {
			continue
		}
		if use := step.Before.Redex(lang.MaxPrinted); use.Name() == name {
			s.warn(&lang.Error{Kind: lang.ErrLoop, Span: use.Span(),
				Message: fmt.Sprintf("%s can only loop: under %s, finding its value needs its own value", name, s.mode),
				Hint:    "define names an expression, it does not assign; a recursion goes inside a fun"})
			return
		}
	}
}

func (s *Session) listDefinitions(ctx context.Context, _ call) {
	if len(s.written) == 0 {
		s.say("nothing is defined yet; try {define double {fun {x} {* 2 x}}}", grey)
		return
	}
	var lines []trace.Line
	for _, d := range s.written {
		p, body := s.printer(), s.definitions[d.name]
		head := plain("{define ").Add(d.name, bold)
		term := trace.Printer{}.Term(head.Add(" ", trace.Style{}), body)
		if p.Width > 0 && term[0].Width() >= p.Width {
			p.Width = max(p.Width-len("}"), 1)
			term = append([]trace.Line{head}, p.Term(plain("  "), body)...)
		}
		term[len(term)-1] = term[len(term)-1].Add("}", trace.Style{})
		lines = append(lines, term...)
	}
	s.showLong(ctx, slices.Values(lines))
}
