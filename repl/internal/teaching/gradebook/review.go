package gradebook

import (
	_ "embed"
	"encoding/json"
	"net/url"
	"slices"
)

// SettledName is the file that the review page saves, and from which [Book.Settle] reads.
const SettledName = "settled.csv"

//go:embed review.js
var reviewScript markup

// Review returns the page on which a teacher settles the doubts.
func (b *Book) Review() string {
	var doubted, others []markup
	for place, s := range b.Students {
		if s.doubts() > 0 {
			doubted = append(doubted, b.card(s, place))
		} else {
			others = append(others, b.card(s, place))
		}
	}
	return page("Doubts to settle", fill(`<header><output></output><button type="button">Save %s</button></header>
<main data-header="%s" data-file="%s">
<h1>Doubts to settle</h1>
<p>Look at each doubt, correct the points if they are wrong, and tick <i>Settled</i>. Then save <code>%s</code>: it is the final gradebook.
To bring the feedback pages up to date, put it in the folder of this page and run the same <code>wae check</code> again.</p>
<noscript><p class="notice">Saving needs JavaScript. Without it, copy grades.csv to %s and edit that.</p></noscript>
%s%s
<details class="others"><summary>Students with no doubt (%s)</summary>
%s</details>
</main>
<script>
%s</script>
%s`, SettledName, asJSON(b.header()), SettledName, SettledName, SettledName, when(doubted == nil, `<p class="notice">There are no doubts.</p>`),
		concat(doubted), len(others), concat(others), reviewScript, markup(seal(b.Table()))))
}

func asJSON(cells []string) string {
	text, _ := json.Marshal(cells)
	return string(text)
}

func (b *Book) card(s *Student, place int) markup {
	var rows []markup
	for i, mark := range s.Marks {
		isInDoubt := slices.ContainsFunc(s.Files, func(f *File) bool {
			return slices.ContainsFunc(f.Doubts, func(d Doubt) bool { return d.Problem == i+1 })
		})
		rows = append(rows, fill(`<tr%s><th>%s</th><td><input type="number" min="0" max="1" step="0.01" required value="%s" data-marked="%s" data-reason="%s" aria-label="Points for problem %s"></td>`+
			`<td><code>%s</code></td><td class="%s">%s</td></tr>`+"\n",
			when(isInDoubt, ` class="lit"`), i+1, s.decision.points[i], mark.Points, Inert([]string{mark.Reason})[0], i+1, b.Problems[i], mark.Points.class(), when(mark.Points == Full, "right")+fill("%s", mark.Reason)))
	}
	hasDoubts := s.doubts() > 0
	link := (&url.URL{Path: FeedbackFolder + "/" + s.page}).EscapedPath()
	return fill(`<form class="student" data-row="%s" data-doubts="%s" data-place="%s">
<h2><bdi>%s</bdi> <span class="grey">%s%s</span> <span class="points"><output>%s</output> of %s</span></h2>
<div class="case">%s%s<p><a href="%s">Feedback page</a></p>
<table>
%s</table></div>
<p class="decision"><input name="comment" dir="auto" value="%s" placeholder="A comment for the student" aria-label="A comment for the student">
<label%s><input type="checkbox" name="settled"%s> Settled</label></p>
</form>
`, asJSON(b.row(s)), s.doubts(), place, s.Name, s.ID, when(s.IsLate, " late"), s.Total(), len(b.Problems),
		doubtList(s, (*File).path), when(hasDoubts, wholeText(s)), link, concat(rows),
		s.decision.comment, when(!hasDoubts, " hidden"), when(s.decision.isSettled, " checked"))
}
