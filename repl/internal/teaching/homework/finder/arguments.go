package finder

import (
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/racket"
	"github.com/wae/wae/repl/internal/reading/script"
)

// Where an argument is written. One that the file's own code passes never keeps a test from being judged.
const inTest, inCode = false, true

// takeArgument adds to s what an argument beside the program means for it.
func (r *resolver) takeArgument(s *Subject, argument racket.Datum, isInCode bool) Reason {
	definitions, areDefinitions := r.definitions(argument)
	switch d := r.resolve(argument); {
	case areDefinitions:
		s.Definitions = append(s.Definitions, definitions...)
	case isFlag(d):
		s.Options = true
	case isInCode, len(argument.Items) <= 1 && namesGlobals(argument.Name()):
		r.takeEnvironment(s, argument)
	case isCollection(d) && len(d.Items) > 1 && hasStem(r.resolve(d.Items[1]).Head(), "fun", "fd", "def"):
		return builtDeffuns
	default:
		return environment
	}
	return ""
}

// takeEnvironment adds to s the names that an argument may bind.
func (r *resolver) takeEnvironment(s *Subject, argument racket.Datum) {
	s.Around.Given = true
	s.Around.sources = append(s.Around.sources, argument.Name())
	isElsewhere := func(name string) bool {
		return r.values[name] == nil && r.functions[name] == nil && r.variants[name] == nil && !isLiteral(name) && !namesNothing(name)
	}
	var visit func(d racket.Datum, isOutermost bool)
	visit = func(d racket.Datum, isOutermost bool) {
		r.fuel--
		d = r.resolve(d)
		switch name := d.Name(); {
		case r.fuel <= 0, r.unsettled[name]:
			s.Around.unknown = true
		case len(d.Items) <= 1 && name != "":
			s.Around.unknown = s.Around.unknown || isElsewhere(name) && (isOutermost || hasStem(name, "env") || namesGlobals(name))
		case d.Kind == racket.List && len(d.Items) > 0:
			for _, item := range d.Items[1:] {
				visit(item, false)
			}
		}
	}
	fuel := r.fuel
	visit(argument, true)
	r.fuel = fuel // A long environment says nothing against the rest of the test.
}

func isFlag(d racket.Datum) bool {
	return d.Is("#t", "#f", "#true", "#false", "true", "false") || d.Kind == racket.Quoted && d.Items[0].Kind == racket.Atom
}

func namesGlobals(name string) bool {
	return hasStem(name, "top", "global", "init", "base", "default", "std", "prim", "prelude", "builtin")
}

func namesNothing(name string) bool { return hasStem(name, "mt", "empty", "null", "nil") }

// isEmpty reports whether d is an empty list, environment, store or continuation.
func (r *resolver) isEmpty(argument racket.Datum) bool {
	switch d := r.resolve(argument); {
	case r.unsettled[d.Word()]:
		return false
	case d.Kind == racket.Atom:
		return namesNothing(d.Word()) || d.Is("identity", "values")
	case d.Kind == racket.String:
		return slices.Contains([]string{"", "{}", "()"}, strings.Join(strings.Fields(d.Contents().Text()), ""))
	case d.Kind == racket.Quoted:
		return d.Items[0].Kind == racket.List && len(d.Items[0].Items) == 0
	case isLambda(d):
		parameters := d.Items[1].Items
		return len(d.Items) == 3 && len(parameters) == 1 && parameters[0].Name() == d.Items[2].Word()
	case d.Head() != "" && len(d.Items) == 1:
		return r.functions[d.Head()] == nil && (r.variants[d.Head()] != nil || !namesGlobals(d.Head())) || namesNothing(d.Head())
	default:
		r.fuel--
		return r.fuel > 0 && (d.Head() == "box" || hasWord(d.Head(), "hash")) && len(d.Items) == 2 && r.isEmpty(d.Items[1])
	}
}

func isCollection(d racket.Datum) bool {
	return d.HasHead("list", "cons", "append", "map")
}

// definitions returns the texts of the deffuns that d gives, if it gives nothing else.
func (r *resolver) definitions(d racket.Datum) (texts []lang.Span, ok bool) {
	if r.isEmpty(d) {
		return nil, true
	}
	d = r.resolve(d)
	var parts []racket.Datum
	r.fuel--
	switch {
	case r.fuel <= 0:
		return nil, false
	case d.Kind == racket.String || d.Kind == racket.Quoted:
		if text, ok := r.text(d); ok {
			return splitDefinitions(text)
		}
		return nil, false
	case d.Head() == "map" && len(d.Items) == 3 && r.roleOf(d.Items[1].Word()) == parser:
		parts = d.Items[2:]
	case isCollection(d), len(d.Items) == 2 && r.preparesProgram(d.Head()):
		parts = d.Items[1:]
	case d.Head() != "" && len(d.Items) == 4:
		text, ok := r.builtDefinition(d.Items[1], d.Items[2], d.Items[3])
		return []lang.Span{text}, ok && hasStem(d.Head(), "fun", "fd", "def")
	}
	for _, part := range parts {
		more, ok := r.definitions(part)
		if !ok {
			return nil, false
		}
		texts = append(texts, more...)
	}
	return texts, parts != nil
}

// splitDefinitions returns the deffuns of a text, which may be in one list.
func splitDefinitions(text lang.Span) (texts []lang.Span, ok bool) {
	data, err := racket.ReadAll(text)
	for _, d := range data {
		definitions := d.Items
		if d.Head() != "" || d.Kind != racket.List {
			definitions = []racket.Datum{d}
		}
		for _, definition := range definitions {
			if !script.IsDefinition(definition.Head()) {
				return nil, false
			}
			texts = append(texts, definition.Span)
		}
	}
	return texts, err == nil
}

// builtDefinition reads the arguments of (fundef 'f '(x y) (parse 'BODY)).
func (r *resolver) builtDefinition(name, parameters, body racket.Datum) (lang.Span, bool) {
	if name.Kind != racket.Quoted || len(body.Items) != 2 || r.roleOf(body.Head()) != parser {
		return lang.Span{}, false
	}
	names := []racket.Datum{name, parameters}
	if parameters.Head() == "list" {
		names = append(names[:1], parameters.Items[1:]...)
	}
	var header []string
	for _, quoted := range names {
		if quoted.Kind != racket.Quoted {
			return lang.Span{}, false
		}
		eachAtom(quoted, func(name string) { header = append(header, name) })
	}
	text, ok := r.text(r.resolve(body.Items[1]))
	return lang.NewSource("definition", "{deffun {"+strings.Join(header, " ")+"} "+text.Text()+"\n}"), ok
}
