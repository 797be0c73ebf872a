package trace

import _ "embed"

var (
	//go:embed page.css
	pageStyle string
	//go:embed page_controls.html
	pageControls string
)

func head(title, heading string) markup {
	return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<link rel="icon" href="data:,">
` + element("title", escaped(title)) + "\n" + element("style", "\n"+markup(pageStyle)) + "\n</head>\n<body>\n<main>\n" + element("h1", escaped(heading))
}

func headOfSteps(folded bool) markup {
	key := markup(`The <span class="redex">underlined</span> part is rewritten next; the <span class="made">bold</span> part is what the last step made.` + "\n")
	if folded {
		key += `A name in <span class="pink folded">italics</span> stands for a function: point at it, or click it, to see its text.` + "\n"
	}
	key += `<span class="keys" hidden>The keys ← → Home and End move through the steps.</span>`
	return head("wae: step by step", "Step by step") + "\n" + element("p", key, attribute{"class", "note"})
}

func foot(controls markup) markup { return "</main>\n" + controls + "</body>\n</html>" }
