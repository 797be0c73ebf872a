package worksheet

import (
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/text/lazy"
	"github.com/wae/wae/repl/internal/text/words"
)

// A wordList is words in lower case, each with a space on either side.
type wordList string

// No list decides that something is not work unless it cannot be: a word that is on none leaves a doubt.
const (
	// fillers may stand around a sign without changing what it says.
	fillers wordList = " so then and thus hence therefore finally next now which this that it in turn by a an the us just simply also "
	// Before a value, prepositions and counters show that it is talked about, and not claimed.
	prepositions wordList = " the by to for with of and in into inside from than on at plus minus times not add subtract multiply divide substitute substituting replace drop "
	counters     wordList = " page lecture slide section chapter week step line rule problem question exercise part homework hw assignment lab sheet quiz figure version seed "
	// particulars start a row that is about the hand-in, and units follow a number that is no value.
	particulars wordList = " name id student date due time score grade mark marks points course section email group hours minutes collaborators submitted "
	units       wordList = " point points pt pts mark marks step steps min mins minute minutes hr hrs hour hours day days tries "
	answerWords wordList = " answer ans result outcome output prints "
	pronouns    wordList = " it this that which "
	negations   wordList = " no not never without avoid avoids avoiding cannot can't isn't doesn't don't won't wasn't didn't "
	hedges      wordList = " or maybe actually answer wait so then otherwise "
	retractions wordList = " ignore oops scratch wrong mistake typo redo disregard correction "
	// After an answer, revisions show that a value may be another answer, additions that it may be longer, and failures that there may be none.
	revisions   wordList = " actually wait edit update instead rather should change changed changing meant or maybe perhaps "
	additions   wordList = " too also well "
	failures    wordList = " stuck fails crashes diverges loops forever terminate terminates "
	numberWords wordList = " zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen " +
		"twenty thirty forty fifty sixty seventy eighty ninety hundred thousand "
	posingWords wordList = " reduce evaluate eval trace simplify consider given start starting program expression term original "
	// otherTasks show that a program may be there for something else than its reduction.
	otherTasks  wordList = " which how why free bruijn convert rename parse ast instances occurrences "
	stepTitles  wordList = " step steps rule reason justification "
	countTitles wordList = " step steps # no n line "
	surrenders  wordList = " idk dunno pass unsure "
)

// links may stand between a value and the word that it belongs to.
const links wordList = " is was are be being been gets to by with for of from than and not as in into on the an a its already still just "

// A stemList is the beginnings of words, in lower case, with spaces between them.
type stemList string

// These show what a remark after the answer is for. One that has none of them is a doubt,
// so a word that they lack costs a person a look, and never a student a mark.
const (
	operations stemList = "add subtract multipl divi plus minus times less greater smaller bigger compar squar " +
		"subst replac plug bind bound rebind shadow appl call pass argument param condition test inner outer"
	topics stemList = "eval reduc simplif comput calculat arithmetic sum product operat operand eager lazy lazi strict need force delay thunk cache " +
		"scop static dynamic lexical free unbound captur renam alpha beta closure environment lookup identifier variable name occurr instance " +
		"function lambda body express term program redex rule step order mode normal recurs defin nest error zero type number value " +
		"unused twice once duplicat same both innermost leftmost store heap box vector list symbol string set alias shar mutat print deriv complet follow remov withs further"
	courtesies stemList = "thank thx cheers regards sincerely sorry apolog late extension " +
		"collaborat alone myself worked help cite source honor honour pledge submit homework assignment lecture class office textbook notes " +
		"hour minute took easy hard fun tricky confus hope sure next problem question exercise solution own format attach"
	// assurances are harmless unless they are denied.
	assurances stemList = "done finish end qed check verif expect correct match think probabl"
)

func (l stemList) starts(word string) bool {
	word = strings.ToLower(word)
	for stem := range strings.FieldsSeq(string(l)) {
		if strings.HasPrefix(word, stem) {
			return true
		}
	}
	return false
}

func (l wordList) has(word string) bool {
	return word != "" && strings.Contains(string(l), " "+strings.ToLower(word)+" ")
}

func (l wordList) hasAny(words []string) bool { return slices.ContainsFunc(words, l.has) }

// isNumberWord reports whether a word is a number that was not read as a term: "thirty-two", "10ish".
func isNumberWord(word string) bool {
	first, _, _ := strings.Cut(word, "-")
	kind, _ := classify(word)
	return numberWords.has(first) || kind == number
}

const errorType = `(?:(?:run[- ]?time|type|syntax|evaluation|arithmetic) )?`

var (
	verbWords = lazy.Regexp(`^(?i:(?:evaluat|reduc|simplif|rewrit|com)\w* (?:down )?to|(?:evals|steps|leads|goes|is equal) to|result(?:s|ing) in|(?:end up|left) with|` +
		`gives|giving|yields|yielding|returns|produces|becomes|equals|leaves|leaving|get|gets|got|obtain|raises|throws|is|was|be|it's)\b`)
	errorWords = lazy.Regexp(`^(?i:((?:an? )?(?:` + errorType + `error!?|(?:free|unbound|undefined) (?:identifier|variable))|(?:division|divide)[ -]by[ -]zero|"error!?"|\(error!?\)))(?:$|[^\pL\pN_′-])`)
)

// cutError takes the words with which a line says that the run fails.
func cutError(text lang.Span) (words lang.Span, found bool) {
	match, rest := cut(text, errorWords)
	if match == nil {
		return words, false
	}
	rest.Start -= len(match[0])
	return rest.Slice(0, len(match[1])), true
}

// NamedErrors returns the kinds of error that the line's words speak of.
func (l Line) NamedErrors() (kinds []lang.ErrorKind) {
	text := strings.ToLower(l.Reason.Text())
	for _, named := range [...]struct {
		phrases string
		kinds   []lang.ErrorKind
	}{
		{"zero|by 0", []lang.ErrorKind{lang.ErrDivisionByZero}},
		{"free|unbound|not bound|no binding|not defined|undefined id|undefined var", []lang.ErrorKind{lang.ErrFreeIdentifier}},
		{"type error|number|function", []lang.ErrorKind{lang.ErrNotANumber, lang.ErrNotAFunction, lang.ErrArity}},
		{"index|range|bounds", []lang.ErrorKind{lang.ErrBadOperand}},
		{"syntax", []lang.ErrorKind{lang.ErrSyntax}},
	} {
		if slices.ContainsFunc(strings.Split(named.phrases, "|"), func(phrase string) bool { return strings.Contains(text, phrase) }) {
			kinds = append(kinds, named.kinds...)
		}
	}
	return kinds
}

// settingNamed returns what a word of prose would set, or nil.
func settingNamed(before, word string) func(*lang.Mode, *lang.Model) {
	switch {
	case wordList(" eager eagerly call-by-value ").has(word):
		return func(mode *lang.Mode, _ *lang.Model) { *mode = lang.Eager }
	case wordList(" lazy lazily call-by-name normal-order ").has(word), before == "by" && word == "name", before == "normal" && word == "order":
		return func(mode *lang.Mode, _ *lang.Model) { *mode = lang.Lazy }
	case word == "call-by-need", word == "by-need", word == "need" && (before == "by" || before == "under" || before == ""):
		return func(mode *lang.Mode, _ *lang.Model) { *mode = lang.Need }
	case wordList(" dynamic dynamically ").has(word):
		return func(_ *lang.Mode, model *lang.Model) { *model = lang.ModelDynamic }
	case wordList(" static statically lexical lexically ").has(word):
		return func(_ *lang.Mode, model *lang.Model) {
			if *model == lang.ModelDynamic {
				*model = lang.ModelEnv
			}
		}
	}
	return nil
}

var instruction = lazy.Regexp(`^Reduce (?:each|this) program under (eager|lazy|need) evaluation(, with environments|[,.])`)

// cutInstruction reads the sentence with which wae exercises gives the mode and the model.
func cutInstruction(row lang.Span) (said Instruction, found bool) {
	match, _ := cut(row, instruction)
	if match == nil {
		return said, false
	}
	if len(match[2]) > len(",") {
		said.Model = lang.ModelEnv
	}
	said.Mode, found = words.Named(lang.Modes(), match[1])
	return said, found
}
