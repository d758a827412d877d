(declare-const x Real)
(assert (> x 0))
(asert (< x 0))
(check-sat)
