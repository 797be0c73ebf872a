package browser

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"
)

const (
	twoCounters = "(deffun (make) (defvar n 0) (lambda () (set! n (+ n 1)) n)) (defvar a (make)) (defvar b (make)) (a) (a) (b)"
	treeOfCalls = "{rec {fib {fun {n} {if {< n 2} n {+ {call fib {- n 1}} {call fib {- n 2}}}}}} {call fib 6}}"
)

func timelineOf(t *testing.T, text string, s settings) *timeline {
	t.Helper()
	p, err := about(text, s).runnable()
	if err != nil {
		t.Fatal(err)
	}
	line := newTimeline(t.Context(), p)
	t.Cleanup(line.stop)
	return line
}

func picturesOf(t *testing.T, text string, s settings) (all []picture) {
	t.Helper()
	for line := timelineOf(t, text, s); line.reach(len(all)); {
		all = append(all, line.picture(len(all)))
	}
	return all
}

func figureOf(p picture, id string) figure {
	return p.Figures[slices.IndexFunc(p.Figures, func(f figure) bool { return f.ID == id })]
}

func TestThePictureShowsTheStepOfTheCard(t *testing.T) {
	for step, want := range map[int]string{
		6: "E3 in E2 (the caller) holds x := 5; E4 in E1 (new, current) holds y := 4",
		7: "looking up x: E4 → E1",
		8: "looking up y: E4",
	} {
		p := ask[picture](t, &Engine{}, request{Ask: "picture", From: step, subject: about(closure, settings{Model: "env"})})
		contains(t, p.Text, want)
		same(t, "x is found", figureOf(p, "E1").Fields[0].Found, step == 7)
	}
}

func TestNothingMovesWithinAChapterOrSharesItsBerth(t *testing.T) {
	for _, s := range []settings{{Model: "env"}, {Model: "env", Mode: "lazy"}, {Model: "env", Mode: "need"}, {Model: "dynamic"}} {
		berths := map[string]int{}
		for i, p := range picturesOf(t, treeOfCalls, s) {
			taken := map[int]bool{}
			for _, f := range p.Figures {
				key := fmt.Sprint(i/chapterLength, f.ID)
				if before, ok := berths[key]; ok && before != f.Berth || taken[f.Berth] || len(f.Fields) > p.Berths[f.Berth].Rows {
					t.Fatalf("%v, row %d: %s is in berth %d", s, i, f.ID, f.Berth)
				}
				berths[key], taken[f.Berth] = f.Berth, true
			}
		}
	}
}

func TestARowLooksTheSameHoweverItIsReached(t *testing.T) {
	forwards, line := picturesOf(t, treeOfCalls, settings{Model: "env"}), timelineOf(t, treeOfCalls, settings{Model: "env"})
	for i := len(forwards) - 1; line.reach(i); i -= 37 {
		if got := line.picture(i); !reflect.DeepEqual(got, forwards[i]) {
			t.Errorf("row %d: %s, not %s", i, got.Text, forwards[i].Text)
		}
	}
}

func TestWhatIsOutOfReachStaysGrey(t *testing.T) {
	all := picturesOf(t, closure, settings{Model: "env"})
	contains(t, all[8].Text, "E2 in E1 (out of reach) holds f := ")
	for _, f := range all[len(all)-1].Figures {
		same(t, f.ID+" is dead", f.Dead, f.ID != "E0")
	}
	same(t, "figures", len(all[len(all)-1].Figures), 6)
}

// Each of the three calls makes an E3.
func TestACallOfACounterStandsUnderThatCounter(t *testing.T) {
	all := picturesOf(t, twoCounters, settings{Lang: "smol"})
	var parents []string
	for _, p := range all {
		for _, f := range p.Figures {
			if f.ID == "E3" && f.New {
				parents = append(parents, f.Parent)
				same(t, "home", p.Berths[f.Berth].Home, figureOf(p, f.Parent).Berth)
			}
		}
	}
	same(t, "parents", fmt.Sprint(parents), "[E1 E1 E2]")
	last := all[len(all)-1]
	for i, want := range map[int]string{1: "E1 2", 2: "E2 1"} {
		kept := figureOf(last, figureOf(last, "E0").Fields[i].Targets[0]).Parent
		same(t, "counter", kept+" "+figureOf(last, kept).Fields[0].Value, want)
	}
}

func TestUnderSubstitutionOnlyVectorsAndBoxesAreDrawn(t *testing.T) {
	same(t, "berths", len(picturesOf(t, "(deffun (f x) x) (f 1)", settings{Lang: "smol"})[0].Berths), 0)
	all := picturesOf(t, "(let ([v (mvec 1 2)]) (vec-set! v 0 v))", settings{Lang: "smol"})
	last := all[len(all)-1]
	written := figureOf(last, "#1").Fields[0]
	same(t, "cycle", fmt.Sprint(len(last.Figures), written.Targets, written.Was), "1 [#1]1")
}

func TestADelayedArgumentPointsToItsEnvironmentUntilItIsNeeded(t *testing.T) {
	var seen []string
	for _, p := range picturesOf(t, "{with {x {+ 1 2}} {* x x}}", settings{Model: "env", Mode: "need"})[1:] {
		x := figureOf(p, "E1").Fields[0]
		seen = append(seen, fmt.Sprintf("%s%v %v %s", x.Value, x.Targets, x.Delayed, x.Was))
	}
	same(t, "x", strings.Join(slices.Compact(seen), "|"), "{+ 1 2} in E0[E0] true |3[] false {+ 1 2}|3[] false ")
}

func TestEachRedexIsFoundWhereItWasWritten(t *testing.T) {
	for text, want := range map[string]string{
		"; 𝑥\n{with {x {+ 1 2}} {* x x}}":                         "{+ 1 2}|{with {x {+ 1 2}} {* x x}}|{* x x}",
		":lang smol\n(deffun (twice n) (* 2 n))\n(twice (+ 1 2))": "(+ 1 2)|(twice (+ 1 2))|(* 2 n)",
		":lang smol\n(map even? (list 1))":                        "(map even? (list 1))",
	} {
		var written []string
		for line, i := timelineOf(t, text, settings{}), 0; line.reach(i); i++ {
			if at := line.detail(i).WrittenAt; at != nil {
				written = append(written, cut(text, *at))
			}
		}
		same(t, text, strings.Join(slices.Compact(written), "|"), want)
	}
}

func BenchmarkChapter(b *testing.B) {
	s := about(strings.Replace(factorial, "fact 3", "fact 150", 1), settings{Model: "env"})
	var e Engine
	for row := 0; b.Loop(); row = (row + chapterLength) % 1000 {
		ask[picture](b, &e, request{Ask: "picture", subject: s, From: row})
	}
}
