package browser

import (
	"errors"
	"io"
	"maps"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/script"
	"github.com/wae/wae/trace"
)

// A program is an expression of the editor's text, with what the text before it has set and defined.
type program struct {
	setup
	at      lang.Span
	term    *lang.Term // nil if there is a fault
	fault   *lang.Error
	written settings     // by the text's own commands
	command string       // that it is given to, if that is a view
	others  []*lang.Term // the rest of that command's arguments
	width   int
	compact bool
}

func (p program) printer() trace.Printer {
	const mostSteps, mostLines = 1000, 500
	return trace.Printer{Width: p.width, Show: mostSteps, Lines: mostLines, Fold: p.fold, Decimal: true}
}

// A source is the editor's text, read as a script. Nothing in it has been run.
type source struct {
	subject
	whole    lang.Span
	programs []program
	defines  []definition
	faults   []*lang.Error
	notes    []*lang.Error // on what the page passes over

	written     settings
	definitions map[string]*lang.Term
	shared      bool // a program holds definitions, which therefore must not change
}

type definition struct {
	name lang.Span
	body *lang.Term
}

const sourceName = "program"

func newSource(s subject) *source {
	return &source{subject: s, whole: lang.NewSource(sourceName, s.Text), definitions: map[string]*lang.Term{}}
}

func read(s subject) *source {
	src := newSource(s)
	for rest, ok := src.whole, true; ok; {
		rest, ok = src.readItem(rest)
	}
	return src
}

// readItem takes in the first item of text. It reports false at the end, or at a fault that leaves the rest unreadable.
func (s *source) readItem(text lang.Span) (rest lang.Span, ok bool) {
	item, rest, err := script.Read(text, signature)
	if err == io.EOF {
		return rest, false
	} else if err != nil {
		start, _ := lang.SkipSpace(text)
		s.add(program{at: start, fault: err.(*lang.Error)}, settings{})
		return rest, false
	}
	switch item := item.(type) {
	case script.Expression:
		term, fault := item.Parse(s.level())
		s.add(program{at: item.Span, term: term, fault: fault}, settings{})
	case script.Define:
		s.define(item)
	case script.Call:
		s.call(item)
	case script.Test:
		s.notes = append(s.notes, &lang.Error{Span: item.Span, Message: "the page does not run tests", Hint: "wae test runs them, in a terminal"})
	}
	return rest, true
}

func (s *source) level() lang.Level { return s.Settings.over(s.written).setup().level }

// inForce returns what a program at this point of the text runs under.
func (s *source) inForce(written settings) setup {
	resolved := s.Settings.over(written).setup()
	resolved.config.Definitions, s.shared = s.definitions, true
	return resolved
}

// add lists a program, for which alone the text may have settings.
func (s *source) add(p program, own settings) {
	p.written, p.width, p.compact = own.over(s.written), s.Width, s.Compact
	p.fault = reworded(p.fault, s.Compact)
	p.setup = s.inForce(p.written)
	if s.programs = append(s.programs, p); p.fault != nil {
		s.faults = append(s.faults, p.fault)
	}
}

func (s *source) define(d script.Define) {
	name, body, fault := d.Parts(s.level())
	if fault != nil {
		s.faults = append(s.faults, fault)
		return
	}
	if s.shared {
		s.definitions, s.shared = maps.Clone(s.definitions), false
	}
	s.definitions[name] = body
	at := d.Items[1]
	if at.IsList() {
		at = at.Items[0]
	}
	s.defines = append(s.defines, definition{at.Span, body})
}

// chosen returns the index of the program that is asked about, or -1 if there is none.
func (s *source) chosen() int { return min(max(s.Program, 0), len(s.programs)-1) }

// isStacked reports whether the chosen program and another are bare terms on neighbouring lines, like a reduction without its signs.
func (s *source) isStacked() bool {
	follows := func(i int) bool {
		if i < 1 || i >= len(s.programs) {
			return false
		}
		above, below := s.programs[i-1].at, s.programs[i].at
		if above.End > below.Start || strings.HasPrefix(above.Text(), ":") || strings.HasPrefix(below.Text(), ":") {
			return false
		}
		return strings.Trim(s.whole.Source.Text()[above.End:below.Start], " \t\r") == "\n"
	}
	return follows(s.chosen()) || follows(s.chosen()+1)
}

func (s subject) runnable() (program, error) {
	src := read(s)
	if src.chosen() < 0 {
		return program{}, errors.New("there is no program")
	}
	p := src.programs[src.chosen()]
	if p.fault != nil {
		return p, p.fault
	}
	return p, nil
}
