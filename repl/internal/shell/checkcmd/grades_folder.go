package checkcmd

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/shell/files"
	"github.com/wae/wae/repl/internal/teaching/gradebook"
)

const (
	tableName  = "grades.csv"
	reviewName = "review.html"
)

// inTheWay is the fault of a file that is not wae's own.
func inTheWay(path string) *lang.Error {
	hint := "move it away, or give --grades another folder"
	if filepath.Base(path) == tableName {
		hint = "to keep points that you changed in it, rename it to " + gradebook.SettledName + "; otherwise move it away"
	}
	return &lang.Error{Message: path + " is not as wae wrote it, so nothing was replaced", Hint: hint}
}

// writeFolder writes a gradebook, unless that would replace something which is not wae's own.
// It removes its own pages for students who are no longer there.
func writeFolder(ctx context.Context, folder string, book *gradebook.Book) *lang.Error {
	table, review, pages := filepath.Join(folder, tableName), filepath.Join(folder, reviewName), filepath.Join(folder, gradebook.FeedbackFolder)
	texts := map[string]string{table: book.Table(), review: book.Review()}
	for name, text := range book.Feedback() {
		texts[filepath.Join(pages, name)] = text
	}
	var changed []string
	for _, path := range slices.Sorted(maps.Keys(texts)) {
		old, exists := existing(path)
		isOwn := gradebook.IsOwnPage(old)
		if path == table {
			oldReview, _ := existing(review)
			isOwn = gradebook.IsOwnTable(old, oldReview)
		}
		switch {
		case old == texts[path]:
		case exists && !isOwn:
			return inTheWay(path)
		default:
			changed = append(changed, path)
		}
	}
	err := os.MkdirAll(pages, 0o777)
	if err != nil {
		return &lang.Error{Message: fmt.Sprintf("cannot make the folder %s: %v", pages, files.Cause(err))}
	}
	// The old pages go first, since some file systems take a name in another letter case for the same.
	entries, _ := os.ReadDir(pages)
	for _, entry := range entries {
		path := filepath.Join(pages, entry.Name())
		if old, _ := existing(path); texts[path] == "" && gradebook.IsOwnPage(old) {
			os.Remove(path)
		}
	}
	for _, path := range changed {
		err := cmp.Or(ctx.Err(), files.Replace(path, files.Text(texts[path])))
		if err != nil {
			return &lang.Error{Message: fmt.Sprintf("cannot write %s: %v", path, err)}
		}
	}
	return nil
}

// existing returns the text of an ordinary file, and whether there is anything at the path.
func existing(path string) (text string, exists bool) {
	info, err := os.Lstat(path)
	if err != nil || !info.Mode().IsRegular() {
		return "", err == nil
	}
	data, _ := os.ReadFile(path)
	return string(data), true
}
