package lang

import (
	"slices"
	"strings"

	"github.com/wae/wae/lang/internal/advice"
)

// A misfit is a syntax error whose hint has not been worked out yet.
type misfit struct {
	*Error
	datum  Datum
	advise func(advice.Language, advice.Item) advice.Advice // nil if the error has its hint
}

// explain gives the error of the whole datum its hint.
func (m *misfit) explain(whole Datum, level Level) *Error {
	return m.explainGiven(whole, level, nil, mayWork)
}

// explainGiven is told the definitions, and how to judge the program as another level reads it.
func (m *misfit) explainGiven(whole Datum, level Level, definitions map[string]*Term, works func(*Term) bool) *Error {
	if level == SMoL {
		defer withRoundBrackets(m.Error)
	}
	if m.advise == nil && m.Related.Source != nil { // Its hint ends by pointing at that place.
		return m.Error
	} else if m.advise == nil {
		return m.offerLevel(whole, level, "", works)
	}
	language := level.forAdvice(whole, definitions)
	a := m.advise(language, itemOf(m.datum, 0))
	separator := ": "
	if strings.HasSuffix(a.Sentence, "?") {
		separator = " "
	}
	if offer, ok := mend(a.Offer, level, language); ok {
		a.Sentence += separator + offer
	} else if a.Otherwise != "" {
		a.Sentence += separator + a.Otherwise
	}
	m.Hint = a.Sentence
	if word := foreignHead(m.datum, level, language); word != "" && word != m.datum.Head() && !a.IsSlip {
		m.Hint += "; besides, " + advice.OnForeign(word)
	}
	if a.IsSlip {
		return m.Error
	}
	return m.offerLevel(whole, level, a.Level, works)
}

// foreignHead returns the first word of another language that starts a list in d and that nothing binds, or "".
func foreignHead(d Datum, level Level, language advice.Language) string {
	seen := map[string]bool{}
	for data := []Datum{d}; len(data) > 0; data = append(data[1:], data[0].Items...) {
		word := data[0].Head()
		if !seen[word] && advice.IsForeign(word) && !level.hasWord(word) && !language.IsBound(word) {
			return word
		}
		seen[word] = true
	}
	return ""
}

// mend takes the advice on an offer's own parts, and returns it if it then reads and is short.
func mend(offer string, level Level, language advice.Language) (program string, ok bool) {
	const mostRepairs, longestOffer, longestShown = 8, 2000, 120
	for range mostRepairs {
		if len(offer) > longestOffer {
			break
		}
		d, rest, err := Read(NewSource("", offer).At(level))
		if err != nil || rest.Start < rest.End {
			break
		}
		t, m := (&parser{level: level}).parse(&d)
		if m == nil {
			return t.String(), t.Fits(longestShown)
		} else if m.advise == nil {
			break
		}
		part := m.advise(language, itemOf(m.datum, 0)).Offer
		if part == "" {
			break
		}
		offer = offer[:m.datum.Span.Start] + part + offer[m.datum.Span.End:]
	}
	return "", false
}

func (l Level) hasWord(word string) bool {
	_, _, isKeyword := l.findKeyword(word)
	return isKeyword || l.predefines(word)
}

func itemOf(d Datum, depth int) advice.Item {
	const deepest = 3 // as far as advice looks
	item := advice.Item{Text: d.Span.Text(), IsList: d.IsList(), IsName: (&parser{}).isName(d)}
	for i := 0; i < len(d.Items) && depth < deepest; i++ {
		item.Items = append(item.Items, itemOf(d.Items[i], depth+1))
	}
	return item
}

func (l Level) forAdvice(program Datum, definitions map[string]*Term) advice.Language {
	language := advice.Language{Level: l.String(), HasFunctions: l.Includes(FLANG), IsGeneral: l.Includes(PLAI), IsPredefined: isPredefined,
		IsBound: func(name string) bool { return definitions[name] != nil || name != "" && binds(program, name) },
		Form: func(word string) (advice.Form, bool) {
			k, _, ok := PLAI.findKeyword(word)
			return advice.Form{Keyword: k.Keyword(), Shape: k.Shape(), Level: forms[k].level.String(),
				Available: l.Includes(forms[k].level), IsOperator: k.isOperator() && k != Not}, ok
		}}
	for _, k := range l.Forms() {
		language.Keywords = append(language.Keywords, k.Keyword())
	}
	return language
}

// binds reports whether some form in d, which need not be a program, seems to bind name.
func binds(d Datum, name string) bool {
	if k, _, _ := PLAI.findKeyword(d.Head()); k.Binds() && len(d.Items) > 1 {
		binders := d.Items[1]
		if binders.Symbol() == name || binders.Head() == name ||
			slices.ContainsFunc(binders.Items, func(b Datum) bool {
				return k == Fun && b.Symbol() == name || binders.Head() == "" && b.Head() == name
			}) {
			return true
		}
	}
	return slices.ContainsFunc(d.Items, func(item Datum) bool { return binds(item, name) })
}
