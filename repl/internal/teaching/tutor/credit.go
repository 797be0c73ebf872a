package tutor

// Credit returns the share of a mark that the work earns: 1 if it is right, and
// otherwise the part that its right steps are of all those that it took or still owes.
func (r Report) Credit() float64 {
	if r.OK {
		return 1
	}
	right, amiss := 0, r.stepsLeft
	for _, v := range r.Verdicts {
		switch {
		case v.Mark == Wrong:
			amiss++
		case v.Mark == Skipped && r.Rules.Strict:
			right, amiss = right+1, amiss+v.Passed
		case !v.Restates:
			right++
		}
	}
	return float64(right) / float64(right+max(amiss, 1))
}
