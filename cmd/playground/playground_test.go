package main

import (
	"bytes"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

func sample(engine string) site {
	return assemble([]byte(`<script src="{{folder}}/page.js"></script>`), []byte("work()"),
		map[string][]byte{"page.js": []byte("page"), "engine.wasm.gz": []byte(engine)})
}

func folderOf(s site) string { return string(regexp.MustCompile(versionPattern).Find(s[indexFile])) }

func TestAVersionIsNamedForItsContent(t *testing.T) {
	one, same, other := sample("1"), sample("1"), sample("2")
	if folderOf(one) == "" || folderOf(one) != folderOf(same) || folderOf(one) == folderOf(other) {
		t.Errorf("folders %q, %q and %q", folderOf(one), folderOf(same), folderOf(other))
	}
	for path := range one {
		if strings.Contains(path, "/") && !bytes.Contains(one[offlineFile], []byte(`"`+path+`"`)) {
			t.Errorf("%s is not kept for use offline: %s", path, one[offlineFile])
		}
	}
}

func TestAnUpdateKeepsTheVersionBeforeAndOtherFiles(t *testing.T) {
	folder := t.TempDir()
	notes := filepath.Join(folder, "wae-notes.txt")
	os.WriteFile(notes, []byte("mine"), 0o666)
	for _, s := range []site{sample("1"), sample("2"), sample("3"), sample("3")} {
		if err := checkDestination(folder); err != nil {
			t.Fatal(err)
		} else if err := s.writeTo(folder); err != nil {
			t.Fatal(err)
		}
	}
	var names []string
	entries, _ := os.ReadDir(folder)
	for _, entry := range entries {
		names = append(names, entry.Name())
	}
	want := []string{indexFile, offlineFile, folderOf(sample("2")), folderOf(sample("3")), "wae-notes.txt"}
	slices.Sort(want)
	if !slices.Equal(names, want) {
		t.Errorf("got %s, want %s", names, want)
	}
}

func TestSomebodysOwnPageIsLeftAlone(t *testing.T) {
	for _, name := range []string{indexFile, offlineFile} {
		folder := t.TempDir()
		os.WriteFile(filepath.Join(folder, name), []byte("my course"), 0o666)
		var out, errOut strings.Builder
		status := run([]string{"--out", folder}, &out, &errOut)
		if kept, _ := os.ReadFile(filepath.Join(folder, name)); status != 1 || string(kept) != "my course" || !strings.Contains(errOut.String(), name) {
			t.Errorf("%s: status %d, %q, and the file holds %q", name, status, errOut.String(), kept)
		}
	}
}

func TestWrongCalls(t *testing.T) {
	for _, args := range [][]string{{"site"}, {"--out"}, {"--out", ""}, {"--port", "70000"}, {"--out", "x", "--port", "1"}} {
		var out, errOut strings.Builder
		if status := run(args, &out, &errOut); status != 2 || !strings.Contains(errOut.String(), "--help") {
			t.Errorf("%q: status %d, %q", args, status, errOut.String())
		}
	}
}

func TestServing(t *testing.T) {
	s := sample("1")
	for path, want := range map[string]int{"/": http.StatusOK, "/sw.js": http.StatusOK, "/" + folderOf(s) + "/page.js": http.StatusOK, "/go.mod": http.StatusNotFound} {
		w := httptest.NewRecorder()
		if s.ServeHTTP(w, httptest.NewRequest("GET", path, nil)); w.Code != want {
			t.Errorf("%s: got %d, want %d", path, w.Code, want)
		}
		if isKept := w.Header().Get("Cache-Control") != ""; isKept != strings.HasSuffix(path, "page.js") {
			t.Errorf("%s: Cache-Control is %q", path, w.Header().Get("Cache-Control"))
		}
	}
}
