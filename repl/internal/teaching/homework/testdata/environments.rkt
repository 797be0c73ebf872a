#lang plai
(define-type Value [numV (n number?)] [boolV (b boolean?)] [closureV (p symbol?) (b Expr?) (e Env?)] [boxV (at integer?)])
(define-type Answer [v*s (value Value?) (store Store?)])
(define (parse s) (case (first s) [(+) (plus)] [(twirl) (twirl)] [else (if (eq? s 'nothing) (nothing) (id s))]))
(define no-names (mtSub))
(define top-env (list (bind 'tau (numV 6))))
(define six '{* 2 3})
(define double (parse-defn '{deffun {double n} {+ n n}}))
(define loop-a loop-b)
(define loop-b loop-a)
(test (interp (parse '{let {[x 1] [y 2]} {+ x y}}) no-names) (numV 3)) ; passed
(test (interp (parse '{+ #;#\) 1 2 #;#hash((a . 1))})) #;|a b| 3) ; passed
(test (numV 6) (interp (parse six) (mtSub) (mtSto) (lambda (v) v))) ; passed
(test (interp (parse `{+ ,six ,six}) empty) (v*s (numV 12) (mtSto))) ; passed
(test (v*s-value (interp (desugar (parse 5)) '())) (numV 5)) ; passed
(test (numV-n (interp (parse '{+ 0.1 0.2}))) 0.3) ; passed
(test (interp (parse '{+ 0.1 0.2})) 0.32) ; failed
(test (interp (parse '{/ 1 3})) 33/100) ; failed
(test (interp (parse '{zero? 0})) (boolV true)) ; passed
(test (interp (parse '{+ 0 1})) (boxV 1)) ; skipped expect a value
(test (interp (parse 'add1)) 'function) ; passed
(test (interp (parse '1)) (closureV 'x (id 'x) (mtSub))) ; failed
(test (interp (parse '{double 4}) (list double)) 8) ; passed
(test (interp (parse '{double 4}) (list double)) 9) ; failed
(test (run "{f 4}" "{deffun {f x} {g x}} {deffun {g y} y}") 4) ; passed
(test (interp (parse '{f 1 2}) (list (fundef 'f '(a b) (parse '{- a b})))) -1) ; passed
(test (interp (parse '{f 1}) (list (fundef 'f 'a (id 'a)))) 1) ; skipped functions as syntax trees
(test (interp (parse '{with {double 1} {double double}}) (list double)) 2) ; skipped deffun is a value
(test/exn (interp (parse '{triple 1}) (list double)) "undefined function") ; passed
(test/exn (interp (parse '{double 1 2}) (list double)) "wrong arity") ; passed
(test/exn (parse-defn '{deffun {f x x} x}) "bad syntax") ; passed
(test (interp (parse '{+ 1 2}) top-env) 3) ; passed
(test (interp (parse 'tau) top-env) 6) ; skipped `tau`
(test (interp (parse 'x) top-env) 6) ; failed
(test (interp (parse 'x) base-env) 6) ; skipped may bind
(test (interp (parse 'x) (aSub 'x 1 (mtSub))) 1) ; skipped pass an environment
(test (interp (parse '{+ 1 2}) 'by-name) 4) ; skipped flag
(test/exn (interp (parse '{twirl 1})) "free identifier") ; skipped `twirl`
(test/exn (interp (parse 'nothing)) "") ; skipped `nothing`
(test/exn (interp (parse '{openbox y})) "free identifier") ; passed
(test (interp (parse '{if0 0 1 {withcc 2}})) 1) ; skipped `withcc`
(test/exn (parse '{with {x "one"} x}) "") ; skipped syntax that wae lacks
(test (interp (parse '{1 + 2})) 3) ; skipped syntax that wae lacks
(test (interp (parse '{{{fun {x y} x} 1} 2})) 1) ; skipped currying
(test (interp (parse '{let {[x 1] [y x]} y})) 1) ; skipped one binding sees
(test (interp (parse '{with {+ 1} {+ 1 1}})) 1) ; skipped binding a keyword
(test (interp (parse '{rec {x x} x})) 'undefined) ; skipped expect a value
(test (interp (parse '{rec {f {fun {n} {if n {f {- n 1}} 0}}} {f 3}})) 0) ; skipped boolean
(test/exn (interp (parse '{+ {/ 1 0} {1 2}})) "not a function") ; skipped which error comes first
(test/exn (interp (parse '{/ 1 0})) "by*zero") ; skipped in words
(test/exn (interp (parse '{+ 1 #t})) "static error: expected Num") ; skipped type checker
(test/exn (parse '+) "") ; skipped what is bad syntax
(test/exn (parse '{+ 1 2 3}) "invalid input") ; skipped what is bad syntax
(test (interp (parse loop-a)) 1) ; skipped syntax tree
(test (interp (num 1)) 1) ; skipped syntax tree
(test (type-of (parse '1)) (numT)) ; skipped type checker
(test-inexact-epsilon 0.5)
(test (interp (parse '1.25)) 1) ; passed
