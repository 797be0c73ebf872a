package files

import (
	"crypto/rand"
	"io/fs"
	"os"
	"os/signal"
	"path/filepath"
	"slices"
	"sync"
)

// drafts are the hidden files now being written, each of which takes its real name once it is whole.
var drafts struct {
	sync.Mutex
	open []*os.File
}

func newDraft(path string, mode fs.FileMode) (*os.File, error) {
	folder, _ := filepath.Split(path)
	drafts.Lock()
	defer drafts.Unlock()
	draft, err := os.OpenFile(folder+".wae-"+rand.Text(), os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err == nil {
		drafts.open = append(drafts.open, draft)
	}
	return draft, err
}

func discard(draft *os.File) {
	drafts.Lock()
	defer drafts.Unlock()
	remove(draft)
	drafts.open = slices.DeleteFunc(drafts.open, func(other *os.File) bool { return other == draft })
}

func remove(draft *os.File) {
	draft.Close() // Windows removes no open file.
	os.Remove(draft.Name())
}

// DiscardDrafts removes what is half written. It is for a process that is about to end.
func DiscardDrafts() {
	drafts.Lock()
	defer drafts.Unlock()
	for _, draft := range drafts.open {
		remove(draft)
	}
}

// discardDraftsOnSignal holds back a signal that would end the process until
// the drafts are gone, and then lets it take its course. The result stops that.
func discardDraftsOnSignal() (stop func()) {
	received, done := make(chan os.Signal, 1), make(chan struct{})
	for _, ending := range endingSignals() {
		if !signal.Ignored(ending) { // as under nohup
			signal.Notify(received, ending)
		}
	}
	go func() {
		defer close(done)
		if ending, ok := <-received; ok {
			DiscardDrafts()
			signal.Stop(received)
			raise(ending)
		}
	}()
	return func() {
		signal.Stop(received)
		close(received)
		<-done
	}
}
