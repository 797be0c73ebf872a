package homework

import (
	"maps"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/racket"
	"github.com/wae/wae/repl/internal/reading/script"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/teaching/homework/finder"
)

// A program is the subject of a test, as one level reads it.
type program struct {
	finder.Subject
	level       lang.Level
	term        *lang.Term // nil if err is not
	err         *lang.Error
	definitions map[string]*lang.Term
	sites       []*semantics.Site // of the term, and then of the definitions
	redefines   bool
	binders     map[string]bool // the names that it binds anywhere
	unbound     []use           // in reading order
}

// parseProgram reads a subject at a level. The spellings are for the level smol.
func parseProgram(s finder.Subject, level lang.Level, spellings ...spelling) *program {
	p := &program{Subject: s, level: level, definitions: map[string]*lang.Term{}, binders: map[string]bool{}}
	term, err := parseExpression(s.Program, level, spellings)
	if d, _, _ := lang.Read(s.Program); s.ParseOnly && script.IsDefinition(d.Head()) {
		_, term, err = parseDefinition(s.Program, level, spellings)
	}
	bodies := []*lang.Term{term}
	for _, text := range s.Definitions {
		if err != nil {
			break
		}
		var name string
		var body *lang.Term
		name, body, err = parseDefinition(text, level, spellings)
		p.redefines = p.redefines || p.definitions[name] != nil
		p.definitions[name], bodies = body, append(bodies, body)
	}
	if err != nil {
		p.err = err.(*lang.Error)
		return p
	}
	p.term = term
	for _, body := range bodies {
		p.sites = slices.AppendSeq(p.sites, semantics.Sites(body))
	}
	for _, site := range p.sites {
		for i := range site.Term.Len() {
			if site.Term.IsBinder(i) {
				p.binders[site.Term.Part(i).Name()] = true
			}
		}
	}
	p.findUnbound()
	return p
}

// has reports whether any part of the program or of its definitions passes a test. It does not try binders.
func (p *program) has(test func(*lang.Term) bool) bool {
	return slices.ContainsFunc(p.sites, func(s *semantics.Site) bool { return test(s.Term) })
}

func (p *program) hasKind(kinds ...lang.Kind) bool {
	return p.has(func(t *lang.Term) bool { return isOneOf(t, kinds...) })
}

// A use is an identifier that nothing binds, defines or predefines.
type use struct {
	name string
	// It stands in what wae reads as a call, where it may be a keyword that wae lacks.
	isHead, isOperand bool
}

func (p *program) findUnbound() {
	whole, seen := p.term, map[use]bool{}
	for _, s := range p.sites {
		if s.Around == nil {
			whole = s.Term
		}
		inCall := s.Around != nil && isBareCall(s.Around.Term)
		u := use{s.Term.Name(), inCall && s.Part == 0, inCall && s.Part > 0}
		if !seen[u] && whole.HasFree(u.name) && !s.Term.IsPredefined() && p.definitions[u.name] == nil && s.IsFree() {
			seen[u], p.unbound = true, append(p.unbound, u)
		}
	}
}

// boundPunctuation returns what wae takes for a parameter in such as {fun {x : num} x}, or "".
func (p *program) boundPunctuation() string {
	for _, name := range slices.Sorted(maps.Keys(p.binders)) {
		if isPunctuation(name) {
			return name
		}
	}
	return ""
}

func isBareCall(t *lang.Term) bool { return t.Kind() == lang.Call && t.Keyword() == "" }

// mayNeedPLAI reports whether a program that was read at a lower level is refused there, or takes a predefined name for granted.
func (p *program) mayNeedPLAI() bool {
	return !p.level.Includes(lang.PLAI) && (p.err != nil || slices.ContainsFunc(p.unbound, func(u use) bool { return finder.IsPredefined(u.name) }))
}

func isKeyword(word string) bool { return script.IsKeywordAt(lang.PLAI, word) }

func isOperator(word string) bool {
	return word != "not" && isKeyword(word) && finder.IsPredefined(word)
}

// isVariable reports whether a name is such as x or f2, which no course makes a keyword.
func isVariable(name string) bool {
	first, size := utf8.DecodeRuneInString(name)
	return unicode.IsLetter(first) && strings.Trim(name[size:], "0123456789") == ""
}

// isPunctuation reports whether a name is such as => or :=.
func isPunctuation(name string) bool {
	return strings.Trim(name, "=<>-:|&.!?@~^%*+/→←⇒") == "" && !isOperator(name) || strings.HasPrefix(name, ":") || strings.HasSuffix(name, ":")
}

// isConnective reports whether a name is a usual keyword in the middle of a form.
func isConnective(name string) bool {
	return isPunctuation(name) || isKeyword(name) || slices.Contains([]string{"where", "in", "then", "else", "do", "be", "is", "as", "of", "end"}, name)
}

// extensions are the usual words of the features that the level plai lacks, for a file that does not hold its own parser.
const extensions = ` box unbox set-box! newbox openbox setbox seqn begin set! set get record struct pair fst snd cons first rest car cdr
list empty null nil empty? null? let/cc withcc call/cc try throw catch raise delay force object class new send this self super
sqrt expt neg quotient remainder equal? eq? cond local match print read error quote pi `

// isForeign reports whether a name has, or is likely to have, a meaning in the language of the file but not in wae's.
func isForeign(name string, code *finder.Code) bool {
	if isVariable(name) { // But T and F are the booleans of some.
		return name != strings.ToLower(name) && code.Quotes(name)
	}
	return code.Quotes(name) || slices.Contains(strings.Fields(extensions), name)
}

// foreignWord returns a word of the file's language at the head of a list, in a program that wae cannot parse.
func foreignWord(d racket.Datum, level lang.Level, code *finder.Code) string {
	head := d.Head()
	if head != "" && !(level == lang.SMoL && isStateWord(head)) && !isKeyword(head) && !script.IsDefinition(head) && !d.HasHead("then-do", "else-do") &&
		!finder.IsPredefined(head) && isForeign(head, code) {
		return head
	}
	for _, item := range d.Items {
		if word := foreignWord(item, level, code); word != "" {
			return word
		}
	}
	return ""
}

// isUnbalanced reports whether the program is a string that not even Racket can read.
func (p *program) isUnbalanced() bool {
	_, err := racket.ReadAll(p.Program)
	return p.err != nil && p.InString && err != nil
}
