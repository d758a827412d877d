(declare-const |a
b| Real) (declare-const c Real)
(define-fun f ((|a
b| Real)) Real |a
b|)
(assert (distinct (f c) c))
(check-sat)
