#lang plait
;; Functions that do more than run their program.
(define (run s) (interp (parse s) mt-env))
(define ten (extend-env (bind 'x (numV 10)) mt-env))
(define primitives (list (bind '+ (primV +)) (bind 'add1 (primV add1)) (bind 'true (boolV #t))))
(define (make-env) (extend-env (bind 'max (numV 9)) ten))
(define top-table (make-hash))
(for ([name names]) (hash-set! top-table name 1))
(define (run-inline s) (interp (parse s) (extend-env (bind 'x (numV 10)) mt-env)))
(define (run-named s) (interp (parse s) ten))
(define (run-made s) (let ([env (make-env)] [tree (parse s)]) (interp tree env)))
(define (run-optional s [env ten]) (interp (parse s) env))
(define run-lambda (lambda (s) (run-named s)))
(define run-alias run-named)
(define (run-primitives s) (interp (parse s) primitives))
(define (run-elsewhere s) (interp (parse s) their-bindings))
(define (run-extended s) (interp (parse s) (extend-env (bind 'x (numV 1)) their-env)))
(define (run-table s) (interp (parse s) top-table))
(define (run-deffun s) (interp (parse s) (list (parse-defn `{deffun {f n} {+ n n}}))))
(define (run-flag s) (interp (parse s) #t))
(define (run/x s) (run `{with {x 10} ,s}))
(define (run/abs s) (run `{let {[abs {lambda {n} 0}]} ,s}))
(define (run-plus s) (run `{+ 1 ,s}))
(define (run-list s) (run (list '+ 1 s)))
(define (run-text s) (let ([s (string-append "{+ 1 " s "}")]) (run s)))
(define (run-tree s) (interp (plusE (numE 1) (parse s)) mt-env))
(define (run-subst s) (interp (subst (numE 1) 'x (parse s)) mt-env))
(define (prepare s) `{* 2 ,s})
(define (run-prepared s) (run (prepare s)))
(define (run-doubled s) (let ([v (run s)]) (numV (* 2 (numV-n v)))))
(define (run-steps s) (begin (run s) steps))
(define (run-safely s) (with-handlers ([exn:fail? (lambda (e) #f)]) (run s)))
(test (run-inline `{+ x 6}) (numV 16)) ; skipped may bind
(test/exn (run-inline `{+ x 6}) "free variable") ; skipped may bind
(test/exn (run-inline `y) "free variable") ; passed
(test (run-inline `{let {[x 1]} x}) (numV 1)) ; passed
(test (run-inline `{let {[x 1]} x}) (numV 10)) ; failed
(test/exn (run-named `x) "") ; skipped may bind
(test (run-made `x) (numV 10)) ; skipped may bind
(test (run-made `max) (numV 9)) ; skipped may bind
(test (run-optional `x) (numV 10)) ; skipped may bind
(test (run-lambda `x) (numV 10)) ; skipped may bind
(test (run-alias `x) (numV 10)) ; skipped may bind
(test (run-primitives `{if true {add1 1} 0}) (numV 2)) ; passed
(test/exn (run-primitives `x) "free variable") ; passed
(test (run-primitives `x) (numV 1)) ; failed
(test (run-primitives `{let {[+ -]} {+ 2 3}}) (numV 5)) ; skipped binding a keyword
(test/exn (run-elsewhere `y) "free variable") ; skipped may bind
(test (run-elsewhere `{add1 1}) (numV 2)) ; passed
(test (run-extended `y) (numV 1)) ; skipped may bind
(test (run-table `y) (numV 1)) ; skipped may bind
(test (run-deffun `{f 2}) (numV 4)) ; passed
(test/exn (run-deffun `{f 2}) "free variable") ; failed
(test (run-flag `1) (numV 2)) ; skipped flag
(test (run/x `{+ x 6}) (numV 16)) ; skipped may bind
(test/exn (run/x `x) "free") ; skipped may bind
(test (run/x `{+ 1 6}) (numV 7)) ; passed
(test (run/abs `{abs 1}) (numV 0)) ; skipped may bind
(test (run-plus `1) (numV 1)) ; skipped changes the program
(test (run-list `1) (numV 2)) ; skipped changes the program
(test (run-text "1") (numV 2)) ; skipped changes the program
(test (run-tree `1) (numV 2)) ; skipped changes the program
(test (run-subst `x) (numV 1)) ; skipped changes the program
(test (run-prepared `1) (numV 2)) ; skipped changes the program
(test (run (prepare `1)) (numV 2)) ; skipped changes the program
(test (run `1) (run/x `x)) ; skipped expect a value
(test (run-doubled `1) (numV 2)) ; skipped helper
(test (run-steps `{+ 1 2}) 1) ; skipped helper
(test (run-safely `{/ 1 0}) #f) ; skipped catches
(test/exn (run-safely `{/ 1 0}) "") ; skipped catches
(test (run-safely `1) (numV 1)) ; passed

(define assigned `1)
(define (reset!) (set! assigned `2))
(define twice `1)
(define twice `2)
(define same `1)
(define same `1)
(define (run-again s) (run s))
(define (run-again s) (run-named s))
(test (run assigned) (numV 2)) ; skipped assigned
(test (run twice) (numV 1)) ; skipped defined twice
(test (run `{+ 1 ,twice}) (numV 2)) ; skipped must build
(test (run `2) twice) ; skipped expect a value
(test (run same) (numV 1)) ; passed
(test (run-again `1) (numV 1)) ; skipped defined twice

(define (run-ok s) (if (numV? (run s)) #t #f))
(define (run-checked s) (begin (typecheck (parse s) mt-env) (run s)))
(define (eval-cost e) (type-case Exp e [(numE n) 0] [(plusE l r) (+ 1 (eval-cost l) (eval-cost r))]))
(define (plus->minus e) (type-case Exp e [(plusE l r) (minusE (plus->minus l) (plus->minus r))] [else e]))
(test (run-ok `1) #t) ; skipped helper
(test/exn (run-checked `{if #t 1 #f}) "") ; skipped type checker
(test (run-checked `{if #t 1 2}) (numV 2)) ; failed
(test (eval-cost (parse `{+ 1 2})) 1) ; skipped plain interpreter
(test (interp (plus->minus (parse `{+ 1 2})) mt-env) (numV -1)) ; skipped plain interpreter
