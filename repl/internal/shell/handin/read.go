package handin

import (
	"context"
	"crypto/sha256"
	"errors"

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

func textOf(ctx context.Context, name string, data []byte) (document.Text, error) {
	if len(data) >= document.MaxSize {
		return document.Text{}, document.ErrTooLarge
	}
	format := document.FormatOf(name, data)
	switch format {
	case document.Office:
		return document.ReadOffice(data)
	case document.RTF:
		return document.ReadRTF(data)
	case document.PDF:
		return readPDF(ctx, data)
	case document.Picture:
		return document.OfPicture(), nil
	case document.OldWord:
		return document.Text{}, errors.New("it is in Word's old format, or has a password; save it as .docx or as a PDF")
	}
	text, err := files.Decode(data)
	switch {
	case err != nil:
		return document.Text{}, err
	case format == document.HTML:
		return document.ReadHTML(text)
	case format == document.TeX:
		return document.ReadTeX(text)
	case format == document.Markdown:
		return document.ReadMarkdown(text), nil
	}
	return document.OfPlain(text), nil
}
