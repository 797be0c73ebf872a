package main

import (
	"bytes"
	"encoding/binary"
	"errors"
	"io"
	"slices"
)

// In a WebAssembly module, a segment of data is its start, an address, its end, a length and that many bytes.
var (
	segmentStart = []byte{0x00, 0x41} // in memory 0, at the constant that follows
	segmentEnd   = []byte{0x0b}
)

var errUnknownLayout = errors.New("the engine is not laid out as Go's linker was known to lay it out")

// joinData returns a module that starts with the same memory, given as one segment.
// The linker leaves out runs of zeros by writing 100,000 segments, whose addresses do not compress.
func joinData(module []byte) ([]byte, error) {
	const headerSize, dataSection = 8, 11
	r := moduleReader{rest: module}
	joined := slices.Clone(r.take(headerSize))
	for len(r.rest) > 0 && r.err == nil {
		id := r.number()
		section := r.take(r.number())
		if id == dataSection {
			memory, err := memoryOf(section)
			if err != nil {
				return nil, err
			}
			const count, address = 1, 0
			section = slices.Concat([]byte{count}, segmentStart, []byte{address}, segmentEnd, withLength(memory))
		}
		joined = slices.Concat(joined, []byte{byte(id)}, withLength(section))
	}
	return joined, r.err
}

// memoryOf returns the memory that a section of data describes.
func memoryOf(section []byte) (memory []byte, err error) {
	r := moduleReader{rest: section}
	for range r.number() {
		r.expect(segmentStart)
		address := r.number()
		r.expect(segmentEnd)
		data := r.take(r.number())
		if r.err != nil {
			break
		}
		memory = append(memory, make([]byte, max(address+len(data)-len(memory), 0))...)
		copy(memory[address:], data)
	}
	return memory, r.err
}

func withLength(content []byte) []byte {
	return append(binary.AppendUvarint(nil, uint64(len(content))), content...)
}

// A moduleReader remembers that it has failed.
type moduleReader struct {
	rest []byte
	err  error
}

func (r *moduleReader) take(size int) []byte {
	if size > len(r.rest) {
		r.err = io.ErrUnexpectedEOF
		return nil
	}
	taken := r.rest[:size]
	r.rest = r.rest[size:]
	return taken
}

func (r *moduleReader) number() int {
	n, size := binary.Uvarint(r.rest)
	if size <= 0 {
		r.err = io.ErrUnexpectedEOF
		return 0
	}
	r.take(size)
	return int(n)
}

func (r *moduleReader) expect(code []byte) {
	if !bytes.Equal(r.take(len(code)), code) {
		r.err = errUnknownLayout
	}
}
