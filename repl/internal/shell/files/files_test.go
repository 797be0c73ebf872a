package files

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"
)

func TestEncodings(t *testing.T) {
	const text = "; größe שם\n{+ 1 2}\n"
	utf16 := func(order unicode.Endianness, mark unicode.BOMPolicy) string {
		encoded, _ := unicode.UTF16(order, mark).NewEncoder().String(text)
		return encoded
	}
	for name, saved := range map[string]string{
		"UTF-8": text, "with a mark": "\ufeff" + text, "with Ctrl-Z": text + "\x1a",
		"UTF-16LE": utf16(unicode.LittleEndian, unicode.UseBOM), "UTF-16BE": utf16(unicode.BigEndian, unicode.UseBOM),
		"UTF-16LE, no mark": utf16(unicode.LittleEndian, unicode.IgnoreBOM), "UTF-16BE, no mark": utf16(unicode.BigEndian, unicode.IgnoreBOM),
	} {
		if got, err := Decode([]byte(saved)); got != text || err != nil {
			t.Errorf("%s: %q, %v", name, got, err)
		}
	}
	for saved, cause := range map[string]string{
		`#reader(lib"read.ss""wxme")WXME0108`: "Save Definitions as Text", "\xff\xfe\x00\x001\x00\x00\x00": "UTF-32", `{\rtf1 {+ 1 2}}`: "RTF",
	} {
		if _, err := Decode([]byte(saved)); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("%q: %v", saved, err)
		}
	}
}

func TestAStreamGivesWholeLinesAsTheyCome(t *testing.T) {
	r, w := io.Pipe()
	s := NewStream(r)
	io.WriteString(w, "1\n2")
	first, _ := s.Next(t.Context())
	io.WriteString(w, "3")
	w.Close()
	second, _ := s.Next(t.Context())
	if _, err := s.Next(t.Context()); first != "1\n" || second != "23" || err != io.EOF {
		t.Errorf("got %q, %q, %v", first, second, err)
	}
}

func TestAFileIsWrittenWholeOrNotAtAll(t *testing.T) {
	folder := t.TempDir()
	path := filepath.Join(folder, "a")
	writing := func(text string, err error) func(io.Writer) error {
		return func(w io.Writer) error { io.WriteString(w, text); return err }
	}
	for i, c := range []struct {
		put       func(string, func(io.Writer) error) error
		text      string
		err, want error
		contents  string
	}{
		{Create, "half", io.ErrShortWrite, io.ErrShortWrite, ""},
		{Create, "first", nil, nil, "first"},
		{Create, "second", nil, fs.ErrExist, "first"},
		{Replace, "half", io.ErrShortWrite, io.ErrShortWrite, "first"},
		{Replace, "third", nil, nil, "third"},
	} {
		err := c.put(path, writing(c.text, c.err))
		contents, _ := os.ReadFile(path)
		if entries, _ := os.ReadDir(folder); !errors.Is(err, c.want) || string(contents) != c.contents || len(entries) != min(i, 1) {
			t.Errorf("case %d: %v, %q, %v", i, err, contents, entries)
		}
	}
}
