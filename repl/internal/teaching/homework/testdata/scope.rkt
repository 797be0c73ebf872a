#lang plai
;; One interpreter makes closures, one does not, and one says that it is dynamic.
(require "helpers.rkt")
(define-type E [num (n number?)] [id (s symbol?)] [fun (p symbol?) (b E?)] [app (f E?) (a E?)])
(define-type V [closureV (p symbol?) (b E?) (env list?)])
(define (interp e env)
  (type-case E e [id (s) (lookup s env)] [fun (p b) (closureV p b env)] [app (f a) (apply-to (interp f env) (interp a env))]))
(define (interp2 e env)
  (type-case E e [id (s) (lookup s env)] [fun (p b) e] [op (l r) (+ l (- r))] [app (f a) (interp2 (fun-b (interp2 f env)) (cons (interp2 a env) env))]))
(define (run-dynamic s) (their-interp (parse s)))
(define p '{with {x 3} {with {f {fun {y} {+ x y}}} {with {x 5} {f 4}}}})
(test (interp (parse p) empty) 9) ; failed
(test (interp2 (parse p) empty) 9) ; skipped need :dynamic
(test (interp2 (parse p) empty) 7) ; skipped static scope
(test (interp2 (parse p) empty) 8) ; failed
(test (interp2 (parse '{with {x 1} x}) empty) 1) ; passed
(test (run-dynamic p) 9) ; skipped need :dynamic
(test (run-dynamic p) 8) ; failed
;; These two are in the other file. A test shows the scope of the second.
(test (eval-a (parse p)) 9) ; skipped need :dynamic
(test (eval-b (parse p)) 7) ; passed
(test (eval-b (parse p)) 9) ; failed
