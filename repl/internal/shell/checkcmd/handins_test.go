package checkcmd_test

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io"
	"os"
	"strings"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl"
	"github.com/wae/wae/trace"
)

func answerKey(t testing.TB, o repl.Options, topic repl.Topic) string {
	var key strings.Builder
	s := repl.New(nil, &key, io.Discard, o)
	s.Exercises(t.Context(), repl.Sheet{Topic: topic, Count: 10, Seed: 1, Answers: true})
	s.Close()
	return key.String()
}

func TestOurOwnKeysAreRightInEveryFormat(t *testing.T) {
	t.Chdir(t.TempDir())
	for name, format := range map[string]trace.Format{"key.txt": trace.Text, "key.md": trace.Markdown, "key.tex": trace.LaTeX, "key.html": trace.HTML} {
		for _, o := range []repl.Options{{}, {Mode: lang.Lazy}, {Mode: lang.Need, Explain: true}, {Model: lang.ModelEnv}} {
			o.Format = format
			os.WriteFile(name, []byte(answerKey(t, o, repl.TopicFunctions)), 0o644)
			got, _ := markFiles(t, repl.CheckOptions{CSV: true, Strict: true}, name)
			if !strings.Contains(got, name+",10,10,") || !strings.HasSuffix(got, ",0\n") {
				t.Errorf("%+v: %s", o, got)
			}
		}
	}
}

// BenchmarkAClassInAZip grades ten problems a student, of which a third are wrong.
func BenchmarkAClassInAZip(b *testing.B) {
	b.Chdir(b.TempDir())
	key := answerKey(b, repl.Options{}, repl.TopicMixed)
	os.WriteFile("sheet", []byte(key), 0o644)
	for _, students := range []int{30, 300} {
		var data bytes.Buffer
		archive := zip.NewWriter(&data)
		for student := range students {
			problems := strings.SplitAfter(key, "; Problem ")
			for i := 1 + student%3; i < len(problems); i += 3 {
				first := strings.Index(problems[i], "= ")
				digit := first + strings.IndexAny(problems[i][first:], "23456789")
				problems[i] = problems[i][:digit] + "1" + problems[i][digit+1:]
			}
			w, _ := archive.Create(fmt.Sprintf("student_%d_%d_hw.txt", student, student))
			io.WriteString(w, strings.Join(problems, ""))
		}
		archive.Close()
		os.WriteFile("class.zip", data.Bytes(), 0o644)
		b.Run(fmt.Sprint(students), func(b *testing.B) {
			for b.Loop() {
				got, _ := markFiles(b, repl.CheckOptions{Sheet: "sheet", Grades: b.TempDir()}, "class.zip")
				if !strings.Contains(got, fmt.Sprint(students, " students")) {
					b.Fatal(got)
				}
			}
		})
	}
}
