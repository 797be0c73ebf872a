package browser

import (
	"maps"
	"slices"
	"strings"
	"unicode"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/script"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/trace"
)

// A reading is what the editor shows of its text.
type reading struct {
	Colours  []run     `json:"colours,omitempty"`
	Brackets []bracket `json:"brackets,omitempty"`
	Remarks  []remark  `json:"remarks,omitempty"`
	scopes
	Programs    []listing `json:"programs,omitempty"`
	IsWorksheet bool      `json:"isWorksheet"` // it holds the steps of a reduction
	IsStacked   bool      `json:"isStacked"`   // it may hold them without their signs
	Chosen      int       `json:"chosen"`
	Fault       *text     `json:"fault,omitempty"`  // why the chosen program cannot run
	Belief      *belief   `json:"belief,omitempty"` // under which it runs
	Needs       string    `json:"needs,omitempty"`  // the highest level that a hint advises choosing from the menu
}

// A bracket is an opening one, and where its partner is; -1 if it has none.
type bracket struct {
	Open  int `json:"open"`
	Close int `json:"close"`
}

// A remark is underlined in the editor.
type remark struct {
	stretch
	Severity severity `json:"severity"`
	Message  string   `json:"message"`
	Hint     string   `json:"hint,omitempty"`
}

type severity string

const asError, asWarning, asInfo severity = "error", "warning", "info"

type listing struct {
	stretch
	Written settings `json:"written"`
	View    string   `json:"view,omitempty"` // that the text asks for
	// IsQuestion says that it is no program, and has a meaning only in the quiz.
	IsQuestion bool `json:"isQuestion"`
}

func (r ruler) remark(severity severity, err *lang.Error) remark {
	return remark{r.stretch(err.Span.Start, err.Span.End), severity, err.Message, err.Hint}
}

func describe(s subject) reading {
	const mostRemarks, mostUnbound, longestColoured = 50, 5, 100_000
	src := read(s)
	measure := newRuler(src.whole.Source.Text())
	r := reading{Chosen: src.chosen(), IsStacked: src.isStacked()}
	for _, p := range src.programs {
		r.Programs = append(r.Programs, listing{measure.stretch(p.at.Start, p.at.End), p.written, p.command, p.asked != nil})
	}
	add := func(severity severity, all []*lang.Error) {
		for _, err := range all[:min(len(all), mostRemarks)] {
			r.Remarks = append(r.Remarks, measure.remark(severity, err.For(s.audience())))
		}
	}
	add(asError, src.faults)
	add(asInfo, src.notes)
	for _, level := range lang.Levels() {
		if slices.ContainsFunc(r.Remarks, func(said remark) bool { return strings.HasSuffix(said.Hint, lang.OnPage.Advise(level)) }) {
			r.Needs = level.String()
		}
	}
	level := src.work.Level
	if r.Chosen >= 0 {
		p := src.programs[r.Chosen]
		level, r.Belief = p.level, beliefOf(semantics.Describe(p.belief))
		if p.fault != nil {
			fault := textOf(s.speaker().Error(p.fault))
			r.Fault = &fault
		} else if p.believed().Model != lang.ModelDynamic { // There a caller may bind any name.
			add(asWarning, p.unbound(mostUnbound))
		}
	}
	if len(s.Text) <= longestColoured {
		r.colour(src.whole.Source.Text(), measure, level)
		r.scopes = src.scopes(measure)
		// To find the steps of the level smol, its programs must be run. A text that reads well and has no sign is spared that.
		isPlainScript := level == lang.SMoL && !src.hasSteps && src.faults == nil
		r.IsWorksheet = !isPlainScript && readWorksheet(s).hasSteps()
	}
	return r
}

// unbound warns of the first few names that nothing binds or defines.
func (p program) unbound(most int) (warnings []*lang.Error) {
	c := p.declared()
	for _, item := range p.items {
		warnings = append(warnings, c.Unbound(item, most-len(warnings))...)
	}
	return warnings
}

func (r *reading) colour(source string, measure ruler, level lang.Level) {
	keywords := script.Keywords(level)
	var open []int // in r.Brackets
	var wanted []byte
	afterOpen := false
	for token := range lang.Tokens(source) {
		at := measure.stretch(token.Start, token.End)
		var style trace.Style
		switch word := source[token.Start:token.End]; {
		case token.Kind == lang.TokenNumber, level == lang.SMoL && (word == "'" || token.Kind == lang.TokenString):
			style.Hue = trace.Teal
		case token.Kind == lang.TokenComment:
			style.Hue = trace.Grey
		case token.Kind == lang.TokenInvalid, token.Kind == lang.TokenClose && len(open) == 0:
			style.Hue = trace.Red
		case token.Kind == lang.TokenOpen:
			open, wanted = append(open, len(r.Brackets)), append(wanted, "})]"[max(strings.IndexByte("{([", word[0]), 0)])
			r.Brackets = append(r.Brackets, bracket{at.From, -1})
		case token.Kind == lang.TokenClose:
			last := len(open) - 1
			r.Brackets[open[last]].Close = at.From
			if wanted[last] != word[0] {
				style.Hue = trace.Red
			}
			open, wanted = open[:last], wanted[:last]
		case afterOpen && slices.Contains(keywords, word):
			style.Hue = trace.Blue
		case len(open) == 0 && word[0] == ':':
			style.Hue = trace.Purple
		}
		afterOpen = token.Kind == lang.TokenOpen
		class := classOf(style)
		if class == "" && len(open) > 0 && strings.ContainsFunc(source[token.Start:token.End], isPastLatin) {
			class = "isolated" // so that a name written from right to left does not carry its neighbours along
		}
		if class != "" {
			r.Colours = append(r.Colours, run{at, class})
		}
	}
}

func isPastLatin(r rune) bool { return r > unicode.MaxLatin1 }

// scopes resolves the names of every definition and program, where they stand in the text.
func (s *source) scopes(measure ruler) scopes {
	r, binders := resolver{measure: measure}, map[*lang.Term]int{}
	for _, d := range s.defines {
		binders[d.body] = r.bind(measure.stretch(d.name.Start, d.name.End), d.name.Text()+" is defined here")
	}
	evaluated := map[string]int{} // the latest definition of each name by a program of the level smol
	resolve := func(t *lang.Term, c lang.Config) {
		r.config, r.definedAt = c, func(name string) int {
			if body := c.Definitions[name]; body != nil {
				return binders[body]
			}
			return evaluated[name]
		}
		r.resolve(s.asWritten(t))
	}
	latest := s.work.Config()
	for _, d := range s.defines {
		resolve(d.body, latest)
	}
	for _, p := range s.programs {
		if p.term == nil || !p.at.Contains(p.term.Span()) {
			continue
		}
		before, c := maps.Clone(evaluated), p.declared()
		var expressions []*lang.Term
		for _, item := range p.items {
			if item.Kind() == lang.Define {
				name := item.Part(0)
				evaluated[name.Name()] = r.bind(measure.stretch(name.Span().Start, name.Span().End), name.Name()+" is defined here")
				item = item.Part(1)
			}
			expressions = append(expressions, item)
		}
		for _, e := range expressions {
			resolve(e, c)
		}
		if !p.isCarriedOut {
			evaluated = before
		}
	}
	return r.scopes
}

// asWritten returns the parts of a term, where they stand in the text.
func (s *source) asWritten(t *lang.Term) *trace.Part {
	p, at := &trace.Part{Term: t}, t.Span()
	isInvented := !isInText(at, s.whole) || t.Kind() == lang.Id && at.Text() != t.Name() // as for a de Bruijn index
	if !isInvented {
		p.From, p.To = at.Start, at.End
	}
	for i := range t.Len() {
		p.Parts = append(p.Parts, s.asWritten(t.Part(i)))
	}
	return p
}
