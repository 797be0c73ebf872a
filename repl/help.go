package repl

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/wae/wae/repl/internal/help"
	"github.com/wae/wae/trace"
)

func helpWords() []string {
	words := append(commandNames(), "commands")
	for _, topic := range help.Topics() {
		words = append(words, topic.Names[0])
	}
	slices.Sort(words)
	return slices.Compact(words)
}

func (s *Session) help(_ context.Context, c call) {
	p := s.printer()
	if p.Width == 0 || p.Width > 80 {
		p.Width = 80
	}
	word := strings.Join(strings.Fields(strings.ToLower(strings.TrimPrefix(c.word.Text(), ":"))), "-")
	topic, isTopic := help.Find(word)
	var lines []trace.Line
	switch command := findCommand(word); {
	case word == "":
		lines = overview(p)
	case word == "commands":
		for g := basics; g <= keeping; g++ {
			lines = slices.Concat(lines, []trace.Line{styled(g.String(), bold)}, listCommands(p, g))
		}
		lines = append(lines, styled("[E] left out means the last expression.", grey))
	case command != nil:
		if isTopic {
			lines = append(topic.Lines(p), nil)
		}
		if lines = append(lines, command.row(p)...); !slices.Contains(topic.Try, command.example) && command.usage != "" {
			lines = append(lines, p.Wrap(plain("  for example, "), command.example, blue)...)
		}
		if strings.Contains(command.usage, "[E]") {
			lines = append(lines, p.Wrap(plain("  "), command.withoutExpression(), grey)...)
		}
	case isTopic:
		lines = topic.Lines(p)
	default:
		s.object(c.word, "there is no help on that", suggest(word, helpWords(), ":help ", ":help lists the topics"))
		return
	}
	s.show(lines...)
}

func (c *command) withoutExpression() string {
	switch {
	case c.setting:
		return "With E, it runs just that in the mode; without, it switches the mode."
	case c.name == "quiz":
		return "Without E, it makes up a problem."
	}
	return "Without E, it takes the last expression."
}

func (c *command) row(p trace.Printer) []trace.Line {
	const column = len(":explain [on|off|E]  ")
	return p.Wrap(styled("  :"+c.name, blue).Add(fmt.Sprintf(" %-*s", column-len(c.name)-2, c.usage), trace.Style{}), c.summary, trace.Style{})
}

func listCommands(p trace.Printer, g group) (lines []trace.Line) {
	for _, c := range commands {
		if c.group == g {
			lines = append(lines, c.row(p)...)
		}
	}
	return lines
}

// overview fits a window of 24 rows, so it only names the less common commands.
func overview(p trace.Printer) []trace.Line {
	lines := slices.Concat(p.Wrap(nil, "Type an expression, such as {with {x {+ 4 2}} {* x x}}, or a command:", trace.Style{}), listCommands(p, basics))
	list := func(title string, words []string) {
		lines = append(lines, p.Wrap(styled(fmt.Sprintf("%-14s", title), bold), strings.Join(words, " "), trace.Style{})...)
	}
	for g := substitution; g <= keeping; g++ {
		var names []string
		for _, c := range commands {
			if c.group == g {
				names = append(names, ":"+c.name)
			}
		}
		list(g.String(), names)
	}
	topics := []string{"commands"}
	for _, topic := range help.Topics() {
		topics = append(topics, topic.Names[0])
	}
	list("Help topics", topics)
	return lines
}
