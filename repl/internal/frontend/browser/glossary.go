package browser

import (
	"slices"
	"strings"

	"github.com/wae/wae/examples"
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
	Text    string `json:"text"`
	Program string `json:"program,omitempty"` // for the editor, with the settings that the topic made before it
	Entry   string `json:"entry,omitempty"`   // by its first name
	View    string `json:"view,omitempty"`
	Topic   string `json:"topic,omitempty"` // of the view's questions
}

// glossary returns the topics of :help, but for that on the terminal's keys.
func glossary() (entries []entry) {
	for _, topic := range help.Topics() {
		if slices.Contains(topic.Names, "keys") {
			continue
		}
		e := entry{Names: topic.Names, Paragraphs: topic.Paragraphs}
		made := "" // the settings among the lines so far
		for i, try := range topic.Try {
			isSetting := read(subject{Text: try}).written != settings{}
			if s, works := suggest(made, try); works {
				e.Tries = append(e.Tries, s)
			} else if isSetting && i == len(topic.Try)-1 {
				e.Tries = append(e.Tries, suggestion{Text: try, Program: try + "\n"})
			} else if isSetting {
				made += try + "\n"
			}
		}
		entries = append(entries, e)
	}
	return entries
}

// suggest says where a line to try leads, and whether it works on the page.
func suggest(made, try string) (s suggestion, works bool) {
	command, argument, _ := strings.Cut(try, " ")
	name, isCommand := strings.CutPrefix(command, ":")
	switch {
	case command == ":help":
		topic, found := help.Find(argument)
		if !found {
			return s, false
		}
		return suggestion{Text: try, Entry: topic.Names[0]}, true
	case command == ":example":
		for _, e := range examples.All() {
			if e.Name == argument {
				return suggestion{Text: try, Program: e.Text}, true
			}
		}
		return s, false
	case command == ":predict":
		_, found := predict.TopicNamed(argument)
		return suggestion{Text: try, View: name, Topic: argument}, found
	case isCommand && argument == "":
		return suggestion{Text: try, View: name}, isView(name)
	case command == ":quiz" && !strings.HasPrefix(argument, "{"):
		return s, false
	}
	about := subject{Text: made + try}
	return suggestion{Text: try, Program: about.Text}, len(read(about).programs) > 0 || readWorksheet(about).hasSteps()
}
