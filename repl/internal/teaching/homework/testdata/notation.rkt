#lang plait
;; Keywords that are not first in their forms, and trees that are not values.
(test (run `{{{x} => {+ x 1}} 2}) (numV 3)) ; skipped `=>`
(test (run `{{x -> x} 2}) (numV 2)) ; skipped `->`
(test (run `{{+ x 1} where {x 2}}) (numV 3)) ; skipped `where`
(test/exn (run `{{+ 1 1} where {}}) "free variable") ; skipped
(test/exn (run `{1 where 2}) "free variable") ; skipped `where`
(test (run `{{+ x y} where {[x := 2] [y := 3]}}) (numV 5)) ; skipped `where`
(test (run `{let {[x 1]} {x := 2}}) (numV 2)) ; skipped `:=`
(test (run `{{+ x 1} given {x 2}}) (numV 3)) ; skipped `given`
(test (run `{1 and 2}) (numV 2)) ; skipped
(test/exn (run `{{lambda {x : num} x} 1}) "arity") ; skipped `:`
(test (run `{+ one 1}) (numV 2)) ; skipped `one`
(test/exn (run `{{lambda {x} x} stranger}) "free variable") ; passed
(test (run `{let {[in 1]} {{lambda {x} x} in}}) (numV 1)) ; passed
(test (run `{{lambda {x} x} y}) (numV 1)) ; failed
(test (run `{{lambda {x} {let {[total 1]} x}} total}) (numV 1)) ; failed
(test (run `{+ 1 2}) (numE 3)) ; skipped syntax tree
(test (run `{lambda {x} x}) (lamE 'x (idE 'x))) ; skipped syntax tree
(test (run `{if 1 2 3}) (numV 2)) ; passed
(check-exn exn:fail? (lambda () (run `{if 1 2 3}))) ; skipped boolean
(test (run `{let {[a 1] [f {fun {x y} x}]} {call f {a a}}}) (numV 1)) ; skipped syntax that wae lacks
(test (run `{= 1 1}) (numV 0)) ; skipped boolean
(test (run `{= 1 1}) (numV 2)) ; failed
(define (is-true s) (eq? s 'T))
(test (run `{if T 1 2}) (numV 1)) ; skipped `T`
(test (run `{lambda {x} x}) (lambda (x) x)) ; skipped expect a value
