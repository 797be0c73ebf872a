package script_test

import (
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/script"
)

func fewCommands(name string) (script.Signature, bool) {
	s, ok := map[string]script.Signature{
		"trace": {Most: 1}, "alpha": {Most: 2}, "load": {Word: script.WholeLine}, "export": {Word: script.OneWord, Most: 1},
	}[name]
	return s, ok
}

func describeItem(item script.Item) string {
	switch item := item.(type) {
	case script.Expression:
		if item.Bare {
			return "bare " + item.String()
		}
		return item.String()
	case script.Call:
		return fmt.Sprintf("%s %q %v", item.Name, item.Word.Text(), item.Args)
	}
	return fmt.Sprintf("%T", item)
}

func TestItems(t *testing.T) {
	for text, want := range map[string]string{
		"1 {+ 1 2} ; note":                    `1 | {+ 1 2}`,
		"1 + 2\n3":                            `bare {1 + 2} | 3`,
		"{define x 1} (test x => 1)":          `script.Define | script.Test`,
		":trace 1 2":                          `trace "" [1] | 2`,
		":trace\n1":                           `trace "" [] | 1`,
		":alpha x\ny":                         `alpha "" [x y]`,
		":alpha x\n:trace":                    `alpha "" [x] | trace "" []`,
		":load my work.wae ; note":            `load "my work.wae" []`,
		`:export! "a b.md" {+ 1 2}`:           `export "a b.md" [{+ 1 2}]`,
		"> (run \"{+ 1 2}\")\nlazy trace> 4":  `{+ 1 2} | 4`,
		"> (With 'x\n>   (Num 2) (Id 'x))":    `{with {x 2} x}`,
		"eval(1) + eval({* 2 3})":             `{+ 1 {* 2 3}}`,
		"(1 + 2)\n> 2 1":                      `{1 + 2} | bare {> 2 1}`,
		"{+ x 1}[5/x]":                        `apply "" [{+ x 1} {5/x}]`,
		"{+ 1 2} = 3\n[add] --> {+ 1\n 2}\n4": `{+ 1 2} | script.Steps | script.Steps | 4`,
		":oops 1 2\n3":                        `oops "" [] | 3`,
	} {
		var got []string
		item, rest, err := script.Read(lang.NewSource("", text), fewCommands)
		for ; err == nil; item, rest, err = script.Read(rest, fewCommands) {
			got = append(got, describeItem(item))
		}
		if strings.Join(got, " | ") != want || err != io.EOF {
			t.Errorf("%q: %s, %v; want %s", text, strings.Join(got, " | "), err, want)
		}
	}
}

func TestADefineNeedsANameAndOneExpression(t *testing.T) {
	for text, want := range map[string]string{"{define x 1}": "x", "{define x}": "", "{define 5 1}": "", "{define x 1 2}": "", "{define True 1}": ""} {
		item, _, _ := script.Read(lang.NewSource("", text), fewCommands)
		if name, _, fault := item.(script.Define).Parts(lang.Full); name != want || (fault == nil) == (want == "") {
			t.Errorf("%s: %q, %v", text, name, fault)
		}
	}
}
