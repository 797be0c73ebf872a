package gradebook

import (
	"encoding/csv"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/wae/wae/repl/internal/text/lazy"
)

// A decision is what a teacher has made of a student's marks. It starts as those marks.
type decision struct {
	points    []Points
	comment   string
	isSettled bool
}

func (b *Book) header() []string {
	cells := []string{"student", "id", "points", "out_of", "review", "late"}
	for i := range b.Problems {
		cells = append(cells, problemColumn(i))
	}
	return append(cells, "reasons", "comment", "settled", "files", "key")
}

func problemColumn(index int) string { return fmt.Sprint("problem_", index+1) }

func (b *Book) row(s *Student) []string {
	yes := map[bool]string{true: "yes"}
	cells := []string{s.Name, s.ID, s.Total().String(), strconv.Itoa(len(b.Problems)), strconv.Itoa(s.OpenDoubts()), yes[s.IsLate]}
	for _, points := range s.decision.points {
		cells = append(cells, points.String())
	}
	var names []string
	for _, f := range s.Files {
		names = append(names, f.base())
	}
	return Inert(append(cells, s.reasons(), s.decision.comment, yes[s.decision.isSettled], strings.Join(names, ", "), s.key))
}

// Table returns the grades as CSV. The mark at its start tells Excel that it is UTF-8.
func (b *Book) Table() string {
	var out strings.Builder
	out.WriteString("\ufeff")
	w := csv.NewWriter(&out)
	w.UseCRLF = true
	w.Write(b.header())
	for _, s := range b.Students {
		w.Write(b.row(s))
	}
	w.Flush()
	return out.String()
}

// Inert returns cells that a spreadsheet takes as text, even one that splits rows at semicolons.
func Inert(cells []string) []string {
	safe := make([]string, len(cells))
	for i, cell := range cells {
		var out strings.Builder
		isStart := true
		for _, r := range withoutDirection(cell) {
			if unicode.In(r, unicode.Cc, unicode.Zl, unicode.Zp) {
				r = ' '
			}
			if isStart && strings.ContainsRune("=+-@＝＋－＠", r) {
				out.WriteByte('\'')
			}
			out.WriteRune(r)
			isStart = r == ';' || isStart && (unicode.In(r, unicode.White_Space, unicode.Cf) || r == '"')
		}
		safe[i] = out.String()
	}
	return safe
}

// withoutDirection writes out the marks that would reorder the text around them.
func withoutDirection(text string) string {
	var out strings.Builder
	for _, r := range text {
		if unicode.Is(unicode.Bidi_Control, r) {
			fmt.Fprintf(&out, "<%U>", r)
		} else {
			out.WriteRune(r)
		}
	}
	return out.String()
}

// Settle takes a teacher's decisions from a copy of the table. It returns the names in the rows
// that no longer hold, since the hand-in or its marks have changed.
func (b *Book) Settle(table string) (outdated []string, err error) {
	r := csv.NewReader(strings.NewReader(table))
	if strings.HasPrefix(table, "student;") { // as Excel saves it where a comma is the decimal point
		r.Comma = ';'
	}
	rows, err := r.ReadAll()
	if err != nil {
		return nil, err
	}
	if len(rows) == 0 {
		return nil, errors.New("it is empty")
	}
	for _, column := range b.header() {
		if !slices.Contains(rows[0], column) {
			return nil, fmt.Errorf("it has no column %s", column)
		}
	}
	byKey := map[string]*Student{}
	for _, s := range b.Students {
		byKey[s.key] = s
	}
	for i, row := range rows[1:] {
		cell := func(column string) string { return strings.TrimSpace(row[slices.Index(rows[0], column)]) }
		s := byKey[cell("key")]
		if s == nil {
			if strings.Join(row, "") != "" {
				outdated = append(outdated, cell("student"))
			}
			continue
		}
		err := s.decide(cell)
		if err != nil {
			return nil, fmt.Errorf("row %d: %w", i+2, err)
		}
	}
	return outdated, nil
}

func (s *Student) decide(cell func(column string) string) error {
	before := s.Total()
	for i := range s.Marks {
		points, ok := parsePoints(cell(problemColumn(i)))
		if !ok || points > Full {
			return fmt.Errorf("%s is %q, but must be from 0 to 1", problemColumn(i), cell(problemColumn(i)))
		}
		s.decision.points[i] = points
	}
	if total, _ := parsePoints(cell("points")); total != s.Total() && total != before {
		return fmt.Errorf("points is %q, but the problems add up to %s; change the points of a problem instead", cell("points"), s.Total())
	}
	s.decision.comment = guard().ReplaceAllString(cell("comment"), "$1$2")
	s.decision.isSettled = strings.EqualFold(cell("settled"), "yes")
	if !s.decision.isSettled && cell("settled") != "" && !strings.EqualFold(cell("settled"), "no") {
		return fmt.Errorf("settled is %q, but must be yes or empty", cell("settled"))
	}
	return nil
}

// guard finds the ' that [Inert] puts before the start of a formula.
var guard = lazy.Regexp(`((?:^|;)[\s"]*)'([-=+@＝＋－＠])`)

func parsePoints(text string) (Points, bool) {
	value, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
	return Points(math.Round(value * float64(Full))), err == nil && 0 <= value && value < 1e6
}
