#lang pl
;; This file's parser has no -, and takes if only with labels.
(define (parse-sexpr s) (match s [(list '+ l r) (Add l r)] [(cons 'if more) (If more)]))
(test (run "{if True {then-do {+ 1 2}} {else-do 2}}") => 3) ; passed
(test (run "{if True 1 2}") =error> "bad `if' syntax") ; skipped what is bad syntax
(test (run "{- 1 2}") =error> "bad syntax") ; skipped what is bad syntax
(test (run "{+ 1 2}") =error> "bad syntax") ; failed
