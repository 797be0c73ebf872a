// Package handin finds the files that a class has handed in, in folders and
// zip files, and reads each as text. It unpacks nothing to disk.
package handin

import (
	"archive/zip"
	"bytes"
	"context"
	"errors"
	"io"
	"iter"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"github.com/wae/wae/repl/internal/reading/document"
	"github.com/wae/wae/repl/internal/shell/files"
)

// The limits of an archive, with the archives in it.
const (
	maxBytes   = 1 << 30
	maxFiles   = 20_000
	maxNesting = 3
)

var (
	errTooManyBytes = errors.New("it holds more than 1 GiB")
	errTooManyFiles = errors.New("it holds more than 20,000 files")
	errDamaged      = errors.New("it is damaged, or was cut short")
	errEmpty        = errors.New("it has no files in it")
)

// A File is one file of a class.
type File struct {
	Root  string // the path that was given
	Inner string // its path within Root, with slashes, if that is a folder or an archive

	read func(context.Context) ([]byte, error)
}

// At returns the file at a path, whatever it is.
func At(path string) File { return File{Root: path}.onDisk() }

// Name returns the whole path of the file, in which an archive counts as a folder.
func (f File) Name() string {
	if f.Inner == "" {
		return f.Root
	}
	// Join would let a ".." in a member's name hide the archive that it is in.
	const separator = string(filepath.Separator)
	return strings.TrimSuffix(f.Root, separator) + separator + filepath.FromSlash(f.Inner)
}

func (f File) within(name string) File {
	if f.Inner != "" {
		name = f.Inner + "/" + name
	}
	return File{Root: f.Root, Inner: name}
}

func (f File) onDisk() File {
	f.read = func(ctx context.Context) ([]byte, error) {
		if info, err := os.Stat(f.Name()); err == nil && info.Size() >= document.MaxSize {
			return nil, document.ErrTooLarge
		}
		return files.ReadBytes(ctx, f.Name(), document.MaxSize)
	}
	return f
}

func (f File) refused(err error) File {
	f.read = func(context.Context) ([]byte, error) { return nil, err }
	return f
}

// Walk yields the file at a path or, in order of name, those in the folder or zip file there.
// What cannot be opened is a File whose Read fails. A File can be read until the next is yielded.
// In a folder, the files and folders at the paths in except are left out.
func Walk(root string, except ...string) iter.Seq[File] {
	return func(yield func(File) bool) {
		w := walker{yield: yield}
		for _, name := range except {
			if info, err := os.Stat(name); err == nil {
				w.except = append(w.except, info)
			}
		}
		w.visit(File{Root: root})
		if w.count == 0 {
			w.emit(File{Root: root}.refused(errEmpty))
		}
	}
}

type walker struct {
	yield     func(File) bool
	except    []os.FileInfo // which includes the folders now open, since links can make a loop
	count     int
	isStopped bool
}

func (w *walker) emit(f File) {
	w.count++
	w.isStopped = w.isStopped || !w.yield(f)
}

func (w *walker) visit(f File) {
	info, err := os.Stat(f.Name())
	switch {
	case w.isStopped:
	case f.Name() == "-": // the standard input
		w.emit(f.onDisk())
	case err != nil:
		w.emit(f.refused(files.Cause(err)))
	case f.Inner != "" && slices.ContainsFunc(w.except, func(other os.FileInfo) bool { return os.SameFile(info, other) }):
	case info.IsDir():
		w.folder(f, info)
	case f.Inner != "" && !info.Mode().IsRegular():
		w.emit(f.refused(errors.New("it is not an ordinary file")))
	case isZip(f.Name()) && info.Size() > maxBytes:
		w.emit(f.refused(errTooManyBytes))
	case isZip(f.Name()):
		w.zipOnDisk(f.onDisk(), info.Size())
	default:
		w.emit(f.onDisk())
	}
}

func (w *walker) folder(f File, info os.FileInfo) {
	entries, err := os.ReadDir(f.Name())
	if err != nil {
		w.emit(f.refused(files.Cause(err)))
		return
	}
	w.except = append(w.except, info)
	for _, entry := range entries {
		if !isClutter(entry.Name()) {
			w.visit(f.within(entry.Name()))
		}
	}
	w.except = w.except[:len(w.except)-1]
}

func (w *walker) zipOnDisk(f File, size int64) {
	file, err := os.Open(f.Name())
	if err != nil {
		w.emit(f.refused(files.Cause(err)))
		return
	}
	defer file.Close()
	w.archive(f, file, size, &allowance{maxBytes, maxFiles}, 1)
}

// An allowance is what an archive may still hold.
type allowance struct {
	bytes uint64
	files int
}

// spend takes all that an archive says it holds, or nothing. The zip package fails a file that is longer than it says.
func (a *allowance) spend(archive *zip.Reader) error {
	var size uint64
	count := 0
	for _, file := range archive.File {
		size += min(file.UncompressedSize64, maxBytes+1)
		if !strings.HasSuffix(file.Name, "/") {
			count++
		}
	}
	switch {
	case count > a.files:
		return errTooManyFiles
	case size > a.bytes:
		return errTooManyBytes
	}
	a.bytes, a.files = a.bytes-size, a.files-count
	return nil
}

func (w *walker) archive(f File, data io.ReaderAt, size int64, left *allowance, nesting int) {
	archive, _ := zip.NewReader(data, size) // With an archive, the error is only about names that are unsafe to unpack.
	switch {
	case archive == nil:
		w.emit(f.refused(errDamaged))
		return
	case document.IsOffice(archive):
		w.emit(f)
		return
	}
	err := left.spend(archive)
	if err != nil {
		w.emit(f.refused(err))
		return
	}
	before := w.count
	members := slices.Clone(archive.File)
	slices.SortStableFunc(members, func(a, b *zip.File) int { return strings.Compare(a.Name, b.Name) })
	for _, member := range members {
		name := nameOf(member)
		if w.isStopped || strings.HasSuffix(name, "/") || slices.ContainsFunc(strings.Split(name, "/"), isClutter) {
			continue
		}
		inner := f.within(name)
		inner.read = func(context.Context) ([]byte, error) { return unpack(member) }
		if isZip(name) {
			w.zipInZip(inner, member, left, nesting+1)
		} else {
			w.emit(inner)
		}
	}
	if w.count == before {
		w.emit(f.refused(errEmpty))
	}
}

func (w *walker) zipInZip(f File, member *zip.File, left *allowance, nesting int) {
	data, err := unpack(member)
	switch {
	case err != nil:
		w.emit(f.refused(err))
	case nesting > maxNesting:
		w.emit(f.refused(errors.New("it is inside three other zip files")))
	default:
		w.archive(f, bytes.NewReader(data), int64(len(data)), left, nesting)
	}
}

func unpack(member *zip.File) ([]byte, error) {
	const isEncrypted = 1
	switch {
	case member.UncompressedSize64 >= document.MaxSize:
		return nil, document.ErrTooLarge
	case member.Flags&isEncrypted != 0:
		return nil, errors.New("it has a password")
	}
	r, err := member.Open()
	if errors.Is(err, zip.ErrAlgorithm) {
		return nil, errors.New("it is packed in a way that wae does not know; unpack it first")
	} else if err != nil {
		return nil, errDamaged
	}
	defer r.Close()
	data, err := io.ReadAll(r)
	if err != nil {
		return nil, errDamaged
	}
	return data, nil
}

// nameOf allows for Windows, which writes names in the code page of DOS, and at times with backslashes.
func nameOf(member *zip.File) string {
	name := member.Name
	if !utf8.ValidString(name) {
		name, _ = charmap.CodePage437.NewDecoder().String(name)
	}
	return strings.ReplaceAll(name, `\`, "/")
}

func isZip(name string) bool { return strings.EqualFold(path.Ext(name), ".zip") }

// isClutter knows what systems and editors leave beside a person's files.
func isClutter(name string) bool {
	return slices.Contains([]string{"__MACOSX", ".DS_Store", "Thumbs.db", "desktop.ini", ".git", ".gitignore", ".vscode", ".idea"}, name) ||
		strings.HasPrefix(name, "._") || strings.HasPrefix(name, "~$") || strings.HasPrefix(name, ".~lock.")
}
