; The discriminant in z is nullified over a = b = 0.
(declare-const a Real)
(declare-const b Real)
(declare-const x Real)
(declare-const z Real)
(assert (= a 0))
(assert (= b 0))
(assert (< (+ (* z z) (* a a x x) (* b b x) (* a b)) 0))
(check-sat)
