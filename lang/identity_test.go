package lang_test

import (
	"testing"

	"github.com/wae/wae/lang"
)

func TestAProgramThatMayCompareFunctionsHasEnvironments(t *testing.T) {
	const maker = "(deffun (make) (lambda () 1)) "
	for _, c := range []struct {
		text, want string
		model      lang.Model
	}{
		{maker + "(eq? (make) (make))", "#f", lang.ModelEnv},
		{maker + "(equal? (list (make)) (list (make)))", "#f", lang.ModelEnv},
		{maker + "(defvar same eq?) (same (make) (make))", "#f", lang.ModelEnv},
		{maker + "(map eq? (list (make)) (list (make)))", "(#f)", lang.ModelEnv},
		{maker + "(let ([add1 (make)]) (eq? add1 (make)))", "#f", lang.ModelEnv},
		{"(deffun (make) (let ([f (lambda () 1)]) f)) (eq? (make) (make))", "#f", lang.ModelEnv},
		{"(deffun (make) (letrec ([f (lambda () f)]) f)) (eq? (make) (make))", "#f", lang.ModelEnv},
		{"(deffun (map f) f) (deffun (make) (map (lambda () 1))) (eq? (make) (make))", "#f", lang.ModelEnv},
		{"(deffun (max) 1) (deffun (f) (max)) (eq? f f)", "#t", lang.ModelEnv},

		{maker + "((make))", "1", lang.ModelSubst},
		{maker + "(eq? (make) 1) (equal? '(1 (2)) (make)) (eq? (+ 1 1) (make))", "#f #f #f", lang.ModelSubst},
		{"(equal? (map (lambda (x) x) (list 1)) (list 1))", "#t", lang.ModelSubst},
		{"(deffun (same a b) (eq? a b)) (same (mvec) (mvec))", "#f", lang.ModelSubst},
		{"(letrec ([f (lambda (a b) (if (eq? a b) 0 (f (+ a 1) b)))]) (f 0 2))", "0", lang.ModelSubst},
	} {
		got, _ := printed(t, lang.Config{}, c.text, func(s lang.Step) {
			again := lang.Config{Store: s.After.Store()}.Start(t.Context(), s.After.Term())
			if c.model == lang.ModelSubst && again.Config().Model != c.model {
				t.Errorf("%s changes its model at %s", c.text, s.After)
			}
		})
		inEnv, _ := printed(t, lang.Config{Model: lang.ModelEnv}, c.text, nil)
		if got != c.want || inEnv != c.want {
			t.Errorf("%s gives %s, and under env %s; want %s", c.text, got, inEnv, c.want)
		}
		items, _ := parseProgram(t, c.text, nil)
		for run := range (lang.Config{}).Runs(t.Context(), items) {
			if run.Config().Model != c.model {
				t.Errorf("%s runs under %s", c.text, run.Config().Model)
			}
		}
	}
}

func TestFunctionsOfEarlierProgramsAreCompared(t *testing.T) {
	for _, c := range []struct{ earlier, text, want string }{
		{"(deffun (make) (lambda () 1)) (defvar same eq?)", "(same (make) (make))", "#f"},
		{"(defvar f (letrec ([g (lambda () g)]) g))", "(eq? f (f))", "#t"},
		{"(defvar g (let ([f (lambda () 1)]) (lambda () f)))", "(eq? (g) (g))", "#t"},
		{"(deffun (wrap k) (lambda () k)) (defvar g (wrap (wrap 5)))", "(eq? (g) (g))", "#t"},
	} {
		_, store := printed(t, lang.Config{}, c.earlier, nil)
		if got, _ := printed(t, lang.Config{Store: store}, c.text, nil); got != c.want {
			t.Errorf("after %s, %s gives %s; want %s", c.earlier, c.text, got, c.want)
		}
	}
}
