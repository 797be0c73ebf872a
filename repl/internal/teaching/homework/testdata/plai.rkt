#lang plai
;; The tests that are marked as passing are those that Racket accepts, given a plain interpreter.
(define-type V [numV (n number?)] [boolV (b boolean?)] [closV (x symbol?) (b any/c) (e list?)])
(define (lookup x) (error 'lookup "free identifier: ~a" x))
(define six '{+ 3 3})
(test (run '{/ 1 3}) 0.333) ; passed
(test (run '{/ 1 3}) `0.333) ; passed
(test (run '0.11) 0.1) ; passed
(test (run '1.01) 1) ; failed
(test (interp (parse '{/ 1 3})) (numV 0.333)) ; failed
(test (numV 3.0) (interp (parse '{+ 1 2}))) ; failed
(test (run '{/ 1 3}) '(0.333)) ; failed
(test (run '{/ 1 3}) "0.333") ; failed
(test (interp (parse '3)) (boolV 3)) ; skipped expect a value
(test (interp (parse '3)) (numV "3")) ; skipped expect a value
(test (interp (parse '3)) (numV (numV 3))) ; skipped expect a value
(test (interp (parse '{< 1 2})) (numV #t)) ; skipped expect a value
(test (interp (parse '{< 1 2})) (boolV (< 1 2))) ; passed
(test (interp (parse '{fun {x} x})) (closV 'x)) ; skipped expect a value
(test (run `{+ ,six 1}) 7) ; passed
(test (run '{+ ,six 1}) 7) ; skipped Racket must build
(test (run seven) 7) ; skipped before its definition
(module+ test (test (run seven) 7)) ; passed
(define seven '7)
(test (run '1) => 1) ; failed
(test (run '1)) ; failed
(test/exn (run '1)) ; failed
(test/exn (run 'x) "free identifier") ; passed
(test/exn "free identifier" (run 'x)) ; failed
(test/exn (run 'x) #rx"free identifier") ; failed
(test/exn (run 'x) exn:fail?) ; failed
(test/exn (run 'x) (string-append "free " #rx"identifier")) ; skipped in words
(test/exn (run 'x) "Free identifier") ; skipped capitals
(test/exn (run 'x) "free identifier.*") ; skipped signs
(test/exn (run 'x) "*") ; skipped in words
(plai-ignore-exn-strings #t)
(test/exn (run 'x) "division by zero") ; passed
(test-inexact-epsilon (/ 1 1000000))
(test (run '{/ 1 3}) 0.333) ; skipped inexact
