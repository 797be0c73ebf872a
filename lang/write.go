package lang

import (
	"slices"
	"strconv"
)

// Text returns the value as it is printed for a result: at the level [SMoL], as Racket's
// write prints it, such as (1 2) or #(1 #&2). The outcome must have a value.
func (o Outcome) Text() string {
	if o.Store == nil {
		return o.Value.String()
	}
	return o.Store.write(o.Value)
}

// write returns a value as Racket's write prints it: (1 2), #(1 #&2), #0=#(#0#), #<procedure>. As Racket does
// for a cycle, it also labels the shared parts of a value that would be vast without labels. Past [MaxSource] bytes it ends in "…".
func (s *Store) write(value *Term) string {
	w := resultWriter{Store: s, labels: s.labels(value), defined: map[*Term]bool{}, todo: []piece{{value: value}}}
	for len(w.todo) > 0 {
		if len(w.text) > MaxSource {
			return string(w.text) + "…"
		}
		next := w.todo[len(w.todo)-1]
		w.todo = w.todo[:len(w.todo)-1]
		w.text = append(w.text, next.before...)
		if next.isTail {
			w.tail(next.value)
		} else if next.value != nil {
			w.value(next.value)
		}
	}
	return string(w.text)
}

// A resultWriter keeps its own stack, since data can be very deep.
type resultWriter struct {
	*Store
	labels  map[*Term]int
	defined map[*Term]bool // the labels that have been written
	todo    []piece
	text    []byte
}

// A piece is some text, and then a value if it has one.
type piece struct {
	before string
	value  *Term
	isTail bool // the value is the rest of a list that has been opened
}

func (w *resultWriter) then(pieces ...piece) {
	for _, p := range slices.Backward(pieces) {
		w.todo = append(w.todo, p)
	}
}

func (w *resultWriter) value(t *Term) {
	if label, isShared := w.labels[t]; isShared {
		w.text = strconv.AppendInt(append(w.text, '#'), int64(label), 10)
		if w.defined[t] {
			w.text = append(w.text, '#')
			return
		}
		w.text, w.defined[t] = append(w.text, '='), true
	}
	switch inside := w.inside(t); {
	case t.isPair():
		w.then(piece{before: "(", value: t.first()}, piece{value: t.rest(), isTail: true})
	case t.isBox():
		w.then(piece{before: "#&", value: inside[0]})
	case t.isVector():
		w.text = append(w.text, "#("...)
		w.then(piece{before: ")"})
		for i, item := range slices.Backward(inside) {
			w.then(piece{before: " "[:min(i, 1)], value: item})
		}
	case t.isEmptyList():
		w.text = append(w.text, "()"...)
	case t.isFunction():
		w.text = append(w.text, "#<procedure>"...)
	case t.kind == Symbol:
		w.text = append(w.text, t.text()...)
	case t.kind == String:
		w.text = t.appendData(w.text)
	case t.kind == Bool:
		w.text = append(w.text, round.boolean(!t.isFalse())...)
	default:
		w.text = append(w.text, t.String()...)
	}
}

func (w *resultWriter) tail(t *Term) {
	switch _, isShared := w.labels[t]; {
	case t.isEmptyList():
		w.text = append(w.text, ')')
	case t.isPair() && !isShared:
		w.then(piece{before: " ", value: t.first()}, piece{value: t.rest(), isTail: true})
	default:
		w.then(piece{before: " . ", value: t}, piece{before: ")"})
	}
}

// labels numbers the shared parts of a value, as Racket does, in the order in which they are met again.
// It returns nil if the value has no cycle, and is not much larger as a tree.
func (s *Store) labels(value *Term) map[*Term]int {
	const alwaysPlain, growth, underWay = 10_000, 10, -1
	type visit struct {
		t      *Term
		inside []*Term
		size   int
	}
	labels, sizes := map[*Term]int{}, map[*Term]int{}
	hasCycle, parts := false, 0
	stack := []visit{{inside: []*Term{value}}}
	for len(stack) > 1 || len(stack[0].inside) > 0 {
		top := &stack[len(stack)-1]
		if len(top.inside) == 0 {
			sizes[top.t], stack = top.size, stack[:len(stack)-1]
			stack[len(stack)-1].size = min(stack[len(stack)-1].size+top.size, maxWidth)
			continue
		}
		t := top.inside[0]
		top.inside = top.inside[1:]
		parts++
		switch size, isMet := sizes[t]; {
		case isMet:
			if _, isLabelled := labels[t]; !isLabelled {
				labels[t] = len(labels)
			}
			hasCycle, top.size = hasCycle || size == underWay, min(top.size+size, maxWidth)
		case t.isPair() || t.kind == Address:
			sizes[t], stack = underWay, append(stack, visit{t, s.inside(t), 1})
		default:
			top.size++
		}
	}
	if !hasCycle && stack[0].size <= alwaysPlain+growth*parts {
		return nil
	}
	return labels
}
