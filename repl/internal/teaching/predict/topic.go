package predict

import (
	"cmp"
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
)

// A Topic is a part of the course to be asked about.
type Topic struct {
	Name     string
	patterns []pattern
}

// Topics lists the topics. The last two are mixes: state, of those with state, and mixed, of the others.
func Topics() []Topic {
	return slices.Concat(nameTopics(), stateTopics(), []Topic{Mixed(lang.SMoL), Mixed(lang.Full)})
}

// Mixed returns the topic that mixes those of a level.
func Mixed(level lang.Level) Topic {
	mixed, topics := Topic{Name: "mixed"}, nameTopics()
	if level == lang.SMoL {
		mixed, topics = Topic{Name: "state"}, stateTopics()
	}
	for _, t := range topics {
		mixed.patterns = append(mixed.patterns, t.patterns...)
	}
	return mixed
}

// TopicNames lists the names of the topics.
func TopicNames() (names []string) {
	for _, t := range Topics() {
		names = append(names, t.Name)
	}
	return names
}

// TopicNamed returns the topic with the given name; for "", mixed. The name of a belief stands for its own programs.
func TopicNamed(name string) (Topic, bool) {
	if i := slices.Index(TopicNames(), cmp.Or(name, "mixed")); i >= 0 {
		return Topics()[i], true
	}
	own := slices.Concat(Mixed(lang.Full).against(name), Mixed(lang.SMoL).against(name))
	return Topic{name, own}, len(own) > 0
}

// against lists the patterns that were written for a belief.
func (t Topic) against(belief string) []pattern {
	return slices.DeleteFunc(slices.Clone(t.patterns), func(p pattern) bool { return p.aim.Name != belief })
}

// TopicAgainst names the topic that has the most programs for a belief.
func TopicAgainst(b *semantics.Belief) string {
	return slices.MaxFunc(slices.Concat(nameTopics(), stateTopics()), func(s, t Topic) int { return len(s.against(b.Name)) - len(t.against(b.Name)) }).Name
}

// HasState reports whether the topic's programs are of the level smol, whatever the level in force.
func (t Topic) HasState() bool { return t.patterns[0].hasState() }

// Suits reports whether the topic has programs at the level.
func (t Topic) Suits(level lang.Level) bool { return t.patternsAt(level) != nil }

func (t Topic) patternsAt(level lang.Level) (patterns []pattern) {
	for _, p := range t.patterns {
		if level.Includes(lang.FLANG) || !strings.Contains(p.text, "{fun ") {
			patterns = append(patterns, p)
		}
	}
	return patterns
}
