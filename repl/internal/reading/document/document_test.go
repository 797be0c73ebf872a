package document

import (
	"archive/zip"
	"bytes"
	"fmt"
	"strings"
	"testing"
	"unicode/utf8"
)

// packed returns an archive of names and contents, in turn.
func packed(parts ...string) []byte {
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	for i := 0; i < len(parts); i += 2 {
		w, _ := archive.CreateHeader(&zip.FileHeader{Name: parts[i]})
		w.Write([]byte(parts[i+1]))
	}
	archive.Close()
	return data.Bytes()
}

func asDocx(body string) (Text, error) {
	return ReadOffice(packed("word/document.xml", "<document><body>"+body+"</body></document>",
		"word/footnotes.xml", `<footnotes><footnote id="1"><p><r><t>or 4</t><footnoteReference id="1"/></r></p></footnote></footnotes>`,
		"word/comments.xml", `<comments><comment id="1"><p><r><t>why?</t></r></p></comment></comments>`,
		"word/styles.xml", `<styles><style styleId="Gone"><rPr><strike/></rPr></style><style styleId="Item"><pPr><numPr><numId val="1"/></numPr></pPr></style></styles>`,
		"word/numbering.xml", `<numbering><abstractNum abstractNumId="0"><lvl ilvl="0"><start val="1"/><lvlText val="%1."/></lvl>`+
			`<lvl ilvl="1"><numFmt val="lowerLetter"/><lvlText val="(%2)"/></lvl></abstractNum><num numId="1"><abstractNumId val="0"/></num>`+
			`<num numId="2"><abstractNumId val="0"/><lvlOverride ilvl="0"><startOverride val="7"/></lvlOverride></num></numbering>`))
}

func asODT(body string) (Text, error) {
	return ReadOffice(packed("content.xml", `<document-content><style name="Gone"><text-properties text-line-through-style="solid"/></style>`+
		`<list-style name="L"><list-level-style-number level="1" num-format="1" num-suffix=")"/></list-style><body><text>`+body+"</text></body></document-content>",
		"Formula/content.xml", "<math><mrow><mo>=</mo><mfrac><mn>7</mn><mn>2</mn></mfrac></mrow><annotation>7 over 2</annotation></math>"))
}

func asRTF(body string) (Text, error) {
	return ReadRTF([]byte(`{\rtf1\ansi{\fonttbl{\f0 Times;}{\f1\fnil\fcharset2 Wingdings;}}` + body + "}"))
}

func asMarkdown(text string) (Text, error) { return ReadMarkdown(text), nil }

func asPDF(text string) (Text, error) {
	return ReadPDF([]byte(text), Conversion{Text: text, Drawing: func() (string, bool) { return "</defs>" + text, true }}), nil
}

func item(list, level int) string {
	return fmt.Sprintf(`<p><pPr><numPr><ilvl val="%d"/><numId val="%d"/></numPr></pPr><r><t>x</t></r></p>`, level, list)
}

// In the wanted text, a comment in round brackets is a gap.
var samples = []struct {
	read         func(string) (Text, error)
	source, want string
}{
	{asDocx, `<p><r><t>{+ 1</t></r><r><t> 2}</t><br/><sym font="Wingdings" char="F0E0"/><tab/><t>3</t><footnoteReference id="1"/></r></p>`, "{+ 1 2}\n→\t3  ; footnote: or 4"},
	{asDocx, `<p><del><r><delText>4</delText></r></del><ins><r><t>3</t><commentReference id="1"/></r></ins></p>`, "3  ; (a tracked deletion)  ; comment: why?"},
	{asDocx, `<p><r><rPr><strike/></rPr><t>= </t></r><r><rPr><rStyle val="Gone"/></rPr><t>4</t></r><r><rPr><strike val="0"/></rPr><t>= 3</t></r></p>`, "= 3  ; (struck-out text)"},
	{asDocx, `<p><r><t>2</t></r><r><rPr><vertAlign val="superscript"/></rPr><t>2</t></r><r><rPr><vanish/></rPr><t>5</t></r></p>`, "2^2  ; (hidden text)"},
	{asDocx, item(1, 0) + item(1, 1) + item(1, 1) + `<p><pPr><pStyle val="Item"/></pPr></p>` + item(1, 1) + item(2, 0) + item(2, 0), "1. x\n(a) x\n(b) x\n2.\n(a) x\n7. x\n8. x"},
	{asDocx, `<p><r><AlternateContent><Choice><drawing><txbxContent><p><r><t>= 3</t></r></p></txbxContent></drawing></Choice><Fallback><t>= 3</t></Fallback></AlternateContent><t>{+ 1 2}</t></r></p>`, "{+ 1 2}\n= 3  ; (a text box)"},
	{asDocx, `<p><r><t>see</t><drawing><blip/></drawing><object/></r></p>`, "see  ; (a picture)  ; (an embedded object)"},
	{asDocx, `<tbl><tr><tc><p><r><t>1</t></r></p></tc><tc><p><r><t>3</t></r></p></tc></tr><tr><tc><p><r><t>a</t><br/><t>b</t></r></p></tc><tc/></tr></tbl>`, "| 1 | 3 |\na\nb"},
	{asDocx, `<p><oMath><d><dPr><begChr val="{"/><endChr val="}"/></dPr><e><r><t>- 𝑥 </t></r><f><num><r><t>1+2</t></r></num><den><r><t>2</t></r></den></f></e></d><rad/></oMath></p>`, "{- x (1+2)/2}  ; (part of an equation)"},

	{asODT, `<list style-name="L"><list-item><p>a<s c="2"/>b<line-break/>c</p></list-item></list><list style-name="L" continue-numbering="true"><list-item><p>d</p></list-item></list>`, "1) a  b\nc\n2) d"},
	{asODT, `<p><span style-name="Gone">4</span>3<annotation><creator>A</creator><p>why?</p></annotation><frame><image/></frame></p>`, "3  ; (struck-out text)  ; comment: why?  ; (a picture)"},
	{asODT, `<tracked-changes><changed-region id="c"><deletion><p>4</p></deletion></changed-region></tracked-changes><p>= <change change-id="c"/>3</p>`, "= 3  ; (a tracked deletion)"},
	{asODT, `<p><frame><object href="./Formula"/></frame></p><p><frame><text-box><p>{+ 1 2} = 3</p></text-box></frame></p>`, "=7/2\n{+ 1 2} = 3"},

	{asRTF, `\{+ 1 2\}\line\u8594? 3\par {\f1\'e0} caf\'e9{\*\unknown 5}\par`, "{+ 1 2}\n→ 3\n→ café"},
	{asRTF, `{\listtext 1.\tab}= {\strike 4}{\deleted 5}3{\footnote or 4}{\pict\bin2 }}}\par`, "1. = 3  ; (struck-out text)  ; (a tracked deletion)  ; footnote: or 4  ; (a picture)"},
	{asRTF, `\intbl 1\cell 3\cell\row\pard{\shp{\*\shpinst{\sp x}{\shptxt = 4\par}}}`, "| 1 | 3 |\n= 4  ; (a text box)"},
	{asRTF, `\ansicpg936 \'a1\'fa 3{\mmath x}`, "\ufffd\ufffd 3  ; (an equation)"},

	{ReadHTML, "<title>T</title><p>{&lt; 1\n 2}<br>&rarr;&nbsp;3<p>a < b<script>x</script><pre>a\n  b</pre>", "{< 1 2}\n→ 3\na < b\na\n  b"},
	{ReadHTML, `<ol start=3 type="a"><li>x<li>y<ul><li>z</ul></ol><table><tr><td>1<td>3<tr><td>2<td>4</table>`, "c. x\nd. y\n• z\n| 1 | 3 |\n| 2 | 4 |"},
	{ReadHTML, `<style>.c1{text-decoration: line-through}</style><span class="c0 c1">4</span>3<img src=a.png><img data-equation-content="\to 5">`, "3→ 5  ; (struck-out text)  ; (a picture)"},
	{ReadHTML, "<meta charset=windows-1252>{\x96 2 1}", "{– 2 1}"},

	{ReadTeX, `\newcommand{\w}[2][x]{\{with \{#1 #2\}\}}\begin{document}\w{1} \verb|{a}| $\to\frac12$ % or 4` + "\n\\end{document}", "{with {x 1}} {a} →1/2  ; comment: or 4"},
	{ReadTeX, "\\begin{align*}a\n&= b && \\text{add}\\\\[2pt] &\\xrightarrow{mul} c\\\\\n[add] = d\\end{align*}", "a = b     add\n→ [mul]  c\n[add] = d"},
	{ReadTeX, `\begin{enumerate}[label=(\alph*)]\setcounter{enumi}{1}\item x \item y\end{enumerate}\begin{tabular}{ll}1&3\\\end{tabular}`, "(b) x\n(c) y\n| 1 | 3 |"},
	{ReadTeX, `\pdfstringdefDisableCommands{\renewcommand{\sout}{}}\begin{document}\sout{4}3\includegraphics[a]{b}\input{c}`, "3  ; (struck-out text)  ; (a picture)  ; (an included file)"},
	{ReadTeX, "\\fancy{Name}\n= \\fancy{3}", "Name\n= 3  ; (an unknown command)"},

	{asMarkdown, "~~4~~ 3 ![](a.png)\n`~~a~~` $\\{+\\ 1\\ 2\\}$ costs $5 or $6\n```\n~~b~~\n```", " 3  ; (struck-out text)  ; (a picture)\n`~~a~~` {+ 1 2} costs $5 or $6\n```\n~~b~~\n```"},

	{asPDF, "Step   Term\n0    {+ 1 2}\n\n1    3\n\n\n                         1\n\f1/2/26, 1:59 AM\n= ﬁve\nfile:///a.html   2/2\n\f", "| Step | Term |\n| 0 | {+ 1 2} |\n| 1 | 3 |\n= five"},
	{asPDF, "/Subtype /Image /Subtype/Ink", "/Subtype /Image /Subtype/Ink\n; (a picture)\n; (annotations)"},
}

func TestEverythingIsTextOrAGap(t *testing.T) {
	for _, s := range samples {
		got, err := s.read(s.source)
		if err != nil || got.Plain != s.want+"\n" || len(got.Gaps) != strings.Count(s.want, "; (") {
			t.Errorf("%s:\ngot  %q, with %d gaps and the error %v\nwant %q", s.source, got.Plain, len(got.Gaps), err, s.want)
		}
	}
}

func TestAGapQuotesWhatWasLeftOut(t *testing.T) {
	got, _ := ReadHTML("<s>= {+ 1</s><s> 5}</s>")
	if len(got.Gaps) != 1 || got.Gaps[0].Reason != "struck-out text was left out: = {+ 1 5}" {
		t.Errorf("%+v", got)
	}
}

func TestALineThroughTextIsNoUnderline(t *testing.T) {
	const page = `</defs><use xlink:href="#glyph0-1" x="20" y="100"/><path style="" d="M 0 0 L 30 0 " transform="matrix(1,0,0,-1,20,%d)"/>`
	for y, want := range map[int]int{97: 1, 102: 0, 90: 0} {
		if got := struckPages(fmt.Sprintf(page, y)); len(got) != want {
			t.Errorf("a line at %d: pages %v", y, got)
		}
	}
}

func TestWhatIsRefused(t *testing.T) {
	errorOf := func(_ Text, err error) error { return err }
	var huge bytes.Buffer
	archive := zip.NewWriter(&huge)
	archive.CreateRaw(&zip.FileHeader{Name: "word/document.xml", UncompressedSize64: MaxSize})
	archive.Close()
	for want, errs := range map[string][]error{
		"64 MiB":      {errorOf(ReadOffice(huge.Bytes()))},
		"damaged":     {errorOf(ReadOffice(huge.Bytes()[:40])), errorOf(asDocx("<p>")), errorOf(asRTF("{"))},
		"not a .docx": {errorOf(ReadOffice(packed("xl/workbook.xml", "")))},
		"too deeply": {errorOf(asDocx(strings.Repeat("<p>", 1000))), errorOf(ReadHTML(strings.Repeat("<div>", 1000))), errorOf(asRTF(strings.Repeat("{", 1000))),
			errorOf(ReadTeX(`\def\a{\a\a}\a`)), errorOf(ReadTeX(`\def\a#1{\a{#1#1}}\a{x}`)), errorOf(ReadTeX(strings.Repeat(`\begin{a}`, 1000)))},
	} {
		for i, err := range errs {
			if err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("%s, case %d: %v", want, i, err)
			}
		}
	}
}

func fuzz(f *testing.F, read func(string) (Text, error)) {
	for _, s := range samples {
		f.Add(s.source)
	}
	f.Fuzz(func(t *testing.T, source string) {
		got, err := read(source)
		if err != nil {
			return
		}
		if !utf8.ValidString(got.Plain) || strings.ContainsAny(got.Plain, newBlock+noteStart+noteEnd+newCell) {
			t.Errorf("%q is not plain text", got.Plain)
		}
		for _, gap := range got.Gaps {
			if !strings.HasPrefix(got.Plain[gap.Start:gap.End], "(") {
				t.Errorf("%+v is not at its comment in %q", gap, got.Plain)
			}
		}
	})
}

func FuzzDocx(f *testing.F)     { fuzz(f, asDocx) }
func FuzzODT(f *testing.F)      { fuzz(f, asODT) }
func FuzzRTF(f *testing.F)      { fuzz(f, asRTF) }
func FuzzHTML(f *testing.F)     { fuzz(f, ReadHTML) }
func FuzzTeX(f *testing.F)      { fuzz(f, ReadTeX) }
func FuzzMarkdown(f *testing.F) { fuzz(f, asMarkdown) }
func FuzzPDF(f *testing.F)      { fuzz(f, asPDF) }
