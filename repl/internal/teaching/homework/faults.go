package homework

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/teaching/homework/finder"
	"github.com/wae/wae/repl/internal/text/lazy"
)

// A fault is a kind of error that an interpreter of some course reports.
type fault uint8

const (
	noFault  fault = iota
	ownFault       // in words that wae does not know
	anyFault
	badSyntax
	freeName
	zeroDivisor
	notANumber
	notAFunction
	wrongArity
	functionResult // run refuses to return a function
	notABoolean
	staticType

	// Only the level smol has these.
	notABox
	notAPair // nor a list
	emptyList
)

// usualWordings are tried in order, on a pattern in lower case.
var usualWordings = sync.OnceValue(func() []wording {
	const wants = `(expect(s|ed|ing)?|needs?|requires?|must be|should be|not|non)[-: ]*(an? |the )?`
	return []wording{
		{staticType, regexp.MustCompile(`static|no type|type ?check`)},
		{functionResult, regexp.MustCompile(`(return(s|ed)?|result).* (non.?number|bad value|not a number)`)},
		{badSyntax, regexp.MustCompile(`syntax|pars(e|er|ing)\b|(invalid|bad|illegal|unknown|unexpected) (expression|form\b)|invalid input|not a valid expression|mal.?formed|ill.?formed|duplicate.*(name|param|arg|id|bind|var)`)},
		{freeName, regexp.MustCompile(`\bfree[- ](id|var|name|occ)|unbound|not bound|no binding|(undefined|unknown|no such) (id|var|name|symbol|fun)|(identifier|variable|name|function) (is )?not (found|defined)|libre`)},
		{zeroDivisor, regexp.MustCompile(`(div(ision|ide|ided|iding)?[- ]by|divisi[oó]n por)[- ](zero|cero|0)`)},
		{wrongArity, regexp.MustCompile(`arity|number of (arg|param)|too (many|few) (arg|param)|(argument|parameter) count`)},
		{notABoolean, regexp.MustCompile(wants + `bool`)},
		{notANumber, regexp.MustCompile(wants + `num(ber|eric)?s?\b`)},
		{notAFunction, regexp.MustCompile(wants + `(function|procedure|closure)`)},
		{notABox, regexp.MustCompile(wants + `box`)},
		{emptyList, regexp.MustCompile(`empty list|list is empty`)},
		{notAPair, regexp.MustCompile(wants + `(pair|list|cons)\b`)},
	}
})

type wording struct {
	fault   fault
	pattern *regexp.Regexp
}

// faultNamed returns the kind of error that a test's pattern speaks of.
func faultNamed(want finder.Want, level lang.Level) fault {
	if want.Kind != finder.AnError {
		return noFault
	}
	pattern := strings.ToLower(want.Pattern)
	if strings.Trim(pattern, "*.: ") == "" && matchesAny(pattern, want.Matching, "who: what") {
		return anyFault
	}
	for _, w := range usualWordings() {
		if w.pattern.MatchString(pattern) && (w.fault < notABox || level == lang.SMoL) {
			return w.fault
		}
	}
	return ownFault
}

// faultOf returns the kind of an outcome as an error.
func faultOf(o lang.Outcome) fault {
	switch {
	case failsWith(o, lang.ErrBadOperand):
		return operandFault(o.Err.Message)
	case o.Err != nil:
		return faultsOfErrors[o.Err.Kind]
	case isFunction(o.Value):
		return functionResult
	}
	return noFault
}

func operandFault(message string) fault {
	_, wanted, _ := strings.Cut(message, "' expects ")
	switch {
	case strings.HasPrefix(wanted, "a box"):
		return notABox
	case !strings.HasPrefix(wanted, "a list") && !strings.HasPrefix(wanted, "a pair"):
		return ownFault
	case strings.HasSuffix(wanted, "got: ()"):
		return emptyList
	}
	return notAPair
}

var faultsOfErrors = map[lang.ErrorKind]fault{lang.ErrRead: badSyntax, lang.ErrSyntax: badSyntax, lang.ErrFreeIdentifier: freeName,
	lang.ErrDivisionByZero: zeroDivisor, lang.ErrNotANumber: notANumber, lang.ErrNotAFunction: notAFunction, lang.ErrArity: wrongArity}

var namedCulprit = lazy.Regexp(`(?i)(?:(?:identifier|variable|name|function): |no binding for )['"]?([^\s'"*?\\]+)['"]?$`)

// culpritNamed returns the x of a pattern such as "free identifier: x", or "".
func culpritNamed(pattern string) string {
	match := namedCulprit().FindStringSubmatch(pattern)
	if match == nil || slices.Contains([]string{"identifier", "id", "variable", "name", "symbol"}, match[1]) {
		return ""
	}
	return match[1]
}
