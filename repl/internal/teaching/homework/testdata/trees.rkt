#lang pl
;; This eval returns syntax, though another type has a NumV.
(define-type FLANG [Num Number] [Bool Boolean] [Add FLANG FLANG] [Fun Symbol FLANG])
(define-type VAL [NumV Number])
(define (arith-op op a b) (Num (op (Num->number a) (Num->number b))))
(define (eval e) (cases e [(Num n) e] [(Add l r) (arith-op + (eval l) (eval r))]))
(test (eval (parse "{+ 1 2}")) => (Num 3)) ; passed
(test (eval (parse "{+ 1 2}")) => (Num 4)) ; failed
(test (eval (parse "True")) => (Bool #t)) ; passed
(test (eval (parse "{fun {x} x}")) => (Fun 'x (Id 'x))) ; passed
