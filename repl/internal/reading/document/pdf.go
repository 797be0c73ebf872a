package document

import (
	"bytes"
	"compress/zlib"
	"fmt"
	"io"
	"strings"

	"github.com/wae/wae/repl/internal/text/lazy"
)

var (
	pdfImage      = lazy.Regexp(`/Subtype\s*/Image\b`)
	pdfAnnotation = lazy.Regexp(`/Subtype\s*/(?:Ink|FreeText|Text|StrikeOut|Stamp|Line|Caret|FileAttachment|Widget)\b`)
	pdfStream     = lazy.Regexp(`>>\s*stream\r?\n`)
	browserHeader = lazy.Regexp(`^\s*\d+[/.-]\d+[/.-]\d+,? +\d+:\d\d.*`)
	browserFooter = lazy.Regexp(`\n *(?:file|https?)://\S* +\d+/\d+\s*$`)
	columnGap     = lazy.Regexp(`  +`)
	pageNumber    = lazy.Regexp(`\n\n\s*(?: {20}|Page )(\d+)(?: of \d+)?\s*$`)
)

// A Conversion is what poppler makes of a PDF.
type Conversion struct {
	Text      string // from pdftotext -layout
	IsDamaged bool
	// Drawing runs pdftocairo -svg, and reports whether it could.
	Drawing func() (string, bool)
}

// ReadPDF takes the text of a PDF, and looks for what that leaves out.
func ReadPDF(data []byte, c Conversion) Text {
	var d draft
	var text, out strings.Builder
	for i, page := range strings.Split(strings.TrimSuffix(c.Text, "\f"), "\f") {
		text.WriteString(strings.Trim(withoutMargins(page, i+1), "\n") + "\n")
	}
	out.WriteString(withStepTables(literal(text.String())))
	if c.IsDamaged {
		out.WriteString(block(d.gap("damage", "the PDF is damaged, so some of its text may be missing")))
	}
	found := survey(data)
	if found.hasImage { // Drawing a scan is slow, and a person must open this file anyway.
		out.WriteString(block(d.gap("a picture", "the PDF has a picture, which cannot be read and may hold work")))
	} else {
		out.WriteString(d.struckText(c))
	}
	if found.hasAnnotation {
		out.WriteString(block(d.gap("annotations", "the PDF has notes, ink or form fields, which may not all have been read")))
	}
	// Boxes with round corners have a few curves each; a line of handwriting has hundreds.
	if found.curves > 300 {
		out.WriteString(block(d.gap("a drawing", "the PDF has a drawing or handwriting, which cannot be read and may hold work")))
	}
	return d.finish(out.String())
}

func (d *draft) struckText(c Conversion) (gaps string) {
	svg, ok := c.Drawing()
	if !ok {
		return block(d.gap("not searched", "the PDF could not be searched for struck-out text, which takes poppler's program pdftocairo"))
	}
	for _, page := range struckPages(svg) {
		gaps += block(d.gap("struck-out text", fmt.Sprintf("page %d of the PDF seems to have struck-out text, which was read like any other", page)))
	}
	return gaps
}

// withoutMargins removes a page's number, and the date and the address that a browser prints around it.
func withoutMargins(page string, number int) string {
	if at := browserFooter().FindStringIndex(page); at != nil {
		return browserHeader().ReplaceAllString(page[:at[0]], "")
	}
	if at := pageNumber().FindStringSubmatchIndex(page); at != nil && numberOr(page[at[2]:at[3]], 0) == number {
		return page[:at[0]]
	}
	return page
}

// withStepTables gives bars to a table of numbered steps, whose columns a PDF only sets apart.
func withStepTables(text string) string {
	var out strings.Builder
	inTable := false
	for line := range strings.Lines(text) {
		cells := columnGap().Split(strings.TrimSpace(line), -1)
		isRow := len(cells) > 1 && (strings.EqualFold(cells[0], "step") || inTable && numberOr(cells[0], -1) >= 0)
		switch {
		case isRow:
			out.WriteString(tableRow(cells))
			inTable = true
		case !inTable || cells[0] != "":
			out.WriteString(line)
			inTable = false
		}
	}
	return out.String()
}

// OfUnreadPDF returns the text of a PDF where there is no pdftotext.
func OfUnreadPDF() Text {
	var d draft
	return d.finish(d.gap("a PDF", "reading a PDF needs the program pdftotext: install poppler "+
		"(apt install poppler-utils, brew install poppler, or scoop install poppler), and check again"))
}

type pdfContents struct {
	hasImage, hasAnnotation bool
	curves                  int
}

// survey searches the objects of a PDF and, up to MaxSize in all, its compressed streams.
func survey(data []byte) pdfContents {
	found := pdfContents{hasImage: pdfImage().Match(data), hasAnnotation: pdfAnnotation().Match(data)}
	budget := int64(MaxSize)
	for _, at := range pdfStream().FindAllIndex(data, 10_000) {
		r, err := zlib.NewReader(bytes.NewReader(data[at[1]:]))
		if err != nil || found.hasImage {
			continue
		}
		stream, _ := io.ReadAll(io.LimitReader(r, budget))
		budget -= int64(len(stream))
		firstLine, _, _ := bytes.Cut(stream, []byte("\n"))
		if isGlyph := bytes.HasSuffix(firstLine, []byte(" d0")) || bytes.HasSuffix(firstLine, []byte(" d1")); !isGlyph {
			found.curves += bytes.Count(stream, []byte(" c\n")) + bytes.Count(stream, []byte(" c\r")) + bytes.Count(stream, []byte(" c "))
		}
		found.hasAnnotation = found.hasAnnotation || pdfAnnotation().Match(stream)
	}
	return found
}
