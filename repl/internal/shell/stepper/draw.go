package stepper

import (
	"fmt"
	"slices"
	"strings"

	"github.com/dustin/go-humanize"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/repl/internal/text/words"
	"github.com/wae/wae/trace"
)

func (s *stepper) lookingKeys() string {
	toggle := "fold"
	if s.printer.Fold {
		toggle = "unfold"
	}
	return "↑ ↓ PgUp PgDn scroll  f " + toggle + " functions  c by " + s.otherBy().String()
}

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
	p.Folder = s.printer.Folder
	top := []trace.Line{s.title(), nil}
	bottom := slices.Concat([]trace.Line{nil}, s.outlook(p), []trace.Line{nil}, p.Wrap(nil, s.movingKeys(), styled.Grey), p.Wrap(nil, s.lookingKeys(), styled.Grey))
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

// picture draws the environments and the store in at most so many rows, under a blank one.
func (s *stepper) picture(p trace.Printer, height int) []trace.Line {
	if rows := p.DiagramAhead(s.present(), s.config).Draw(p.Width, height-1); rows != nil {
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
	if s.printer.By == trace.ByCall {
		settings += ", by call"
	}
	place := "step " + humanize.Comma(int64(s.at))
	if len(s.items) > 1 {
		place += fmt.Sprintf(" of part %d of %d", s.place+1, len(s.items))
	}
	title := trace.Line{}.Add(place, styled.Bold).Add("  "+settings, styled.Grey)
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
func (s *stepper) lines(p trace.Printer, line *trace.Stride) []trace.Line {
	if line.Number > 0 {
		return p.Stride(line, s.config)
	}
	const label = "start    "
	p.Width = max(p.Width-len(label), 1)
	lines, margin := p.Stride(line, s.config), styled.Text(label, styled.Grey)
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
		for _, row := range styled.Fold(line, p.Width) {
			rows = append(rows, row)
			if !s.printer.Color && slices.ContainsFunc(row, isRedex) {
				rows = append(rows, carets(row))
			}
		}
	}
	return rows
}

// history returns, in grey, as many whole steps from before the present one as fit in room.
func (s *stepper) history(p trace.Printer, room int) []trace.Line {
	var rows []trace.Line
	for number := s.at - 1; s.line(number) != nil && len(rows) < room; number-- {
		var more []trace.Line
		for _, line := range s.lines(p, s.line(number)) {
			more = append(more, styled.Fold(styled.Text(line.String(), styled.Grey), p.Width)...)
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
	if next := s.upcoming(); next != nil {
		prefix := styled.Text("next: ", styled.Grey)
		if next.Rule() != 0 {
			prefix = prefix.Add("["+next.Rule().String()+"] ", styled.Bold)
		}
		return p.Wrap(prefix, p.StrideExplanation(next, s.config), styled.Normal)
	}
	err := s.run.Finish().Err
	if err == nil && s.hasNextItem() {
		return p.Wrap(styled.Text("next: ", styled.Grey), "the program goes on with "+words.Shorten(s.items[s.place+1].Term.String(), 48), styled.Normal)
	}
	if err == nil {
		return p.Wrap(styled.Text("done: ", styled.Grey), "this is a value", styled.Bold)
	}
	lines := p.Error(err)
	if (err.Kind == lang.ErrLoop || err.Kind == lang.ErrLimit) && s.present().Last.Number > s.at {
		lines = append(lines, p.Wrap(nil, "the numbers in this message count hidden steps too", styled.Grey)...)
	}
	return lines
}
