package worksheet

import (
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/lines"
)

const numeral = `#?\d+(?:\.\d+)*[a-z]?`

var (
	bullet = pattern(`^(?:[-*+] |[-*+o]\t|•|\[[ xX]\] )`)
	number = pattern(`^(?i:#{1,6} |` +
		`(?:problem|exercise|question|part|task|ex|no|q|p)\.? ?(?:` + numeral + `| [a-z]\b| [ivx]+\b)(?:[.):]+| - )?|` +
		`\((?:` + numeral + `|[a-z]|[ivx]+)\)[.:]?|\[(?:` + numeral + `|[a-z])\]|` +
		`(?:` + numeral + `|[a-z]|[ivx]+)(?:\.?\)|[.:](?:$|[ \t{(=]))|#\d+)`)
	caption = pattern(`^(?i:(?:program|solution|answer|result|reduction)(?: *:| +=)|` +
		`[(\[]\d+ (?:points?|pts?|marks?)[)\]][.:]?|(?:eager|lazy|need)(?: [\w-]+)*> )`)
	stepWord    = pattern(`^(?i:step ?#?|(?:\w+ +)?\| *)(\d+)(?:[.):]+| +- )?`)
	title       = pattern(`^\(?\pL{3,}[\pL ]*\)? +-+ +\{`)
	placedName  = pattern(`^\S+ in (?:[\[{(]|\pL[\pL\pN_′]*(?:,? +\(?where\b| *$| +[\[(=]))`)
	bareNumber  = pattern(`^` + numeral + `[ \t]+`)
	sentence    = pattern(`^(\pL[\pL′-]*)[,:]? +(\pL+|\d)`)
	ornament    = pattern(`^[-=_*~+#:.… \t]{3,}$`)
	directive   = pattern(`^(?::\pL|[{(\[] *(?:define|deffun|test|test/exn)[\s{(\[]|[{(\[] *(?:define|deffun|test)$)`)
	instruction = pattern(`^Reduce (?:each|this) program under (eager|lazy|need) evaluation(, with environments|[,.])`)
)

// A lead is what stands before the substance of a row.
type lead struct {
	rest       lang.Span
	isNumbered bool // as a problem or a heading is
	isProblem  bool // by more than the mark of a heading
	step       stepNumber
}

// cutNumbering takes bullets, numbers and captions from the start of a row.
func cutNumbering(row lang.Span) lead {
	const most = 6
	l := lead{rest: lines.SkipBlanks(row)}
	for range most {
		if text := l.rest.Text(); text == "" || text[0] == '{' || text[0] == '=' || text[0] == '\n' {
			break
		}
		match, rest := cut(l.rest, stepWord)
		if match != nil {
			l.step, l.isNumbered = stepNumbered(match[1]), l.isProblem
		} else if match, rest = cut(l.rest, number); match != nil {
			l.isNumbered, l.isProblem = true, l.isProblem || strings.Trim(match[0], "# ") != ""
		} else if match, rest = cut(l.rest, bareNumber); match != nil && strings.HasPrefix(rest.Text(), "{") {
			l.isNumbered, l.isProblem = true, true
		} else if match, rest = cut(l.rest, title); match != nil && l.isNumbered {
			// The dash before the program is no minus.
		} else if match, rest = cut(l.rest, caption); match == nil {
			if match, rest = cut(l.rest, bullet); match == nil {
				break
			}
		}
		if strings.ContainsAny(match[0][len(match[0])-1:], "{(=") {
			rest.Start-- // That only showed where the numbering ends.
		}
		l.rest = lines.SkipBlanks(rest)
	}
	return l
}

// isSentence reports whether text starts with words, rather than with a name and its label.
func isSentence(text lang.Span) bool {
	match, _ := cut(text, sentence)
	if failure, _ := cut(text, errorWords); match == nil || failure != nil {
		return false
	}
	if placed, _ := cut(text, placedName); placed != nil && len(match[1]) <= 2 {
		return false
	}
	first, second := match[1], strings.ToLower(match[2])
	isTerm := first == "True" || first == "False" || len(first) <= 2 && (second == "where" || second == "by" || ruleNamed(second) == second && len(second) > 3)
	return !isTerm && (!isFormWord(first) || len(second) > 1)
}

func startsDirective(text lang.Span) bool {
	match, _ := cut(text, directive)
	return match != nil
}

func isOrnament(row lang.Span) bool {
	match, _ := cut(row, ornament)
	return match != nil
}

// cutInstruction reads the sentence with which wae exercises gives the mode and the model.
func cutInstruction(row lang.Span) (Instruction, bool) {
	if match, _ := cut(row, instruction); match != nil {
		for _, mode := range lang.Modes() {
			if mode.String() == match[1] {
				instruction := Instruction{Mode: mode}
				if len(match[2]) > len(",") {
					instruction.Model = lang.ModelEnv
				}
				return instruction, true
			}
		}
	}
	return Instruction{}, false
}
