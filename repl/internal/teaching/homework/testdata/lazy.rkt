#lang play
(define (strict v) v)
(test (run '{{define {f x} {* x x}} {f 3}}) 9) ; passed
(test (run '{{+ 1 2}}) 3) ; passed
(test (run '{7}) 8) ; failed
(test (run '{{with {x {/ 1 0}} 7}}) 7) ; skipped need :lazy
