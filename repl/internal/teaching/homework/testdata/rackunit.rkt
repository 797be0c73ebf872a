#lang racket
;; The tests that are marked as passing are those that Racket accepts, given an interpreter with their wording.
(require rackunit test-engine/racket-tests)
(define (divide a b) (error '/ "Division by zero"))
(check-exn #rx"free identifier" (lambda () (run 'x))) ; passed
(check-exn (lambda () (run 'x)) #rx"free identifier") ; failed
(check-exn "free identifier" (lambda () (run 'x))) ; failed
(check-exn (regexp-quote "free identifier") (lambda () (run 'x))) ; failed
(check-exn (regexp (regexp-quote "free identifier")) (lambda () (run 'x))) ; passed
(check-exn #px"free\\s+identifier" (lambda () (run 'x))) ; passed
(check-exn #rx"free\\s+identifier" (lambda () (run 'x))) ; skipped in words
(check-exn (pregexp "fre{2} identifier") (lambda () (run 'x))) ; passed
(check-exn (regexp "fre{2} identifier") (lambda () (run 'x))) ; skipped in words
(check-exn #px"[[:alpha:]]+ identifier" (lambda () (run 'x))) ; passed
(check-exn #rx"[[:alpha:]]+ identifier" (lambda () (run 'x))) ; skipped in words
(check-exn (regexp "(?i)free identifier") (lambda () (run 'x))) ; skipped in words
(check-exn (regexp "free identifier(") (lambda () (run 'x))) ; skipped in words
(check-exn (pregexp "free identifier]") (lambda () (run 'x))) ; skipped in words
(check-exn #rx"(?i:FREE identifier)" (lambda () (run 'x))) ; passed
(check-exn #rx"FREE identifier" (lambda () (run 'x))) ; skipped capitals
(check-exn #rx"UNBOUND" (lambda () (run 'x))) ; skipped capitals
(check-exn #rx"Division by zero" (lambda () (run '{/ 1 0}))) ; passed
(check-exn #rx"division by zero" (lambda () (run '{/ 1 0}))) ; skipped capitals
(define (find x) (error 'find "No binding for ~a" x))
(check-exn #rx"No binding for x" (lambda () (run 'x))) ; passed
(check-equal? (run '1) 1 "one") ; passed
(check-equal? (run '1) 1 'one) ; failed
(test-case (check-equal? (run '1) 1)) ; skipped inside
(check-expect (run '{/ 1 2}) 1/2) ; passed
(check-expect (run '0.5) 0.5) ; skipped inexact
