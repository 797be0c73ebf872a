package handin

import (
	"context"
	"crypto/sha256"
	"errors"
	"path"
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/document"
	"github.com/wae/wae/repl/internal/shell/files"
)

// Contents are what a file holds.
type Contents struct {
	document.Text
	Sum [sha256.Size]byte // of its bytes
}

// Read returns the text of the file, whatever its format, or why it is refused.
func (f File) Read(ctx context.Context) (Contents, error) {
	data, err := f.read(ctx)
	if err != nil {
		return Contents{}, err
	}
	text, err := textOf(ctx, f.Name(), data)
	if err == nil && len(text.Plain) > lang.MaxSource {
		err = files.ErrTooLarge
	}
	return Contents{text, sha256.Sum256(data)}, err
}

// textOf goes by a file's first bytes, and by the ending of its name where they say nothing.
func textOf(ctx context.Context, name string, data []byte) (document.Text, error) {
	start := strings.TrimLeft(string(data[:min(len(data), 512)]), "\ufeff \t\r\n")
	startsWith := func(mark string) bool { return len(start) >= len(mark) && strings.EqualFold(start[:len(mark)], mark) }
	ending := strings.ToLower(path.Ext(name))
	switch {
	case len(data) >= document.MaxSize:
		return document.Text{}, document.ErrTooLarge
	case startsWith("PK\x03\x04"):
		return document.ReadOffice(data)
	case startsWith("%PDF-"):
		return readPDF(ctx, data)
	case startsWith(`{\rtf`):
		return document.ReadRTF(data)
	case strings.HasPrefix(start, "\xd0\xcf\x11\xe0"):
		return document.Text{}, errors.New("it is in Word's old format, or has a password; save it as .docx or as a PDF")
	case strings.HasPrefix(start, "\x89PNG"), strings.HasPrefix(start, "\xff\xd8\xff"), startsWith("GIF87a"), startsWith("GIF89a"):
		return document.OfPicture(), nil
	case startsWith("<!doctype html"), startsWith("<html"):
		ending = ".html"
	case startsWith(`\documentclass`):
		ending = ".tex"
	case slices.Contains([]string{".heic", ".webp", ".bmp", ".tif", ".tiff", ".svg"}, ending):
		return document.OfPicture(), nil
	case (ending == ".docx" || ending == ".odt") && slices.Contains(data, 0):
		return document.ReadOffice(data)
	}
	text, err := files.Decode(data)
	if err != nil {
		return document.Text{}, err
	}
	switch ending {
	case ".html", ".htm", ".xhtml":
		return document.ReadHTML(text)
	case ".tex", ".latex":
		return document.ReadTeX(text)
	case ".md", ".markdown":
		return document.ReadMarkdown(text), nil
	}
	return document.OfPlain(text), nil
}
