package files

import (
	"os"
	"path/filepath"
	"strings"
)

// ExpandHome replaces the ~ at the start of a path by the user's folder.
func ExpandHome(path string) string {
	if rest, ok := strings.CutPrefix(path, "~/"); ok {
		if home, err := os.UserHomeDir(); err == nil {
			return home + string(filepath.Separator) + rest
		}
	}
	return path
}
