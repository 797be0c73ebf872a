#lang plai
(define (parse s) (case (first s) [(set! begin) s]))
(define (run s) (interp (parse s) (mtSub)))

;; Boxes, sequences and assignment.
(test (run '{with {b {newbox 3}} {seqn {setbox b 8} {openbox b}}}) (numV 8)) ; passed
(test (run '{with {b {newbox 3}} {seqn {setbox b 8} {openbox b}}}) (numV 3)) ; failed
(test (run '{let {b {box 3}} {begin {set-box! b 8} {unbox b}}}) (v*s (numV 8) (aSto 1 (numV 8) (mtSto)))) ; passed
(test (run "{bind {{n 1}} {set! n {* n 6}} n}") 6) ; passed
(test (run '{with {n 1} {seq {set n 4} n}}) 4) ; passed
(test (run '{with {n 1} {with {_ {setvar n 4}} n}}) 1) ; failed
(test (run '{{define {bump b} {setbox b 9}} {with {b {newbox 0}} {seqn {bump b} {openbox b}}}}) 9) ; passed
(test (run '{{define b {newbox 0}} {seqn {setbox b 1} {openbox b}}}) 1) ; skipped syntax
(test (run '{unbox {box {fun {x} x}}}) 'function) ; passed
(test (run '{unbox {box 1}}) 'function) ; failed
(test (run '{unbox 7}) 7) ; failed
(test/exn (run '{unbox 7}) "not a box") ; passed
(test/exn (run '{unbox {box 7}}) "not a box") ; failed
(test/exn (run '{+ 1 {box 7}}) "not a number") ; passed
(test/exn (run '{setbox 7 {/ 1 0}}) "not a box") ; skipped which error comes first
(test/exn (run '{+ 1 2}) "not a box") ; skipped in words
(test/exn (run '{set! 1 2}) "bad syntax") ; passed
(test/exn (run '{begin 1 2 3}) "bad syntax") ; skipped which words
(test/exn (run '{unbox {box 1}}) "free identifier") ; skipped which words
(test/exn (run '{+ box 1}) "not a number") ; skipped primitive is a value
(test (run '{begin {set! y 1} y}) 1) ; skipped does not bind

;; What an update returns.
(test (run '{setbox {newbox 1} 2}) 2) ; skipped update returns
(test (run '{setbox {newbox 1} 2}) 'function) ; skipped update returns
(test (run '{with {n 1} {+ 1 {set! n 2}}}) 3) ; skipped update returns
(test/exn (run '{with {n 1} {+ 1 {set! n 2}}}) "not a number") ; skipped update returns
(test (run '{with {n 1} {if {set! n #f} 5 6}}) 5) ; skipped update returns
(test (run '{with {n 1} {empty? {set! n empty}}}) #f) ; skipped update returns
(test (run '{with {n 1} {seqn {if #t {set! n 2} 0} n}}) 2) ; passed

;; How data are shown.
(test (run '{newbox 1}) (boxV 1)) ; skipped expect a value
(test (run '{newbox 1}) 1) ; skipped is shown
(test (run '{newbox 1}) 'function) ; skipped is shown
(test/exn (run '{newbox 1}) "returned a non-number") ; skipped is shown
(test (run '{list 5}) '(5)) ; skipped is shown
(test (run '{first {list 5}}) '(5)) ; skipped is shown
(test (run '{first {list 5}}) (consV 5)) ; skipped expect a value

;; Lists and pairs.
(test (run '{first {rest {cons 1 {cons 2 empty}}}}) 2) ; passed
(test (run '{head {tail {cons 1 {cons 2 nil}}}}) 1) ; failed
(test (run '{snd {pair 1 2}}) 2) ; passed
(test (run '{empty? {list 1}}) (boolV #f)) ; passed
(test (run '{empty? {list 1}})) ; failed
(test (run '{empty? {list}}) 1) ; skipped boolean
(test (run '{with {fst {fun {p} 0}} {fst {cons 1 2}}}) 0) ; passed
(test (run '{with {car 5} {fst {cons 1 2}}}) 1) ; skipped `fst`
(test (run '{rest {cons 1 2}}) 2) ; skipped lists and pairs take
(test/exn (run '{fst 1}) "not a pair") ; passed
(test/exn (run '{first empty}) "empty list") ; passed
(test/exn (run '{first empty}) "not a list") ; skipped lists and pairs take
(test/exn (run '{first {cons 1 empty}}) "not a pair") ; skipped lists and pairs take

;; What courses do not share.
(test (run '{cond [{empty? empty} 1] [else 2]}) 1) ; skipped `cond`
(test (run '{foldl - 0 {list 1 2}}) 1) ; skipped `foldl`
(test (run '{seqn {set {record {x 1}} x 2} 3}) 3) ; skipped `set`
(test (run '{seqn {rec {x 1} {y 2}} 3}) 3) ; skipped syntax

;; No test of this file shows another order, or calls by reference.
(test (run '{with {b {newbox 1}} {+ {openbox b} {seqn {setbox b 5} 0}}}) 1) ; passed
(test (run '{with {n 1} {seqn {{fun {m} {set! m 2}} n} n}}) 1) ; passed
