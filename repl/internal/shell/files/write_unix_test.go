//go:build unix

package files

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"syscall"
	"testing"
)

func writeNew(w io.Writer) error {
	_, err := io.WriteString(w, "new")
	return err
}

func TestReplacingKeepsTheMode(t *testing.T) {
	t.Chdir(t.TempDir())
	defer syscall.Umask(syscall.Umask(0o022))
	for _, mode := range []fs.FileMode{0o664, 0o666, 0o600, 0o775} {
		os.WriteFile("a", nil, 0o600)
		os.Chmod("a", mode)
		err := Replace("a", writeNew)
		if info, _ := os.Stat("a"); err != nil || info.Mode() != mode || info.Size() == 0 {
			t.Errorf("%v became %v: %v", mode, info.Mode(), err)
		}
	}
}

func TestReplacingKeepsTheOwner(t *testing.T) {
	t.Chdir(t.TempDir())
	os.WriteFile("a", nil, 0o600)
	if os.Chown("a", 1234, 5678) != nil {
		t.Skip("only root can give a file away")
	}
	err := Replace("a", writeNew)
	info, _ := os.Stat("a")
	if owner := info.Sys().(*syscall.Stat_t); err != nil || owner.Uid != 1234 || owner.Gid != 5678 {
		t.Errorf("%d:%d, %v", owner.Uid, owner.Gid, err)
	}
}

func TestALinkIsWrittenThrough(t *testing.T) {
	t.Chdir(t.TempDir())
	os.MkdirAll("deep/inner", 0o700)
	os.WriteFile("there", nil, 0o600)
	for link, target := range map[string]string{
		"live": "there", "dangling": "gone", "first": "deep/second", "deep/second": "third", "short": "deep/inner", "deep/inner/up": "../above",
	} {
		os.Symlink(target, link)
	}
	for link, file := range map[string]string{"live": "there", "dangling": "gone", "first": "deep/third", "short/up": "deep/above"} {
		if err := Create(link, writeNew); !errors.Is(err, fs.ErrExist) {
			t.Errorf("creating %s: %v", link, err)
		}
		err := Replace(link, writeNew)
		text, _ := os.ReadFile(file)
		if _, notLink := os.Readlink(link); err != nil || notLink != nil || string(text) != "new" {
			t.Errorf("%s: %v, %v, %q", link, err, notLink, text)
		}
	}
}

func TestWhatCannotBeReplacedIsNotSaidToExist(t *testing.T) {
	t.Chdir(t.TempDir())
	os.Mkdir("folder", 0o700)
	os.WriteFile("locked", []byte("old"), 0o444)
	syscall.Mkfifo("pipe", 0o600)
	for link, target := range map[string]string{"to-folder": "folder", "to-locked": "locked", "loop": "loop"} {
		os.Symlink(target, link)
	}
	for path, want := range map[string]string{
		"folder": ErrFolder.Error(), "to-folder": ErrFolder.Error(), "new/": ErrFolder.Error(),
		"locked": ErrReadOnly.Error(), "to-locked": ErrReadOnly.Error(),
		"pipe": "it is not an ordinary file", "loop": syscall.ELOOP.Error(),
	} {
		for _, err := range []error{Create(path, writeNew), Replace(path, writeNew)} {
			if err == nil || err.Error() != want {
				t.Errorf("%s: %v, want %s", path, err, want)
			}
		}
	}
	if text, _ := os.ReadFile("locked"); string(text) != "old" {
		t.Errorf("the read-only file holds %q", text)
	}
}
