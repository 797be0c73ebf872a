package exercisescmd

import (
	"context"
	"fmt"
	"io"
	"net/url"
	"strings"
	"unicode/utf16"

	"github.com/dustin/go-humanize"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/shell/report"
	"github.com/wae/wae/repl/internal/shell/workspace"
	"github.com/wae/wae/repl/internal/text/words"
	"github.com/wae/wae/trace"
)

// WriteLink writes the link that opens a sheet in the playground at an address.
func WriteLink(ctx context.Context, out *report.Reporter, o Options, address string) {
	const safeLength = 2000 // which mail programs and word processors all keep whole
	page, err := url.Parse(strings.TrimSpace(address))
	switch {
	case err != nil || page.Hostname() == "" || page.Scheme != "http" && page.Scheme != "https":
		refuse(out, fmt.Sprintf("--link needs the address of the playground, and %q is none", words.Shorten(address, 60)), "give all of it, such as https://example.edu/wae/")
		return
	case o.Answers:
		refuse(out, "a link is for students, so it never has the answers", "for the key, run this again with the same --seed and without --link")
		return
	case out.Format() != trace.Text:
		refuse(out, "a link has no --format", "")
		return
	}
	var sheet strings.Builder
	plain := report.New(report.Device{Writer: &sheet}, report.Device{Writer: io.Discard}, report.Options{}, &workspace.Settings{})
	Write(ctx, plain, o)
	status := plain.Close()
	if out.Interrupted(ctx) {
		return
	} else if status != report.OK {
		Write(ctx, out, o) // It refuses again, and now says why.
		return
	}
	link := linkTo(page, sheet.String())
	out.Flush()
	io.WriteString(out.Unbuffered(), link+"\n") // A link must not be wrapped.
	if len(link) > safeLength {
		out.Warning(&lang.Error{Message: "this link has " + humanize.Comma(int64(len(link))) + " characters, and some mail programs and course sites cut off long ones",
			Hint: "try it where your students will find it, or set fewer problems; the page says so if its link is cut"})
	}
}

// linkTo puts the sheet last, after its length, so that the page can tell if the link has been cut short.
func linkTo(page *url.URL, sheet string) string {
	page.Fragment, page.RawFragment = "", ""
	text := strings.ReplaceAll(url.QueryEscape(sheet), "+", "%20")
	return fmt.Sprintf("%s#view=sheet&length=%d&p=%s", page, len(utf16.Encode([]rune(sheet))), text)
}
