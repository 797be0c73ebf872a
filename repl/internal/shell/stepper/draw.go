package stepper

import (
	"fmt"
	"slices"
	"strings"

	"github.com/dustin/go-humanize"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

const lookingKeys = "↑ ↓ PgUp PgDn scroll  f "

func (s *stepper) movingKeys() string {
	stop := lang.RuleSubst
	if s.config.Model != lang.ModelSubst {
		stop = lang.RuleBind
	}
	return "→ next  ← back  Home  End  o over  s next " + stop.String() + "  5→ five steps  q quit"
}

func (s *stepper) draw() {
	width, height := s.screen.Size()
	p := trace.Printer{Width: width, Lines: height, Decimal: s.printer.Decimal, Audience: s.printer.Audience}
	toggle := "fold functions"
	if s.folded {
		p.Folder, toggle = s.folder, "unfold functions"
	}
	top := []trace.Line{s.title(), nil}
	bottom := slices.Concat([]trace.Line{nil}, s.outlook(p), []trace.Line{nil}, p.Wrap(nil, s.movingKeys(), styled.Grey), p.Wrap(nil, lookingKeys+toggle, styled.Grey))
	const fewestRows = 3
	if height-len(top)-len(bottom) < fewestRows {
		top, bottom = top[:1], s.outlook(p)[:1]
	}
	room := max(height-len(top)-len(bottom), 1)
	rows := s.term(p)
	picture := s.picture(p, room-min(len(rows), max(room/3, fewestRows)))
	room -= len(picture)
	term := s.window.view(rows, room)
	s.screen.Draw(slices.Concat(top, s.history(p, room-len(term)), term, picture, bottom))
}

// picture draws the environments in at most so many rows, under a blank one.
func (s *stepper) picture(p trace.Printer, height int) []trace.Line {
	if s.config.Model == lang.ModelSubst {
		return nil
	}
	if rows := p.Picture(s.present().After, s.present().Number).Draw(p.Width, height-1); rows != nil {
		return append([]trace.Line{nil}, rows...)
	}
	return nil
}

func (s *stepper) title() trace.Line {
	settings := s.config.Mode.String()
	if s.config.Model != lang.ModelSubst {
		settings += ", " + s.config.Model.String()
	} else if s.config.Subst != lang.Safe {
		settings += ", " + s.config.Subst.String()
	}
	title := trace.Line{}.Add("step "+humanize.Comma(int64(s.taken())), styled.Bold).Add("  "+settings, styled.Grey)
	switch {
	case s.notice != "":
		return title.Add("  "+s.notice, trace.Style{Hue: trace.Orange, Bold: true})
	case s.count > 0:
		return title.Add(fmt.Sprintf("  %d times…", s.count), trace.Style{Hue: trace.Blue})
	}
	return title
}

func isRedex(piece trace.Piece) bool { return piece.Style.Underline }

// lines lays out the term after a step.
func (s *stepper) lines(p trace.Printer, m moment) []trace.Line {
	if m.Rule != 0 {
		return p.Steps(m.Step, s.settled(m).Step, s.config)
	}
	const label = "start    "
	p.Width = max(p.Width-len(label), 1)
	lines, margin := p.Steps(m.Step, s.settled(m).Step, s.config), styled.Text(label, styled.Grey)
	for i := range lines {
		lines[i], margin = slices.Concat(margin, lines[i]), styled.Spaces(len(label))
	}
	return lines
}

// term returns the rows of the present term, and of the functions that it names.
func (s *stepper) term(p trace.Printer) []trace.Line {
	var rows []trace.Line
	lines := s.lines(p, s.present())
	for _, line := range append(lines, p.Where(lines, nil)...) {
		for _, row := range line.Fold(p.Width) {
			if rows = append(rows, row); !s.printer.Color && slices.ContainsFunc(row, isRedex) {
				rows = append(rows, carets(row))
			}
		}
	}
	return rows
}

// history returns, in grey, as many whole steps from before the present one as fit in room.
func (s *stepper) history(p trace.Printer, room int) []trace.Line {
	var rows []trace.Line
	for m, ok := s.earlier(s.present()); ok && len(rows) < room; m, ok = s.earlier(m) {
		var more []trace.Line
		for _, line := range s.lines(p, m) {
			more = append(more, styled.Text(line.String(), styled.Grey).Fold(p.Width)...)
		}
		if len(more)+len(rows) > room {
			break
		}
		rows = append(more, rows...)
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

// outlook says what the next step will do, or how the run ended.
func (s *stepper) outlook(p trace.Printer) []trace.Line {
	if step, ok := s.upcoming(); ok {
		return p.Wrap(trace.Line{}.Add("next: ", styled.Grey).Add("["+step.Rule.String()+"] ", styled.Bold), p.Explanation(step.Step, s.config), trace.Style{})
	}
	if err := s.run.Finish().Err; err != nil {
		return p.Error(err)
	}
	return p.Wrap(trace.Line{}.Add("done: ", styled.Grey), "this is a value", styled.Bold)
}
