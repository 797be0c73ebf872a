//go:build exporttools

// These tests need chromium, pdflatex and pdftotext on the PATH.

package trace_test

import (
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/trace"
)

const awkward = "{with {<b>&a_b%$^~#λש-- {+ 4 2}} {* <b>&a_b%$^~#λש-- 7}}"

func TestLaTeXCompiles(t *testing.T) {
	var document strings.Builder
	w := trace.NewWriter(&document, trace.LaTeX, trace.Printer{Explain: true})
	w.Heading("50% of $x_1$")
	for _, program := range []string{awkward, "{with {переменная-величина 1} {+ переменная-величина 2}}", "{+ 1 {/ 2 0}}", strings.Replace(factorial, "3", "15", 1)} {
		w.Trace(start(t, lang.Config{}, program))
	}
	w.Block(w.Scope(start(t, lang.Config{}, factorial).Program(), nil))
	w.Close()

	folder := t.TempDir()
	os.WriteFile(filepath.Join(folder, "steps.tex"), []byte(document.String()), 0o600)
	var text []byte
	for _, args := range [][]string{{"pdflatex", "-halt-on-error", "-interaction=nonstopmode", "steps.tex"}, {"pdftotext", "steps.pdf", "-"}} {
		command := exec.Command(args[0], args[1:]...)
		command.Dir = folder
		var err error
		if text, err = command.CombinedOutput(); err != nil || strings.Contains(string(text), "Overfull") {
			t.Fatalf("%s: %v\n%s", args[0], err, text)
		}
	}
	for _, want := range []string{"<b>&a", "[subst]", "division by zero", "1307674368000"} {
		if !strings.Contains(string(text), want) {
			t.Errorf("the PDF lacks %q", want)
		}
	}
}

func TestThePageInABrowser(t *testing.T) {
	page := filepath.Join(t.TempDir(), "steps.html")
	os.WriteFile(page, []byte(write(t, trace.HTML, trace.Printer{}, lang.Config{}, awkward)), 0o600)
	folded := filepath.Join(t.TempDir(), "folded.html")
	os.WriteFile(folded, []byte(write(t, trace.HTML, trace.Printer{Fold: true}, lang.Config{}, factorial)), 0o600)

	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.DisableGPU,
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true), chromedp.WSURLReadTimeout(time.Minute))
	ctx, stop := chromedp.NewExecAllocator(t.Context(), options...)
	defer stop()
	ctx, closeTab := chromedp.NewContext(ctx)
	defer closeTab()
	ctx, cancel := context.WithTimeout(ctx, 2*time.Minute)
	defer cancel()

	requests := chromedp.Events(ctx, network.RequestWillBeSent)
	expect := func(script, want string, actions ...chromedp.Action[chromedp.Void]) {
		t.Helper()
		if err := chromedp.Do(ctx, actions...); err != nil {
			t.Fatal(err)
		}
		if got, err := chromedp.Run(ctx, chromedp.Evaluate[string]("String("+script+")")); err != nil || got != want {
			t.Fatalf("%s is %q, want %q (%v)", script, got, want, err)
		}
	}
	emulate := func(media, scheme string) chromedp.Action[chromedp.Void] {
		return chromedp.Func(func(ctx context.Context, _ *chromedp.Target) error {
			_, err := chromedp.Call(ctx, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Media: media,
				Features: []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: scheme}}})
			return err
		})
	}
	const current, paper = `document.querySelector("li[aria-current] code").textContent`, `getComputedStyle(document.body).backgroundColor`
	expect(current, awkward, chromedp.Navigate("file://"+page))
	expect(`document.querySelectorAll("b").length`, "0")
	expect(current, "{* 6 7}", chromedp.KeyEvent(kb.ArrowRight), chromedp.KeyEvent(kb.ArrowRight))
	expect(current, "42", chromedp.KeyEvent(kb.End), chromedp.KeyEvent(kb.ArrowRight))
	expect(current, "{* 6 7}", chromedp.Click(chromedp.CSS(`button[data-key="ArrowLeft"]`)))
	expect(`document.querySelector("output").textContent`, "step 0 of 3", chromedp.KeyEvent(kb.Home))
	expect(`document.documentElement.scrollWidth <= innerWidth`, "true", chromedp.EmulateViewport(340, 640))
	expect(`getComputedStyle(document.querySelector("nav")).display`, "none", emulate("print", "light"))
	expect(paper, "rgb(22, 24, 28)", emulate("screen", "dark"))
	expect(paper, "rgb(255, 255, 255)", emulate("screen", "light"))

	const opened = `getComputedStyle(document.querySelector("li [data-function]"), "::after").content.slice(0, 16)`
	expect(opened, "none", chromedp.Navigate("file://"+folded))
	expect(opened, `"fact = {fun {n}`, chromedp.Click(chromedp.CSS(`li[data-step="1"] code:not(.where) [data-function]`)))
	expect(`document.documentElement.scrollWidth <= innerWidth`, "true")
	expect(current, awkward, chromedp.Navigate("file://"+page))

	if _, err := chromedp.Call(ctx, emulation.SetScriptExecutionDisabled, emulation.SetScriptExecutionDisabledParams{Value: true}); err != nil {
		t.Fatal(err)
	}
	expect(`[document.querySelectorAll("nav").length, [...document.querySelectorAll("li")].filter(li => li.offsetHeight).length]`, "0,4", chromedp.Reload())

	loads := 0
	for event, err := range requests {
		switch {
		case err != nil:
			t.Fatal(err)
		case event.Request.URL == "file://"+page:
			if loads++; loads == 3 {
				return
			}
		case !strings.HasPrefix(event.Request.URL, "data:") && event.Request.URL != "file://"+folded:
			t.Errorf("the page asked for %s", event.Request.URL)
		}
	}
}
