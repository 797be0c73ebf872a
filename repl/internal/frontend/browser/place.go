package browser

import (
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/text/words"
	"github.com/wae/wae/trace"
)

// A placed is a part of a term that is in sight, with what stands around it.
type placed struct {
	*trace.Part
	site *semantics.Site
}

func isInSight(p *trace.Part) bool { return p.From < p.To }

// places lists the parts of a term that are in sight and are no binders, each before its own parts.
func places(whole *trace.Part) (all []placed) {
	var visit func(*trace.Part, *semantics.Site)
	visit = func(p *trace.Part, site *semantics.Site) {
		if isInSight(p) {
			all = append(all, placed{p, site})
		}
		for i, part := range p.Parts {
			if !p.Term.IsBinder(i) {
				visit(part, &semantics.Site{Term: part.Term, Around: site, Part: i})
			}
		}
	}
	visit(whole, &semantics.Site{Term: whole.Term})
	return all
}

// marked returns the outermost parts of p that have a mark and are in sight.
func marked(p *trace.Part, mark lang.Marks) (found []*trace.Part) {
	if p.Marks&mark != 0 && isInSight(p) {
		return []*trace.Part{p}
	}
	for _, part := range p.Parts {
		found = append(found, marked(part, mark)...)
	}
	return found
}

// findMarked returns where a row has a mark, and a quotation of the first such part.
func findMarked(row trace.Row, mark lang.Marks) (at []stretch, quoted string) {
	const longest = 160
	shown := textOf(row.Lines).Text
	measure := newRuler(shown)
	for i, part := range marked(row.Whole, mark) {
		at = append(at, measure.place(part))
		if i == 0 {
			quoted = quote(shown, part, longest)
		}
	}
	return at, quoted
}

// quote returns a part of a row's text, on one line.
func quote(shown string, p *trace.Part, longest int) string {
	return words.Shorten(strings.Join(strings.Fields(shown[p.From:p.To]), " "), longest)
}
