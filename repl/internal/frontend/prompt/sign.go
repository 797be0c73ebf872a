package prompt

import (
	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/shell/workspace"
	"github.com/wae/wae/repl/internal/text/styled"
	"github.com/wae/wae/trace"
)

// sign returns the text of the prompt. It names the mode, and each setting that is not the default.
func sign(s workspace.Settings) trace.Line {
	hue := map[lang.Mode]trace.Hue{lang.Eager: trace.Blue, lang.Lazy: trace.Purple, lang.Need: trace.Teal}[s.Mode]
	line := styled.Text(s.Mode.String(), trace.Style{Hue: hue, Bold: true})
	if s.Level != lang.Full {
		line = line.Add(" "+s.Level.String(), styled.Grey)
	}
	if s.Belief != lang.NoBelief {
		line = line.Add(" "+s.Belief.String(), styled.Red)
	}
	if s.Model == lang.ModelEnv {
		line = line.Add(" "+s.Model.String(), trace.Style{Hue: trace.Purple})
	} else if s.Model == lang.ModelDynamic {
		line = line.Add(" "+s.Model.String(), styled.Red)
	} else if s.Subst != lang.Safe {
		line = line.Add(" "+s.Subst.String(), styled.Red)
	}
	if s.Trace {
		line = line.Add(" trace", styled.Grey)
	}
	return line.Add("> ", styled.Normal)
}
