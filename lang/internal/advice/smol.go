package advice

// OnRoundShape says what is amiss in a form of the level smol, where a common slip explains it. Otherwise it returns "".
func OnRoundShape(d Item) string {
	word, operands := d.head(), d.Items[1:]
	if len(operands) == 0 {
		return ""
	}
	first := operands[0]
	switch word {
	case "defvar", "define", "deffun":
		return onDefinition(word, operands)
	case "let", "let*", "letrec":
		return onBindings(word, operands)
	case "cond":
		return onClauses(operands)
	case "if":
		if len(operands) == 2 {
			return "an if has both branches; for just one, use when"
		} else if len(operands) > 3 {
			return "each branch is one expression; to do several things in one, use begin"
		}
	case "lambda", "λ":
		if !first.IsList {
			return "the parameters go in brackets, even if there is only one"
		}
	case "set!":
		updates := map[string]string{"vec-ref": "vec-set!", "vector-ref": "vector-set!", "unbox": "set-box!", "left": "set-left!", "right": "set-right!"}
		if update := updates[first.head()]; update != "" {
			return "set! changes only a variable; to change what that holds, use " + update
		} else if first.IsList {
			return "set! changes only a variable, so a name comes first"
		}
	}
	return ""
}

func onDefinition(word string, operands []Item) string {
	switch first := operands[0]; {
	case word == "defvar" && first.IsList:
		return "a function is defined with deffun"
	case first.IsName && len(operands) > 2 && operands[1].word() == "=":
		return "a definition has no ="
	case first.IsName && len(operands) > 2 && operands[1].IsList:
		return "a function's name goes inside the brackets, before its parameters"
	case word == "deffun" && first.IsName && len(operands) == 2:
		return "a variable is defined with defvar"
	case first.IsName && len(operands) == 1:
		return "a variable needs a first value"
	}
	return ""
}

func onBindings(word string, operands []Item) string {
	switch first := operands[0]; {
	case word == "let" && first.IsName && len(operands) > 2 && operands[1].IsList:
		return "this level has no named let: define the loop with deffun, and then call it"
	case first.head() != "":
		return "each binding has brackets of its own, inside those of the list"
	case first.IsList && len(operands) == 1:
		return "the body is missing"
	}
	return ""
}

func onClauses(clauses []Item) string {
	for i, clause := range clauses {
		switch {
		case !clause.IsList:
			return "a test and its answer go together in brackets"
		case clause.head() == "else" && i < len(clauses)-1:
			return "else must be the last clause"
		case len(clause.Items) == 1:
			return "each clause needs an answer after its test"
		}
	}
	return ""
}

// InsteadOf says what to write at the level smol for a word that it lacks, or returns "".
func InsteadOf(word string) string {
	return onLacking(word, []substitute{
		{"second cadr", "write (first (rest l))"},
		{"third caddr", "write (first (rest (rest l)))"},
		{"cddr", "write (rest (rest l))"},
		{"list-ref last", "walk down the list with first and rest"},
		{"pair?", "write cons?"},
		{"nil None", "the empty list is empty, or '()"},
		{"eqv? string=? symbol=? ==", "compare with equal?"},
		{"make-vector build-vector", "give mvec each item, as in (mvec 0 0 0)"},
		{"len", "use length for a list, and vec-len for a vector"},
		{"set-car! set-cdr! set-first! set-rest! mcons set-mcar! set-mcdr!", "a list never changes; a pair that can is made with mpair, and changed with set-left! and set-right!"},
		{"set-vec! set-vector! box-set!", "the updates are vec-set! and set-box!"},
		{"struct define-struct define-type", "keep the fields in a vector, made with mvec"},
		{"local", "put the definitions straight into a body, as in (let () (defvar x 1) x)"},
		{"for for/list for-each for/fold while do", "to repeat, use map or foldl, or a function that calls itself"},
		{"case match elif", "choose with cond"},
		{"def", "a function is defined as in (deffun (double x) (* 2 x))"},
		{"var const", "a variable is defined as in (defvar x 5)"},
	})
}
