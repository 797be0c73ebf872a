package lang

import (
	"math"
	"slices"
)

// Marks say what part a term plays in a step. Only excerpts carry them.
type Marks uint8

// The marks. Under [Need], every copy of a shared term has the same marks.
const (
	Redex    Marks = 1 << iota // the next step rewrites this
	Produced                   // the last step's redex became this
	Received                   // the last step put a value or a new name here
)

// Marks returns the marks of t itself, not those of its parts.
func (t *Term) Marks() Marks { return Marks(t.flags & markBits) }

func (t *Term) marked(marks Marks) *Term {
	if t.Marks()&marks == marks {
		return t
	}
	marked := *t
	marked.flags |= flags(marks)
	return &marked
}

// Fits reports, without printing t, whether it prints in limit characters. Of a huge number it may say no a digit or two early.
func (t *Term) Fits(limit int) bool { return t.flags&hasShared == 0 && int(t.width) <= limit }

// Excerpt returns t if it prints in limit characters or is a number, and
// otherwise a term that does, with its deepest parts [Elided].
func (t *Term) Excerpt(limit int) *Term {
	if t.Fits(limit) {
		return t
	}
	return State{focus: t, time: math.MaxInt}.cut(limit, 0)
}

// Excerpt returns the term with its [Marks]. If it would not print in limit
// characters, the parts far from the redex are [Elided]. It takes time in
// proportion to the result, however large the term is.
func (s State) Excerpt(limit int) *Term {
	if s.IsValue() {
		return s.cut(limit, 0)
	}
	return s.cut(limit, Redex)
}

func (s State) cut(limit int, focusMarks Marks) *Term {
	limit = min(limit, MaxSource)
	c := cutter{State: s, focusMarks: focusMarks, whole: true}
	if s.context == nil && c.resolve(s.focus).kind == Num {
		limit = maxWidth
	}
	if t := c.build(limit); !c.lost {
		return t
	}
	c = cutter{State: s, focusMarks: focusMarks}
	return c.build(limit)
}

// A cutter builds an excerpt from the redex outwards.
type cutter struct {
	State
	focusMarks Marks
	whole      bool // try for the whole term: give each part all the room, and stop at the first loss
	lost       bool
	active     map[*cell]*Term // what each shared term under evaluation has become
}

func (c *cutter) build(limit int) *Term {
	const ellipses = len(". ") + len(" .")
	room := limit
	if !c.whole && c.context != nil {
		limit -= ellipses
		room = limit / 2
	}
	t := c.fit(c.focus, room).marked(c.focusMarks)
	for k := c.context; !c.whole || !c.lost; k = k.parent {
		if k == c.made.around && c.made.rule != 0 {
			t = c.markProductIn(t)
		}
		if k == nil {
			break
		}
		if k.form.kind == shared {
			if c.active == nil {
				c.active = map[*cell]*Term{}
			}
			c.active[k.form.cell] = t
			continue
		}
		room = limit - int(t.width)
		if !c.whole {
			const aPhrase = 80
			room = min(room, max(room/3, aPhrase))
		}
		around := c.fitParts(k.form, room, int(k.hole), t)
		if around == nil {
			c.lost = true
			return newForm(Elided, 0, []*Term{t}, Span{})
		}
		t = around
	}
	return t
}

func (c *cutter) resolve(t *Term) *Term {
	if t.kind != shared {
		return t
	}
	if current := c.active[t.cell]; current != nil {
		return current
	}
	return t.cell.at(c.time)
}

// fit returns t in at most room characters, or one if there is no room at all.
func (c *cutter) fit(original *Term, room int) *Term {
	t := c.resolve(original)
	fitted := t
	if !t.Fits(room) {
		fitted = nil
		if t.kind == List {
			c.lost, t = true, t.shortened(room)
		}
		if t.Len() > 0 && (!c.whole || !c.lost) {
			fitted = c.fitParts(t, room, noHole, nil)
		}
	}
	if fitted == nil {
		c.lost = true
		return newAtom(Elided, 1, t.Span()).marked(t.Marks())
	}
	if original.kind == shared && t == original.cell.value && original.cell.reduced == c.time && c.made.rule != 0 {
		return c.markProduct(fitted)
	}
	return fitted
}

const noHole = -1

// fitParts shares room among the parts of t but the one at hole, which is
// filled. The smallest go first, and leave what they do not need to the others.
func (c *cutter) fitParts(t *Term, room, hole int, filled *Term) *Term {
	if t.isWide() && room < t.Len() { // There is no room even for its gaps.
		return nil
	}
	parts, order := t.copyParts(new(few)), make([]int, 0, len(few{}))
	room -= t.punctuation(len(parts))
	for i, part := range parts {
		switch {
		case i == hole:
			parts[i] = filled
		case t.kind == List && i == 0: // Its name is always written.
			room -= int(part.width)
		case t.IsBinder(i) && part.Len() == 0 && part.kind != shared: // Without its binders a form says nothing.
			room -= int(part.width)
		default:
			order = append(order, i)
		}
	}
	if room < len(order) {
		return nil
	}
	if !c.whole {
		slices.SortStableFunc(order, func(i, j int) int { return int(c.resolve(parts[i]).width - c.resolve(parts[j]).width) })
	}
	for n, i := range order {
		others := len(order) - n - 1
		share := room / (others + 1)
		if c.whole {
			share = room - others
		}
		parts[i] = c.fit(parts[i], share)
		room -= int(parts[i].width)
	}
	return t.withParts(parts)
}

// markProductIn marks the last step's result in t, however far the run has since come up from it.
func (c *cutter) markProductIn(t *Term) *Term {
	left := make([]*frame, 0, 1) // innermost first
	for k := c.made.within; k != c.made.around; k = k.parent {
		left = append(left, k)
	}
	return c.markProductThrough(t, left)
}

func (c *cutter) markProductThrough(t *Term, frames []*frame) *Term {
	if len(frames) == 0 {
		return c.markProduct(t)
	}
	outermost := len(frames) - 1
	part := t.Len() - frames[outermost].fromEnd()
	if t.kind == Elided || part < 0 {
		return t
	}
	return t.WithPart(part, c.markProductThrough(t.Part(part), frames[:outermost]))
}

func (c *cutter) markProduct(t *Term) *Term {
	return markReceived(t, c.made.template, c.made.result).marked(Produced)
}

// markReceived marks the places of t, an excerpt of result, where template had
// an identifier that has been replaced. It goes by position, not by looks.
func markReceived(t, template, result *Term) *Term {
	switch {
	case template == nil || template == result:
		return t
	case template.kind == Id:
		return t.marked(Received)
	case t.kind == Elided:
		return t
	}
	// Parts are counted from the end, as in frame.fromEnd.
	parts := t.copyParts(new(few))
	for back := 1; back <= min(len(parts), template.Len(), result.Len()); back++ {
		i := len(parts) - back
		parts[i] = markReceived(parts[i], template.Part(template.Len()-back), result.Part(result.Len()-back))
	}
	return t.withParts(parts)
}
