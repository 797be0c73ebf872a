// Package browser answers the questions of the playground's page. It runs in a
// browser as WebAssembly (see the folder wasm), but knows nothing of one.
//
// A request holds all that its answer depends on, so the page can end a worker
// at any time and put the same request to a new one. It cancels no context.
package browser

import (
	"context"
	"encoding/json"
	"fmt"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/trace"
)

// A request is a question about one program of a text. cmd/playground/web/src/protocol.ts mirrors it and the answers.
type request struct {
	Ask string `json:"ask"`
	subject

	From   int    `json:"from"`   // the first row wanted, or the only one
	Count  int    `json:"count"`  // of rows
	Choice int    `json:"choice"` // which part of the row is picked
	Name   string `json:"name"`   // of a view, a format, a leap or a topic
	Moves  []move `json:"moves"`  // all that a student has done in a quiz
	Seed   string `json:"seed"`   // of questions; JavaScript's numbers are too short for it
	Strict bool   `json:"strict"` // a reduction may leave out no step

	Boxes   []string `json:"boxes"`   // what a student has typed in a sheet
	Stacked bool     `json:"stacked"` // runs that are compared go one under another, so each has the whole width
}

// A subject is what a trace depends on.
type subject struct {
	Text     string   `json:"text"`
	Program  int      `json:"program"`  // which of the text's, from 0
	Settings settings `json:"settings"` // they win over the text's own
	Width    int      `json:"width"`    // in columns
	Compact  bool     `json:"compact"`  // the page has no controls
	Normal   bool     `json:"normal"`   // it is reduced in normal order
}

// audience returns how hints are worded. The compact page has no menus, so there settings go in the text.
func (s subject) audience() lang.Audience {
	if s.Compact {
		return lang.OnCompactPage
	}
	return lang.OnPage
}

func (s subject) printer() trace.Printer {
	const mostSteps, mostLines = 1000, 500
	return trace.Printer{Width: s.Width, Show: mostSteps, Lines: mostLines, Decimal: true, Audience: s.audience()}
}

// speaker returns the printer of feedback, whose sentences the page sets as prose.
func (s subject) speaker() trace.Printer {
	p := s.printer()
	p.Prose = true
	return p
}

type response struct {
	Answer any    `json:"answer,omitempty"`
	Error  string `json:"error,omitempty"`
}

// An Engine keeps the latest trace, quiz, sheet and graph, so that a request that goes on from the one before need not start again.
type Engine struct {
	latest   *timeline
	sitting  *sitting
	form     *blankForm
	explored *exploration
}

// Answer takes a request as JSON, and returns {"answer": …} or {"error": "…"}. A fault in a program is an answer.
func (e *Engine) Answer(ctx context.Context, question []byte) []byte {
	var r request
	var out response
	err := json.Unmarshal(question, &r)
	if err == nil {
		out.Answer, err = e.answer(ctx, r)
	}
	if err != nil {
		out = response{Error: err.Error()}
	}
	text, _ := json.Marshal(out) // Answers hold only strings, integers and booleans.
	return text
}

func (e *Engine) answer(ctx context.Context, r request) (any, error) {
	const narrowest, widest = 16, 400
	r.Width = min(max(r.Width, narrowest), widest)
	if _, err := r.Settings.fixed(); err != nil {
		return nil, err
	}
	switch r.Ask {
	case "catalog":
		return newCatalog(), nil
	case "problem":
		return newProblem(ctx, r)
	case "glossary":
		return glossary(), nil
	case "predict":
		return predictions(r)
	case "predictOwn":
		return predictOwn(ctx, r.subject, r.Moves), nil
	case "quiz":
		return e.quizOn(ctx, r.subject, r.Moves)
	case "check":
		return readWorksheet(r.subject).mark(ctx, r.Strict), nil
	case "sheet", "box", "handIn":
		return e.answerOnSheet(ctx, r)
	case "read":
		return describe(r.subject), nil
	case "rows", "detail", "picture", "choices", "pick", "leap":
		return e.answerFromTimeline(ctx, r)
	case "graph", "arrow", "graphFile":
		return e.answerFromGraph(ctx, r)
	case "obstacle":
		return r.obstacleToOrders()
	}
	p, err := r.runnable()
	if err != nil {
		return nil, err
	}
	switch r.Ask {
	case "outcome":
		return p.outcome(ctx), nil
	case "beliefs":
		return p.survey(ctx), nil
	case "sides", "ending", "contrast":
		return p.answerSideBySide(ctx, r)
	case "recognise":
		return p.recognise(ctx), nil
	case "tree":
		return p.tree(), nil
	case "view":
		return p.view(ctx, r.Name)
	case "export":
		return p.export(ctx, r.Name)
	}
	return nil, fmt.Errorf("there is no question %q", r.Ask)
}

func (e *Engine) answerFromTimeline(ctx context.Context, r request) (any, error) {
	if e.latest == nil || e.latest.subject != r.subject {
		p, err := r.runnable()
		if err != nil {
			return nil, err
		}
		if e.latest != nil {
			e.latest.stop()
		}
		e.latest = newTimeline(ctx, p)
	}
	if r.Ask == "rows" {
		return e.latest.batch(max(r.From, 0), r.Count), nil
	} else if !e.latest.reach(r.From) {
		return nil, fmt.Errorf("there is no row %d", r.From)
	}
	switch r.Ask {
	case "choices":
		return e.latest.choices(r.From), nil
	case "picture":
		return e.latest.picture(r.From), nil
	case "leap":
		return e.latest.leap(r.Name, r.From, r.Count), nil
	case "pick":
		return e.latest.pick(ctx, r.From, r.Choice)
	}
	return e.latest.detail(r.From), nil
}
