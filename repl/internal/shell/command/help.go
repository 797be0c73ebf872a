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
	"github.com/wae/wae/repl/internal/shell/vocabulary"
	"github.com/wae/wae/repl/internal/teaching/help"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/repl/internal/text/words"
	"github.com/wae/wae/trace"
)

func giveHelp(ctx context.Context, c call) {
	c.runner.KeepReduction()
	c.paged(ctx, func() { printHelp(c, c.Word) })
}

func helpWords() []string {
	names := append(vocabulary.Names(), "commands", "topics")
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
	if c.work.Level == lang.SMoL { // These words mean something else at the other levels.
		word = cmp.Or(map[string]string{"define": "defvar", "deffun": "defvar", "definition": "defvar", "right": "mpair"}[word], word)
	}
	topic, isTopic := findTopic(word)
	var rows []trace.Line
	switch named := findCommand(word, isTopic); {
	case word == "":
		rows = overview(p)
	case word == "commands", word == "command":
		for _, g := range vocabulary.Groups() {
			rows = slices.Concat(rows, []trace.Line{styled.Text(g.Title, styled.Bold)}, listCommands(p, g), []trace.Line{nil})
		}
		rows = append(rows, styled.Text("[E] left out means the last expression.", styled.Grey))
	case word == "topics":
		rows = listTopics(p)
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
		c.out.Error(report.Fault(subject, "there is no help on that", words.Suggest(word, helpWords(), ":help ", ":help topics lists what there is")))
		return
	}
	c.out.Print(rows...)
}

// findTopic also knows plurals, and sends a word that a level brings to that level's topic.
func findTopic(word string) (help.Topic, bool) {
	names := []string{word}
	if vocabulary.Find(word) == nil {
		names = append(names, word+"s", strings.TrimSuffix(word, "s"), strings.TrimSuffix(word, "es"))
	}
	for _, level := range lang.Levels() {
		if word == level.String() || script.IsKeywordAt(level, word) || slices.Contains(level.Predefined(), word) {
			names = append(names, level.String(), "level")
		}
	}
	for _, name := range names {
		if topic, found := help.Find(name); found {
			return topic, true
		}
	}
	return help.Topic{}, false
}

// findCommand takes a word that has no topic for the plural of a command.
func findCommand(word string, isTopic bool) *vocabulary.Command {
	if isTopic {
		return vocabulary.Find(word)
	}
	return cmp.Or(vocabulary.Find(word), vocabulary.Find(strings.TrimSuffix(word, "s")))
}

func summarise(p trace.Printer, c *vocabulary.Command) []trace.Line {
	const column = len(":explain [on|off|E]  ")
	return p.Wrap(styled.Text("  :"+c.Name, styled.Blue).Add(fmt.Sprintf(" %-*s", column-len(c.Name)-2, c.Usage+" "), styled.Normal), c.Summary, styled.Normal)
}

func listCommands(p trace.Printer, g vocabulary.Group) (rows []trace.Line) {
	for _, c := range g.Commands {
		rows = append(rows, summarise(p, &c)...)
	}
	return rows
}

// overview fits a window of 24 rows, so it explains the first group and only names the commands of the others.
func overview(p trace.Printer) []trace.Line {
	first, others := vocabulary.Groups()[0], vocabulary.Groups()[1:]
	rows := slices.Concat(p.Wrap(nil, "Type an expression, such as {with {x {+ 4 2}} {* x x}}, or a command:", styled.Normal), listCommands(p, first))
	rows = append(rows, nil)
	for _, g := range others {
		var names []string
		for _, c := range g.Commands {
			names = append(names, ":"+c.Name)
		}
		rows = append(rows, p.Wrap(styled.Text(fmt.Sprintf("%-24s", g.Title), styled.Bold), strings.Join(names, " "), styled.Normal)...)
	}
	return slices.Concat(rows, []trace.Line{nil},
		p.Wrap(nil, ":help WORD explains a command or any word of a hint, as in :help level. :help commands and :help topics list them all.", styled.Grey))
}

func listTopics(p trace.Printer) []trace.Line {
	var major, minor []string
	for _, topic := range help.Topics() {
		if topic.IsMinor {
			minor = append(minor, topic.Names[0])
		} else {
			major = append(major, topic.Names[0])
		}
	}
	return slices.Concat(p.Wrap(styled.Text("The course   ", styled.Bold), strings.Join(major, " "), styled.Normal),
		p.Wrap(styled.Text("Other words  ", styled.Bold), strings.Join(minor, " "), styled.Normal))
}
