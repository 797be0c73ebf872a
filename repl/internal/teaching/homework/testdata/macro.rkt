#lang plai
;; The file has a test of its own, whose shapes may be any.
(define-syntax-rule (test/exn text e) (check text (lambda () e)))
(test/exn "free identifier" (run 'x)) ; skipped shape of test
