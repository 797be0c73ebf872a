package gradebook

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"
)

func TestFilesAreJoinedByStudent(t *testing.T) {
	for paths, want := range map[string]string{
		"a_101_9001_q1.txt a_LATE_101_9002_q2.txt b_102_text.html":                     "a 101 true 2; b 102 false 1",
		"Cé_7_assignsubmission_file_/hw_1_2_x.txt Cé_7_assignsubmission_onlinetext_/a": "Cé 7 false 2",
		"a_101_9001_hw.zip/b_102_9002_x.txt a_101_9001_hw.zip/y.txt a_103_9003_z":      "a 101 false 2; a 103 false 1",
		"hw_2_1_a.txt hw_2_1_b.txt":                            "hw_2_1_a.txt  false 1; hw_2_1_b.txt  false 1",
		"a/hw.txt b.zip/q1.txt b.zip/q2.txt cs_1_2_fall/c.txt": "a/hw.txt  false 1; b.zip  false 2; cs_1_2_fall/c.txt  false 1",
	} {
		var files []*File
		for path := range strings.FieldsSeq(paths) {
			files = append(files, &File{Root: "class.zip", Inner: path})
		}
		var got []string
		for _, s := range New(nil, files).Students {
			got = append(got, fmt.Sprint(s.Name, " ", s.ID, " ", s.IsLate, " ", len(s.Files)))
		}
		if strings.Join(got, "; ") != want {
			t.Errorf("%s: got %q, want %s", paths, got, want)
		}
	}
}

func twoTries() *Book {
	return New([]string{"{+ 1 2}", "{* 2 3}"}, []*File{
		{Root: "a_1_8_x.txt", Marks: []Mark{{Points: 50, Reason: "unfinished"}, {IsMissing: true, Reason: "it is not here"}}},
		{Root: "a_1_9_y.txt", Marks: []Mark{{Points: Full}, {IsMissing: true, Reason: "it is not here"}}}})
}

func TestTwoAnswersThatDisagreeAreADoubt(t *testing.T) {
	if got := twoTries().Table(); !strings.Contains(got, "\r\na,1,1,2,1,,1,0,Problem 2: it is not here,,,") {
		t.Error(got)
	}
}

func TestSettling(t *testing.T) {
	table := strings.TrimPrefix(twoTries().Table(), "\ufeff")
	edited := func(start, end string) string {
		return strings.NewReplacer("a,1,1,2,1,,1,0,", start, "here,,,", end).Replace(table)
	}
	for text, want := range map[string]string{
		edited("a,1,1.5,2,0,,1,0.5,", "here,'-),yes,"):                                                    "a,1,1.5,2,0,,1,0.5,Problem 2: set by the teacher,'-),yes,",
		edited("a,1,1,2,1,,1,1,", "here,,,"):                                                              "a,1,2,2,1,,1,1,",
		strings.NewReplacer(",", ";", "0.25", "0,25").Replace(edited("a,1,1,2,1,,1,0.25,", "here,,Yes,")): "a,1,1.25,2,0,",
		edited("a,1,2,2,1,,1,0,", "here,,,"):                                                              "the problems add up to 1",
		edited("a,1,1,2,1,,1,5,", "here,,,"):                                                              `row 2: problem_2 is "5"`,
		edited("a,1,1,2,1,,1,0,", "here,,x,"):                                                             "must be yes or empty",
		strings.Replace(edited("a,1,2,2,0,,1,1,", "here,,yes,"), `",k`, `",j`, 1):                         "[a] <nil>",
		"student,id\n": "no column points",
	} {
		book := twoTries()
		outdated, err := book.Settle(text)
		if got := fmt.Sprint(outdated, " ", err, book.Table()); !strings.Contains(got, want) {
			t.Errorf("%s\ngot %s\nwant %s", text, got, want)
		}
	}
}

func TestStudentsTextStaysText(t *testing.T) {
	const text = "=</code><img src=x>\"\u202e../"
	book := New([]string{text}, []*File{{Root: "class", Inner: text + "a", Lines: []string{text},
		Marks: []Mark{{Reason: text, First: 1, Last: 1}}, Doubts: []Doubt{{1, 1, text}}}})
	pages := maps.Collect(book.Feedback())
	if names := slices.Collect(maps.Keys(pages)); names[0] != "code-img-src-x-a_feedback.html" {
		t.Errorf("the page is %q", names)
	}
	pages["review"] = book.Review()
	for name, page := range pages {
		if strings.Contains(page, "<img") || strings.Contains(page, "\u202e") || !strings.Contains(page, "&lt;img src=x&gt;&#34;&lt;U+202E&gt;") {
			t.Errorf("%s: %s", name, page)
		}
		if !IsOwnPage(page) || IsOwnPage(" "+page) {
			t.Errorf("the seal of %s does not hold", name)
		}
	}
	if table := book.Table(); strings.Contains(table, "\u202e") || !strings.Contains(table, "\n\"'=<") {
		t.Error(table)
	}
}

func TestOnlyRightWorkIsRoundedToFull(t *testing.T) {
	for credit, want := range map[float64]string{1: "1", 0.999: "0.99", 0.29: "0.29", 2.0 / 3: "0.66", 0: "0"} {
		if got := PointsFor(credit).String(); got != want {
			t.Errorf("%v gives %s", credit, got)
		}
	}
}
