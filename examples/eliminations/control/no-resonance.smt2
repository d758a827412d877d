; When does the gain of a second-order lag with damping z and natural frequency n never exceed 1?
(declare-const z Real)
(declare-const n Real)
(define-fun problem () Bool (and (> z 0) (> n 0)
  (forall ((w Real)) (>= (+ (* (- (* n n) (* w w)) (- (* n n) (* w w))) (* 4 z z n n w w)) (* n n n n)))))
(define-fun answer () Bool (and (> z 0) (> n 0)
  (>= (* 2 z z) 1)))
(get-qe problem)
