package browser

import (
	"context"
	"errors"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/script"
	"github.com/wae/wae/repl/internal/shell/vocabulary"
	"github.com/wae/wae/repl/internal/shell/workspace"
)

// A source is the editor's text, read as a script.
type source struct {
	subject
	whole    lang.Span
	programs []program
	defines  []definition
	faults   []*lang.Error
	notes    []*lang.Error // on what the page passes over

	work     *workspace.Workspace
	fixed    workspace.Fixed
	hasSteps bool     // some line starts with the sign of a step
	written  settings // by the text so far
	toRun    int      // how many of the first programs are run, for the store that they leave
}

type definition struct {
	name lang.Span
	body *lang.Term
}

const sourceName = "program"

// read goes on to the end of the text, or to a fault that leaves the rest unreadable.
// It runs nothing, so the names that earlier programs of the level smol define have no values.
func read(about subject) *source { return readRunning(about, 0) }

func readRunning(about subject, toRun int) *source {
	s := &source{subject: about, whole: lang.NewSource(sourceName, about.Text), toRun: toRun}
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
		text = s.takeQuiz(item, rest)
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
		s.carryOut()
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
		s.add(program{at: item.Span, items: []*lang.Term{term}, fault: fault})
	case script.Program:
		items, fault := item.Parse(s.work.Config().Store)
		s.add(program{at: item.Span(), items: items, fault: fault})
		s.carryOut()
	case script.Call:
		s.listCall(item)
	case script.Steps:
		s.hasSteps = true
	case script.Test:
		s.notes = append(s.notes, &lang.Error{Span: item.Span, Message: "the page does not run tests"})
	}
}

// add lists a program under what is now in force.
func (s *source) add(p program) {
	if p.fault != nil {
		p.items, s.faults = nil, append(s.faults, p.fault)
	} else {
		p.term = p.items[len(p.items)-1]
	}
	p.config, p.belief, p.level = s.work.Snapshot(), s.work.Belief, s.work.Level
	p.fold, p.by = s.work.Fold.Applies(true), s.work.By
	p.written, p.subject = s.written, s.subject
	s.programs, s.work.Last = append(s.programs, p), p.term
}

// addAgain lists the last program for a view, under the settings now in force but from the store that it first met.
func (s *source) addAgain(call script.Call) {
	last := s.programs[len(s.programs)-1]
	s.add(program{at: call.At, items: last.items, command: call.Name})
	s.programs[len(s.programs)-1].config.Store = last.config.Store
}

// carryOut leaves the names and the store of the last program to the later ones. A view's program leaves nothing.
func (s *source) carryOut() {
	last := &s.programs[len(s.programs)-1]
	last.isCarriedOut = true
	switch {
	case last.level != lang.SMoL || last.fault != nil:
	case len(s.programs) > s.toRun:
		s.work.Definitions.Store = last.declared().Store
	default:
		for range s.work.Run(context.Background(), last.items) {
		}
	}
}

// chosen returns the index of the program that is asked about, or -1 if there is none.
func (s *source) chosen() int { return min(max(s.Program, 0), len(s.programs)-1) }

// isStacked reports whether the chosen program and another are bare terms on neighbouring lines, like a reduction without its signs.
func (s *source) isStacked() bool {
	follows := func(i int) bool {
		if i < 1 || i >= len(s.programs) || s.programs[i-1].fault != nil || s.programs[i].fault != nil {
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
	src := readRunning(s, s.Program)
	if src.chosen() < 0 {
		return program{}, errors.New("there is no program")
	}
	p := src.programs[src.chosen()]
	if s.Normal && p.fault == nil {
		p = p.inNormalOrder()
	}
	if p.fault != nil {
		return p, p.fault.For(s.audience())
	}
	return p, nil
}
