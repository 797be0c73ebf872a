package view

import (
	"context"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

// A callTree gathers the first calls of a run, each before those that it makes.
type callTree struct {
	calls   []lang.Judgement
	pending []pendingCall // outermost first
	omitted int
}

type pendingCall struct {
	index int // in calls
	depth int // of its redex, which is where its value will appear
}

// Calls shows each call of a run with its result, indented under the call that made it. One that an error cut short ends in "?".
func Calls(ctx context.Context, p trace.Printer, c lang.Config, program *lang.Term) ([]trace.Line, lang.Outcome) {
	if p.Fold {
		p.Folder = trace.NewFolder(c, program)
	}
	var tree callTree
	outcome := c.Eval(ctx, program)
	p = aScreenful(p, outcome)
	followed, store := 0, c.Store
	for step := range c.Start(ctx, program).Steps() {
		if semantics.Endless(outcome) && p.Show > 0 && tree.omitted > 100*p.Show { // Later steps would hardly settle a call that is kept.
			break
		}
		if p.Show == 0 || len(tree.calls) < p.Show {
			//lint:ignore SA1019 It is kept for this use.
			p.Folder.Note(step)
			tree.open(step)
		} else if step.Rule == lang.RuleCall {
			tree.omitted++
		}
		tree.settle(step)
		followed, store = step.Number, step.After.Store()
	}

	var lines []trace.Line
	for i, call := range tree.calls {
		more := treeNode(p, call, "", "")
		if isFull(p, len(lines)+len(more)) && i > 0 {
			tree.omitted += len(tree.calls) - i
			break
		}
		lines = append(lines, more...)
	}
	where := p.Where(lines, nil)
	if store != nil && followed == outcome.Steps {
		where = append(where, contentsAtEnd(p, tree.calls, store)...)
	}
	if tree.omitted > 0 && semantics.Endless(outcome) {
		lines = append(lines, andSoOn(p))
	} else if followed < outcome.Steps {
		lines = append(lines, p.Wrap(nil, "; … the terms grow too large to follow further", styled.Grey)...)
	} else if tree.omitted > 0 {
		lines = append(lines, notShown(p, tree.omitted, "call"))
	} else if lines == nil {
		lines = p.Wrap(nil, "; no function is called", styled.Grey)
	}
	return append(lines, where...), outcome
}

// wholeEnough is how much of a redex to keep: it may fold to far less, or hold two of the largest numbers.
const wholeEnough = 1 << 18

func (t *callTree) open(step lang.Step) {
	if step.Rule == lang.RuleCall {
		t.calls = append(t.calls, lang.Judgement{Depth: len(t.pending), Term: withNamedFunction(step.Before.Redex(wholeEnough), step.Before.Store())})
		t.pending = append(t.pending, pendingCall{len(t.calls) - 1, step.Before.Depth()})
	}
}

// settle gives its value to each call that step finishes: several, if each was the last act of the one before.
func (t *callTree) settle(step lang.Step) {
	var value *lang.Term
	for step.Finishes && len(t.pending) > 0 && t.pending[len(t.pending)-1].depth == step.Before.Depth() {
		if value == nil {
			value = step.Result(wholeEnough)
		}
		t.calls[t.pending[len(t.pending)-1].index].Value = value
		t.pending = t.pending[:len(t.pending)-1]
	}
}
