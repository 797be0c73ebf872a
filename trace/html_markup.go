package trace

import "strings"

// markup is HTML; any other string goes through escaped. It stands in for html/template,
// whose reflection keeps every method in the program, and so slows each start and the playground's download.
type markup string

var htmlEscapes = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&#34;", "'", "&#39;", "+", "&#43;", "\x00", "\uFFFD")

func escaped(text string) markup { return markup(htmlEscapes.Replace(text)) }

type attribute struct {
	name  markup
	value string
}

var focusable = attribute{"tabindex", "0"}

func element(tag, content markup, attributes ...attribute) markup {
	opening := "<" + tag
	for _, a := range attributes {
		opening += " " + a.name + `="` + escaped(a.value) + `"`
	}
	return opening + ">" + content + "</" + tag + ">"
}
