package semantics

import "github.com/wae/wae/lang"

// Corrections lists what someone may follow who does not share a mistake of the rules' own:
// dynamic scope, or a wrong definition of substitution. Rules that are right have none.
func (r Rules) Corrections() []Alternative {
	right, dynamic := r, r
	switch {
	case r.Model == lang.ModelDynamic:
		right.Model = lang.ModelEnv
		return []Alternative{{Rules: right}}
	case r.Substitutes() && r.Subst != lang.Safe:
		right.Subst, dynamic.Model = lang.Safe, lang.ModelDynamic
		return []Alternative{{Rules: right}, {Rules: dynamic}}
	}
	return nil
}
