package files

import "os"

// ExpandHome replaces the ~ at the start of a path by the user's folder.
func ExpandHome(path string) string {
	if len(path) > 1 && path[0] == '~' && os.IsPathSeparator(path[1]) {
		if home, err := os.UserHomeDir(); err == nil {
			return home + path[1:]
		}
	}
	return path
}
