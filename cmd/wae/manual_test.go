package main

import (
	"flag"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/diff"
	"github.com/spf13/pflag"
)

var manualRoot = flag.String("manual", "../..", "the folder that holds README.md and docs, such as an unpacked release")

// manualPages lists the README, and then every page under docs.
func manualPages(t *testing.T) []string {
	pages := []string{filepath.Join(*manualRoot, "README.md")}
	err := filepath.WalkDir(filepath.Join(*manualRoot, "docs"), func(path string, _ fs.DirEntry, err error) error {
		if filepath.Ext(path) == ".md" {
			pages = append(pages, path)
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return pages
}

var (
	fencedBlock = regexp.MustCompile("(?ms)^```.*?^```")
	codeSpan    = regexp.MustCompile("``.*?``|`.*?`")
	link        = regexp.MustCompile(`\]\(([^)#]*)#?([^)]*)\)`)
	heading     = regexp.MustCompile(`(?m)^#+ (.*)`)
	punctuation = regexp.MustCompile(`[^\pL\pN _-]`)
)

func proseOf(t *testing.T, page string) string {
	text, err := os.ReadFile(page)
	if err != nil {
		t.Fatal(err)
	}
	return fencedBlock.ReplaceAllString(string(text), "")
}

type target struct{ path, anchor string }

// targetsOf lists where the page's relative links and pictures lead.
func targetsOf(t *testing.T, page string) []target {
	var targets []target
	for _, match := range link.FindAllStringSubmatch(codeSpan.ReplaceAllString(proseOf(t, page), ""), -1) {
		path, anchor := match[1], match[2]
		if path == "" {
			path = filepath.Base(page)
		}
		if !strings.Contains(path, "://") {
			targets = append(targets, target{filepath.Join(filepath.Dir(page), path), anchor})
		}
	}
	return targets
}

// anchorsOf names the page's headings as GitHub does.
func anchorsOf(t *testing.T, page string) []string {
	var anchors []string
	for _, match := range heading.FindAllStringSubmatch(proseOf(t, page), -1) {
		words := punctuation.ReplaceAllString(strings.ToLower(match[1]), "")
		anchors = append(anchors, strings.ReplaceAll(words, " ", "-"))
	}
	return anchors
}

func TestEveryLinkOfTheManualResolves(t *testing.T) {
	for _, page := range manualPages(t) {
		for _, to := range targetsOf(t, page) {
			if _, err := os.Stat(to.path); err != nil {
				t.Errorf("%s links to %s, which is missing", page, to.path)
			} else if to.anchor != "" && !slices.Contains(anchorsOf(t, to.path), to.anchor) {
				t.Errorf("%s links to #%s, which is no heading of %s", page, to.anchor, to.path)
			}
		}
	}
}

func TestEveryPageOfTheManualIsInTheIndex(t *testing.T) {
	pages := manualPages(t)
	_, index, _ := strings.Cut(proseOf(t, pages[0]), "\n## Documentation\n")
	for _, page := range pages[1:] {
		path, _ := filepath.Rel(*manualRoot, page)
		if !strings.Contains(index, "]("+filepath.ToSlash(path)+")") {
			t.Errorf("the README's index lacks %s", path)
		}
	}
}

var consoleBlock = regexp.MustCompile("(?s)```console\n.*?```")

func TestTheCommandsInTheDocs(t *testing.T) {
	if _, err := exec.LookPath("sh"); err != nil {
		t.Skip("there is no shell")
	}
	ran := 0
	for _, page := range manualPages(t) {
		folder := t.TempDir()
		os.CopyFS(filepath.Join(folder, "examples"), os.DirFS("../../examples"))
		want, _ := os.ReadFile(page)
		got := consoleBlock.ReplaceAllFunc(want, func(block []byte) []byte {
			screen := "```console\n"
			for line := range strings.Lines(string(block)) {
				if command, ok := strings.CutPrefix(line, "$ "); ok {
					shell := exec.Command("sh", "-c", command)
					shell.Dir = folder
					output, _ := shell.CombinedOutput()
					screen, ran = screen+line+string(output), ran+1
				}
			}
			return []byte(screen + "```")
		})
		if *update {
			os.WriteFile(page, got, 0o644)
		} else if difference := diff.Diff(page, want, "got", got); difference != nil {
			t.Errorf("if this change is meant, run the tests with -update:\n%s", difference)
		}
	}
	if ran == 0 {
		t.Error("no command was found")
	}
}

func TestTheDocsListEveryFlag(t *testing.T) {
	page, _ := os.ReadFile("../../docs/reference/command-line.md")
	newInvocation().flags.VisitAll(func(f *pflag.Flag) {
		if !strings.Contains(string(page), "`--"+f.Name) {
			t.Errorf("docs/reference/command-line.md lacks --%s", f.Name)
		}
	})
}
