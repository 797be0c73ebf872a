package lang

import (
	"sort"
	"strings"
	"sync"
	"unicode/utf8"
)

// A Source is a named text: a file, or one entry at the prompt.
type Source struct {
	name, text string
	index      sync.Once
	milestones []milestone

	isRound bool    // it is read as the level SMoL reads
	twin    *Source // the same text, read in the other way
}

// At returns the same text, to be read as at the given level. Only at the level [SMoL] does [Read] take
// a quote mark, or what a trace prints for void and an address. Spans that come from the result read the same way.
func (s Span) At(level Level) Span {
	if s.Source != nil && s.Source.isRound != (level == SMoL) {
		s.Source = s.Source.twin
	}
	return s
}

func (s Span) isRound() bool { return s.Source != nil && s.Source.isRound }

// A milestone is a known position, so that locating an error does not scan
// the text from its start, even on a line of many megabytes.
type milestone struct{ offset, line, column int }

const milestoneGap = 2048

var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

// NewSource returns the span of the whole of text, with its line ends changed to LF.
func NewSource(name, text string) Span {
	if strings.Contains(text, "\r") {
		text = lineEnds.Replace(text)
	}
	source := &Source{name: name, text: text}
	source.twin = &Source{name: name, text: text, isRound: true, twin: source}
	return Span{source, 0, len(text)}
}

// Name is what errors call the source.
func (s *Source) Name() string { return s.name }

// Text is the whole text, which spans index.
func (s *Source) Text() string { return s.text }

// A Span is the bytes of a source from Start up to End. The zero Span is no place.
type Span struct {
	Source     *Source
	Start, End int
}

// Text returns what the span covers.
func (s Span) Text() string {
	if s.Source == nil {
		return ""
	}
	return s.Source.text[s.Start:s.End]
}

// Slice returns the span of s.Text()[from:to].
func (s Span) Slice(from, to int) Span { return Span{s.Source, s.Start + from, s.Start + to} }

// From returns the span of s.Text()[from:].
func (s Span) From(from int) Span { return Span{s.Source, s.Start + from, s.End} }

// Position returns where the span starts, counted in characters from 1.
func (s Span) Position() (line, column int) {
	source := s.Source
	if source == nil {
		return 0, 0
	}
	source.index.Do(func() {
		for m := (milestone{0, 1, 1}); ; {
			source.milestones = append(source.milestones, m)
			next := m.offset + milestoneGap
			for next < len(source.text) && !utf8.RuneStart(source.text[next]) {
				next++
			}
			if next >= len(source.text) {
				return
			}
			m = source.advance(m, next)
		}
	})
	after := sort.Search(len(source.milestones), func(i int) bool { return source.milestones[i].offset > s.Start })
	m := source.advance(source.milestones[after-1], s.Start)
	return m.line, m.column
}

func (s *Source) advance(m milestone, offset int) milestone {
	passed := s.text[m.offset:offset]
	if end := strings.LastIndexByte(passed, '\n'); end >= 0 {
		m.line += strings.Count(passed, "\n")
		m.column, passed = 1, passed[end+1:]
	}
	return milestone{offset, m.line, m.column + utf8.RuneCountInString(passed)}
}

// Contains reports whether inner lies within s.
func (s Span) Contains(inner Span) bool {
	return s.Source == inner.Source && s.Start <= inner.Start && inner.End <= s.End
}
