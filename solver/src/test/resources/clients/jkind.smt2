; JKind on "y is x squared, and x counts up from 0 by halves". It ends each reply with an echo, and asks under
; activation literals.
(set-option :produce-models true)
(set-option :produce-unsat-cores true)
(set-option :smt.core.minimize true)
(set-option :sat.core.minimize true)
(define-fun T ((%init Bool) ($x$0 Real) ($y$0 Real) ($x$1 Real) ($y$1 Real)) Bool (and (= $x$1 (ite %init (/ 0 1) (+ $x$0 (/ 1 2)))) (= $y$1 (* $x$1 $x$1))))
(declare-fun $x$~1 () Real)
(declare-fun $y$~1 () Real)
(declare-fun $x$0 () Real)
(declare-fun $y$0 () Real)
(assert (T true $x$~1 $y$~1 $x$0 $y$0))
(declare-fun act1 () Bool)
(declare-fun act2 () Bool)
(assert (=> act1 (not (>= $y$0 (/ 0 1)))))
(assert (=> act2 (= $x$~1 $y$~1 (to_real (- 0 1)))))
(check-sat act2 act1)
(echo "@DONE")
;> unsat
;> "@DONE"
(get-unsat-core)
;> (act1)
(check-sat act2 (not act1))
;> sat
(get-model)
;> (
;>   (define-fun $x$~1 () Real (- 1.0))
;>   (define-fun $y$~1 () Real (- 1.0))
;>   (define-fun $x$0 () Real 0.0)
;>   (define-fun $y$0 () Real 0.0)
;>   (define-fun act1 () Bool false)
;>   (define-fun act2 () Bool true)
;> )
(push 1)
(set-option :sat.phase always_false)
(assert (not (< $y$0 (/ 1 1))))
(check-sat-using sat)
;> unsat
(pop 1)
