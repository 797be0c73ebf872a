package paper_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/script"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/shell/paper"
	"github.com/wae/wae/repl/internal/shell/vocabulary"
	"github.com/wae/wae/repl/internal/shell/workspace"
	"github.com/wae/wae/repl/internal/teaching/tutor"
	"github.com/wae/wae/trace"
)

func read(t *testing.T, settings workspace.Settings, sheet *paper.Sheet, text string) *paper.Paper {
	reader := paper.Reader{Work: workspace.New(settings), Sheet: sheet, Fault: func(*lang.Error) {}, FollowUp: func(script.Item, vocabulary.Effect) {}}
	return reader.Read(t.Context(), lang.NewSource("work", text))
}

// marksOf returns a word for each problem, with ? for a doubt, and then what the doubts are.
func marksOf(t *testing.T, p *paper.Paper, rules tutor.Rules) (marks, why string) {
	var words []string
	explain := func(doubts []worksheet.Doubt) (sign string) {
		for _, d := range doubts {
			sign, why = "?", why+fmt.Sprintf("%q: %s\n", d.At.Text(), d.Reason)
		}
		return sign
	}
	for report := range p.Reports(t.Context(), rules) {
		why += trace.Printer{}.Render(report.Text(trace.Printer{})...)
		words = append(words, map[bool]string{true: "right", false: "wrong"}[report.OK]+explain(report.Doubts))
	}
	return strings.TrimSpace(strings.Join(append(words, explain(p.Doubts)), " ")), why
}

func TestWorksheetsAsPeopleWriteThem(t *testing.T) {
	archive, err := txtar.ParseFile("testdata/worksheets.txtar")
	if err != nil {
		t.Fatal(err)
	}
	for _, file := range archive.Files {
		var sheet *paper.Sheet
		text := string(file.Data)
		if set, work, found := strings.Cut(text, "@@\n"); found {
			sheet, _ = read(t, workspace.Settings{}, nil, set).AsSheet()
			text = work
		}
		want, _, _ := strings.Cut(file.Name, ":")
		p := read(t, workspace.Settings{}, sheet, text)
		expectWholeAccount(t, p.Account)
		if got, why := marksOf(t, p, tutor.Rules{}); got != want {
			t.Errorf("%s\ngot %s\n%s", file.Name, got, why)
		}
	}
}
