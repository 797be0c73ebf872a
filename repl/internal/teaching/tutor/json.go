package tutor

import "github.com/wae/wae/lang"

// A Record is a Report as JSON has it.
type Record struct {
	File     string          `json:"file"`
	Line     int             `json:"line"`
	Program  string          `json:"program"`
	Mode     string          `json:"mode"`
	Model    string          `json:"model,omitempty"`
	Subst    string          `json:"subst,omitempty"`
	Missing  bool            `json:"missing,omitempty"`
	OK       bool            `json:"ok"`
	Finished bool            `json:"finished"`
	Error    *errorRecord    `json:"error,omitempty"`
	Verdicts []VerdictRecord `json:"verdicts"`
}

// A VerdictRecord is a Verdict as JSON has it.
type VerdictRecord struct {
	Line        int          `json:"line"`
	Verdict     string       `json:"verdict"`
	Expected    string       `json:"expected,omitempty"`
	Diagnoses   []string     `json:"diagnoses"`
	Together    bool         `json:"together,omitempty"`
	Explanation string       `json:"explanation,omitempty"`
	Error       *errorRecord `json:"error,omitempty"`
}

type errorRecord struct {
	Kind    string `json:"kind"`
	Message string `json:"message"`
	Line    int    `json:"line"`
	Column  int    `json:"column"`
}

func recordError(err *lang.Error) *errorRecord {
	if err == nil {
		return nil
	}
	line, column := err.Span.Position()
	return &errorRecord{err.Kind.String(), err.Message, line, column}
}

// Record returns the report on a file for JSON.
func (r Report) Record(file string) Record {
	record := Record{File: file, Mode: r.Config.Mode.String(), Missing: r.Missing, OK: r.OK, Finished: r.Finished,
		Error: recordError(r.Program.Unreadable), Verdicts: []VerdictRecord{}}
	record.Line, _ = r.Program.Span.Position()
	if r.Program.Term != nil {
		record.Program = r.Program.Term.String()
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
	return record
}

// Record returns the verdict for JSON.
func (v Verdict) Record() VerdictRecord {
	record := VerdictRecord{Verdict: v.Mark.String(), Diagnoses: v.Mistakes(), Together: v.Together, Explanation: v.Sentence(), Error: recordError(v.Unreadable)}
	record.Line, _ = v.Span.Position()
	if v.Mark != OK {
		record.Expected = v.Expected.String()
	}
	return record
}
