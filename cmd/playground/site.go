package main

import (
	"bytes"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"net/http"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"time"
)

// A site is the page's files, by their paths.
type site map[string][]byte

const (
	indexFile   = "index.html"
	offlineFile = "sw.js"
	// versionPattern matches the folder of one version. It is named for its content, so a browser can keep it for good.
	versionPattern = `wae-[0-9a-f]{12}`
)

// assemble puts the assets in the folder of their version, and tells the page and its service worker of that folder.
func assemble(index, offline []byte, assets map[string][]byte) site {
	names := slices.Sorted(maps.Keys(assets))
	hash := sha256.New()
	fmt.Fprintf(hash, "%q%q", index, offline)
	for _, name := range names {
		fmt.Fprintf(hash, "%q%x", name, sha256.Sum256(assets[name]))
	}
	release := struct {
		Folder string   `json:"folder"`
		Files  []string `json:"files"`
	}{Folder: fmt.Sprintf("wae-%x", hash.Sum(nil)[:6])}

	s := site{indexFile: bytes.ReplaceAll(index, []byte("{{folder}}"), []byte(release.Folder))}
	for _, name := range names {
		path := release.Folder + "/" + name
		s[path], release.Files = assets[name], append(release.Files, path)
	}
	definition, _ := json.Marshal(release)
	s[offlineFile] = fmt.Appendf(nil, "const release = %s;\n%s", definition, offline)
	return s
}

// checkDestination refuses a folder in which the page would replace somebody's own files.
func checkDestination(folder string) error {
	for _, name := range []string{indexFile, offlineFile} {
		path := filepath.Join(folder, name)
		content, err := os.ReadFile(path)
		if errors.Is(err, fs.ErrNotExist) {
			continue
		} else if err != nil {
			return err
		}
		if !regexp.MustCompile(`"` + versionPattern + `/page\.js"`).Match(content) {
			return fmt.Errorf("%s is not the playground's, and would be replaced; name another folder", path)
		}
	}
	return nil
}

// writeTo writes the site, and then removes all versions but it and the one before, which a
// cached index.html may still name. A folder that is being served works throughout.
func (s site) writeTo(folder string) error {
	version := regexp.MustCompile(versionPattern)
	earlierIndex, _ := os.ReadFile(filepath.Join(folder, indexFile)) // A new folder has none.
	present, previous := string(version.Find(s[indexFile])), string(version.Find(earlierIndex))

	assets := slices.DeleteFunc(slices.Sorted(maps.Keys(s)), func(path string) bool { return !strings.Contains(path, "/") })
	for _, path := range append(assets, indexFile, offlineFile) {
		if err := writeWhole(filepath.Join(folder, filepath.FromSlash(path)), s[path]); err != nil {
			return err
		}
	}
	if present == previous { // This is no update, so the version before must stay too.
		return nil
	}
	entries, err := os.ReadDir(folder)
	for _, entry := range entries {
		if name := entry.Name(); version.FindString(name) == name && name != present && name != previous {
			err = errors.Join(err, os.RemoveAll(filepath.Join(folder, name)))
		}
	}
	return err
}

func writeWhole(path string, content []byte) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	unfinished := path + ".part"
	defer os.Remove(unfinished)
	if err := os.WriteFile(unfinished, content, 0o666); err != nil {
		return err
	}
	return os.Rename(unfinished, path)
}

func (s site) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	path := strings.TrimPrefix(r.URL.Path, "/")
	if path == "" {
		path = indexFile
	}
	content, ok := s[path]
	if !ok {
		http.NotFound(w, r)
		return
	}
	if strings.Contains(path, "/") {
		w.Header().Set("Cache-Control", "max-age=31536000, immutable")
	}
	http.ServeContent(w, r, path, time.Time{}, bytes.NewReader(content))
}
