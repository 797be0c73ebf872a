package trace

import (
	"slices"

	"github.com/wae/wae/lang"
)

// A folding makes the node of one term, with the names that were given by some step.
type folding struct {
	*Folder
	now   int
	rec   *recursion // whose names are free in the term; may be nil
	bound []string   // by the forms around the present part
	room  int        // how many more nodes are worth making
}

func (f *Folder) newFolding(now int) *folding {
	return &folding{Folder: f, now: now, room: lang.MaxPrinted}
}

// show folds the excerpt that cut gives. If that leaves something out, a larger one may fold to no more.
func (f *Folder) show(cut func(limit int) *lang.Term, now int) *node {
	var n *node
	if !f.foldsFar {
		n = f.newFolding(now).node(cut(lang.MaxPrinted))
		if !n.elided || len(f.byName) == 0 {
			return n
		}
	}
	fuller := f.newFolding(now).node(cut(foldedLimit))
	f.foldsFar = fuller.width <= lang.MaxPrinted
	switch {
	case f.foldsFar:
		return fuller
	case n == nil:
		return f.newFolding(now).node(cut(lang.MaxPrinted))
	}
	return n
}

func (f *folding) node(t *lang.Term) *node {
	if t.Kind() == lang.Closure {
		return f.closure(t)
	} else if f.config.Model == lang.ModelEnv {
		return f.form(t)
	}
	named := f.rec.named(t.Name())
	if named == nil {
		named = f.standsFor(t, f.now)
	}
	// Under a binder of its name, or of a name that it uses, a function stays in sight.
	if named == nil || slices.ContainsFunc(f.bound, func(name string) bool { return name == named.name || t.HasFree(name) }) {
		return f.form(t)
	}
	n := newLeaf(t, named.name)
	n.fold, n.folds = named, true
	return n
}

// form is node, but leaves t itself unfolded.
func (f *folding) form(t *lang.Term) *node {
	f.room--
	if f.room < 0 {
		return &node{term: t, text: "…", width: lang.MaxPrinted + 1, elided: true}
	} else if t.Len() == 0 {
		return newLeaf(t, t.String())
	}
	gaps, parts, outside := gapsOf(t), make([]*node, t.Len()), len(f.bound)
	for i, entering := range scopes(t) {
		for _, binder := range entering {
			f.bound = append(f.bound, binder.Name())
		}
		if t.IsBinder(i) || f.isBeingNamed(t, i) {
			parts[i] = f.form(t.Part(i))
		} else {
			parts[i] = f.node(t.Part(i))
		}
	}
	f.bound = f.bound[:outside]
	if head := parts[0].fold; head != nil && head.keyword && t.Kind() == lang.Call {
		gaps[0] = "{" + lang.Call.Keyword() + " "
	}
	return newForm(t, gaps, parts)
}

// isBeingNamed reports whether a part is a function written at the binder that names it, where {with {f f} …} would only puzzle.
func (f *folding) isBeingNamed(t *lang.Term, i int) bool {
	if i == 0 || i == t.Len()-1 || !t.IsBinder(i-1) || !t.Span().Contains(t.Part(i).Span()) {
		return false
	}
	return slices.ContainsFunc(f.bySource[t.Part(i).Span()], func(seen sighting) bool { return seen.named.binder == t.Part(i-1).Span() })
}

// textOf returns a fold's function, with the names that had been given when it got its own.
func (f *Folder) textOf(named *fold) *node {
	if named.text == nil {
		folding, function := f.newFolding(named.since), named.function
		folding.rec = named.rec
		if named.since == 0 {
			function = function.Excerpt(lang.MaxPrinted)
		}
		named.text = folding.form(function)
	}
	return named.text
}

// foldIn returns the fold that a piece of a laid-out term names, or nil.
func (f *Folder) foldIn(piece Piece) *fold {
	if f == nil || piece.Style.role != asFoldedName {
		return nil
	}
	return f.byName[piece.Text]
}

// Where returns a line such as "where f = {fun …}" for each folded name that
// lines use, or that those functions do, unless it is a definition's own or is
// in given. It adds the names to given, which may be nil.
func (p Printer) Where(lines []Line, given map[string]bool) []Line {
	if p.Folder == nil {
		return nil
	} else if given == nil {
		given = map[string]bool{}
	}
	p.Lines = 0 // Nothing of a function is left out.
	all := slices.Clip(lines)
	for i := 0; i < len(all); i++ {
		for _, piece := range all[i] {
			if named := p.Folder.foldIn(piece); named != nil && named.since > 0 && !given[named.name] {
				given[named.name] = true
				prefix := whereLine(named.name, Style{Hue: foldHue, Italic: true, role: asFoldedName})
				all = append(all, p.layOut(prefix, p.Folder.textOf(named), 0)...)
			}
		}
	}
	return all[len(lines):]
}
