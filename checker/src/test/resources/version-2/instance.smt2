; One value of the bound variable refutes the assertion.
(declare-const a Real)
(assert (forall ((y Real)) (=> (= y (+ a 1)) (< (* y y) 0))))
(check-sat)
