#lang plai
;; This interpreter evaluates operands from the right, and passes variables by reference.
(test (run '{with {b {newbox 1}} {+ {openbox b} {seqn {setbox b 5} 0}}}) 5) ; skipped order of evaluation
(test (run '{with {b {newbox 1}} {+ {openbox b} {seqn {setbox b 5} 0}}}) 1) ; skipped order of evaluation
(test (run '{with {n 1} {{fun {a b} a} n {seqn {set! n 2} 0}}}) 2) ; skipped order of evaluation
(test (run '{with {n 1} {with {{a n} {b {set! n 2}}} {+ a 0}}}) 2) ; skipped order of evaluation
(test (run '{with {n 1} {seqn {{fun {m} {set! m 2}} n} n}}) 2) ; skipped passes a variable
(test (run '{with {n 1} {seqn {{fun {m} {set! m 2}} n} n}}) 1) ; skipped passes a variable
(test (run '{with {b {newbox 1}} {seqn {setbox b 5} {+ {openbox b} {openbox b}}}}) 10) ; passed
(test (run '{with {b {newbox 1}} {seqn {setbox b 5} {+ {openbox b} {openbox b}}}}) 2) ; failed
