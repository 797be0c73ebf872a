package checkcmd

import (
	"context"
	"iter"
	"maps"
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/reading/worksheet"
	"github.com/wae/wae/repl/internal/shell/input"
	"github.com/wae/wae/repl/internal/shell/workspace"
	"github.com/wae/wae/repl/internal/teaching/tutor"
)

// Fixed says which of the settings that marking starts with a file cannot change.
type Fixed struct{ Mode, Subst, Model, Level bool }

// A paper is what a file holds.
type paper struct {
	works      []work
	unread     []*lang.Error
	passedOver []lang.Span
	extra      []lang.Span // reductions that are not on the sheet
	overruled  []string    // settings
}

// mentions finds a program in the lines that were passed over.
func (p *paper) mentions(program *lang.Term) (line int, found bool) {
	text := program.String()
	for _, row := range p.passedOver {
		if strings.Contains(strings.Join(strings.Fields(row.Text()), " "), text) {
			line, _ = row.Position()
			return line, true
		}
	}
	return 0, false
}

// A work is a reduction, with the settings and definitions at its place.
type work struct {
	worksheet.Reduction
	config lang.Config
	level  lang.Level
}

// readPaper reads a file, and obeys its settings and definitions.
func (m *marker) readPaper(ctx context.Context, sc *input.Script) *paper {
	p, space, fixed := &paper{}, m.runner.Work, m.Fixed
	if m.sheet != nil {
		space.Level, fixed.Level = m.sheet.level, true
	}
	given := space.Settings
	var config lang.Config // of the reductions since the last directive
	var instructed lang.Model
	isDefined := func(name string) bool {
		return space.Definitions.Bodies()[name] != nil || m.sheet != nil && m.sheet.definitions[name] != nil
	}
	reader := worksheet.NewReader(sc.Rest)
	for ctx.Err() == nil {
		switch entry := reader.Next(worksheet.Language{Level: space.Level, IsDefined: isDefined}).(type) {
		case nil:
			p.passedOver = reader.PassedOver
			return p
		case worksheet.Reduction:
			if config.Definitions == nil {
				config = snapshot(space)
			}
			p.works = append(p.works, work{entry, config, space.Level})
			continue
		case worksheet.Unread:
			p.unread = append(p.unread, entry.Err)
			continue
		case worksheet.Instruction:
			// A sentence that names no model only ends what an earlier one began.
			if space.Mode = entry.Mode; entry.Model != lang.ModelSubst || instructed != lang.ModelSubst {
				space.Model, instructed = entry.Model, entry.Model
			}
		case worksheet.Directive:
			if sc.Rest = entry.Text; m.runner.RunItem(ctx, sc) {
				reader.Resume(sc.Rest)
			}
		}
		p.overrule(&space.Settings, given, fixed)
		config = lang.Config{}
	}
	return p
}

// snapshot returns a configuration that later definitions do not change.
func snapshot(w *workspace.Workspace) lang.Config {
	config := w.Config()
	config.Definitions = maps.Clone(config.Definitions)
	return config
}

func (p *paper) overrule(s *workspace.Settings, given workspace.Settings, fixed Fixed) {
	if fixed.Mode && s.Mode != given.Mode {
		p.noteOverruled(":" + s.Mode.String())
		s.Mode = given.Mode
	}
	if fixed.Subst && s.Subst != given.Subst {
		p.noteOverruled(":subst " + s.Subst.String())
		s.Subst = given.Subst
	}
	if fixed.Model && s.Model != given.Model {
		p.noteOverruled(":model " + s.Model.String())
		s.Model = given.Model
	}
	if fixed.Level && s.Level != given.Level {
		p.noteOverruled(":lang " + s.Level.String())
		s.Level = given.Level
	}
}

func (p *paper) noteOverruled(setting string) {
	if !slices.Contains(p.overruled, setting) {
		p.overruled = append(p.overruled, setting)
	}
}

// A patience lets only the first endless program of a file run long, so that it cannot hold up a class.
type patience struct{ isSpent bool }

func (p *patience) check(config lang.Config, check func(lang.Config) tutor.Report) tutor.Report {
	if config.MaxSteps == 0 && p.isSpent {
		config.MaxSteps = tutor.SureSteps
	}
	report := check(config)
	p.isSpent = p.isSpent || report.Endless
	return report
}

// reports marks each reduction of a paper or, if there is a sheet, each of its problems.
func (m *marker) reports(ctx context.Context, p *paper) iter.Seq[tutor.Report] {
	if m.sheet != nil {
		return m.sheet.reports(ctx, m.Rules, p)
	}
	return func(yield func(tutor.Report) bool) {
		var bounds patience
		for _, w := range p.works {
			if !yield(bounds.check(w.config, func(c lang.Config) tutor.Report { return tutor.Check(ctx, c, m.Rules, w.Reduction) })) {
				return
			}
		}
	}
}
