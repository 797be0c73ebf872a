package files

import (
	"bufio"
	"cmp"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// ErrReadOnly is the error for a file that its mode protects.
var ErrReadOnly = errors.New("it is read-only")

// Text returns what writes a text, for Create and Replace.
func Text(text string) func(io.Writer) error {
	return func(w io.Writer) error {
		_, err := io.WriteString(w, text)
		return err
	}
}

// Create makes a new file of what write writes. The error is fs.ErrExist only for a file or link that Replace would take.
func Create(path string, write func(io.Writer) error) error {
	if _, _, err := destination(path); err != nil {
		return err
	}
	if _, err := os.Lstat(path); err == nil {
		return fs.ErrExist
	}
	return publish(path, nil, write, func(draft, path string) error {
		// A link, unlike a rename, fails if the file has appeared meanwhile. Not every file system has links.
		if err := os.Link(draft, path); err == nil || errors.Is(err, fs.ErrExist) {
			return err
		}
		return os.Rename(draft, path)
	})
}

// Replace is like Create, but an existing file is replaced, and keeps its mode
// and owner. A symbolic link stays, and the file that it names is written.
func Replace(path string, write func(io.Writer) error) error {
	target, old, err := destination(path)
	if err != nil {
		return err
	}
	return publish(target, old, write, os.Rename)
}

// destination returns where a write to path belongs and the file now there, if any, or why it must not be written.
func destination(path string) (target string, old fs.FileInfo, err error) {
	old, err = os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		if _, name := filepath.Split(path); name == "" {
			return "", nil, ErrFolder
		}
	case err != nil:
		return "", nil, Cause(err)
	case old.IsDir():
		return "", nil, ErrFolder
	case !old.Mode().IsRegular():
		return "", nil, errors.New("it is not an ordinary file")
	case !isWritable(path, old):
		return "", nil, ErrReadOnly
	}
	return followLinks(path), old, nil
}

// isWritable is needed because a rename asks leave only of the folder. The mode counts even for root.
func isWritable(path string, info fs.FileInfo) bool {
	if info.Mode()&0o222 == 0 {
		return false
	}
	file, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err == nil {
		file.Close()
	}
	return !errors.Is(err, fs.ErrPermission)
}

// followLinks, unlike filepath.EvalSymlinks, follows a link to a file that is not there yet.
func followLinks(path string) string {
	const mostLinks = 255
	for range mostLinks {
		target, err := os.Readlink(path)
		if err != nil {
			break
		}
		if !filepath.IsAbs(target) {
			folder, _ := filepath.Split(path)
			target = folder + target // Join would cancel a ".." against a folder that is itself a link.
		}
		path = target
	}
	return path
}

func publish(path string, old fs.FileInfo, write func(io.Writer) error, move func(draft, path string) error) error {
	mode := fs.FileMode(0o666)
	if old != nil {
		mode = old.Mode().Perm()
	}
	defer discardDraftsOnSignal()()
	draft, err := newDraft(path, mode)
	if err != nil {
		return Cause(err)
	}
	defer discard(draft)
	if old != nil { // Neither can be done on every file system.
		copyOwner(draft, old)
		draft.Chmod(old.Mode()) // The umask has had its say on the mode.
	}
	buffered := bufio.NewWriter(draft)
	if err := cmp.Or(write(buffered), buffered.Flush(), draft.Sync(), draft.Close()); err != nil {
		return Cause(err)
	}
	return Cause(move(draft.Name(), path))
}
