package tutor

import (
	"cmp"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/notation"
	"github.com/wae/wae/repl/internal/reading/worksheet"
)

// arrange prepares for a whole reduction. It moves each "where" line that comes late up to the
// first line that mentions its environment, so that a slip in it is found before what follows from it.
func (c *envStyle) arrange(r worksheet.Reduction) []worksheet.Line {
	if c.right.Store != nil { // A frame changes, so each "where" line is about the moment at which it stands.
		return r.Lines
	}
	lines := slices.Clone(r.Lines)
	type placed struct {
		frame *notation.Env
		line  int
	}
	first := map[string]placed{}
	c.knowsAll = true
	for i, line := range append([]worksheet.Line{r.Program}, lines...) {
		c.Learn(line.Where)
		c.note(line)
		for _, frame := range line.Frames {
			if _, ok := first[frame.Name]; !ok {
				first[frame.Name] = placed{frame, i - 1}
			}
		}
	}
	for _, frame := range r.Program.Frames {
		if frame.Bindings == nil && frame.Parent == nil {
			c.course.Name(map[string]*lang.Environment{cmp.Or(frame.Name, "E0"): nil})
		} else {
			c.waiting = append(c.waiting, frame)
		}
	}
	for i := range lines {
		var mention func(name string)
		mention = func(name string) {
			// If promises are replaced, a later line may be about that, unless it comes at the very end.
			p, ok := first[name]
			if ok && p.line > i && !c.moved[p.frame] && (c.right.Mode != lang.Need || p.line == len(lines)-1) {
				c.moved[p.frame] = true
				lines[p.line].Frames = slices.DeleteFunc(slices.Clone(lines[p.line].Frames), func(f *notation.Env) bool { return f == p.frame })
				lines[i].Frames = append(slices.Clip(lines[i].Frames), p.frame)
				c.namesInFrame(p.frame, mention)
			}
		}
		for _, frame := range lines[i].Frames {
			c.namesInFrame(frame, mention)
		}
		c.namesIn(cmp.Or(lines[i].Placed, lines[i].Term), func(name string) {
			c.mentioned[name] = true
			mention(name)
		})
	}
	return lines
}

// namesIn visits the names of the environments that a term mentions.
func (c *envStyle) namesIn(t *lang.Term, visit func(string)) {
	if t == nil {
		return
	}
	c.namesOf(c.envs[t.Environment()], visit)
	for i := range t.Len() {
		c.namesIn(t.Part(i), visit)
	}
}

func (c *envStyle) namesInFrame(frame *notation.Env, visit func(string)) {
	for _, b := range frame.Bindings {
		c.namesIn(b.Value, visit)
	}
	c.namesOf(frame.Parent, visit)
}

// namesOf visits the name of an environment or, if it is spelt out in place, those that it mentions.
func (c *envStyle) namesOf(said *notation.Env, visit func(string)) {
	if said != nil && said.Name != "" {
		visit(said.Name)
	} else if said != nil {
		c.namesInFrame(said, visit)
	}
}
