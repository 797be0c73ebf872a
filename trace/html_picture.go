package trace

func htmlPicture(picture Picture) markup {
	if picture.Boxes == nil {
		return ""
	}
	content, caption := htmlTrees(picture, ""), picture.Lookup
	if picture.More {
		caption += " (there are more environments)"
	}
	if caption != "" {
		content += element("figcaption", escaped(caption))
	}
	return " " + element("figure", content, focusable, attribute{"aria-label", "The environments that can still be reached"})
}

// htmlTrees puts each box inside its parent's tree.
func htmlTrees(picture Picture, parent string) markup {
	var trees markup
	for _, box := range picture.children(parent) {
		trees += element("div", htmlBox(box)+htmlTrees(picture, box.Name), attribute{"class", "tree"})
	}
	if trees == "" {
		return ""
	}
	return element("div", trees, attribute{"class", "trees"})
}

func htmlBox(box Box) markup {
	class, name := "box", element("b", escaped(box.Name))+" in "+escaped(box.Parent)
	if box.Current {
		class, name = class+" current", name+" · current"
	}
	if box.OnPath {
		class += " searched"
	}
	content := element("div", name, attribute{"class", "name"})
	for i, binding := range box.Bindings {
		if i == box.Found {
			content += element("code", escaped(binding), attribute{"class", "found"})
		} else {
			content += element("code", escaped(binding))
		}
	}
	return element("div", content, attribute{"class", class})
}
