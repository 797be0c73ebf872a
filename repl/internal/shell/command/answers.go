package command

import (
	"context"
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/lines"
	"github.com/wae/wae/repl/internal/reading/script"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/shell/console"
	"github.com/wae/wae/repl/internal/shell/input"
	"github.com/wae/wae/repl/internal/shell/vocabulary"
	"github.com/wae/wae/repl/internal/text/styled"
)

// awaitAnswers readies a command that asks questions: it borrows the console unless
// the script has the answers, and returns a context that Ctrl-C cancels alone.
func (c call) awaitAnswers(ctx context.Context) (_ context.Context, done func()) {
	giveBack := func() {}
	if c.in.Console == nil && !c.hasAnswer(ctx, c.from) {
		giveBack = c.in.BorrowConsole()
	}
	if c.in.Console == nil {
		return ctx, giveBack
	}
	ctx, stop := c.in.Console.Interruptible(ctx)
	return ctx, func() {
		stop()
		giveBack()
	}
}

// readAnswer takes the next lines of the script, if it has any, and otherwise asks the user, who can recall the earlier entries.
func (c call) readAnswer(ctx context.Context, question string, earlier []string) (lang.Span, bool) {
	sign, sc := styled.Text(question, styled.Blue).Add("> ", styled.Normal), c.from
	if !c.hasAnswer(ctx, sc) {
		if c.in.Console != nil {
			entry, err := c.in.Ask(ctx, console.Prompt{Text: sign, Unfinished: isUnfinishedAnswer,
				Keywords: script.Keywords(c.work.Level), History: earlier})
			return lang.NewSource("answer", entry), err == nil
		}
		sc = c.in.Stdin()
		if !c.hasAnswer(ctx, sc) {
			return lang.Span{}, false
		}
	}
	answer := firstAnswer(sc.Rest)
	for isUnfinishedAnswer(answer.Text()) && c.in.Extend(ctx, sc) {
		answer = firstAnswer(sc.Rest)
	}
	sc.Rest.Start = answer.End
	c.out.Print(sign.Add(strings.Join(strings.Fields(answer.Text()), " "), styled.Normal))
	return answer, true
}

// hasAnswer moves a script to its next item, and reports whether that is meant as an answer.
func (c call) hasAnswer(ctx context.Context, sc *input.Script) bool {
	for {
		sc.Rest, _ = lang.SkipSpace(sc.Rest)
		if sc.Rest.Text() != "" {
			return !script.IsCommand(sc.Rest) || isHelpCall(sc.Rest) || slices.Contains([]string{":hint", ":skip"}, strings.TrimSpace(lines.First(sc.Rest).Text()))
		}
		if !c.in.Extend(ctx, sc) {
			return false
		}
	}
}

func firstAnswer(text lang.Span) lang.Span {
	answer, _, _ := worksheet.CutAnswer(text)
	return answer
}

func isUnfinishedAnswer(text string) bool {
	return worksheet.Unfinished(lang.NewSource("", text)) != nil
}

func isHelpCall(text lang.Span) bool {
	name, _, _ := strings.Cut(strings.TrimSpace(lines.First(text).Text()), " ")
	return script.IsCommand(text) && vocabulary.Find(name[1:]) == vocabulary.Find("help")
}

// helpSubject returns what a call of :help among the answers asks about, or else the usual subject.
func helpSubject(answer lang.Span, usual string) lang.Span {
	item, _, _ := script.Read(answer, vocabulary.Signature)
	if asked, ok := item.(script.Call); ok && asked.Word.Text() != "" {
		return asked.Word
	}
	return lang.NewSource("", usual)
}
