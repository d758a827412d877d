(declare-const x Real) (assert (< (* x x) 0)) (check-sat)
