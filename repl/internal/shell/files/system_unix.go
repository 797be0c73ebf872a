//go:build unix

package files

import (
	"io/fs"
	"os"
	"syscall"
	"time"
)

func endingSignals() []os.Signal {
	return []os.Signal{syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT}
}

func raise(ending os.Signal) {
	syscall.Kill(os.Getpid(), ending.(syscall.Signal))
	time.Sleep(100 * time.Millisecond) // Another thread may be the one to take it.
}

// copyOwner sets the group apart from the owner, since only root can give a file away.
func copyOwner(to *os.File, from fs.FileInfo) {
	if owner, ok := from.Sys().(*syscall.Stat_t); ok {
		to.Chown(-1, int(owner.Gid))
		to.Chown(int(owner.Uid), -1)
	}
}
