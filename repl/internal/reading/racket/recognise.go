package racket

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/wae/wae/lang"
)

// IsFile reports whether a file says that it is Racket, by its name or its first line of code.
func IsFile(text lang.Span) bool {
	if slices.Contains([]string{".rkt", ".rktl", ".scm", ".ss", ".plai"}, strings.ToLower(filepath.Ext(text.Source.Name()))) {
		return true
	}
	code, _ := lang.SkipSpace(text)
	return slices.ContainsFunc([]string{"#lang ", "#reader", "(module ", "(require ", "(define-type "},
		func(start string) bool { return strings.HasPrefix(code.Text(), start) })
}

// IsTest reports whether a list with this head is a test of the courses' own languages.
func IsTest(head string) bool { return head == "test" || head == "test/exn" }

// IsCheck reports whether a list with this head is a test of Racket's libraries.
func IsCheck(head string) bool {
	return head == "check-equal?" || head == "check-expect" || head == "check-exn"
}

// Language returns the name after a file's #lang, or "".
func Language(text lang.Span) string {
	code, _ := lang.SkipSpace(text)
	line, _, _ := strings.Cut(code.Text(), "\n")
	if words := strings.Fields(line); len(words) > 1 && words[0] == "#lang" {
		return words[1]
	}
	return ""
}
