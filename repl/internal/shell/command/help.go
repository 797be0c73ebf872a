package command

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/script"
	"github.com/wae/wae/repl/internal/shell/report"
	"github.com/wae/wae/repl/internal/teaching/help"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/repl/internal/text/words"
	"github.com/wae/wae/trace"
)

func init() {
	register(
		command{name: "help", aliases: []string{"h", "?"}, usage: "[TOPIC]", summary: "explain a command, a form or a term of art", example: ":help capture",
			group: basics, place: 100, word: script.WholeLine, choices: helpWords, run: giveHelp},
		command{name: "quit", aliases: []string{"q", "exit"}, summary: "leave (so does Ctrl-D)", example: ":quit",
			group: basics, place: 110, run: func(_ context.Context, c call) { c.runner.Quit = true }},
	)
}

func giveHelp(_ context.Context, c call) {
	c.runner.KeepReduction()
	printHelp(c, c.Word)
}

func helpWords() []string {
	names := append(commandNames(), "commands")
	for _, topic := range help.Topics() {
		names = append(names, topic.Names[0])
	}
	slices.Sort(names)
	return slices.Compact(names)
}

func printHelp(c call, subject lang.Span) {
	p := c.out.Printer()
	if p.Width == 0 || p.Width > 80 {
		p.Width = 80
	}
	word := strings.Join(strings.Fields(strings.ToLower(strings.TrimPrefix(subject.Text(), ":"))), "-")
	topic, isTopic := help.Find(word)
	var rows []trace.Line
	switch named := find(word); {
	case word == "":
		rows = overview(p)
	case word == "commands":
		for g := basics; g <= keeping; g++ {
			rows = slices.Concat(rows, []trace.Line{styled.Text(g.String(), styled.Bold)}, listCommands(p, g))
		}
		rows = append(rows, styled.Text("[E] left out means the last expression.", styled.Grey))
	case named != nil:
		if isTopic {
			rows = append(topic.Lines(p), nil)
		}
		if rows = append(rows, named.row(p)...); !slices.Contains(topic.Try, named.example) && named.usage != "" {
			rows = append(rows, p.Wrap(styled.Plain("  for example, "), named.example, styled.Blue)...)
		}
		if named.alone != "" || strings.Contains(named.usage, "[E]") {
			rows = append(rows, p.Wrap(styled.Plain("  "), cmp.Or(named.alone, "Without E, it takes the last expression."), styled.Grey)...)
		}
	case isTopic:
		rows = topic.Lines(p)
	default:
		c.out.Error(report.Fault(subject, "there is no help on that", words.Suggest(word, helpWords(), ":help ", ":help lists the topics")))
		return
	}
	c.out.Print(rows...)
}

func (c *command) row(p trace.Printer) []trace.Line {
	const column = len(":explain [on|off|E]  ")
	return p.Wrap(styled.Text("  :"+c.name, styled.Blue).Add(fmt.Sprintf(" %-*s", column-len(c.name)-2, c.usage), styled.Normal), c.summary, styled.Normal)
}

func listCommands(p trace.Printer, g group) (rows []trace.Line) {
	for _, c := range all() {
		if c.group == g {
			rows = append(rows, c.row(p)...)
		}
	}
	return rows
}

// overview fits a window of 24 rows, so it only names the less common commands.
func overview(p trace.Printer) []trace.Line {
	rows := slices.Concat(p.Wrap(nil, "Type an expression, such as {with {x {+ 4 2}} {* x x}}, or a command:", styled.Normal), listCommands(p, basics))
	list := func(title string, names []string) {
		rows = append(rows, p.Wrap(styled.Text(fmt.Sprintf("%-14s", title), styled.Bold), strings.Join(names, " "), styled.Normal)...)
	}
	for g := substitution; g <= keeping; g++ {
		var names []string
		for _, c := range all() {
			if c.group == g {
				names = append(names, ":"+c.name)
			}
		}
		list(g.String(), names)
	}
	topics := []string{"commands"}
	for _, topic := range help.Topics() {
		if !topic.IsMinor {
			topics = append(topics, topic.Names[0])
		}
	}
	list("Help topics", topics)
	return rows
}
