package lang

import "sync"

// A stateWriter keeps the text on each side of the frames that it has written, since most of a context outlasts a step.
type stateWriter struct {
	kept [64]sides // by depth
}

type sides struct {
	of   *frame
	text []byte
	hole int // where in text
}

var stateWriters = sync.Pool{New: func() any { return new(stateWriter) }}

func (w *stateWriter) state(text []byte, s State) []byte {
	text = new(writer).term(w.opening(text, s.context), s.focus)
	for k := s.context; k != nil; k = k.parent {
		around := w.sidesOf(k)
		text = append(text, around.text[around.hole:]...)
	}
	return text
}

// opening writes all that stands before the hole of k.
func (w *stateWriter) opening(text []byte, k *frame) []byte {
	if k == nil {
		return text
	}
	text = w.opening(text, k.parent)
	around := w.sidesOf(k)
	return append(text, around.text[:around.hole]...)
}

func (w *stateWriter) sidesOf(k *frame) *sides {
	around := &w.kept[k.depth()%len(w.kept)]
	if around.of != k {
		var own writer
		before := own.parts(around.text[:0], k.form, 0, int(k.hole))
		*around = sides{k, own.parts(before, k.form, int(k.hole)+1, k.form.Len()), len(before)}
	}
	return around
}
