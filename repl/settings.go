package repl

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/view"
	"github.com/wae/wae/trace"
)

var modeSummaries = map[lang.Mode]string{
	lang.Eager: "evaluate a named expression, then substitute it",
	lang.Lazy:  "substitute a named expression as it is",
	lang.Need:  "as lazy, but the copies share their work",
}

// toggle flips or sets a switch, and reports false if the call has an expression instead.
func toggle(c call, setting *bool) bool {
	switch {
	case c.args == nil:
		*setting = !*setting
	case c.args[0].Symbol() == "on", c.args[0].Symbol() == "off":
		*setting = c.args[0].Symbol() == "on"
	default:
		return false
	}
	return true
}

// evaluateWith runs the call's expression with the settings changed for that alone.
func (s *Session) evaluateWith(ctx context.Context, c call, change func()) {
	if program := s.program(c); program != nil {
		defer func(before state) { s.state = before }(s.state)
		change()
		s.evaluate(ctx, program)
	}
}

func (s *Session) trace(ctx context.Context, c call) {
	switch {
	case !toggle(c, &s.tracing):
		s.evaluateWith(ctx, c, func() { s.tracing = true })
	case s.tracing:
		s.confirm(c.script, "tracing is on")
	default:
		s.confirm(c.script, "tracing is off")
	}
}

func (s *Session) explain(ctx context.Context, c call) {
	switch {
	case !toggle(c, &s.explaining):
		s.evaluateWith(ctx, c, func() { s.tracing, s.explaining = true, true })
	case !s.explaining:
		s.confirm(c.script, "explanations are off")
	case s.tracing:
		s.confirm(c.script, "explanations are on")
	default:
		s.confirm(c.script, "explanations are on; they stand under steps, so type :trace to see them")
	}
}

func inMode(mode lang.Mode) func(*Session, context.Context, call) {
	return func(s *Session, ctx context.Context, c call) {
		if c.args != nil {
			s.evaluateWith(ctx, c, func() { s.mode = mode })
			return
		}
		s.mode = mode
		s.confirm(c.script, mode.String()+": "+modeSummaries[mode])
	}
}

func names[T fmt.Stringer](choices []T) []string {
	var names []string
	for _, choice := range choices {
		names = append(names, choice.String())
	}
	return names
}

// unknown reports a word that is none of the choices.
func (s *Session) unknown(noun string, word lang.Span, choices []string) {
	s.object(word, fmt.Sprintf("there is no %s %s", noun, view.Shorten(word.Text(), 40)),
		suggest(word.Text(), choices, "", "choose "+english.WordSeries(choices, "or")))
}

func (s *Session) chooseSubst(_ context.Context, c call) {
	subst, ok := lang.SubstNamed(c.word.Text())
	switch {
	case c.word.Text() == "":
		s.show(view.Substs(s.printer(), s.subst)...)
	case !ok:
		s.unknown("definition of substitution", c.word, names(lang.Substs()))
	case subst == lang.Safe:
		s.subst = subst
		s.confirm(c.script, "substitution is the right one again")
	default:
		s.subst = subst
		s.confirm(c.script, fmt.Sprintf("%s: %s. This is a wrong definition; :subst safe ends it.", subst, view.Summary(subst)))
	}
}

func describeLevel(level lang.Level) string {
	forms := strings.Join(keywords(level)[2:], " ")
	if level == lang.Full {
		forms += " True False"
	}
	return forms
}

func (s *Session) chooseLevel(_ context.Context, c call) {
	switch i := slices.Index(names(lang.Levels()), c.word.Text()); {
	case c.word.Text() == "":
		var lines []trace.Line
		for _, level := range lang.Levels() {
			lines = append(lines, view.Choice(s.printer(), level.String(), level == s.level, len("flang  "), describeLevel(level))...)
		}
		s.show(lines...)
	case i < 0:
		s.unknown("level", c.word, names(lang.Levels()))
	default:
		s.level = lang.Levels()[i]
		s.confirm(c.script, fmt.Sprintf("the level is %s: %s", s.level, describeLevel(s.level)))
	}
}

func (s *Session) startAfresh(_ context.Context, c call) {
	forgotten := english.Plural(len(s.written), "definition", "")
	s.reset()
	s.confirm(c.script, "starting afresh: forgot "+forgotten+" and the settings")
}
