package browser

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/wae/wae/repl"
	"github.com/wae/wae/trace"
)

func exercises(t *testing.T, s repl.Sheet) string {
	var out, faults strings.Builder
	session := repl.New(nil, &out, &faults, repl.Options{})
	session.Exercises(t.Context(), s)
	same(t, faults.String(), session.Close(), repl.StatusOK)
	return out.String()
}

// keyOf returns the answer to each problem of a sheet.
func keyOf(t *testing.T, s repl.Sheet) (key []string) {
	s.Answers = true
	for _, section := range strings.Split(exercises(t, s), "; Problem ")[1:] {
		rows := strings.Split(strings.TrimSpace(section), "\n")[1:]
		problem := slices.IndexFunc(rows, func(row string) bool { return row[0] == '{' || strings.HasPrefix(row, ":quiz") })
		key = append(key, strings.Join(rows[problem+1:], "\n"))
	}
	return key
}

// checked is what wae check --sheet makes of a hand-in.
type checked struct {
	right  []bool
	doubts []int // the problems that have any; -1 for one that belongs to none
	said   string
}

func checkHandIn(t *testing.T, sheet, work string) (c checked) {
	path := filepath.Join(t.TempDir(), "sheet.txt")
	if err := os.WriteFile(path, []byte(sheet), 0o600); err != nil {
		t.Fatal(err)
	}
	var out, faults strings.Builder
	session := repl.New(strings.NewReader(work), &out, &faults, repl.Options{Format: trace.JSON})
	session.Check(t.Context(), repl.CheckOptions{Sheet: path}, "-")
	session.Close()
	for line := range strings.Lines(out.String()) {
		var record struct {
			OK, Review bool
			Program    string
		}
		if err := json.Unmarshal([]byte(line), &record); err != nil {
			t.Fatal(err)
		}
		switch {
		case record.Program == "":
			c.doubts = append(c.doubts, -1)
			continue
		case record.Review:
			c.doubts = append(c.doubts, len(c.right))
		}
		c.right = append(c.right, record.OK)
	}
	c.said = work + out.String() + faults.String()
	return c
}

func handInOf(t *testing.T, text, name string, boxes ...string) handIn {
	return ask[handIn](t, new(Engine), request{Ask: "handIn", subject: about(text, settings{}), Name: name, Boxes: boxes})
}

func everySheet(seed uint64) (all []repl.Sheet) {
	for _, topic := range repl.Topics() {
		all = append(all, repl.Sheet{Topic: topic, Count: 4, Seed: seed})
	}
	for _, kind := range repl.Kinds()[1:] {
		all = append(all, repl.Sheet{Kind: kind, Topic: repl.TopicMixed, Count: 4, Seed: seed})
	}
	return all
}

func TestALinksSheetIsHandedInAndMarkedWithNoDoubts(t *testing.T) {
	wrong := map[repl.Kind]string{repl.KindModes: "eager: 977\nlazy: 977", repl.KindScopes: "static: 977\ndynamic: 977", repl.KindFree: "= none",
		repl.KindSubstitute: "= {+ 977 1}", repl.KindDeBruijn: "= {with 977 [0]}", repl.KindNamed: "= {with {a 977} a}", repl.KindBreak: "= {+ 1 2}", repl.KindReduce: "= 977"}
	for seed := range uint64(3) {
		for _, s := range everySheet(seed) {
			text, key := exercises(t, s), keyOf(t, s)
			s.Link = "https://example.edu/wae/"
			_, encoded, _ := strings.Cut(strings.TrimSpace(exercises(t, s)), "&p=")
			carried, _ := url.PathUnescape(encoded)
			same(t, "the link's sheet", carried, text)

			boxes, want := slices.Clone(key), []bool{true, true, true, true}
			blank, slip := seed, (seed+2)%4
			boxes[blank], want[blank] = "", false
			boxes[slip], want[slip] = wrong[s.Kind], strings.HasPrefix(key[slip], "= none")
			h := handInOf(t, carried, "Zoë O'Neil-Lazy (20261234)", boxes...)
			got := checkHandIn(t, text, h.Text)
			if !slices.Equal(got.right, want) || got.doubts != nil || h.InDoubt != nil || h.IsNameInDoubt {
				t.Errorf("%+v: got %v, with doubts in %v and warnings of %v\n%s", s, got.right, got.doubts, h.InDoubt, got.said)
			}
		}
	}
}

var mischief = []string{
	":lazy", ":model dynamic", ":lang wae", ":reset", ":load other.txt", ":normal {+ 1 2}", "{define x 5}", "Reduce each program under lazy evaluation.",
	"Problem 1", "Problem 3", "; Problem 4", "2. 48", "(b)", "Example", "Step 1", "#|", "|#", "＃｜", "; #| a", "#lang racket", "#;", `"`, "```", "= {+ 1", "}}}", "=", "--> ",
	"= 1\u2028:lazy", "\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00", "\ufffd", "48", "= 48", "eager: 3", ":quiz free {+ x 1}", "where x = 5", "I think it is 7, or 8", "= 3.33", "= error: oops",
	"[magic] = 5", "{+ 1 2} = 4", "= 5 :lazy", "", "<html>", "lazy",
}

func TestABoxAltersNoOtherMarkAndItsDoubtsAreForetold(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, s := range everySheet(5) {
		text, key := exercises(t, s), keyOf(t, s)
		pieces := slices.Clone(mischief)
		for i, problem := range ask[sheet](t, new(Engine), request{Ask: "sheet", subject: about(text, settings{})}).Problems {
			pieces = append(pieces, problem.Subject.Text, ":quiz "+problem.Kind+" "+problem.Subject.Text, key[i])
		}
		for range 12 {
			boxes := slices.Clone(key)
			for _, i := range []int{0, 2} {
				boxes[i] = ""
				for range 1 + random.IntN(4) {
					boxes[i] += pieces[random.IntN(len(pieces))] + "\n"
				}
			}
			h := handInOf(t, text, pieces[random.IntN(len(pieces))], boxes...)
			got := checkHandIn(t, text, h.Text)
			isForetold := !slices.ContainsFunc(got.doubts, func(i int) bool {
				return i >= 0 && !slices.Contains(h.InDoubt, i) || h.InDoubt == nil && !h.IsNameInDoubt
			})
			if len(got.right) != 4 || !got.right[1] || !got.right[3] || !isForetold || slices.Contains(h.InDoubt, 1) || slices.Contains(h.InDoubt, 3) || strings.Contains(got.said, "other.txt:") {
				t.Fatalf("%q: got %v, with doubts in %v and warnings of %v\n%s", boxes, got.right, got.doubts, h.InDoubt, got.said)
			}
		}
	}
}

func TestABoxIsReadWithoutAVerdict(t *testing.T) {
	const text = square + "\n\n:quiz modes {/ 1 0}\n\n:quiz substitute {+ x 1}[2/x]"
	read := func(box int, typed string) string {
		r := ask[boxReading](t, new(Engine), request{Ask: "box", subject: about(text, settings{}), From: box, Boxes: []string{typed}})
		said := fmt.Sprint(r.Lines)
		for _, note := range r.Notes {
			said += fmt.Sprintf("; %d: %s", note.Line, note.Message)
		}
		return said
	}
	for _, c := range []struct {
		box                int
		right, wrong, want string
	}{
		{0, "= {* 6 6}\n= 36\n=", "= {* 6 7}\n= 42\n=", "2"},
		{0, "36", "42", "1"},
		{0, "{* 6 6}\n36", "{* 6 7}\n42", "2"},
		{0, "so we get {* 6 6}\n= 36", "so we get {* 6 7}\n= 36", "2; 1: this may be a step or a remark"},
		{0, "= {* 6 6}\n[magic] = 36", "= {* 6 6}\n[magic] = 3", "2; 2: this label is not the name of a rule"},
		{0, "= {* 6 6}\n:lazy", "= {* 6 7}\n:lazy", "1; 2: this would not be read as part of this problem"},
		{0, "\n= {* 6 6", "\n= {* 6 7", "1; 2: "},
		{0, "= {* 6 6}\nthen I got stuck", "= {* 6 7}\nthen I got stuck", "1; 2: these words come before"},
		{1, "eager: error\nlazy: error", "eager: 1\nlazy: 2", "1"},
		{1, "= eager: {/ 1 0} = error", "= eager: {/ 1 0} = 1", "1; 1: this has working"},
		{2, "= {+ 2 1} = 3", "= {+ 2 1} = 4", "1; 1: this has working"},
	} {
		got := read(c.box, c.right)
		same(t, "a wrong answer's reading", read(c.box, c.wrong), got)
		if !strings.HasPrefix(got, c.want) || len(c.want) == 1 && got != c.want {
			t.Errorf("%q: got %q, want %q", c.right, got, c.want)
		}
	}
}

func TestABoxNeedsNoSigns(t *testing.T) {
	const free, prints = ":quiz free {with {z x} {+ y z}}", ":lang smol\n(defvar v (mvec 9 2))\nv\n(vec-ref v 0)"
	for _, c := range []struct{ sheet, typed, want string }{
		{square, "36", "[true] []"},
		{square, "42", "[false] []"},
		{square, square + "\n(with (x 6)\n  (* x x)) ; add\n\n{* 6 6}\n36", "[true] []"},
		{square, "{* 6 7}\n36", "[false] []"},
		{square, "{+ 4 2} = 6", "[false] [0]"},
		{square, "{define x 6}", "[false] [0]"},
		{square, "idk", "[false] [0]"},
		{"{/ 1 0}", "Error", "[true] []"},
		{"{< 1 2}", "True", "[true] []"},
		{free, "x y", "[true] []"},
		{free, "= y\nx", "[true] []"},
		{free, "x\ny\nz", "[false] []"},
		{free, "y,\nand x", "[true] []"},
		{free, "x, y\nx", "[true] [0]"},
		{free, "y ; surely\nx", "[false] [0]"},
		{free, "- y\n- x", "[false] [0]"},
		{prints, "#(9 2) 9", "[true] []"},
		{prints, "#(9 2)\n9", "[true] []"},
		{prints, "1. #(9 2)\n2. 9", "[false] [0]"},
		{prints, "#(1 2)\n9", "[false] []"},
	} {
		h := handInOf(t, c.sheet, "", c.typed)
		marks := checkHandIn(t, c.sheet, h.Text)
		same(t, marks.said, fmt.Sprint(marks.right, h.InDoubt), c.want)
		same(t, marks.said+"has doubts", marks.doubts != nil && h.InDoubt == nil, false)
	}
}

func TestANoteOnABoxSuitsItsProblem(t *testing.T) {
	const text = "1. " + square + "\n\n2.\n:quiz scopes {/ 1 0}\n\n:lang smol\n3.\n(defvar x 1)\nx"
	for box, c := range []struct{ typed, want string }{{"= {* 6 6\n= 36", "check its brackets"}, {":lazy", "as in static: 7"}, {":lazy", "all that the program prints"}} {
		r := ask[boxReading](t, new(Engine), request{Ask: "box", subject: about(text, settings{}), From: box, Boxes: []string{c.typed}})
		contains(t, fmt.Sprint(r.Notes), c.want)
	}
}

func TestASheetShowsItsWordsAndSettingsButNoAnswer(t *testing.T) {
	const text = `# Week 3
; Show each step,
; one a line.

{define twice {fun {n} {* n 2}}}
1. Reduce {call twice 21}
= 42

:lazy
:model env
; Problem 2b
; Mind the order.
{with {x {/ 1 0}} 7}

3. :quiz free {+ secret 1}
= secret

Problem 4
{fun {x} x}
= {fun {x} x}
`
	s := ask[sheet](t, new(Engine), request{Ask: "sheet", subject: about(text, settings{})})
	got := fmt.Sprintln(s.Title, s.Opening)
	for _, p := range s.Problems {
		got += fmt.Sprintln(p.Number, p.Kind, p.Words, p.Settings, p.Definitions, p.Subject.Text)
	}
	same(t, "the sheet", got, `Week 3 [{Show each step, one a line. false}]
1 reduce [{Reduce false}] [eager evaluation] [{define twice {fun {n} {* n 2}}}] {call twice 21}
2b reduce [{Mind the order. false}] [lazy evaluation environments] [] {with {x {/ 1 0}} 7}
3 free [{List the names that are free somewhere in the expression, or write none. false}] [] [] {+ secret 1}
4 reduce [] [lazy evaluation environments] [] {fun {x} x}
`)
	marks := checkHandIn(t, text, handInOf(t, text, "", "= {* 21 2}\n= 42", "= 7", "", "").Text)
	same(t, marks.said, fmt.Sprint(marks.right, marks.doubts), "[true true false false] []")
}

func TestASheetWithStateOrARepeatedProblemIsHandedIn(t *testing.T) {
	for text, boxes := range map[string][]string{
		":lang smol\n(defvar v (mvec 1 2))\n\n1.\n(defvar w v)\n(vec-set! w 0 5)\nv\n\n2.\n(vec-ref v 0)\n": {"= #(5 2)", "= 2"},
		"{with {x {/ 1 0}} 7}\n:lazy\n{with {x {/ 1 0}} 7}\n":                                               {"= error", "= error"},
	} {
		h := handInOf(t, text, "", boxes...)
		marks := checkHandIn(t, text, h.Text)
		same(t, marks.said, fmt.Sprint(marks.right, marks.doubts, h.InDoubt), "[true false] [] []")
	}
}

func TestALinksSettingsGoIntoTheHandIn(t *testing.T) {
	s := about("{with {x {/ 1 0}} 7}", settings{Mode: "lazy", Model: "env", Lang: "wae", Subst: "take2"})
	h := ask[handIn](t, new(Engine), request{Ask: "handIn", subject: s, Boxes: []string{"= 7"}})
	m := ask[marks](t, new(Engine), request{Ask: "check", subject: about(h.Text, settings{})})
	same(t, h.Text, fmt.Sprintln(m.Reductions[0].Right, m.Unread, h.InDoubt, m.Reductions[0].Settings), "true [] [] lazy env\n")
}

func TestASheetThatCannotBeReadHasNoBoxes(t *testing.T) {
	for _, text := range []string{"{+ 1 2}\n\n{+ 1", ":load mine.wae\n{+ 1 2}"} {
		s := ask[sheet](t, new(Engine), request{Ask: "sheet", subject: about(text, settings{})})
		if s.Faults == nil || s.Problems != nil {
			t.Errorf("%q: %+v", text, s)
		}
	}
}
