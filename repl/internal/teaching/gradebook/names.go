package gradebook

import (
	"cmp"
	"fmt"
	"path"
	"slices"
	"strings"
	"unicode"

	"github.com/wae/wae/repl/internal/text/lazy"
)

var (
	moodleName = lazy.Regexp(`(?:^|/)([^/]+)_(\d+)_assignsubmission_`)
	canvasName = lazy.Regexp(`^(.+?)_((?i:late)_)?(\d+)_(?:(\d+)_.+|text\.html|link\.html)$`)
)

func (f *File) path() string { return strings.TrimSuffix(path.Clean(f.Root)+"/"+f.Inner, "/") }

func (f *File) base() string { return path.Base(f.path()) }

// upload returns the path of what the student sent: the file itself, or the zip file that holds it.
func (f *File) upload() string {
	parts := strings.Split(f.Inner, "/")
	if i := slices.IndexFunc(parts, isZip); i >= 0 {
		return strings.Join(parts[:i+1], "/")
	}
	return cmp.Or(f.Inner, f.Root)
}

func isZip(name string) bool { return strings.EqualFold(path.Ext(name), ".zip") }

// A sender is whom a file's name says that it is from.
type sender struct {
	name, id string
	isLate   bool
	number   string // that Canvas gave the upload
	upload   string
}

func senderOf(f *File) sender {
	if match := moodleName().FindStringSubmatch(f.path()); match != nil {
		return sender{name: match[1], id: match[2]}
	}
	uploads := []string{f.upload()}
	if isZip(f.Root) {
		uploads = append(uploads, f.Root)
	}
	for _, upload := range uploads {
		if match := canvasName().FindStringSubmatch(path.Base(upload)); match != nil {
			return sender{match[1], match[3], match[2] != "", match[4], path.Base(upload)}
		}
	}
	return sender{name: f.upload()}
}

// join groups files by their senders.
func join(files []*File) (students []*Student) {
	// Canvas never gives two uploads one number. So hw_2_1_a.txt and hw_2_1_b.txt are not its names.
	type numbered struct{ id, number string }
	senders, uploads, isMimic := make([]sender, len(files)), map[numbered]string{}, map[numbered]bool{}
	for i, f := range files {
		s := senderOf(f)
		n := numbered{s.id, s.number}
		isMimic[n] = isMimic[n] || s.number != "" && uploads[n] != "" && uploads[n] != s.upload
		senders[i], uploads[n] = s, s.upload
	}
	type identity struct{ name, id, root string }
	known := map[identity]*Student{}
	for i, f := range files {
		s := senders[i]
		if isMimic[numbered{s.id, s.number}] {
			s = sender{name: f.upload()}
		}
		who := identity{name: s.name, id: s.id}
		if s.id == "" {
			who.root = f.Root
		}
		if known[who] == nil {
			known[who] = &Student{Name: s.name, ID: s.id}
			students = append(students, known[who])
		}
		known[who].Files = append(known[who].Files, f)
		known[who].IsLate = known[who].IsLate || s.isLate
	}
	tellApart(students)
	return students
}

// tellApart gives their whole paths to files of one name in different folders or archives.
func tellApart(students []*Student) {
	uses := map[string]int{}
	for _, s := range students {
		uses[s.Name]++
	}
	for _, s := range students {
		if f := s.Files[0]; s.ID == "" && uses[s.Name] > 1 && f.Inner != "" {
			s.Name = path.Clean(f.Root) + "/" + s.Name
		}
	}
}

// pageName returns a name that is safe on every system, and that is not yet taken in any letter case.
func pageName(s *Student, taken map[string]bool) string {
	const longest = 50
	words := strings.FieldsFunc(s.Name, func(r rune) bool { return !unicode.In(r, unicode.L, unicode.M, unicode.Nd) })
	stem := []rune(strings.Join(words, "-"))
	stem = stem[max(len(stem)-longest, 0):]
	// Without a suffix, a name such as "con" would be a device on Windows.
	name := cmp.Or(string(stem), "student") + "_" + cmp.Or(s.ID[:min(len(s.ID), 20)], "feedback")
	unique := name
	for n := 2; taken[strings.ToLower(unique)]; n++ {
		unique = fmt.Sprint(name, "_", n)
	}
	taken[strings.ToLower(unique)] = true
	return unique + ".html"
}
