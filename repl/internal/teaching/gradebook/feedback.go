package gradebook

import "iter"

// FeedbackFolder is where the review page expects the students' pages, beside itself.
const FeedbackFolder = "feedback"

// Feedback yields the file name and the text of each student's page.
func (b *Book) Feedback() iter.Seq2[string, string] {
	return func(yield func(string, string) bool) {
		for _, s := range b.Students {
			if !yield(s.page, b.feedback(s)) {
				return
			}
		}
	}
}

func (b *Book) feedback(s *Student) string {
	parts := []markup{fill("<h1><bdi>%s</bdi>: %s of %s</h1>\n", s.Name, s.Total(), len(b.Problems)),
		when(s.decision.comment != "", fill(`<p class="notice"><b>From your teacher:</b> <bdi>%s</bdi></p>`+"\n", s.decision.comment))}
	if s.OpenDoubts() > 0 {
		parts = append(parts, `<p class="notice">These points are not final. A person has still to look at the places below.</p>`+"\n", doubtList(s, (*File).base))
	}
	for i, mark := range s.Marks {
		points := s.decision.points[i]
		parts = append(parts, fill(`<section><h2>Problem %s <span class="points %s">%s of 1</span></h2>`+"\n", i+1, points.class(), points))
		if mark.IsMissing {
			parts = append(parts, fill("<pre>%s</pre>\n", b.Problems[i]))
		} else {
			parts = append(parts, excerpt(mark.file, mark.First, mark.Last, func(int) bool { return false }))
		}
		switch {
		case points != mark.Points:
			parts = append(parts, "<p>Your teacher read this, and set the points.</p>")
		case mark.IsMissing || mark.Explanation == nil && points < Full:
			parts = append(parts, fill("<p>Why: %s.</p>", mark.Reason))
		default:
			parts = append(parts, explanation(mark.Explanation))
		}
		parts = append(parts, "</section>\n")
	}
	return page("Feedback for "+s.Name, fill("<main>\n%s%s</main>", concat(parts), wholeText(s)))
}

func (p Points) class() string {
	switch p {
	case Full:
		return "green"
	case 0:
		return "red"
	}
	return "orange"
}
