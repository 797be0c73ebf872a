package document

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
)

// An office is the archive that a .docx or an .odt is. It keeps the first error in reading its parts.
type office struct {
	parts map[string]*zip.File
	err   error
}

// ReadOffice reads a .docx or an .odt.
func ReadOffice(data []byte) (Text, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return Text{}, errors.New("it is damaged, or was cut short")
	}
	o := &office{parts: map[string]*zip.File{}}
	var size uint64 // The zip package fails a part that is longer than it says.
	for _, file := range archive.File {
		size += min(file.UncompressedSize64, MaxSize)
		o.parts[file.Name] = file
	}
	var text Text
	switch {
	case size >= MaxSize:
		return Text{}, ErrTooLarge
	case o.parts["word/document.xml"] != nil:
		text = readDocx(o, "word/document.xml")
	case o.parts["word/document2.xml"] != nil: // as Word on the web names it
		text = readDocx(o, "word/document2.xml")
	case o.parts["content.xml"] != nil:
		text = readODT(o)
	default:
		return Text{}, errors.New("it is not a .docx or an .odt; save it as one of those, or as a PDF")
	}
	return text, o.err
}

// take parses a part, or returns nil if there is none. A part is given out once, which bounds the work.
func (o *office) take(name string) *node {
	file := o.parts[name]
	if file == nil || o.err != nil {
		return nil
	}
	delete(o.parts, name)
	var root *node
	r, err := file.Open()
	if err == nil {
		defer r.Close()
		root, err = parseXML(r)
	}
	if err == errTooIntricate {
		o.err = err
	} else if err != nil {
		o.err = fmt.Errorf("it is damaged, or has a password: its part %s cannot be read", name)
	}
	return root
}
