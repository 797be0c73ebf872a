package repl

import (
	"fmt"
	"html"
	"regexp"
	"strconv"
	"strings"
	"testing"
)

var styledText = regexp.MustCompile("(?:\x1b\\[([0-9;]*)m)?([^\x1b]*)")

// xtermColour returns an entry of the colour cube or the grey ramp.
func xtermColour(n int) string {
	if n >= 232 {
		return "#" + strings.Repeat(fmt.Sprintf("%02x", 8+10*(n-232)), 3)
	}
	levels := []int{0, 95, 135, 175, 215, 255}
	return fmt.Sprintf("#%02x%02x%02x", levels[(n-16)/36], levels[(n-16)/6%6], levels[(n-16)%6])
}

// The pictures in the docs are drawn from the escape sequences that a terminal would get.
func TestPictures(t *testing.T) {
	drawPicture(t, "../docs/pictures/trace.svg", 62, `
eager> {with {x {+ 4 2}} {with {y {* x x}} {+ y y}}}
eager> :lazy {with {x {+ 1 2}} {* x x}}`)
	drawPicture(t, "../docs/pictures/recursion.svg", 80, `
eager> {rec {fact {fun {n} {if {= n 0} 1 {* n {call fact {- n 1}}}}}}
  ...    {call fact 2}}
eager> :calls`)
}

func drawPicture(t *testing.T, path string, columns int, entries string) {
	screen := newConversation(t, Options{Color: ColorAlways, Trace: true})(entries)
	const cell, row, margin = 9, 22, 16
	lines := strings.Split(strings.TrimSuffix(screen, "\n"), "\n")
	var svg strings.Builder
	fmt.Fprintf(&svg, `<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" font-family="DejaVu Sans Mono, Menlo, Consolas, monospace" font-size="15">`+"\n",
		columns*cell+2*margin, len(lines)*row+2*margin)
	svg.WriteString(`<rect width="100%" height="100%" rx="8" fill="#16181c"/>` + "\n")
	for i, line := range lines {
		x, y := margin, margin+i*row+16
		for _, match := range styledText.FindAllStringSubmatch(line, -1) {
			colour, weight, slant, width := "#e4e6ea", "normal", "", len(match[2])*cell
			switches, index, hasColour := strings.Cut(match[1], "38;5;")
			if n, _ := strconv.Atoi(index); hasColour {
				colour = xtermColour(n)
			}
			for _, code := range strings.Split(switches, ";") {
				if code == "1" {
					weight = "bold"
				} else if code == "3" {
					slant = ` font-style="italic"`
				} else if code == "4" {
					fmt.Fprintf(&svg, `<rect x="%d" y="%d" width="%d" height="1" fill="%s"/>`+"\n", x, y+4, width, colour)
				}
			}
			if strings.TrimSpace(match[2]) != "" {
				fmt.Fprintf(&svg, `<text x="%d" y="%d" fill="%s" font-weight="%s"%s xml:space="preserve">%s</text>`+"\n", x, y, colour, weight, slant, html.EscapeString(match[2]))
			}
			x += width
		}
	}
	compareWithFile(t, path, svg.String()+"</svg>\n")
}
