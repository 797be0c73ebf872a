package lang_test

import (
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/wae/wae/lang"
)

// each repeats a pattern with I as 0, 1, … and J as the number after I.
func each(pattern string, count int) string {
	var text strings.Builder
	for i := range count {
		strings.NewReplacer("I", fmt.Sprint(i), "J", fmt.Sprint(i+1)).WriteString(&text, pattern+" ")
	}
	return text.String()
}

func TestAWideFormKnowsItsWidthAndItsFreeNames(t *testing.T) {
	var forms, parts []*lang.Term
	for _, keyword := range []string{"let", "let*", "letrec"} {
		forms = append(forms, parsePLAI(t, "{"+keyword+" {"+each("{xI {+ xJ yI}}", 12)+"} {+ x3 z}}"))
	}
	forms = append(forms, parsePLAI(t, "{+ "+each("xI", 17)+"x1}"), parsePLAI(t, "{f "+each("xI", 18)+"}"), parsePLAI(t, "{fun {"+each("xI", 17)+"} z}"))
	for _, text := range []string{"1000", "x1", "x11", "z", "{+ x2 y2 z}", "{fun {x4} {x4 x5}}"} {
		parts = append(parts, parsePLAI(t, text))
	}
	names := strings.Fields(each("xI yI", 18) + "z f")
	rapid.Check(t, func(r *rapid.T) {
		form := rapid.SampledFrom(forms).Draw(r, "form")
		for range 4 {
			if i := rapid.IntRange(0, form.Len()-1).Draw(r, "place"); !form.IsBinder(i) {
				form = form.WithPart(i, rapid.SampledFrom(parts).Draw(r, "part"))
			}
		}
		text := form.String()
		if !form.Fits(len(text)) || form.Fits(len(text)-1) {
			r.Fatalf("%s has the wrong width", text)
		}
		again := parsePLAI(t, text)
		for _, name := range names {
			if form.HasFree(name) != again.HasFree(name) {
				r.Fatalf("in %s, HasFree(%s) is %t", text, name, form.HasFree(name))
			}
		}
	})
}
