; Kind 2 on a decaying value. It stops at any reply to a header that is not success.
(set-option :print-success true)
;> success
(set-option :interactive-mode true)
;> success
(set-option :smt.core.minimize true)
;> success
(set-option :produce-assignments true)
;> success
(set-option :produce-unsat-cores true)
;> success
(set-logic QF_UFNRA)
;> success
(declare-fun main.usr.x@0 () Real)
;> success
(declare-fun main.usr.x@1 () Real)
;> success
(define-fun __node_trans_main_0 ((x1 Real) (x0 Real)) Bool (let ((X1 (* x0 x0))) (= x1 X1)))
;> success
(assert (and (= main.usr.x@0 (/ 1 2)) (__node_trans_main_0 main.usr.x@1 main.usr.x@0)))
;> success
(declare-fun actlit_0 () Bool)
;> success
(assert (=> actlit_0 (not (< main.usr.x@1 main.usr.x@0))))
;> success
(check-sat actlit_0)
;> unsat
(get-unsat-core)
;> (actlit_0)
(assert (not actlit_0))
;> success
(check-sat-using (try-for smt 600000))
;> sat
(get-value (main.usr.x@1))
;> ((main.usr.x@1 (/ 1.0 4.0)))
(exit)
;> success
