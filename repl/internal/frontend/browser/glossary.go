package browser

import (
	"slices"
	"strings"

	"github.com/wae/wae/repl/internal/teaching/help"
	"github.com/wae/wae/repl/internal/teaching/predict"
)

// An entry is a topic of :help.
type entry struct {
	Names      []string     `json:"names"`
	Paragraphs []string     `json:"paragraphs"`
	Tries      []suggestion `json:"tries,omitempty"`
}

// A suggestion is something to try. It leads to another entry, or to a view, or else goes in the editor.
type suggestion struct {
	Text  string `json:"text"`
	Entry string `json:"entry,omitempty"` // by its first name
	View  string `json:"view,omitempty"`
	Topic string `json:"topic,omitempty"` // of the view's questions
}

// glossary returns the topics of :help, but for that on the terminal's keys.
func glossary() (entries []entry) {
	for _, topic := range help.Topics() {
		if slices.Contains(topic.Names, "keys") {
			continue
		}
		e := entry{Names: topic.Names, Paragraphs: topic.Paragraphs}
		for _, try := range topic.Try {
			if s, works := suggest(try); works {
				e.Tries = append(e.Tries, s)
			}
		}
		entries = append(entries, e)
	}
	return entries
}

// suggest says where a line to try leads, and whether it works on the page.
func suggest(try string) (s suggestion, works bool) {
	command, argument, _ := strings.Cut(try, " ")
	name, isCommand := strings.CutPrefix(command, ":")
	switch {
	case command == ":help":
		topic, found := help.Find(argument)
		if !found {
			return s, false
		}
		return suggestion{Text: try, Entry: topic.Names[0]}, true
	case command == ":predict":
		_, found := predict.TopicNamed(argument)
		return suggestion{Text: try, View: name, Topic: argument}, found
	case isCommand && argument == "":
		return suggestion{Text: try, View: name}, isView(name)
	case command == ":quiz" && !strings.HasPrefix(argument, "{"):
		return s, false
	}
	about := subject{Text: try}
	return suggestion{Text: try}, len(read(about).programs) > 0 || readWorksheet(about).hasSteps()
}
