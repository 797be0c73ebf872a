package tutor

import (
	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/worksheet"
)

// A Record is a Report as JSON has it.
type Record struct {
	File     string          `json:"file"`
	Line     int             `json:"line"`
	Program  string          `json:"program"`
	Question string          `json:"question,omitempty"`
	Mode     string          `json:"mode"`
	Model    string          `json:"model,omitempty"`
	Subst    string          `json:"subst,omitempty"`
	Missing  bool            `json:"missing,omitempty"`
	OK       bool            `json:"ok"`
	Finished bool            `json:"finished"`
	Review   bool            `json:"review,omitempty"`
	Doubts   []doubtRecord   `json:"doubts,omitempty"`
	Error    *ErrorRecord    `json:"error,omitempty"`
	Verdicts []VerdictRecord `json:"verdicts"`
}

type doubtRecord struct {
	Line   int    `json:"line"`
	Column int    `json:"column"`
	Reason string `json:"reason"`
}

func (r *Record) addDoubt(d worksheet.Doubt) {
	line, column := d.At.Position()
	r.Review, r.Doubts = true, append(r.Doubts, doubtRecord{line, column, string(d.Reason)})
}

// RecordOfDoubt returns the object for a doubt that belongs to no reduction.
func RecordOfDoubt(file string, d worksheet.Doubt) Record {
	record := Record{File: file, Mode: lang.Eager.String(), Verdicts: []VerdictRecord{}}
	record.addDoubt(d)
	record.Line = record.Doubts[0].Line
	return record
}

// A VerdictRecord is a Verdict as JSON has it.
type VerdictRecord struct {
	Line        int          `json:"line"`
	Verdict     string       `json:"verdict"`
	Expected    string       `json:"expected,omitempty"`
	Diagnoses   []string     `json:"diagnoses"`
	Together    bool         `json:"together,omitempty"`
	Explanation string       `json:"explanation,omitempty"`
	Error       *ErrorRecord `json:"error,omitempty"`
}

// An ErrorRecord is an error as JSON has it.
type ErrorRecord struct {
	Kind    string `json:"kind"`
	Message string `json:"message"`
	Line    int    `json:"line"`
	Column  int    `json:"column"`
}

// RecordOfError returns an error for JSON, and nil for none.
func RecordOfError(err *lang.Error) *ErrorRecord {
	if err == nil {
		return nil
	}
	line, column := err.Span.Position()
	return &ErrorRecord{err.Kind.String(), err.Message, line, column}
}

// Record returns the report on a file for JSON.
func (r Report) Record(file string) Record {
	record := Record{File: file, Question: r.Question, Mode: r.Config.Mode.String(), Missing: r.Missing, OK: r.OK, Finished: r.Finished,
		Error: RecordOfError(r.Program.Unreadable), Verdicts: []VerdictRecord{}}
	record.Line, _ = r.Program.Span.Position()
	if r.Program.Term != nil {
		record.Program = r.Program.Term.String()
	}
	if len(r.Program.Forms) > 1 || r.Program.Forms != nil && r.Program.Term == nil {
		record.Program = r.Program.Span.Text()
	}
	if r.Missing {
		record.Line = 0
	}
	if r.Config.Model != lang.ModelSubst {
		record.Model = r.Config.Model.String()
	} else if r.Config.Subst != lang.Safe {
		record.Subst = r.Config.Subst.String()
	}
	for _, v := range r.Verdicts {
		record.Verdicts = append(record.Verdicts, v.Record())
	}
	for _, d := range r.Doubts {
		record.addDoubt(d)
	}
	return record
}

// Record returns the verdict for JSON.
func (v Verdict) Record() VerdictRecord {
	record := VerdictRecord{Verdict: v.Mark.String(), Diagnoses: v.Mistakes(), Together: v.Together, Explanation: v.Sentence(), Error: RecordOfError(v.Unreadable)}
	record.Line, _ = v.Span.Position()
	if v.parting != nil {
		record.Explanation += ". " + v.parting.Sentence()
	}
	if v.Mark != OK {
		record.Expected = v.Expected.String()
	}
	return record
}
