package command

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/shell/report"
	"github.com/wae/wae/repl/internal/shell/vocabulary"
	"github.com/wae/wae/repl/internal/teaching/help"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/repl/internal/text/words"
	"github.com/wae/wae/trace"
)

func giveHelp(_ context.Context, c call) {
	c.runner.KeepReduction()
	printHelp(c, c.Word)
}

func helpWords() []string {
	names := append(vocabulary.Names(), "commands")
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
	switch named := vocabulary.Find(word); {
	case word == "":
		rows = overview(p)
	case word == "commands":
		for _, g := range vocabulary.Groups() {
			rows = slices.Concat(rows, []trace.Line{styled.Text(g.Title, styled.Bold)}, listCommands(p, g))
		}
		rows = append(rows, styled.Text("[E] left out means the last expression.", styled.Grey))
	case named != nil:
		if isTopic {
			rows = append(topic.Lines(p), nil)
		}
		rows = append(rows, summarise(p, named)...)
		if !slices.Contains(topic.Try, named.Example) && named.Usage != "" {
			rows = append(rows, p.Wrap(styled.Plain("  for example, "), named.Example, styled.Blue)...)
		}
		if named.Alone != "" || strings.Contains(named.Usage, "[E]") {
			rows = append(rows, p.Wrap(styled.Plain("  "), cmp.Or(named.Alone, "Without E, it takes the last expression."), styled.Grey)...)
		}
	case isTopic:
		rows = topic.Lines(p)
	default:
		c.out.Error(report.Fault(subject, "there is no help on that", words.Suggest(word, helpWords(), ":help ", ":help lists the topics")))
		return
	}
	c.out.Print(rows...)
}

func summarise(p trace.Printer, c *vocabulary.Command) []trace.Line {
	const column = len(":explain [on|off|E]  ")
	return p.Wrap(styled.Text("  :"+c.Name, styled.Blue).Add(fmt.Sprintf(" %-*s", column-len(c.Name)-2, c.Usage), styled.Normal), c.Summary, styled.Normal)
}

func listCommands(p trace.Printer, g vocabulary.Group) (rows []trace.Line) {
	for _, c := range g.Commands {
		rows = append(rows, summarise(p, &c)...)
	}
	return rows
}

// overview fits a window of 24 rows, so it only names the less common commands.
func overview(p trace.Printer) []trace.Line {
	rows := slices.Concat(p.Wrap(nil, "Type an expression, such as {with {x {+ 4 2}} {* x x}}, or a command:", styled.Normal), listCommands(p, vocabulary.Groups()[0]))
	list := func(title string, names []string) {
		rows = append(rows, p.Wrap(styled.Text(fmt.Sprintf("%-14s", title), styled.Bold), strings.Join(names, " "), styled.Normal)...)
	}
	for _, g := range vocabulary.Groups()[1:] {
		var names []string
		for _, c := range g.Commands {
			names = append(names, ":"+c.Name)
		}
		list(g.Title, names)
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
