package lang

import "slices"

// A State is the whole term at one moment of a run. It stays true whatever the
// run does next, and costs nothing until it is looked at. The zero State is of no use.
type State struct {
	context *frame // all that surrounds the focus
	focus   *Term  // the next redex, or the final value
	time    int    // how many steps have been taken
	made    product
	store   *Store
	isValue bool
}

// A frame is a form that waits for the value of one of its parts.
type frame struct {
	parent  *frame
	form    *Term        // its part at hole is out of date
	env     *Environment // in its hole
	hole    int32
	nesting int32 // how many frames there are, not counting those that are no form
}

func (k *frame) push(form *Term, hole int) *frame {
	nesting, env := k.depth(), k.environment()
	if form.kind == InEnv {
		env = form.env
	} else if form.kind != shared {
		nesting++
	}
	return &frame{k, form, env, int32(hole), int32(nesting)}
}

func (k *frame) environment() *Environment {
	if k == nil {
		return nil
	}
	return k.env
}

func (k *frame) depth() int {
	if k == nil {
		return 0
	}
	return int(k.nesting)
}

// nearestForm returns the innermost frame that is a form, and the frame around that.
func (k *frame) nearestForm() (form, around *frame) {
	for k != nil && (k.form.kind == shared || k.form.kind == InEnv) {
		k = k.parent
	}
	if k == nil {
		return nil, nil
	}
	return k, k.parent
}

// fromEnd locates k's hole in a way that stays true if an operator lands at the head of a call, and becomes its keyword.
func (k *frame) fromEnd() int { return k.form.Len() - int(k.hole) }

// A product is the result of the last step, and where it now stands.
type product struct {
	rule             Rule
	template, result *Term
	within           *frame // whose hole it filled
	around           *frame // the innermost of within and its parents that the context still has
}

// Depth returns how many forms enclose the next redex.
func (s State) Depth() int { return s.context.depth() }

// Redex returns an excerpt, of at most limit characters, of the part that the
// next step rewrites or fails on. At the end of a run it is the value.
func (s State) Redex(limit int) *Term { return State{focus: s.focus, time: s.time}.cut(limit, 0) }

// Term returns the whole term. It takes time in proportion to Depth.
func (s State) Term() *Term {
	plain := unsharer{time: s.time, done: map[*Term]*Term{}}
	t := plain.unshare(s.focus)
	for k := s.context; k != nil; k = k.parent {
		if k.form.kind == shared {
			plain.done[k.form] = t
		} else {
			t = plain.unshare(k.form.WithPart(int(k.hole), t))
		}
	}
	return t
}

// String returns the term on one line, with "…" for the parts far from the
// redex if it passes [MaxPrinted] characters.
func (s State) String() string {
	text, _ := s.AppendText(nil)
	return string(text)
}

// AppendText appends what String returns. It never fails.
func (s State) AppendText(text []byte) ([]byte, error) {
	width, ok := s.plainWidth()
	if !ok {
		s.made = product{}
		return append(text, s.cut(MaxPrinted, 0).String()...), nil
	}
	w := stateWriters.Get().(*stateWriter)
	defer stateWriters.Put(w)
	return w.state(slices.Grow(text, width), s), nil
}

// plainWidth reports whether the term is short and shares nothing, so that it can be printed without being built.
func (s State) plainWidth() (width int, ok bool) {
	width, ok = int(s.focus.width), s.focus.Fits(MaxPrinted)
	for k := s.context; k != nil && ok; k = k.parent {
		ok = k.form.Fits(maxWidth - 1)
		if ok {
			width += int(k.form.width - k.form.Part(int(k.hole)).width)
		}
		ok = ok && width <= MaxPrinted
	}
	return width, ok
}

// IsValue reports whether the term is a value, so that the run is over.
func (s State) IsValue() bool { return s.isValue }
