package lang

import (
	"context"
	"fmt"
	"math"
	"runtime/metrics"

	"github.com/dustin/go-humanize"
	"github.com/dustin/go-humanize/english"

	"github.com/wae/wae/lang/internal/reader"
)

const (
	// DefaultMaxSteps bounds a run unless [Config].MaxSteps says otherwise.
	DefaultMaxSteps = 10_000_000
	// MaxPrinted is the most characters that [Term.String] returns, but for a number.
	MaxPrinted = 10_000
	// MaxSource is the most bytes of text that [Read] accepts.
	MaxSource = reader.MaxSource

	maxPending = 1_000_000
	maxMemory  = 1 << 30

	maxAppended  = 1_000_000  // items that one append copies
	maxString    = 10_000_000 // bytes
	mostCompared = 5_000_000  // parts, by one equal?

	// A step limit bounds time only if steps are cheap. Dear ones, which
	// rewrite huge terms or compute huge numbers, are also charged as work, in
	// units of about one node rebuilt.
	workPerStep = 3
	freeWork    = 500       // in each step
	leastWork   = 3_000_000 // in a run, however low its step limit

	checkEvery = 1 << 14 // steps or units of work
)

// A budget counts what a run has used, and stops it at a limit.
type budget struct {
	ctx        context.Context
	progress   func(steps int)
	program    Span
	maxSteps   int
	steps      int
	arithmetic int // how many of the steps
	workLeft   int64
	nextCheck  int // the count of steps at which to look at memory and the context

	ownCollection uint64 // the first that surely began during this run
}

func newBudget(ctx context.Context, c Config, program Span) budget {
	b := budget{ctx: ctx, progress: c.Progress, program: program, maxSteps: c.MaxSteps, nextCheck: checkEvery}
	switch {
	case c.MaxSteps == 0:
		b.maxSteps = DefaultMaxSteps
	case c.MaxSteps < 0:
		b.maxSteps = math.MaxInt
	}
	b.workLeft = max(workPerStep*min(int64(b.maxSteps), math.MaxInt64/workPerStep), leastWork)
	return b
}

func (b *budget) charge(work int) {
	b.nextCheck -= work
	b.workLeft -= int64(max(work-freeWork, 0))
}

// chargeRebuilding is for a form of many parts, all of which are copied when one changes.
func (b *budget) chargeRebuilding(t *Term) {
	const partsPerWork = 8
	if t.Len() > len(few{}) {
		b.charge(t.Len() / partsPerWork)
	}
}

// check returns the error of the limit that has been passed, if any has.
func (b *budget) check() *Error {
	b.nextCheck = b.steps + checkEvery
	if b.progress != nil {
		b.progress(b.steps)
	}
	switch {
	case b.ctx.Err() != nil:
		return b.interrupted()
	case b.workLeft < 0:
		return b.passed(LimitWork, "the terms or numbers have grown so large that the steps passed the limit on work", "if it does end, ")
	case b.outOfMemory():
		return b.exceeded("the program passed the limit of 1 GiB of memory")
	}
	return nil
}

func (b *budget) interrupted() *Error {
	return &Error{Kind: ErrInterrupted, Span: b.program, Message: "interrupted after " + english.Plural(b.steps, "step", ""), cause: b.ctx.Err()}
}

func (b *budget) outOfSteps() *Error {
	return b.passed(LimitSteps, "no value within the limit of "+english.Plural(b.maxSteps, "step", "")+stepsFlag,
		"it may never end: does each recursion reach a base case? If it does end, ")
}

func (b *budget) tooDeep() *Error {
	return b.exceeded(fmt.Sprintf("pending evaluation passed the limit of %s deep", humanize.Comma(maxPending)))
}

// passed returns the error of a limit that can be raised.
func (b *budget) passed(limit Limit, message, hint string) *Error {
	err := &Error{Kind: ErrLimit, Span: b.program, Message: message, Passed: limit}
	return err.Offer(hint, limit)
}

// exceeded returns the error of a fixed limit.
func (b *budget) exceeded(message string) *Error {
	return &Error{Kind: ErrLimit, Span: b.program, Message: message, Hint: "this is usually a recursion that never reaches a base case"}
}

// outOfMemory goes by the collector's last count, once that is too recent to include an earlier run's terms.
func (b *budget) outOfMemory() bool {
	samples := []metrics.Sample{{Name: "/gc/heap/live:bytes"}, {Name: "/gc/cycles/total:gc-cycles"}}
	metrics.Read(samples)
	live, collections := samples[0].Value.Uint64(), samples[1].Value.Uint64()
	if b.ownCollection == 0 {
		b.ownCollection = collections + 2 // One may be under way.
	}
	return live > maxMemory && collections >= b.ownCollection
}
