; Motzkin's polynomial is no sum of squares, but a multiple of it is.
(set-logic QF_NRA)
(declare-const x Real)
(declare-const y Real)
(assert (< (+ (- (+ (* (* x x x x) (* y y)) (* (* x x) (* y y y y))) (* 3 (* x x) (* y y))) 1) 0))
(set-info :status unsat)
(check-sat)
