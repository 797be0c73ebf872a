package handin

import (
	"archive/zip"
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// packed returns an archive of names and contents, in turn.
func packed(parts ...string) string {
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	for i := 0; i < len(parts); i += 2 {
		w, _ := archive.CreateHeader(&zip.FileHeader{Name: parts[i]})
		w.Write([]byte(parts[i+1]))
	}
	archive.Close()
	return data.String()
}

// claiming returns an archive of empty files that say they have a size.
func claiming(count int, size uint64) string {
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	for i := range count {
		archive.CreateRaw(&zip.FileHeader{Name: fmt.Sprint(i), UncompressedSize64: size})
	}
	archive.Close()
	return data.String()
}

func write(t *testing.T, path, text string) {
	os.MkdirAll(filepath.Dir(path), 0o777)
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
}

func list(t *testing.T, root string, except ...string) (found []string) {
	for f := range Walk(root, except...) {
		contents, err := f.Read(t.Context())
		if err != nil {
			contents.Plain = err.Error()
		}
		found = append(found, filepath.ToSlash(f.Name())+": "+strings.TrimSpace(contents.Plain))
	}
	return found
}

func TestAFolderWithArchives(t *testing.T) {
	t.Chdir(t.TempDir())
	for path, text := range map[string]string{
		"class/a.txt": "\xff\xfe3\x00", "class/b/c.html": "<b>4</b>", "class/.DS_Store": "", "class/sheet.txt": "", "class/out/review.html": "",
		"class/cut.zip": "PK\x03\x04", "class/d.txt": "\xa1 5", "class/e.png": "\x89PNG", "class/none.zip": packed(),
		"class/z.zip": packed("y.zip", packed("../x.txt", "6"), "__MACOSX/a", "", "caf\x82.txt", "7"),
	} {
		write(t, path, text)
	}
	os.Symlink("..", "class/b/loop")
	want := []string{"class/a.txt: 3", "class/b/c.html: 4", "class/cut.zip: it is damaged, or was cut short", "class/d.txt: \ufffd 5", "class/e.png: ; (a picture)",
		"class/none.zip: it has no files in it", "class/z.zip/café.txt: 7", "class/z.zip/y.zip/../x.txt: 6"}
	if got := list(t, "class/", "class/sheet.txt", "class/out"); !slices.Equal(got, want) {
		t.Errorf("got  %q\nwant %q", got, want)
	}
}

func TestTheLimitsOfAnArchive(t *testing.T) {
	t.Chdir(t.TempDir())
	for want, archive := range map[string]string{
		"a.zip: it holds more than 20,000 files": claiming(maxFiles+1, 0),
		"a.zip: it holds more than 1 GiB":        claiming(33, 32<<20),
		"a.zip/0: it is 64 MiB or more":          claiming(1, 64<<20),
		"a.zip/0: it is damaged":                 claiming(1, 5),
		"c.zip: it holds more than 1 GiB":        packed("b.zip", claiming(1, 600<<20), "c.zip", claiming(1, 600<<20)),
		"d.zip: it is inside three":              packed("b.zip", packed("c.zip", packed("d.zip", packed("e", "")))),
	} {
		write(t, "a.zip", archive)
		if got := list(t, "a.zip"); !strings.Contains(got[len(got)-1], want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

// struckPDF has one line of text, with a line drawn through it.
func struckPDF() string {
	const content = "BT /F 12 Tf 20 50 Td (= {+ 1 5}) Tj ET 20 53 m 70 53 l S"
	pdf, offsets := "%PDF-1.4\n", ""
	for i, object := range []string{"<</Type/Catalog/Pages 2 0 R>>", "<</Type/Pages/Kids[3 0 R]/Count 1>>",
		"<</Type/Page/Parent 2 0 R/MediaBox[0 0 200 100]/Contents 4 0 R/Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Courier>>>>>>>>",
		fmt.Sprintf("<</Length %d>>\nstream\n%s\nendstream", len(content), content)} {
		offsets += fmt.Sprintf("%010d 00000 n \n", len(pdf))
		pdf += fmt.Sprintf("%d 0 obj\n%s\nendobj\n", i+1, object)
	}
	return fmt.Sprintf("%sxref\n0 5\n0000000000 65535 f \n%strailer\n<</Size 5/Root 1 0 R>>\nstartxref\n%d\n%%%%EOF\n", pdf, offsets, len(pdf))
}

func TestAPDF(t *testing.T) {
	if _, err := exec.LookPath("pdftocairo"); err != nil {
		t.Skip("there is no poppler")
	}
	t.Chdir(t.TempDir())
	write(t, "class/a.pdf", struckPDF())
	write(t, "class/b.pdf", "%PDF-1.4")
	want := []string{"class/a.pdf: = {+ 1 5}\n; (struck-out text)", "class/b.pdf: it is damaged, or has a password"}
	if got := list(t, "class"); !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestAPDFWithoutPoppler(t *testing.T) {
	t.Chdir(t.TempDir())
	t.Setenv("PATH", "")
	write(t, "a.pdf", struckPDF())
	got, err := At("a.pdf").Read(t.Context())
	if err != nil || len(got.Gaps) != 1 || !strings.Contains(got.Gaps[0].Reason, "install poppler") {
		t.Errorf("%+v, %v", got, err)
	}
}
