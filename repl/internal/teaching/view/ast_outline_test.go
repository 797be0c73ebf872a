package view

import (
	"fmt"
	"strings"
	"testing"

	"github.com/wae/wae/lang"
)

func TestAnOutlineJoinsEachUseToItsBinder(t *testing.T) {
	for text, want := range map[string]string{
		"{with {x x} {+ x {with {x x} x}}}":              "With'x Id'x:-1 Add Id'x:0 With'x Id'x:0 Id'x:4",
		"(lambda (a b) (defvar c a) (set! c b) (+ c 1))": "Fun'(a b) Body list Def'c Id'a:0 Set'c:3 Id'b:0 Add Id'c:3 Num1",
		"'(b 1)": "List list Sym'b Num1",
	} {
		level := lang.SMoL
		if text[0] == '{' {
			level = lang.PLAI
		}
		program, err := lang.ParseOne(lang.NewSource("", text), level)
		if err != nil {
			t.Fatal(err)
		}
		var got []string
		for _, node := range Outline(program) {
			label := node.Constructor + node.Datum
			if node.Uses != nil {
				label += fmt.Sprint(":", node.Binder)
			}
			got = append(got, label)
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s:\n got %s\nwant %s", text, strings.Join(got, " "), want)
		}
	}
}
