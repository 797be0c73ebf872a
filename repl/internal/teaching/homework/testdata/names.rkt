#lang racket
;; No function here has a telling name.
(define (combine op a b) (op a b))
(define (walk e) (match e [(plus l r) (combine + (walk l) (walk r))] [(minus l r) (combine - (walk l) (walk r))]))
(define (size e) (match e [(plus l r) (+ (size l) (size r))] [_ (- (size e) 1)]))
(define (go s) (let ([v (walk (parse s))]) (match v [(numV n) n])))
(define (run-twice s) (* 2 (go s)))
(define (run-length s) (string-length s))
(define all
  (test-suite "all"
    (test-case "values"
      (check-equal? (go '{+ 1 2}) 3 "with a message") ; passed
      (check-equal? (go '{+ 0.1 0.2}) 0.3) ; failed
      (check-expect (walk (parse '{- 1 2})) "-1")) ; passed
    (check-exn #rx"un+bound" (lambda () (go 'x))) ; skipped in words
    (check-exn #rx"free.*x" (lambda () (go 'x))) ; passed
    (check-exn (regexp (regexp-quote "divide by zero!")) (λ () (go '{/ 1 0}))) ; passed
    (check-exn exn:fail? (thunk (go '{+ 1 2}))) ; failed
    (check-equal? (size (parse '{+ 1 2})) 3) ; skipped helper
    (check-equal? (run-twice '1) 2) ; skipped helper
    (check-equal? (run-length "abc") 3) ; skipped helper
    (check-within (go '1) 1 0.1))) ; skipped `check-within`
(let ([x '1]) (check-equal? (go x) 1)) ; skipped inside
