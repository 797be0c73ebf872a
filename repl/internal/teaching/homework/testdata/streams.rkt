#lang plait
(define (force t) t)
(test (run `{fst {pair 1 2}}) 1) ; passed
(test (run `{fst {pair 1 2}}) 2) ; failed
(test (run `{fst {pair 1 {/ 1 0}}}) 1) ; skipped lazy interpreter
(test/exn (run `{fst {pair 1 {/ 1 0}}}) "division by zero") ; skipped lazy interpreter
(test (run `{let {[b {box 1}]} {let {[u {set-box! b 2}]} {unbox b}}}) 2) ; skipped lazy interpreter
