#lang pl
;; Every program that expects a value reads at the level full.
(test (run "{/ 1 2}") => 1/2) ; passed
(test (run "{/ 1 2}") => 0.5) ; failed
(test (run "{+ 0.1 0.2}") => 0.3) ; failed
(test (run "{- 0 2}") => (- 2)) ; passed
(test (run "{+ 2 3}") => '(5)) ; passed
(test true <= (run "{< 1 2}")) ; passed
(test (run "{< 2 1}")) ; failed
(test (run "{+ 1 2}") => (run "{- 4 1}")) ; passed
(test (run "{if {< 1 2} {then-do 1} {else-do 2}}") => 1) ; passed
(test (run "{with {x {/ 1 0}} 7}") => 7) ; failed
(test (run "{with {x 1} y}") => 1) ; failed
(test (run "{+ 1 True}") => 2) ; failed
(test (run "{+ 1 2") => 3) ; failed
(test (run "1") => ) ; failed
(test (run "1") =output> "1") ; skipped shape of test
(test (run "y") =error> "fr?e*y") ; passed
(test (run "y") =error> "Unbound identifier") ; passed
(test (run "y") =error> "free identifier: z") ; failed
(test (run "{+ y z}") =error> "free identifier: z") ; skipped when a free name
(test (run "y") =error> "division by zero") ; failed
(test (run "y") =error> "who is that") ; skipped in words
(test (run "y") =error> (describe 'y)) ; skipped in words
(test (run "true") =error> "free identifier: true") ; passed
(test (run "{* 1 2 3}") =error> "bad syntax") ; passed
(test (run "{foo 5 6}") =error> (string-append "parse-sexpr: " "bad syntax")) ; passed
(test (run "{with x 5 x}") =error> "bad `with' syntax") ; passed
(test (run "{+ 1 2}") =error> "bad syntax") ; failed
(test (run "{not True}") =error> "bad syntax") ; skipped what is bad syntax
(test/exn (run "{{fun {x} x} 1}") "") ; skipped what is bad syntax
(test (run "{fun {x} x}") =error> "returned a non-number") ; passed
(test (run "{call 1 2}") =error> "with a non-function") ; passed
(test (run "{if 1 2 3}") =error> "need a boolean") ; skipped boolean
(test (run "{if 0 1 2}") => 2) ; skipped boolean
(test (run "{if True 1 2}") => 2) ; failed
(test (run "{< 1 2}") => 1) ; skipped boolean
(test (run "{= True True}") => #t) ; skipped what if0 and =
(test (run "{/ 1 0}") => +inf.0) ; skipped division by zero
(test (run "1") => '(1 2)) ; skipped expect a value
(test (run "x" 5) => 5) ; skipped another argument
(test (parse "1") => (Num 1)) ; skipped parser alone
(define (later) (test (run "1") => 1)) ; skipped inside
'(test (run "1") => 2) #;(test (run "1") => 2) (let ([test 1]) test)
