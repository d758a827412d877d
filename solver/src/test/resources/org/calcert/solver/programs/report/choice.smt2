(declare-const a Real)
(assert (forall ((x Real)) (or (> (* x x x) (* a x)) (exists ((y Real)) (< (+ (* y y y y) (* x x y) (* a a a)) 0)))))
(assert (< 0 (* a a a) 3))
(check-sat)
