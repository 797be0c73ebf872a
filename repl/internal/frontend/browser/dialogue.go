package browser

import (
	"cmp"
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/teaching/help"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

// A move is what a student types in a quiz: an answer, "hint", "skip" or a call of :help.
type move string

// A tone says how the page presents a reply.
type tone string

const (
	toneQuestion tone = "question"
	toneRight    tone = "right"
	toneWrong    tone = "wrong"
	toneHelp     tone = "help"
)

type reply struct {
	Tone tone `json:"tone"`
	Text text `json:"text"`
	// Settled is the program whose outcome the reply has told, if it is a prediction's.
	Settled *problem `json:"settled,omitempty"`
}

// A transcript is a quiz so far.
type transcript struct {
	Replies  []reply `json:"replies"`
	Accepted bool    `json:"accepted"`           // the last move needs no mending
	LastLine string  `json:"lastLine,omitempty"` // from which the student goes on
	Score    string  `json:"score,omitempty"`    // once it is over

	Kind      string `json:"kind,omitempty"`    // of question; or mystery, outcome or output. A quiz on steps has none.
	Task      string `json:"task,omitempty"`    // of a question or a mystery
	Awaited   string `json:"awaited,omitempty"` // the mode or the scope that the next answer is for
	IsRefused bool   `json:"isRefused"`         // there is nothing to ask
}

func (t *transcript) say(tone tone, lines ...[]trace.Line) {
	t.Replies = append(t.Replies, reply{Tone: tone, Text: textOf(slices.Concat(lines...))})
}

// A dialogue is how a quiz, a game or a round of questions takes its moves.
type dialogue struct {
	topic      string // of a bare :help
	isFinished func() bool
	hint       func(trace.Printer) []trace.Line
	skip       func()
	answer     func(move)
}

// play responds to each move, until the dialogue is over. Only an answer may need mending.
func (t *transcript) play(p trace.Printer, d dialogue, moves []move) {
	for _, m := range moves {
		if d.isFinished() {
			return
		}
		t.Accepted = true
		switch word, asksHelp := strings.CutPrefix(strings.ToLower(strings.TrimSpace(string(m))), ":help"); {
		case asksHelp:
			t.say(toneHelp, helpOn(p, cmp.Or(word, d.topic)))
		case m.is("hint"):
			t.say(toneHelp, d.hint(p))
		case m.is("skip"):
			d.skip()
		default:
			d.answer(m)
		}
	}
}

// helpOn returns a topic such as "capture", to which verdicts send a student.
func helpOn(p trace.Printer, name string) []trace.Line {
	if topic, ok := help.Find(strings.Join(strings.Fields(name), "-")); ok {
		return topic.Lines(p)
	}
	return p.Wrap(nil, "There is no help on that. The topics are under More.", styled.Grey)
}

// is reports whether a move is the word, with or without a colon.
func (m move) is(word string) bool {
	return strings.EqualFold(strings.TrimPrefix(strings.TrimSpace(string(m)), ":"), word)
}

func (m move) source() lang.Span { return lang.NewSource("answer", string(m)) }

func (m move) echo(p trace.Printer) []trace.Line {
	return p.Wrap(styled.Text("you: ", styled.Grey), strings.Join(strings.Fields(string(m)), " "), styled.Normal)
}
