(declare-const x Real)
(assert (> (* x x) 30)) (assert (> x -5)) (assert (< x 5))
(check-sat)
