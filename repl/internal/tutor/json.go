package tutor

import "github.com/wae/wae/lang"

// A Record is a Report as JSON has it.
type Record struct {
	File     string          `json:"file"`
	Line     int             `json:"line"`
	Program  string          `json:"program"`
	Mode     string          `json:"mode"`
	OK       bool            `json:"ok"`
	Finished bool            `json:"finished"`
	Error    *errorRecord    `json:"error,omitempty"`
	Verdicts []verdictRecord `json:"verdicts"`
}

type verdictRecord struct {
	Line        int          `json:"line"`
	Verdict     string       `json:"verdict"`
	Expected    string       `json:"expected,omitempty"`
	Diagnoses   []string     `json:"diagnoses"`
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

// Record returns the report for JSON.
func (r Report) Record() Record {
	record := Record{File: r.Program.Span.Source.Name(), Mode: r.Mode.String(), OK: r.OK, Finished: r.Finished,
		Error: recordError(r.Program.Unreadable), Verdicts: []verdictRecord{}}
	if record.Line, _ = r.Program.Span.Position(); record.Error == nil {
		record.Program = r.Program.Term.String()
	}
	for _, v := range r.Verdicts {
		one := verdictRecord{Verdict: v.Mark.String(), Diagnoses: v.Mistakes(), Explanation: v.Sentence(), Error: recordError(v.Unreadable)}
		if one.Line, _ = v.Span.Position(); v.Mark != OK {
			one.Expected = v.Expected.String()
		}
		record.Verdicts = append(record.Verdicts, one)
	}
	return record
}
