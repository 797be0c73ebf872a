package command_test

import (
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl"
	"github.com/wae/wae/repl/internal/reading/script"
	"github.com/wae/wae/repl/internal/shell/vocabulary"
)

func TestTheOverviewFitsAScreenAndNamesEveryCommand(t *testing.T) {
	out, _, _ := runScript(t.Context(), repl.Options{Width: 80}, ":help")
	if rows := strings.Count(out, "\n"); rows > 22 {
		t.Errorf("%d rows:\n%s", rows, out)
	}
	for _, name := range vocabulary.Names() {
		if !slices.Contains(strings.Fields(out), ":"+name) {
			t.Errorf("it lacks :%s", name)
		}
	}
}

func hasHelp(t *testing.T, word string) bool {
	_, _, status := runScript(t.Context(), repl.Options{}, ":help "+word)
	return status == repl.StatusOK
}

// Each word of the hints on testdata/slips.wae has a topic, unless testdata/plain-words.txt lists it as everyday English.
func TestEveryWordOfAHintHasHelp(t *testing.T) {
	slips, _ := os.ReadFile("testdata/slips.wae")
	plain, _ := os.ReadFile("testdata/plain-words.txt")
	var hints string
	for slip := range strings.Lines(string(slips)) {
		for _, level := range []lang.Level{lang.WAE, lang.Full, lang.PLAI} {
			_, errOut, _ := runScript(t.Context(), repl.Options{Level: level, MaxSteps: 1000}, slip)
			hints += strings.Join(regexp.MustCompile(`(?m)^hint: .*\n`).FindAllString(errOut, -1), "")
		}
	}
	prose := regexp.MustCompile(`\{.*\}|--[a-z-]+`).ReplaceAllString(strings.ToLower(hints), "")
	words := regexp.MustCompile(`[a-z]{4,}`).FindAllString(prose, -1)
	if !slices.Contains(words, "level") {
		t.Fatalf("the hints were not found: %s", hints)
	}
	slices.Sort(words)
	for _, word := range slices.Compact(words) {
		if !slices.Contains(strings.Fields(string(plain)), word) && !hasHelp(t, word) {
			t.Errorf("no topic for: %s", word)
		}
	}
}

func TestEveryWordOfEveryLevelHasHelp(t *testing.T) {
	for _, level := range lang.Levels() {
		for _, word := range slices.Concat([]string{level.String()}, script.Keywords(level), level.Predefined()) {
			if !hasHelp(t, word) {
				t.Errorf("no topic for: %s", word)
			}
		}
	}
}

func TestEveryTopicThatAMessageNamesExists(t *testing.T) {
	mention := regexp.MustCompile(`"[^"\n]*\(:help ([a-z-]+)\)`)
	for _, folder := range []string{"../../../../lang", "../.."} {
		filepath.WalkDir(folder, func(path string, _ fs.DirEntry, _ error) error {
			if filepath.Ext(path) != ".go" {
				return nil
			}
			source, _ := os.ReadFile(path)
			for _, match := range mention.FindAllStringSubmatch(string(source), -1) {
				if !hasHelp(t, match[1]) {
					t.Errorf("%s: no topic for: %s", path, match[1])
				}
			}
			return nil
		})
	}
}
