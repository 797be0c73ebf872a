package browser

import (
	"errors"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/script"
	"github.com/wae/wae/repl/internal/shell/vocabulary"
	"github.com/wae/wae/repl/internal/shell/workspace"
	"github.com/wae/wae/trace"
)

// A program is an expression of the editor's text, with what the text before it has set and defined.
type program struct {
	config  lang.Config
	level   lang.Level
	fold    bool
	by      trace.By
	at      lang.Span
	term    *lang.Term // nil if there is a fault
	fault   *lang.Error
	written settings     // by the text's own commands
	command string       // that it is given to, if that is a view
	others  []*lang.Term // the rest of that command's arguments
	subject subject      // that it is part of
}

func (p program) printer() trace.Printer {
	printer := p.subject.printer()
	printer.Fold, printer.By = p.fold, p.by
	return printer
}

// A source is the editor's text, read as a script. Nothing in it has been run.
type source struct {
	subject
	whole    lang.Span
	programs []program
	defines  []definition
	faults   []*lang.Error
	notes    []*lang.Error // on what the page passes over

	work    *workspace.Workspace
	fixed   workspace.Fixed
	written settings // by the text so far
}

type definition struct {
	name lang.Span
	body *lang.Term
}

const sourceName = "program"

// read goes on to the end of the text, or to a fault that leaves the rest unreadable.
func read(about subject) *source {
	s := &source{subject: about, whole: lang.NewSource(sourceName, about.Text)}
	s.work, s.fixed = about.Settings.start()
	for text := s.whole; ; {
		item, rest, err := script.ReadAt(s.work.Level, text, vocabulary.Signature)
		if fault, ok := err.(*lang.Error); ok {
			start, _ := lang.SkipSpace(text)
			s.add(program{at: start, fault: fault})
		}
		if err != nil {
			return s
		}
		s.take(item)
		text = rest
	}
}

// take obeys an item, or lists its program.
func (s *source) take(item script.Item) {
	effect, fault := vocabulary.Obey(s.work, item)
	if fault != nil {
		s.faults = append(s.faults, fault)
		return
	}
	switch effect := effect.(type) {
	case vocabulary.Defined:
		s.defines = append(s.defines, definition{item.(script.Define).NameSpan(), effect.Body})
	case vocabulary.Reset:
		s.written = settings{}
	case vocabulary.Chosen:
		s.choose(effect.Choice)
	case vocabulary.ChosenOnce:
		before, written := s.work.Settings, s.written
		s.choose(effect.Choice)
		s.list(item)
		s.work.Settings, s.written = before, written
	default:
		s.list(item)
	}
}

// choose makes a choice of the text's, unless a menu overrules it.
func (s *source) choose(choice workspace.Choice) {
	s.written.set(choice)
	s.work.Set(choice)
	s.fixed.Impose(&s.work.Settings)
}

func (s *source) list(item script.Item) {
	switch item := item.(type) {
	case script.Expression:
		term, fault := item.Parse(s.work.Level)
		s.add(program{at: item.Span, term: term, fault: fault})
	case script.Program:
		s.add(program{at: item.Span()})
	case script.Call:
		s.listCall(item)
	case script.Test:
		s.notes = append(s.notes, &lang.Error{Span: item.Span, Message: "the page does not run tests"})
	}
}

// add lists a program under what is now in force.
func (s *source) add(p program) {
	if s.work.Level == lang.SMoL || s.work.Belief != lang.NoBelief {
		p.term, p.fault = nil, &lang.Error{Kind: lang.ErrSyntax, Span: p.at, Message: "the page runs neither the level smol nor a belief", Hint: "wae in a terminal does"}
	}
	p.config, p.level, p.fold = s.work.Snapshot(), s.work.Level, s.work.Fold.Applies(true)
	p.by = s.work.By
	p.written, p.subject = s.written, s.subject
	s.programs, s.work.Last = append(s.programs, p), p.term
	if p.fault != nil {
		s.faults = append(s.faults, p.fault)
	}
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
		return p, p.fault.For(s.audience())
	}
	return p, nil
}
