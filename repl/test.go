package repl

import (
	"context"
	"fmt"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/racket"
	"github.com/wae/wae/repl/internal/suite"
	"github.com/wae/wae/trace"
)

type testForm racket.Datum

func (f testForm) perform(ctx context.Context, s *Session, sc *script) {
	if s.purpose == checking {
		return
	}
	test, err := suite.Parse(racket.Datum(f))
	fault, _ := err.(*lang.Error)
	if s.runTest(ctx, test, fault) {
		s.confirm(sc, "test passed")
	}
}

// A testRecord is a test's result as JSON has it.
type testRecord struct {
	File        string   `json:"file"`
	Line        int      `json:"line"`
	Column      int      `json:"column"`
	Result      string   `json:"result"`
	Expected    string   `json:"expected,omitempty"`
	Got         string   `json:"got,omitempty"`
	PassesUnder []string `json:"passes_under,omitempty"`
}

// runTest runs a test, unless it is malformed or to be skipped, and reports whether it passed.
func (s *Session) runTest(ctx context.Context, test suite.Test, malformed *lang.Error) bool {
	record := testRecord{File: test.Span.Source.Name(), Result: "failed"}
	record.Line, record.Column = test.Span.Position()
	var result suite.Result
	var report []trace.Line
	switch {
	case malformed != nil:
		record.Got, report = malformed.Message, s.printer().Error(malformed)
	case test.Skip:
		record.Result = "skipped"
		s.tally.Skipped++
	default:
		if result = test.Run(ctx, s.config(), s.level); s.interrupted(ctx) {
			return false
		}
		if record.Expected, record.Got, record.PassesUnder = result.Expected, result.Got, result.PassesUnder; result.Passed {
			record.Result = "passed"
			s.tally.Passed++
		} else {
			report = result.Report(s.printer())
		}
	}
	if report != nil {
		s.tally.Failed++
		s.fail(StatusFailed)
	}
	if s.options.Format == trace.JSON {
		s.jsonEncoder().Encode(record)
	} else if report != nil {
		s.show(report...)
	}
	return result.Passed
}

// eachFile gives use the whole of each file, from the state that the session began with.
func (s *Session) eachFile(ctx context.Context, why purpose, paths []string, use func(*script)) {
	defer func(before state) { s.state, s.purpose = before, running }(s.state)
	s.purpose = why
	for _, path := range paths {
		if s.reset(); s.interrupted(ctx) {
			return
		}
		s.withFile(ctx, path, lang.Span{}, func(sc *script) {
			for s.extend(ctx, sc) {
			}
			s.meter.restart()
			use(sc)
		})
	}
}

// Test runs the tests in scripts or in whole Racket files, and reports on them.
// It checks them against this evaluator: no Racket code is run.
func (s *Session) Test(ctx context.Context, paths ...string) {
	outer := s.tally
	defer func() { s.tally = outer }()
	var total suite.Tally
	read := 0
	s.eachFile(ctx, runningTests, paths, func(sc *script) {
		name := sc.rest.Source.Name()
		s.tally, read = suite.Tally{}, read+1
		if suite.IsRacket(sc.rest) {
			s.testRacket(ctx, sc.rest)
		} else {
			s.run(ctx, sc)
		}
		if s.tally.Passed+s.tally.Failed == 0 && ctx.Err() == nil {
			s.summarise(name + `: no test ran; wae runs those of the form (test (run "PROGRAM") => VALUE)`)
			s.fail(StatusFailed)
		} else if len(paths) > 1 {
			s.summarise(fmt.Sprintf("%s: %s", name, s.tally))
		}
		total = suite.Tally{Passed: total.Passed + s.tally.Passed, Failed: total.Failed + s.tally.Failed, Skipped: total.Skipped + s.tally.Skipped}
	})
	switch {
	case read == 0 && s.status != StatusOK:
	case s.options.Format == trace.JSON:
		s.jsonEncoder().Encode(total)
	default:
		s.show(styled(total.String(), bold))
	}
}

func (s *Session) testRacket(ctx context.Context, text lang.Span) {
	for test, err := range suite.InRacket(text) {
		if test.Span.Source == nil {
			s.complain(err)
		} else if s.runTest(ctx, test, err); ctx.Err() != nil {
			return
		}
	}
	if s.options.Format != trace.JSON {
		note := "These tests were checked against wae's own evaluator; the interpreter in " + text.Source.Name() + " was not run."
		if s.tally.Skipped > 0 {
			note += ` Tests that are not of the form (test (run "…") …) were skipped.`
		}
		s.say(note, grey)
	}
}

// summarise writes a line about a file. JSON has only objects, so there it goes to standard error.
func (s *Session) summarise(text string) {
	if s.options.Format == trace.JSON {
		s.tell(plain(text))
	} else {
		s.say(text, trace.Style{})
	}
}
