package document

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/wae/wae/repl/internal/text/lazy"
)

var (
	svgGlyph  = lazy.Regexp(`<use [^>]*href="#glyph[^>]* x="([^"]+)" y="([^"]+)"`)
	svgPath   = lazy.Regexp(`<path [^>]*\bd="([^"C]{1,300})"(?: transform="matrix\(([^)]*)\)")?`)
	svgNumber = lazy.Regexp(`-?\d+(?:\.\d+)?`)
)

type point struct{ x, y float64 }

// struckPages finds the pages on which a line is drawn through text, in a PDF as pdftocairo -svg gives it.
// A PDF has no such thing as struck-out text: it only draws the line.
func struckPages(svg string) (pages []int) {
	_, svg, _ = strings.Cut(svg, "</defs>")
	for i, page := range strings.Split(svg, "</page>") {
		var glyphs []point // each at the left of its baseline
		for _, match := range svgGlyph().FindAllStringSubmatch(page, 20_000) {
			if at := numbersIn(match[1] + " " + match[2]); len(at) == 2 {
				glyphs = append(glyphs, point{at[0], at[1]})
			}
		}
		if slices.ContainsFunc(svgPath().FindAllStringSubmatch(page, 2000), func(path []string) bool { return strikes(numbersIn(path[1]), numbersIn(path[2]), glyphs) }) {
			pages = append(pages, i+1)
		}
	}
	return pages
}

// strikes reports whether a path is a level line at about half the height of some letter under it.
func strikes(coordinates, matrix []float64, glyphs []point) bool {
	const thickest, shortest, lowest, highest = 1.6, 3, 1.5, 5 // in points
	if len(matrix) != 6 {
		matrix = []float64{1, 0, 0, 1, 0, 0}
	}
	from, to := point{math.Inf(1), math.Inf(1)}, point{math.Inf(-1), math.Inf(-1)}
	for i := 0; i+1 < len(coordinates); i += 2 {
		x, y := coordinates[i], coordinates[i+1]
		p := point{matrix[0]*x + matrix[2]*y + matrix[4], matrix[1]*x + matrix[3]*y + matrix[5]}
		from, to = point{min(from.x, p.x), min(from.y, p.y)}, point{max(to.x, p.x), max(to.y, p.y)}
	}
	if to.y-from.y > thickest || to.x-from.x < shortest {
		return false
	}
	return slices.ContainsFunc(glyphs, func(g point) bool {
		height := g.y - (from.y+to.y)/2
		return from.x-1 <= g.x && g.x <= to.x-2 && lowest <= height && height <= highest
	})
}

func numbersIn(text string) (numbers []float64) {
	for _, digits := range svgNumber().FindAllString(text, -1) {
		number, _ := strconv.ParseFloat(digits, 64)
		numbers = append(numbers, number)
	}
	return numbers
}
