// Package help holds the short texts on the forms and the terms of art.
package help

import (
	"embed"
	"io/fs"
	"slices"
	"strings"

	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/trace"
)

// Each file is a subject, and their names give the order. In one, "# NAME ALIAS…"
// starts a topic, or "## " a minor one; each line is a paragraph, and "> " marks something to try.
//
//go:embed topics/*.txt
var subjects embed.FS

// A Topic is one page of help.
type Topic struct {
	Names      []string
	Paragraphs []string
	Try        []string
	IsMinor    bool // another topic leads to it, so the overview need not
}

// Topics lists the topics.
func Topics() []Topic {
	var topics []Topic
	names, _ := fs.Glob(subjects, "topics/*.txt")
	for _, name := range names {
		source, _ := subjects.ReadFile(name)
		topics = append(topics, parse(string(source))...)
	}
	return withBeliefs(topics)
}

// withBeliefs gives each belief a topic. Its own sentences fill in whatever the files leave out.
func withBeliefs(topics []Topic) []Topic {
	for _, b := range semantics.Beliefs() {
		i := slices.IndexFunc(topics, func(t Topic) bool { return slices.Contains(t.Names, b.Name) })
		if i < 0 {
			i = len(topics)
			topics = append(topics, Topic{Names: []string{b.Name}, Try: []string{":predict " + b.Name}, IsMinor: true})
		}
		if b.NeedsState {
			topics[i].Paragraphs = append(topics[i].Paragraphs, "At the level smol, "+b.Name+" names the belief that "+b.Claim+". That is not so. "+b.Truth)
		} else if topics[i].Paragraphs == nil {
			topics[i].Paragraphs = []string{b.Name + " is the belief that " + b.Claim + ". That is not so. " + b.Truth}
		}
	}
	return topics
}

func parse(source string) []Topic {
	var topics []Topic
	for line := range strings.Lines(source) {
		line = strings.TrimSpace(line)
		if words := strings.Fields(line); len(words) > 1 && (words[0] == "#" || words[0] == "##") {
			topics = append(topics, Topic{Names: words[1:], IsMinor: words[0] == "##"})
		} else if try, ok := strings.CutPrefix(line, "> "); ok {
			topics[len(topics)-1].Try = append(topics[len(topics)-1].Try, try)
		} else if line != "" {
			topics[len(topics)-1].Paragraphs = append(topics[len(topics)-1].Paragraphs, line)
		}
	}
	return topics
}

// Find returns the topic with the given name or alias.
func Find(name string) (Topic, bool) {
	for _, topic := range Topics() {
		if slices.Contains(topic.Names, name) {
			return topic, true
		}
	}
	return Topic{}, false
}

// Lines lays the topic out.
func (t Topic) Lines(p trace.Printer) []trace.Line {
	var lines []trace.Line
	for _, paragraph := range t.Paragraphs {
		lines = append(lines, p.Wrap(nil, paragraph, trace.Style{})...)
	}
	title := "Try:  "
	for _, try := range t.Try {
		lines = append(lines, p.Wrap(trace.Line{}.Add(title, trace.Style{Hue: trace.Grey}), try, trace.Style{Hue: trace.Blue})...)
		title = "      "
	}
	return lines
}
