// Package gradebook joins the marked files of a class by student, and writes the
// table of grades, each student's feedback, and the page on which a teacher settles doubts.
package gradebook

import (
	"crypto/sha256"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/wae/wae/trace"
)

// Points are counted in hundredths, so that sums are exact.
type Points int

// Full is what a problem is worth.
const Full Points = 100

// PointsFor rounds a share of credit down, so that only right work gets Full.
func PointsFor(credit float64) Points { return Points(math.Floor(credit*float64(Full) + 1e-9)) }

func (p Points) String() string { return strconv.FormatFloat(float64(p)/float64(Full), 'f', -1, 64) }

// A File is a hand-in that has been marked against the sheet.
type File struct {
	Root, Inner string // the path that was given, and the file's within that folder or archive
	Sum         [sha256.Size]byte
	Lines       []string // as it was read
	Marks       []Mark   // one for each problem, or none if it was refused
	Doubts      []Doubt
}

// A Mark is how one file did on one problem.
type Mark struct {
	Points      Points
	IsMissing   bool
	Reason      string // in a few words, for less than Full
	Explanation []trace.Line
	First, Last int // the lines of the work

	file *File
}

// A Doubt is a place for a person to look at.
type Doubt struct {
	Line    int // 0 for the whole file
	Problem int // 0 if it belongs to none
	Reason  string
}

// A Student is the files of one person.
type Student struct {
	Name, ID string
	IsLate   bool
	Files    []*File
	Marks    []Mark

	key      string // changes with the hand-in and with its marks
	page     string // the name of the feedback file
	decision decision
}

// A Book is the grades of a class.
type Book struct {
	Problems []string // as the sheet has them
	Students []*Student
}

// New joins files by student.
func New(problems []string, files []*File) *Book {
	b := &Book{Problems: problems, Students: join(files)}
	slices.SortStableFunc(b.Students, func(a, b *Student) int { return strings.Compare(strings.ToLower(a.Name), strings.ToLower(b.Name)) })
	taken := map[string]bool{}
	for _, s := range b.Students {
		sum := sha256.New()
		fmt.Fprintf(sum, "%q %q %q", s.Name, s.ID, problems)
		for i := range problems {
			s.Marks = append(s.Marks, s.bestMark(i))
			s.decision.points = append(s.decision.points, s.Marks[i].Points)
		}
		for _, f := range s.Files {
			sum.Write(f.Sum[:])
		}
		fmt.Fprint(sum, s.decision.points, s.doubts())
		s.key = fmt.Sprintf("k%x", sum.Sum(nil)[:8]) // The letter keeps a spreadsheet from making a number of it.
		s.page = pageName(s, taken)
	}
	return b
}

// bestMark picks among the student's files. If they disagree, that is a doubt.
func (s *Student) bestMark(problem int) Mark {
	best := Mark{IsMissing: true, Reason: "the file could not be read"}
	for _, f := range s.Files {
		if f.Marks == nil {
			continue
		}
		mark := f.Marks[problem]
		mark.file = f
		if !mark.IsMissing && !best.IsMissing && mark.Points != best.Points {
			f.Doubts = append(f.Doubts, Doubt{mark.First, problem + 1,
				fmt.Sprintf("this earns %s, and the same problem in %s earns %s; the better was counted", mark.Points, best.file.base(), best.Points)})
		}
		if best.IsMissing || mark.Points > best.Points {
			best = mark
		}
	}
	return best
}

func (s *Student) doubts() (count int) {
	for _, f := range s.Files {
		count += len(f.Doubts)
	}
	return count
}

// OpenDoubts counts the doubts that nobody has settled.
func (s *Student) OpenDoubts() int {
	if s.decision.isSettled {
		return 0
	}
	return s.doubts()
}

// Total returns the student's points, after any decision of the teacher's.
func (s *Student) Total() (total Points) {
	for _, points := range s.decision.points {
		total += points
	}
	return total
}

// reasons says why each problem lost points.
func (s *Student) reasons() string {
	var reasons []string
	for i, mark := range s.Marks {
		if s.decision.points[i] != mark.Points {
			mark.Reason = "set by the teacher"
		}
		if mark.Reason != "" {
			reasons = append(reasons, fmt.Sprintf("Problem %d: %s", i+1, mark.Reason))
		}
	}
	return strings.Join(reasons, ". ")
}
