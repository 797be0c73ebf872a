package repl

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/exercise"
	"github.com/wae/wae/repl/internal/lines"
	"github.com/wae/wae/repl/internal/terminal"
	"github.com/wae/wae/repl/internal/tutor"
	"github.com/wae/wae/trace"
)

// A quiz asks for the steps of one reduction.
type quiz struct {
	*Session
	script  *script
	checker *tutor.Checker
	history []string // the terms so far, and the answers: Up recalls them for editing

	asked, right, hints int
	habits              tutor.Habits
}

func (s *Session) quiz(ctx context.Context, c call) {
	if c.args == nil {
		s.last = s.makeProblem()
	}
	program := s.program(c)
	if program == nil {
		return
	}
	if program.IsValue() {
		s.say(program.String()+" is a value already, so there is no step to ask for", trace.Style{})
		return
	}
	q := quiz{Session: s, script: c.script, history: []string{program.String()}, habits: tutor.Habits{}}
	if s.console == nil && !q.hasAnswer(ctx, c.script) {
		defer s.borrowConsole()()
	}
	if s.console != nil {
		var stop context.CancelFunc
		ctx, stop = s.console.Interruptible(ctx)
		defer stop()
	}
	q.checker = tutor.NewChecker(ctx, s.config(), program)
	s.say(fmt.Sprintf(`Reduce this under %s evaluation. Type each next term, or "error" if there is none. You can also type hint, skip or quit.`, s.mode), grey)
	s.showTerm(program)
	for !q.checker.Finished() && q.askForStep(ctx) {
	}
	q.score()
}

func (s *Session) makeProblem() *lang.Term {
	topics := slices.DeleteFunc(slices.Clone(exercise.Topics), func(t exercise.Topic) bool {
		return (t.Mode == lang.Eager) != (s.mode == lang.Eager) || t.Level < s.level
	})
	return topics[rand.IntN(len(topics))].Problems(rand.Uint64(), 1)[0]
}

// askForStep asks until the step is right or given up, and reports whether to go on.
func (q *quiz) askForStep(ctx context.Context) bool {
	for tries, hints := 0, 0; ; {
		answer, ok := q.readAnswer(ctx)
		word := strings.TrimPrefix(strings.TrimSpace(answer.Text()), ":")
		switch {
		case !ok || word == "quit" || word == "q" || word == "exit":
			q.asked += min(tries, 1)
			return false
		case word == "":
			continue
		case word == "hint" || word == "?" || word == "help":
			hints, q.hints = hints+1, q.hints+1
			q.show(q.checker.Next().Hint(q.printer(), q.config(), hints)...)
			continue
		case word == "skip":
			q.asked++
			move := q.checker.Next()
			q.show(move.Show(q.printer(), "answer")...)
			q.history = append(q.history, move.String())
			q.checker.Reveal()
			return true
		}
		q.history = append(q.history, strings.TrimSpace(answer.Text()))
		v := q.checker.Judge(tutor.ReadAnswer(answer, q.level))
		if ctx.Err() != nil { // The verdict was cut short, and means nothing.
			return false
		}
		if v.Mark != tutor.Wrong {
			if q.asked++; tries == 0 {
				q.right++
			}
			q.show(v.Praise(q.printer())...)
			q.checker.Accept(v)
			return true
		}
		if q.habits.Note(v); v.Unreadable == nil { // A slip of the fingers costs nothing.
			tries++
		}
		q.show(append(v.Explain(q.printer()), styled("Try again, or type hint or skip.", grey))...)
	}
}

// readAnswer takes the next lines of the script, if it has any, and otherwise asks the user.
func (q *quiz) readAnswer(ctx context.Context) (lang.Span, bool) {
	prompt := styled(fmt.Sprintf("step %d", q.asked+1), blue).Add("> ", trace.Style{})
	sc := q.script
	if !q.hasAnswer(ctx, sc) {
		if q.console != nil {
			q.buffered.Flush()
			entry, err := q.console.ReadEntry(ctx, terminal.Prompt{Text: prompt, Unfinished: isUnfinishedAnswer,
				Keywords: keywords(q.level), History: q.history})
			return lang.NewSource("answer", entry), err == nil
		}
		if sc = q.input(); !q.hasAnswer(ctx, sc) {
			return lang.Span{}, false
		}
	}
	answer := firstAnswer(sc.rest)
	for isUnfinishedAnswer(answer.Text()) && q.extend(ctx, sc) {
		answer = firstAnswer(sc.rest)
	}
	sc.rest.Start = answer.End
	q.show(prompt.Add(strings.Join(strings.Fields(answer.Text()), " "), trace.Style{}))
	return answer, true
}

// hasAnswer moves a script to its next item, and reports whether that is meant for the quiz.
func (q *quiz) hasAnswer(ctx context.Context, sc *script) bool {
	for {
		if sc.rest, _ = lang.SkipSpace(sc.rest); sc.rest.Text() != "" {
			return !isCommand(sc.rest) || slices.Contains([]string{":hint", ":skip"}, strings.TrimSpace(lines.First(sc.rest).Text()))
		}
		if !q.extend(ctx, sc) {
			return false
		}
	}
}

// firstAnswer returns the first line of text, with as many more as its term runs on over.
func firstAnswer(text lang.Span) lang.Span {
	answer := lines.First(text)
	if isUnfinishedAnswer(answer.Text()) {
		if line := tutor.ReadAnswer(text, lang.Full); line.Span.End > answer.End {
			answer.End = line.Span.End
		}
	}
	return answer
}

func isUnfinishedAnswer(text string) bool {
	fault := tutor.ReadAnswer(lang.NewSource("", text), lang.Full).Unreadable
	return fault != nil && fault.Unfinished
}

func (q *quiz) score() {
	text := fmt.Sprintf("Score: %d of %s right at the first try", q.right, english.Plural(q.asked, "step", ""))
	if q.hints > 0 {
		text += ", with " + english.Plural(q.hints, "hint", "")
	}
	if !q.checker.Finished() {
		text += "; left unfinished"
	}
	q.say(text+".", bold)
	for _, mistake := range q.habits.Recurring() {
		q.say("A mistake that recurred: "+mistake+".", trace.Style{})
	}
}
