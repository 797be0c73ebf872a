// Package files reads text however people saved it, and writes files whole or not at all.
package files

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"

	"golang.org/x/text/encoding/unicode"

	"github.com/wae/wae/lang"
)

// ErrTooLarge is the error for more than lang.MaxSource bytes.
var ErrTooLarge = errors.New("it passes the limit of 16 MiB")

// ErrFolder is the error for a folder where a file is needed.
var ErrFolder = errors.New("it is a folder, not a file")

// Read returns the text of a file.
func Read(ctx context.Context, path string) (string, error) {
	data, err := ReadBytes(ctx, path, lang.MaxSource+1)
	if err != nil {
		return "", err
	}
	return Decode(data)
}

// ReadBytes returns at most limit bytes of a file. It gives up if ctx is cancelled, since a named pipe or a device may never answer.
func ReadBytes(ctx context.Context, path string, limit int64) ([]byte, error) {
	var data []byte
	done := make(chan error, 1)
	go func() {
		var err error
		data, err = read(path, limit)
		done <- err
	}()
	select {
	case err := <-done:
		return data, Cause(err)
	case <-ctx.Done():
		return nil, ctx.Err()
	}
}

func read(path string, limit int64) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	if info, err := file.Stat(); err == nil && info.IsDir() {
		return nil, ErrFolder
	}
	return io.ReadAll(io.LimitReader(file, limit))
}

// Cause strips err of the system call and the path, which the caller words better.
func Cause(err error) error {
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		return pathError.Err
	}
	if linkError, ok := errors.AsType[*os.LinkError](err); ok {
		return linkError.Err
	}
	return err
}

var otherFormats = []struct{ start, name string }{
	{"\xff\xfe\x00\x00", "UTF-32"},
	{"\x00\x00\xfe\xff", "UTF-32"},
	{"PK\x03\x04", "a zip archive or a word processor's document"},
	{"\xd0\xcf\x11\xe0", "a word processor's document"},
	{`{\rtf`, "rich text (RTF)"},
	{"%PDF-", "a PDF"},
}

// Decode returns the text of a file. It leaves bytes that are not UTF-8 as they are: in a comment they do no
// harm, and elsewhere the reader names them.
func Decode(data []byte) (string, error) {
	if len(data) > lang.MaxSource {
		return "", ErrTooLarge
	}
	for _, format := range otherFormats {
		if bytes.HasPrefix(data, []byte(format.start)) {
			return "", fmt.Errorf("it is %s: save it as plain text, in UTF-8", format.name)
		}
	}
	if order, ok := utf16Order(data); ok {
		var err error
		data, err = unicode.UTF16(order, unicode.UseBOM).NewDecoder().Bytes(data)
		if err != nil {
			return "", err
		}
	}
	const byteOrderMark, endOfDOSFile = "\ufeff", "\x1a"
	data = bytes.TrimRight(bytes.TrimLeft(data, byteOrderMark), endOfDOSFile)
	if bytes.HasPrefix(data, []byte(`#reader(lib"read.ss""wxme")`)) {
		return "", errors.New("it is in DrRacket's editor format, which DrRacket uses once a file has a picture or a comment box; " +
			"in DrRacket, choose File > Save Other > Save Definitions as Text")
	}
	if len(data) > lang.MaxSource {
		return "", ErrTooLarge
	}
	return string(data), nil
}

// utf16Order knows UTF-16 by its mark, or by the zero half of ASCII characters.
func utf16Order(data []byte) (unicode.Endianness, bool) {
	if bytes.HasPrefix(data, []byte{0xff, 0xfe}) || bytes.HasPrefix(data, []byte{0xfe, 0xff}) {
		return data[0] == 0xff, true
	}
	const sample = 1024
	var zeros [2]int
	start := data[:min(len(data), sample)]
	for i, b := range start {
		if b == 0 {
			zeros[i%2]++
		}
	}
	many, few := max(zeros[0], zeros[1]), min(zeros[0], zeros[1])
	return zeros[1] > zeros[0], len(data)%2 == 0 && many > len(start)/8 && few <= many/8
}
