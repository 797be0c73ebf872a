package stepper

import (
	"fmt"
	"slices"
	"strings"

	"github.com/dustin/go-humanize"
	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/styled"
	"github.com/wae/wae/trace"
)

const keys = "→ next  ← back  Home  End  o over  s next subst  5→ five steps  q quit"

func (s *stepper) draw() {
	width, height := s.screen.Size()
	p := trace.Printer{Width: width}
	top := []trace.Line{s.title(), nil}
	bottom := slices.Concat([]trace.Line{nil}, s.outlook(p), []trace.Line{nil}, p.Wrap(nil, keys, styled.Grey))
	const fewestRows = 3
	if height-len(top)-len(bottom) < fewestRows {
		top, bottom = top[:1], s.outlook(p)[:1]
	}
	s.screen.Draw(slices.Concat(top, window(s.term(p), max(height-len(top)-len(bottom), 1)), bottom))
}

func (s *stepper) title() trace.Line {
	settings := s.config.Mode.String()
	if s.config.Subst != lang.Safe {
		settings += ", " + s.config.Subst.String()
	}
	title := trace.Line{}.Add("step "+humanize.Comma(int64(s.at)), styled.Bold).Add("  "+settings, styled.Grey)
	switch {
	case s.notice != "":
		return title.Add("  "+s.notice, trace.Style{Hue: trace.Orange, Bold: true})
	case s.count > 0:
		return title.Add(fmt.Sprintf("  %d times…", s.count), trace.Style{Hue: trace.Blue})
	}
	return title
}

func isRedex(piece trace.Piece) bool { return piece.Style.Underline }

func (s *stepper) term(p trace.Printer) []trace.Line {
	var lines, rows []trace.Line
	if step, ok := s.last(); ok {
		lines = p.Step(step, s.config)
	} else {
		lines = p.Term(trace.Line{}.Add("start    ", styled.Grey), s.start.Excerpt(lang.MaxPrinted))
	}
	for _, line := range lines {
		for _, row := range line.Fold(p.Width) {
			if rows = append(rows, row); !s.color && slices.ContainsFunc(row, isRedex) {
				rows = append(rows, carets(row))
			}
		}
	}
	return rows
}

// carets stands in for underlining where there is no colour.
func carets(row trace.Line) trace.Line {
	var marks strings.Builder
	for _, piece := range row {
		mark := " "
		if isRedex(piece) {
			mark = "^"
		}
		marks.WriteString(strings.Repeat(mark, trace.Line{piece}.Width()))
	}
	return trace.Line{{Text: strings.TrimRight(marks.String(), " ")}}
}

// window returns at most height rows, among them the start of the redex.
func window(rows []trace.Line, height int) []trace.Line {
	if len(rows) <= height {
		return rows
	}
	redex := slices.IndexFunc(rows, func(row trace.Line) bool { return slices.ContainsFunc(row, isRedex) })
	first := max(min(redex-height/3, len(rows)-height), 0)
	shown := slices.Clone(rows[first : first+height])
	hidden := func(count int, where string) trace.Line {
		return trace.Line{}.Add("… "+english.Plural(count, "line", "")+" "+where, styled.Grey)
	}
	if first > 0 && redex > first {
		shown[0] = hidden(first+1, "above")
	}
	if below := len(rows) - first - height; below > 0 && redex < first+height-1 {
		shown[height-1] = hidden(below+1, "below")
	}
	return shown
}

// outlook says what the next step will do, or how the run ended.
func (s *stepper) outlook(p trace.Printer) []trace.Line {
	if step, ok := s.upcoming(); ok {
		return p.Wrap(trace.Line{}.Add("next: ", styled.Grey).Add("["+step.Rule.String()+"] ", styled.Bold), trace.Explain(step, s.config), trace.Style{})
	}
	if err := s.run.Finish().Err; err != nil {
		return p.Error(err)
	}
	return p.Wrap(trace.Line{}.Add("done: ", styled.Grey), "this is a value", styled.Bold)
}
