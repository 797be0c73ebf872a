package homework

import (
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/script"
	"github.com/wae/wae/repl/internal/teaching/homework/finder"
)

// A dialect is what a file's code, and its tests that expect values, show of its language.
type dialect struct {
	code      *finder.Code
	shapes    map[shape]bool
	isForeign bool // some of those tests are in no language that wae reads
}

// A shape is a form as it is written, without its parts.
type shape struct {
	kind     lang.Kind
	opening  string
	parts    int
	labelled bool // an if with then-do and else-do
}

func shapeOf(t *lang.Term) shape {
	if t.Len() == 0 {
		return shape{kind: t.Kind()}
	}
	s := shape{kind: t.Kind(), opening: t.Gap(0), parts: t.Len()}
	if t.Kind() == lang.If {
		between := t.Part(0).Span()
		between.Start, between.End = between.End, t.Part(1).Span().Start
		s.labelled = strings.Contains(between.Text(), "then-do")
	}
	return s
}

func (d *dialect) learn(p *program) {
	if p.err != nil || slices.ContainsFunc(p.unbound, func(u use) bool { return u.isHead || u.isOperand && isConnective(u.name) }) || p.has(isOtherNotation) {
		d.isForeign = true
		return
	}
	for _, site := range p.sites {
		d.shapes[shapeOf(site.Term)] = true
	}
}

// alsoRefuses reports whether the file's parser can be taken to refuse what wae's does, and for the same reason.
func (d *dialect) alsoRefuses(err *lang.Error) bool {
	culprit, _, _ := lang.Read(err.Span)
	head := culprit.Head()
	switch {
	case err.Kind != lang.ErrSyntax || culprit.Kind == lang.TokenString:
		return false
	case !culprit.IsList() || len(culprit.Items) == 0 || script.IsDefinition(head):
		return true
	case slices.Contains(formWords, head):
		return d.code.Quotes(head)
	case !isKeyword(head):
		return !d.isForeign && (len(d.shapes) > 0 || !d.code.HoldsParser())
	}
	for s := range d.shapes {
		if slices.Contains(lang.PLAI.Keywords(s.kind), head) {
			return true
		}
	}
	return !d.isForeign || d.code.Quotes(head)
}

// accepts reports whether the file's parser surely takes a program, since it takes every form in it elsewhere.
// Where nothing shows otherwise, a language has numerals, + and -.
func (d *dialect) accepts(p *program) bool {
	hasBasics := !d.isForeign && !d.code.HoldsParser()
	return !p.has(func(t *lang.Term) bool {
		isBasic := t.Kind() == lang.Num || (t.Kind() == lang.Add || t.Kind() == lang.Sub) && t.Len() == 2
		return !d.shapes[shapeOf(t)] && !(isBasic && hasBasics) || t.IsPredefined() || isBareCall(t) && t.Part(0).Kind() != lang.Fun
	})
}
