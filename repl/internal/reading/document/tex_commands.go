package document

import (
	"strings"
	"sync"

	"github.com/wae/wae/repl/internal/text/lazy"
)

// texSymbols are the commands that stand for fixed text, or for none.
var texSymbols = sync.OnceValue(func() map[string]string {
	symbols := map[string]string{}
	for text, names := range map[string]string{
		"→": "to rightarrow longrightarrow mapsto longmapsto leadsto rightsquigarrow hookrightarrow textrightarrow",
		"⇒": "Rightarrow Longrightarrow implies", "⇓": "Downarrow", "←": "leftarrow gets", "≡": "equiv", "≠": "neq ne",
		"*": "times cdot ast textasteriskcentered", "/": "div slash", "-": "textminus textendash textemdash", "'": "prime textquotesingle",
		"<": "textless lt langle", ">": "textgreater gt rangle", "<=": "le leq", ">=": "ge geq", ":=": "coloneqq",
		"{": "{ lbrace textbraceleft", "}": "} rbrace textbraceright", "[": "lbrack", "]": "rbrack", "|": "mid vert textbar |",
		"#": "#", "$": "$", "%": "%", "&": "&", "_": "_ textunderscore", `\`: "textbackslash backslash", "~": "textasciitilde sim", "^": "textasciicircum",
		`"`: "textquotedbl", "…": "ldots dots cdots vdots", "∅": "emptyset varnothing", "•": "bullet textbullet", "✓": "checkmark", "⊢": "vdash",
		"α": "alpha", "β": "beta", "γ": "gamma", "δ": "delta", "ε": "varepsilon epsilon", "θ": "theta", "λ": "lambda", "μ": "mu", "π": "pi",
		"ρ": "rho", "σ": "sigma", "τ": "tau", "φ": "varphi phi", "ω": "omega", "Ω": "Omega", "ß": "ss", "LaTeX": "LaTeX", "TeX": "TeX",
		" ": ", ; : > space enspace thinspace", "   ": "quad qquad hfill",
		newBlock: "[ ] par newpage clearpage pagebreak bigskip medskip smallskip",
		"": "( ) ! - / @ ' ` ^ \" ~ left right big Big bigl bigr Bigl Bigr bigg noindent indent centering raggedright arraybackslash maketitle tableofcontents " +
			"hline toprule midrule bottomrule endhead endfirsthead endfoot endlastfoot tightlist strut relax protect nonumber notag displaystyle today qed hrule hrulefill vfill " +
			"tt bf it rm sf em sc ttfamily bfseries itshape rmfamily sffamily normalfont tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge " +
			"texttt textbf textit textrm textsf textsc textsl textup textnormal text emph underline uline ul mbox fbox boxed ensuremath passthrough url " +
			"mathtt mathrm mathbf mathit mathsf mathcal mathrel mathbin mathop operatorname textsubscript caption allowbreak allowdisplaybreaks xspace",
	} {
		for name := range strings.FieldsSeq(names) {
			symbols[name] = text
		}
	}
	symbols[" "], symbols["\n"] = " ", " "
	return symbols
})

func (r *texReader) command(name string) string {
	if m, found := r.macros[name]; found {
		return r.expand(m)
	}
	if text, found := texSymbols()[name]; found {
		if name == "left" || name == "right" {
			r.skip(".")
		}
		return text
	}
	next := func() string { return r.set(r.argument()) }
	switch name {
	case `\`, "newline", "tabularnewline", "linebreak":
		r.skip("*")
		if rowGap().MatchString(r.rest[:min(len(r.rest), 20)]) {
			r.option()
		}
		r.rest = strings.TrimLeft(r.rest, " \t\n")
		return "\n"
	case "begin":
		return r.begin(r.argument())
	case "end":
		if r.argument() == "document" {
			return block(r.draft.set(hidden, r.set(r.upTo(newBlock))))
		}
		r.environments = r.environments[:max(len(r.environments)-1, 0)]
	case "item", "question", "part":
		return r.item()
	case "section", "subsection", "subsubsection", "paragraph", "chapter", "title", "author", "date", "intertext":
		r.skipArguments(0)
		return block(next())
	case "verb", "lstinline", "mintinline":
		return r.verbatim(name)
	case "newcommand", "renewcommand", "providecommand", "DeclareMathOperator", "def":
		r.define(name)
	case "setcounter":
		counter, value := r.argument(), r.argument()
		if strings.HasPrefix(counter, "enum") {
			r.list().count = numberOr(value, 0)
		}
	case "label", "vspace", "color", "hypertarget", "href", "textcolor", "colorbox", "pagestyle", "thispagestyle", "cline", "usepackage", "documentclass", "noalign", "lstset", "phantom",
		"pdfstringdefDisableCommands": // It redefines commands for bookmarks only.
		r.skipArguments(1)
	case "hspace", "hphantom":
		r.skipArguments(1)
		return "  "
	case "setlength", "addtolength", "multicolumn", "rule":
		r.skipArguments(2)
	case "texorpdfstring":
		text := next()
		r.argument()
		return text
	case "symbol":
		return literal(string(rune(numberOr(r.argument(), 0))))
	case "frac", "dfrac", "tfrac":
		return fraction(next(), next())
	case "textsuperscript":
		return raised(next())
	case "xrightarrow", "xRightarrow", "xmapsto":
		r.option()
		return "→ [" + oneLine(next()) + "] "
	case "overset", "stackrel", "underset":
		label := oneLine(next())
		return next() + " [" + label + "] "
	case "tag":
		r.skip("*")
		return "   (" + next() + ")"
	case "footnote", "marginpar":
		return r.aside("footnote", next())
	case "sout", "st", "xout", "cancel", "bcancel", "xcancel":
		return r.draft.set(struck, next())
	case "iffalse":
		return r.draft.set(hidden, r.upTo(`\fi`))
	case "includegraphics", "includepdf":
		r.skipArguments(1)
		return r.picture()
	case "input", "include", "lstinputlisting", "verbatiminput":
		r.skipArguments(1)
		return r.unreadable("an included file")
	default:
		if strings.HasSuffix(name, "Tok") { // pandoc's colours for code
			return ""
		}
		return r.add(note{comment: "(an unknown command)", reason: `the command \` + name + " is not known, so this line may be misread", onlyForWork: true})
	}
	return ""
}

// rowGap tells \\[2pt] from a row that starts with a label.
var rowGap = lazy.Regexp(`^\[ *-?[\d.]`)

func (r *texReader) verbatim(command string) string {
	r.skip("*")
	if command != "verb" {
		r.option()
	}
	if command == "mintinline" {
		r.argument()
	}
	delimiter := r.character()
	if delimiter == "{" && command != "verb" {
		return r.balanced('}')
	}
	return r.upTo(delimiter)
}
