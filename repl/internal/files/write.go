package files

import (
	"bufio"
	"cmp"
	"crypto/rand"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// Create makes a new file of what write writes. If path exists, the error is fs.ErrExist.
func Create(path string, write func(io.Writer) error) error {
	if _, err := os.Lstat(path); err == nil {
		return fs.ErrExist
	}
	return publish(path, 0o666, write, func(draft, path string) error {
		// A link, unlike a rename, fails if the file has appeared meanwhile. Not every file system has links.
		if err := os.Link(draft, path); err == nil || errors.Is(err, fs.ErrExist) {
			return err
		}
		return os.Rename(draft, path)
	})
}

// Replace is like Create, but an existing file is replaced, and keeps its permissions.
func Replace(path string, write func(io.Writer) error) error {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	info, err := os.Stat(path)
	switch {
	case err != nil:
		return publish(path, 0o666, write, os.Rename)
	case info.IsDir():
		return errFolder
	case !info.Mode().IsRegular():
		return errors.New("it is not an ordinary file")
	}
	return publish(path, info.Mode().Perm(), write, os.Rename)
}

func publish(path string, mode fs.FileMode, write func(io.Writer) error, move func(draft, path string) error) error {
	draft := filepath.Join(filepath.Dir(path), ".wae-"+rand.Text())
	file, err := os.OpenFile(draft, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return Cause(err)
	}
	defer os.Remove(draft)
	buffered := bufio.NewWriter(file)
	if err := cmp.Or(write(buffered), buffered.Flush(), file.Sync(), file.Close()); err != nil {
		return Cause(err)
	}
	return Cause(move(draft, path))
}
