// Package document turns what word processors, browsers and TeX write into plain text.
//
// Nothing is dropped silently. What stands beside the text, such as a footnote, becomes
// a comment on its line. What cannot be shown as text, such as a picture, becomes a [Gap].
package document

import (
	"archive/zip"
	"errors"
	"strings"
)

// MaxSize is the size, unpacked, from which a file is refused.
const MaxSize = 64 << 20

// ErrTooLarge is the error for a file of MaxSize or more.
var ErrTooLarge = errors.New("it is 64 MiB or more when unpacked")

var errTooIntricate = errors.New("it has too many parts, or they are nested too deeply")

// A Text is a document as plain text, in which what could not be decoded is U+FFFD.
type Text struct {
	Plain string
	Gaps  []Gap
}

// A Gap is something that a person sees in the document, and that the text lacks or may have wrong.
type Gap struct {
	Start, End int // of the comment that stands for it in the text
	Reason     string
}

// OfPlain returns the text of a file that has no format. One that is not text at all is a single gap.
func OfPlain(text string) Text {
	const sample = 4096
	if strings.Count(text[:min(len(text), sample)], "\x00") > 8 {
		var d draft
		return d.finish(d.unreadable("a file that is not text"))
	}
	return Text{Plain: strings.ToValidUTF8(text, "\ufffd")}
}

// OfPicture returns the text of a file that is only a picture.
func OfPicture() Text {
	var d draft
	return d.finish(d.picture())
}

// IsOffice tells a word processor's document from an archive of files.
func IsOffice(archive *zip.Reader) bool {
	for _, file := range archive.File {
		switch file.Name {
		case "[Content_Types].xml", "word/document.xml", "mimetype", "Index/Document.iwa":
			return true
		}
	}
	return false
}
