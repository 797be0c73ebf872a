package input

import (
	"os"
	"path/filepath"
	"strings"

	"github.com/wae/wae/repl/internal/shell/files"
)

// SavedHeader is the first line of what :save writes. Files that users keep are known by it, so it never changes.
const SavedHeader = "; Definitions saved by wae. Bring them back with :load."

// IsSaved reports whether a script that has not yet run is a file that :save wrote.
func (sc *Script) IsSaved() bool {
	return sc.Folder != "" && strings.HasPrefix(sc.Rest.Text(), SavedHeader)
}

// Scripts rely on :load reading beside them, and on :save writing in the working
// folder. So that a name still means one file to both, its first use settles which.

// PathToSave returns the file that a script means by :save name.
func (in *Input) PathToSave(sc *Script, name string) string {
	return in.settle(sc, name, func(_, here string) string { return here })
}

// PathToLoad returns the file that a script means by :load name. With orHere,
// one that is not beside the script may be in the working folder.
func (in *Input) PathToLoad(sc *Script, name string, orHere bool) string {
	return in.settle(sc, name, func(beside, here string) string {
		if orHere && !exists(beside) && exists(here) {
			return here
		}
		return beside
	})
}

func (in *Input) settle(sc *Script, name string, choose func(beside, here string) string) string {
	name = files.ExpandHome(name)
	if sc.Folder == "" || isRooted(name) {
		return name
	}
	beside := filepath.Join(sc.Folder, name)
	if in.meanings == nil {
		in.meanings = map[string]string{}
	}
	if in.meanings[beside] == "" {
		in.meanings[beside] = choose(beside, name)
	}
	return in.meanings[beside]
}

// isRooted is wider than filepath.IsAbs on Windows, where neither \a nor C:a can follow a folder.
func isRooted(path string) bool {
	return filepath.VolumeName(path) != "" || path != "" && os.IsPathSeparator(path[0])
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}
