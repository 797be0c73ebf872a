package trace

import (
	"bytes"
	"encoding/json"
	"fmt"
	"strconv"
	"strings"
	"unicode/utf16"

	"github.com/wae/wae/lang"
)

// A jsonEncoder writes each object in pieces, so that a long trace streams.
type jsonEncoder struct{ out *output }

// jsonString leaves < and > alone, since they are operators here.
func jsonString(text string) string {
	if isPrintableASCII(text) && !strings.Contains(text, `"`) && !strings.Contains(text, `\`) { // Nearly every term.
		return `"` + text + `"`
	}
	var quoted bytes.Buffer
	encoder := json.NewEncoder(&quoted)
	encoder.SetEscapeHTML(false)
	encoder.Encode(text)
	return escapeUnsafe(strings.TrimSuffix(quoted.String(), "\n"))
}

// escapeUnsafe escapes the characters that JSON lets through, but that a terminal would obey or hide.
func escapeUnsafe(encoded string) string {
	if isPrintableASCII(encoded) {
		return encoded
	}
	var safe strings.Builder
	for _, r := range encoded {
		if r < ' ' || !isUnsafe(r) { // Below the space there is only the layout between tokens.
			safe.WriteRune(r)
			continue
		}
		for _, unit := range utf16.AppendRune(nil, r) {
			fmt.Fprintf(&safe, `\u%04x`, unit)
		}
	}
	return safe.String()
}

func (e *jsonEncoder) open(program string, c lang.Config) {
	e.out.put(`{"program":`, jsonString(program), `,"mode":"`, c.Mode.String(), `"`)
	if c.Model != lang.ModelSubst {
		e.out.put(`,"model":"`, c.Model.String(), `"`)
	} else if c.Subst != lang.Safe {
		e.out.put(`,"subst":"`, c.Subst.String(), `"`)
	}
	if c.Belief != lang.NoBelief {
		e.out.put(`,"belief":"`, c.Belief.String(), `"`)
	}
}

func (e *jsonEncoder) begin(r *reduction, _ *Stride) {
	e.open(r.run.Program().String(), r.run.Config())
	if r.traced && r.run.Reason() != "" {
		e.out.put(`,"note":`, jsonString(r.run.Reason()))
	}
	if r.traced {
		e.out.put(`,"steps":[`)
	}
}

func (e *jsonEncoder) step(r *reduction, s *Stride) bool {
	step := s.First
	if r.shown > 0 {
		e.out.put(",")
	}
	e.out.put(`{"rule":"`, step.Rule.String(), `","term":`, jsonString(step.After.String()))
	if step.Made != nil {
		e.out.put(`,"frame":`, jsonFrame(step.Made, step.After.Bindings(step.Made)))
	}
	var updated, contents []string
	for _, env := range step.Updated {
		updated = append(updated, jsonFrame(env, step.After.Bindings(env)))
	}
	var written changeSet
	written.add(step.Changes...)
	for _, c := range written.ordered {
		if c.Address != nil {
			contents = append(contents, jsonString(c.Address.String())+":"+jsonString(step.After.Store().Contents(c.Address).String()))
		} else if c.Environment == nil || c.Environment != step.Made {
			updated = append(updated, jsonFrame(c.Environment, changedBindings(c, step.After)))
		}
	}
	if updated != nil {
		e.out.put(`,"updated":[`, strings.Join(updated, ","), "]")
	}
	if contents != nil {
		e.out.put(`,"store":{`, strings.Join(contents, ","), "}")
	}
	if r.Explain {
		e.out.put(`,"explanation":`, jsonString(Explain(step, r.run.Config())))
	}
	e.out.put("}")
	return true
}

func jsonFrame(env *lang.Environment, bindings []lang.Binding) string {
	var fields []string
	for _, b := range bindings {
		fields = append(fields, jsonString(b.Name)+":"+jsonString(b.Value.String()))
	}
	parent := ""
	if env != nil {
		parent = `,"parent":` + jsonString(env.Parent().Name())
	}
	return `{"name":` + jsonString(env.Name()) + parent + `,"bindings":{` + strings.Join(fields, ",") + "}}"
}

func (e *jsonEncoder) end(r *reduction, outcome lang.Outcome) {
	if r.traced {
		e.out.put("]")
	}
	e.outcome(outcome)
}

func (e *jsonEncoder) outcome(outcome lang.Outcome) {
	e.out.put(`,"step_count":`, strconv.Itoa(outcome.Steps))
	err := outcome.Err
	if err == nil {
		e.out.put(`,"value":`, jsonString(outcome.Text()), "}\n")
		return
	}
	line, column := err.Span.Position()
	e.out.put(`,"error":{"kind":"`, err.Kind.String(), `","message":`, jsonString(harmless(err.Message)),
		`,"line":`, strconv.Itoa(line), `,"column":`, strconv.Itoa(column))
	if err.Hint != "" && err.Related.Source == nil {
		e.out.put(`,"hint":`, jsonString(harmless(err.Hint)))
	} else if err.Hint != "" {
		line, column = err.Related.Position()
		e.out.put(`,"hint":`, jsonString(harmless(err.Hint)+" line "+strconv.Itoa(line)+", column "+strconv.Itoa(column)))
	}
	e.out.put("}}\n")
}

func (e *jsonEncoder) problem(program *lang.Term, c lang.Config) {
	e.open(program.String(), c)
	e.out.put("}\n")
}

func (e *jsonEncoder) rejected(r Rejection) {
	e.open(harmless(r.Program), lang.Config{Mode: r.Mode, Model: r.Model})
	if r.Traced {
		e.out.put(`,"steps":[]`)
	}
	e.outcome(lang.Outcome{Err: r.Err})
}

func (e *jsonEncoder) block(_ Printer, lines []Line) {
	e.out.put(`{"output":`, jsonString(Printer{}.Render(lines...)), "}\n")
}

func (e *jsonEncoder) heading(Printer, string)   {}
func (e *jsonEncoder) paragraph(Printer, string) {}
func (e *jsonEncoder) close()                    {}
