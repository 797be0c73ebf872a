package report

import "strings"

// Capture returns what write would have put on the terminal, results and faults in their order.
// What is meant for a file or a pipe still goes there.
func (r *Reporter) Capture(write func()) string {
	var text strings.Builder
	r.Flush()
	for _, s := range []*stream{r.out, r.errOut} {
		if s.isTerminal() {
			defer func(device Device) { s.Device = device }(s.Device)
			s.Writer = &text
		}
	}
	r.meter.isOff = true
	write()
	r.meter.isOff = false
	r.Flush()
	return text.String()
}
