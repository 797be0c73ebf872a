package main

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

const (
	module        = "github.com/wae/wae"
	enginePackage = module + "/repl/internal/frontend/browser/wasm"
)

// A builder gathers the parts of the page, and remembers its first error.
type builder struct {
	web, work string // the page's source, and a temporary folder
	err       error
}

// build compiles the engine and bundles the page.
func build(log io.Writer) (site, error) {
	if _, err := exec.LookPath("npm"); err != nil {
		return nil, errors.New("building the page needs Node.js 20 or later, with npm")
	}
	b := &builder{}
	root := b.run(nil, "go", "list", "-m", "-f", "{{.Dir}}", module)
	if b.err != nil {
		return nil, fmt.Errorf("run this from a checkout of the project: %w", b.err)
	}
	b.web = filepath.Join(root, "cmd", "playground", "web")
	b.work, b.err = os.MkdirTemp("", "wae-playground")
	if b.err != nil {
		return nil, b.err
	}
	defer os.RemoveAll(b.work)

	if b.needsPackages() {
		fmt.Fprintln(log, "installing the page's packages")
		b.run(nil, "npm", "ci", "--omit=dev")
	}
	fmt.Fprintln(log, "building the page and its engine")
	b.run(nil, "npm", "run", "bundle", "--", "--outdir="+b.work)
	b.run(forWasm, "go", "build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w",
		// Inlining adds an eighth to the download, so it is kept for the code that a long run spends its time in.
		"-gcflags=all=-l", "-gcflags=runtime=", "-gcflags=internal/...=", "-gcflags=math/...=", "-gcflags="+module+"/lang/internal/...=",
		"-o", filepath.Join(b.work, "engine.wasm"), enginePackage)
	goRoot := b.run(nil, "go", "env", "GOROOT")

	s := assemble(b.read(b.web, "src", "index.html"), b.read(b.work, "sw.js"), map[string][]byte{
		"page.js":        b.read(b.work, "page.js"),
		"page.css":       b.read(b.work, "page.css"),
		"worker.js":      slices.Concat(b.read(goRoot, "lib", "wasm", "wasm_exec.js"), b.read(b.work, "worker.js")),
		"engine.wasm.gz": b.packedEngine(),
		"icon.svg":       b.read(b.web, "src", "icon.svg"),
		"licenses.txt":   b.licenses(goRoot),
	})
	return s, b.err
}

var forWasm = []string{"GOOS=js", "GOARCH=wasm"}

// run returns what a command prints.
func (b *builder) run(env []string, name string, args ...string) string {
	if b.err != nil {
		return ""
	}
	var complaints bytes.Buffer
	command := exec.Command(name, args...)
	command.Dir, command.Env, command.Stderr = b.web, append(os.Environ(), env...), &complaints
	out, err := command.Output()
	if err != nil {
		b.err = fmt.Errorf("%s %s: %w\n%s", name, args[0], err, bytes.TrimSpace(complaints.Bytes()))
	}
	return strings.TrimSpace(string(out))
}

func (b *builder) read(path ...string) (content []byte) {
	if b.err == nil {
		content, b.err = os.ReadFile(filepath.Join(path...))
	}
	return content
}

// needsPackages reports whether a package that the bundle needs is missing, or of another version.
func (b *builder) needsPackages() bool {
	trial := *b
	trial.run(nil, "npm", "ls", "--omit=dev")
	return trial.err != nil
}

// licenses returns the notices of the libraries, which must go wherever their code does.
func (b *builder) licenses(goRoot string) (all []byte) {
	modules := b.run(forWasm, "go", "list", "-deps", "-f", "{{with .Module}}{{if not .Main}}{{.Dir}}{{end}}{{end}}", enginePackage)
	packages := b.run(nil, "npm", "ls", "--omit=dev", "--all", "--parseable")
	folders := slices.Compact(slices.Sorted(strings.Lines(goRoot + "\n" + modules + "\n" + packages + "\n")))
	for _, folder := range folders {
		folder = strings.TrimSpace(folder)
		notices, _ := filepath.Glob(filepath.Join(folder, "Licen[cs]e*"))
		more, _ := filepath.Glob(filepath.Join(folder, "LICEN[CS]E*"))
		for _, notice := range append(notices, more...) {
			all = fmt.Appendf(all, "== %s\n\n%s\n", filepath.Base(folder), b.read(notice))
		}
	}
	return all
}

func (b *builder) packedEngine() []byte {
	engine := b.read(b.work, "engine.wasm")
	if b.err == nil {
		engine, b.err = joinData(engine)
	}
	var packed bytes.Buffer
	w, _ := gzip.NewWriterLevel(&packed, gzip.BestCompression) // The level is valid, and a buffer takes every write.
	w.Write(engine)
	w.Close()
	return packed.Bytes()
}
