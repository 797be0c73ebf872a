package report

import "github.com/wae/wae/trace"

// IsTextAtTerminal reports whether a person is reading the results, so that a remark may follow one.
func (r *Reporter) IsTextAtTerminal() bool { return r.Format() == trace.Text && r.out.isTerminal() }
