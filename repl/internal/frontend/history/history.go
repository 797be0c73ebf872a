// Package history keeps what was typed at the prompt, from one run to the next.
//
// The file is a header line, then one JSON string a line, oldest first.
package history

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"strconv"
	"time"

	"github.com/gofrs/flock"

	"github.com/wae/wae/repl/internal/shell/files"
)

const (
	headerStart = "# wae history "
	header      = headerStart + "1\n"

	// The file is cut back to these when it reaches twice either.
	maxEntries = 1000
	maxBytes   = 2 << 20
)

// ErrForeign is the error for a file that has text but not the header. It may be anything, so it is never changed.
var ErrForeign = errors.New("it is not a history file of wae's, so it is left as it is")

// Path returns where the history lives.
func Path() (string, error) {
	if path := os.Getenv("WAE_HISTORY"); path != "" {
		return path, nil
	}
	state := os.Getenv("XDG_STATE_HOME")
	var err error
	switch {
	case filepath.IsAbs(state):
	case runtime.GOOS == "windows":
		state, err = os.UserCacheDir() // %LocalAppData%
	case runtime.GOOS == "darwin":
		state, err = os.UserConfigDir() // ~/Library/Application Support
	default:
		state, err = os.UserHomeDir()
		state = filepath.Join(state, ".local", "state")
	}
	return filepath.Join(state, "wae", "history"), err
}

// Load returns the entries of the file, passing over any line that is damaged.
// With ErrForeign come any entries that it seems to hold, since it may only have lost its header.
func Load(path string) ([]string, error) {
	data, err := read(path)
	var entries []string
	for line := range bytes.Lines(data) {
		var entry string
		if json.Unmarshal(line, &entry) == nil && entry != "" {
			entries = append(entries, entry)
		}
	}
	return entries, err
}

// read returns nothing for a file that is missing, or is a device such as /dev/null.
func read(path string) ([]byte, error) {
	if isDevice(path) {
		return nil, nil
	}
	file, err := os.Open(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	} else if err != nil {
		return nil, files.Cause(err)
	}
	defer file.Close()
	start, err := io.ReadAll(io.LimitReader(file, 2*maxBytes)) // Another's file may be of any size.
	if err == nil && len(start) > 0 && versionOf(start) == 0 {
		return start, ErrForeign
	}
	rest, restErr := io.ReadAll(file)
	return append(start, rest...), files.Cause(cmp.Or(err, restErr))
}

// versionOf returns the number in the header, or 0 if there is no header. An editor may have added a mark or a CR.
func versionOf(data []byte) uint64 {
	line, _, _ := bytes.Cut(bytes.TrimPrefix(data, []byte("\ufeff")), []byte("\n"))
	number, found := bytes.CutPrefix(bytes.TrimSuffix(line, []byte("\r")), []byte(headerStart))
	if version, err := strconv.ParseUint(string(number), 10, 64); found && err == nil {
		return version
	}
	return 0
}

func isDevice(path string) bool {
	info, err := os.Stat(path)
	return err == nil && !info.IsDir() && !info.Mode().IsRegular()
}

// Beside returns the name of a file that goes with the history at path, or "" if no history is kept.
func Beside(path, ending string) string {
	if path == "" || isDevice(path) {
		return ""
	}
	return path + ending
}

// Append adds an entry. It is safe against other processes that do the same.
func Append(path, entry string) error {
	var line bytes.Buffer
	encoder := json.NewEncoder(&line)
	encoder.SetEscapeHTML(false)
	err := encoder.Encode(entry)
	if err != nil || line.Len() > maxBytes/8 || isDevice(path) {
		return err
	}
	_, err = read(path)
	if err != nil { // Not even a lock goes beside another's file.
		return err
	}
	err = os.MkdirAll(filepath.Dir(path), 0o700)
	if err != nil {
		return files.Cause(err)
	}
	// The lock is a file of its own, since cutting back replaces the history's.
	lock := flock.New(path + ".lock")
	ctx, cancel := context.WithTimeout(context.Background(), 2*time.Second)
	defer cancel()
	_, err = lock.TryLockContext(ctx, 2*time.Millisecond)
	if err != nil {
		return files.Cause(err)
	}
	defer lock.Unlock()

	data, err := read(path)
	if err != nil {
		return err
	}
	addition := line.Bytes()
	switch {
	case len(data) == 0:
		addition = append([]byte(header), addition...)
	case !bytes.HasSuffix(data, []byte("\n")): // A crash cut the last line short.
		addition = append([]byte("\n"), addition...)
	}
	err = appendTo(path, addition)
	if err != nil {
		return files.Cause(err)
	}
	return cutBack(path, append(data, addition...))
}

func appendTo(path string, data []byte) error {
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_APPEND|os.O_CREATE, 0o600)
	if err != nil {
		return err
	}
	file.Chmod(0o600) // Not every file system has modes.
	_, err = file.Write(data)
	return cmp.Or(err, file.Close())
}

// cutBack leaves alone a file of a later version, whose lines it may not understand.
func cutBack(path string, data []byte) error {
	version := versionOf(data)
	_, data, _ = bytes.Cut(data, []byte("\n"))
	lines := bytes.Count(data, []byte("\n"))
	if lines < 2*maxEntries && len(data) < 2*maxBytes || version != 1 {
		return nil
	}
	for ; lines > maxEntries || len(data) > maxBytes; lines-- {
		_, data, _ = bytes.Cut(data, []byte("\n"))
	}
	return files.Replace(path, files.Text(header+string(data)))
}
