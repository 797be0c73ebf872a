package trace

import (
	"fmt"
	"strings"

	"github.com/wae/wae/lang"
)

// A latexEncoder writes each reduction as an amsmath alignment. It defines no
// macros, so that an alignment can be pasted into any document.
type latexEncoder struct {
	out     *output
	started bool
	rows    int // in the open alignment
}

const (
	latexColumns = 76
	// amsmath holds a whole alignment in memory, so a long trace is split.
	latexRows     = 200
	latexPreamble = `\documentclass{article}
\usepackage[margin=1in]{geometry}
\usepackage{amsmath}
\allowdisplaybreaks
\begin{document}

`
)

func (e *latexEncoder) start() {
	if !e.started {
		e.out.put(latexPreamble)
		e.started = true
	}
}

func (e *latexEncoder) begin(r *reduction, program *Stride) {
	if margin := spaces(len(afterLabel)); r.traced {
		e.lines(r.after(margin, program))
	} else {
		e.lines(r.Term(margin, r.run.Program()))
	}
}

func (e *latexEncoder) step(r *reduction, s *Stride) bool {
	e.lines(r.strideLines(s))
	return true
}

func (e *latexEncoder) end(r *reduction, outcome lang.Outcome) {
	e.lines(r.conclusion(outcome))
	e.endAlignment()
}

func (e *latexEncoder) lines(lines []Line) {
	e.start()
	for _, line := range lines {
		for _, row := range spelt(line).Fold(latexColumns + 4) {
			if e.rows == latexRows {
				e.endAlignment()
			}
			e.rows++
			if e.rows == 1 {
				e.out.put("\\begin{flalign*}\n")
			} else {
				e.out.put(" \\\\\n")
			}
			e.out.put(`& \texttt{`, latexLine(row), "} &")
		}
	}
}

func (e *latexEncoder) endAlignment() {
	if e.rows > 0 {
		e.out.put("\n\\end{flalign*}\n\n")
	}
	e.rows = 0
}

// spelt returns line with the characters that the fonts lack written out, so that its width is that on paper.
func spelt(line Line) Line {
	var result Line
	for _, piece := range line {
		var text strings.Builder
		for _, r := range piece.Text {
			if isInFont(r) || r == '…' || greek[r] != "" || asciiArt[r] != 0 {
				text.WriteRune(r)
			} else {
				fmt.Fprintf(&text, "<%U>", r)
			}
		}
		result = append(result, Piece{text.String(), piece.Style})
	}
	return result
}

func isInFont(r rune) bool {
	return r <= '~' || strings.ContainsRune("àáâãäåæçèéêëìíîïñòóôõöøùúûüýÿßÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝ", r)
}

func latexLine(line Line) string {
	var text strings.Builder
	for i := 0; i < len(line); {
		underlined, run := line[i].Style.Underline, ""
		for ; i < len(line) && line[i].Style.Underline == underlined; i++ {
			run += line[i].Text
		}
		run = latexText(run, "~")
		if underlined && run != "" {
			run = `\underline{` + run + "}"
		}
		text.WriteString(run)
	}
	return text.String()
}

var greek = map[rune]string{'α': "alpha", 'β': "beta", 'γ': "gamma", 'δ': "delta", 'ε': "varepsilon", 'θ': "theta",
	'λ': "lambda", 'μ': "mu", 'π': "pi", 'ρ': "rho", 'σ': "sigma", 'τ': "tau", 'φ': "varphi", 'ω': "omega", 'Ω': "Omega"}

// latexText escapes text. A character that pdflatex's default fonts lack is written as its code point.
func latexText(text, space string) string {
	var safe strings.Builder
	for i, r := range text {
		switch {
		case r == ' ':
			safe.WriteString(space)
		case strings.ContainsRune("{}#$%&_", r):
			safe.WriteString(`\` + string(r))
		case strings.ContainsRune(`\^~`+"`", r):
			fmt.Fprintf(&safe, `\symbol{%d}`, r)
		case strings.ContainsRune("-<>,", r) && strings.HasPrefix(text[i+1:], string(r)): // No ligatures.
			safe.WriteString(string(r) + "{}")
		case isInFont(r):
			safe.WriteRune(r)
		case r == '…':
			safe.WriteString(`\ldots{}`)
		case greek[r] != "":
			safe.WriteString(`$\` + greek[r] + "$")
		case asciiArt[r] != 0:
			safe.WriteRune(asciiArt[r])
		default:
			fmt.Fprintf(&safe, `\texttt{<%U>}`, r)
		}
	}
	return safe.String()
}

var asciiArt = map[rune]rune{'─': '-', '━': '=', '┄': '.', '│': '|', '▲': 'A', '✗': 'x',
	'┌': '+', '└': '+', '┘': '+', '├': '+', '┴': '+', '┼': '+', '┐': '+', '┤': '+', '┬': '+',
	'┃': '!', '┏': '+', '┗': '+', '┛': '+', '┓': '+', '║': ':', '═': '.', '╔': '+', '╚': '+', '╝': '+', '╗': '+',
	'▼': 'V', '●': '*', '↺': '@', '→': '>'}

func (e *latexEncoder) heading(_ Printer, text string) {
	e.start()
	e.out.put(`\subsection*{`, latexText(text, " "), "}\n\n")
}

func (e *latexEncoder) paragraph(_ Printer, text string) {
	e.start()
	e.out.put(`\noindent `, latexText(text, " "), "\n\n")
}

func (e *latexEncoder) block(_ Printer, lines []Line) {
	e.lines(lines)
	e.endAlignment()
}

func (e *latexEncoder) close() {
	if e.started {
		e.out.put("\\end{document}\n")
	}
}
