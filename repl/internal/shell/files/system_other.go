//go:build !unix

package files

import (
	"io/fs"
	"os"
	"runtime"
	"syscall"
)

// On Windows, SIGTERM says that the console is closing, and the system then ends the process itself.
func endingSignals() []os.Signal {
	if runtime.GOOS == "windows" {
		return []os.Signal{syscall.SIGTERM}
	}
	return nil
}

func raise(os.Signal) {}

func copyOwner(*os.File, fs.FileInfo) {}
