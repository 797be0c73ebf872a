package repl

import (
	"context"
	"io"
	"os"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/history"
	"github.com/wae/wae/repl/internal/suite"
	"github.com/wae/wae/repl/internal/terminal"
	"github.com/wae/wae/trace"
)

// A console is where a person types.
type console interface {
	Interruptible(context.Context) (context.Context, context.CancelFunc)
	ReadEntry(context.Context, terminal.Prompt) (string, error)
	Close()
}

// borrowConsole opens the terminal, if there is one and it is not open yet, until the result is called.
func (s *Session) borrowConsole() (giveBack func()) {
	in, _ := s.in.(*os.File)
	if s.console != nil || s.stdin != nil || !isTerminal(in) {
		return func() {}
	}
	s.buffered.Flush()
	if s.keyboard == nil {
		s.keyboard = terminal.NewKeyboard(in)
	}
	s.console = terminal.NewPlain(s.keyboard, s.out)
	if s.out.terminal != nil && !isDumb() {
		if full, err := terminal.Open(s.keyboard, s.out.terminal, s.out.color); err == nil {
			s.console = full
		}
	}
	return func() {
		s.console.Close()
		s.console = nil
	}
}

// Interact runs the REPL until the user leaves. Meanwhile it handles Ctrl-C
// and the signals that end a process; ctx is only for input that is no
// terminal, which is run as a script.
func (s *Session) Interact(ctx context.Context) {
	if s.quit {
		return
	}
	defer s.borrowConsole()()
	if s.console == nil {
		s.RunFile(ctx, "-")
		return
	}
	s.show(s.printer().Wrap(styled("wae", bold).Add(": ", trace.Style{}), "watch WAE and FLANG programs reduce, one step at a time.", trace.Style{})...)
	s.say("Type :trace, then {with {x {+ 4 2}} {* x x}}. Also :help, :example, :quit.", trace.Style{})
	past := s.openHistory()
	for !s.quit {
		s.converse(context.WithoutCancel(ctx), past)
		// What went wrong at the prompt was seen there, and is over.
		s.status, s.tally = StatusOK, suite.Tally{}
	}
}

// converse reads one entry and runs it.
func (s *Session) converse(parent context.Context, past *recollection) {
	ctx, stop := s.console.Interruptible(parent)
	defer stop()
	s.buffered.Flush()
	entry, err := s.console.ReadEntry(ctx, terminal.Prompt{Text: s.prompt(), Unfinished: isUnfinishedEntry, Complete: s.complete,
		Keywords: keywords(s.level), History: past.entries})
	if s.quit = err == io.EOF; err == nil {
		s.remember(past, entry)
		s.run(ctx, &script{rest: lang.NewSource("input", entry), typed: true})
	}
}

// prompt names the mode, and each setting that is not the default.
func (s *Session) prompt() trace.Line {
	prompt := styled(s.mode.String(), trace.Style{Hue: map[lang.Mode]trace.Hue{lang.Eager: trace.Blue, lang.Lazy: trace.Purple, lang.Need: trace.Teal}[s.mode], Bold: true})
	if s.level != lang.Full {
		prompt = prompt.Add(" "+s.level.String(), grey)
	}
	if s.subst != lang.Safe {
		prompt = prompt.Add(" "+s.subst.String(), trace.Style{Hue: trace.Red, Bold: true})
	}
	if s.tracing {
		prompt = prompt.Add(" trace", grey)
	}
	return prompt.Add("> ", trace.Style{})
}

// A recollection is the history, and the file that keeps it.
type recollection struct {
	entries []string
	path    string // "" once it has failed
}

func (s *Session) openHistory() *recollection {
	past := &recollection{}
	var err error
	if past.path, err = history.Path(); err == nil {
		past.entries, err = history.Load(past.path)
	}
	s.checkHistory(past, err)
	return past
}

func (s *Session) remember(past *recollection, entry string) {
	entry = strings.TrimRight(entry, " \t\n")
	if entry == "" || len(past.entries) > 0 && past.entries[len(past.entries)-1] == entry {
		return
	}
	if past.entries = append(past.entries, entry); past.path != "" {
		s.checkHistory(past, history.Append(past.path, entry))
	}
}

func (s *Session) checkHistory(past *recollection, err error) {
	if err != nil {
		s.warn(&lang.Error{Message: "the history will not be kept: " + past.path + ": " + err.Error(), Hint: "set WAE_HISTORY to a file that you can write"})
		past.path = ""
	}
}
