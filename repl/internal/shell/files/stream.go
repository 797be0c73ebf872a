package files

import (
	"bytes"
	"context"
	"io"
	"time"

	"github.com/wae/wae/lang"
)

// A Stream reads a pipe as its text arrives, so that another program can ask
// one thing at a time and wait for each answer.
type Stream struct {
	chunks <-chan []byte
	err    error // set before chunks is closed
	held   []byte
	total  int
	ended  bool
}

// NewStream starts to read r.
func NewStream(r io.Reader) *Stream {
	chunks := make(chan []byte)
	s := &Stream{chunks: chunks}
	go func() {
		defer close(chunks)
		buffer := make([]byte, 64<<10)
		for r = io.LimitReader(r, lang.MaxSource+1); s.err == nil; {
			var n int
			n, s.err = r.Read(buffer)
			chunks <- bytes.Clone(buffer[:n])
		}
	}()
	return s
}

// Next returns the whole lines that have come once the writer pauses, or
// what is left at the end. After that the error is io.EOF.
func (s *Stream) Next(ctx context.Context) (string, error) {
	const pause = 15 * time.Millisecond
	var paused <-chan time.Time
	for !s.ended {
		select {
		case <-ctx.Done():
			return "", ctx.Err()
		case chunk, open := <-s.chunks:
			s.held, s.total, s.ended = append(s.held, chunk...), s.total+len(chunk), !open
			paused = time.After(pause)
		case <-paused:
			// UTF-16, which has zero bytes, cannot be cut at a newline's byte.
			if end := bytes.LastIndexByte(s.held, '\n'); end >= 0 && bytes.IndexByte(s.held, 0) < 0 {
				return s.take(end + 1)
			}
		}
	}
	switch {
	case s.err != io.EOF:
		return "", Cause(s.err)
	case s.total > lang.MaxSource:
		return "", ErrTooLarge
	case len(s.held) == 0:
		return "", io.EOF
	}
	return s.take(len(s.held))
}

func (s *Stream) take(n int) (string, error) {
	data := s.held[:n]
	s.held = s.held[n:]
	return Decode(data)
}
