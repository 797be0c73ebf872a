package racket

import (
	"io"
	"testing"

	"github.com/wae/wae/lang"
)

var oneDatum = []string{
	`#\)`, `#\"`, `#\;`, `#\space`, `#\λ`, `"a \" ) \\"`, `|a ) b|`, `a\)b`, `a|(|b`, `#:key`, `#rx"[)\"]"`, `#px#")"`, `#"("`,
	`'(1 . 2)`, "`(a ,b ,@c)", `#'(a #,b #,@c)`, `#(1 ")")`, `#3(1)`, `#hasheq((a . 1))`, `#s(p 1)`, `#&1`, `' #;a b`,
	"#<<END\n) \" END\nEND", `(a #| ) #| ) |# |# b)`, "(a ; )\n)", `(a #;(b #\)) #;#;c d)`, `[a {b}]`, `1+2i`, `#0=(a #0#)`, `#ci(A)`,
}

func TestEachPieceOfSyntaxIsOneDatum(t *testing.T) {
	for _, text := range oneDatum {
		d, _, err := Read(lang.NewSource("", "#lang pl 04\n("+text+"\nafter)"))
		if err != nil || len(d.Items) != 2 || d.Items[0].Span.Text() != text || d.Items[1].Word() != "after" {
			t.Errorf("%s: %d items, %v", text, len(d.Items), err)
		}
	}
}

func TestADatumCommentHidesEachPieceOfSyntax(t *testing.T) {
	for _, text := range append(oneDatum, `#;#;a b c`) {
		if d, _, err := Read(lang.NewSource("", "#;"+text+"\nafter")); err != nil || d.Word() != "after" {
			t.Errorf("%s: %q, %v", text, d.Span.Text(), err)
		}
	}
}

func TestContents(t *testing.T) {
	for text, want := range map[string]string{
		`"{+ 1 2}"`: "{+ 1 2}", `"a\n\t\"\\\x41\101\u3bb!"`: "a\n\t\"\\AAλ!", `"a\?\xz"`: `a\?\xz`, "\"a\\\nb\"": "ab", "#<<E\na\nb\nE": "a\nb", "#<<E\nE": "",
		`"\ud83d\ude00!"`: "😀!", `"\ud83d\u41"`: "\ufffdA",
	} {
		if d, _, err := Read(lang.NewSource("", text)); err != nil || d.Contents().Text() != want {
			t.Errorf("%s: %q, %v", text, d.Contents().Text(), err)
		}
	}
}

func TestFaults(t *testing.T) {
	for text, want := range map[string]string{
		"(a (b)": "f:1:1: unmatched `('", "(a]": "f:1:3: `]' does not match `('", `(a "b)`: "f:1:4: unmatched `\"'",
		"a|b": "f:1:2: unmatched `|'", "(')": "f:1:2: nothing follows '", "#<<E\nx": "f:1:1: unmatched `#<<'",
	} {
		if _, _, err := Read(lang.NewSource("f", text)); err == nil || err.Error() != want {
			t.Errorf("%s: %v", text, err)
		}
	}
}

func FuzzRead(f *testing.F) {
	for _, text := range oneDatum {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		for rest := lang.NewSource("", text); ; {
			d, after, err := Read(rest)
			if err != nil {
				if err != io.EOF {
					_ = err.(*lang.Error).Span.Text()
				}
				return
			}
			if after.Start <= rest.Start || d.Span.End != after.Start {
				t.Fatalf("read %q, and went from %d to %d", d.Span.Text(), rest.Start, after.Start)
			}
			if rest = after; d.Kind == String {
				_ = d.Contents().Text()
			}
		}
	})
}
