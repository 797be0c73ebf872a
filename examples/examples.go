// Package examples holds a short course, as scripts that are built into wae.
package examples

import (
	"embed"
	"strings"
)

//go:embed *.wae
var scripts embed.FS

// An Example is a commented script.
type Example struct {
	Name  string // of its file, without the number and the ending
	Title string // its first line
	Text  string
}

// All returns the examples, in the order of the course.
func All() []Example {
	var all []Example
	entries, _ := scripts.ReadDir(".") // Embedded files cannot fail to be read.
	for _, entry := range entries {
		text, _ := scripts.ReadFile(entry.Name())
		_, name, _ := strings.Cut(strings.TrimSuffix(entry.Name(), ".wae"), "-")
		title, _, _ := strings.Cut(strings.TrimLeft(string(text), "; "), "\n")
		all = append(all, Example{name, title, string(text)})
	}
	return all
}
